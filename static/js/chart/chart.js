// One Plotly chart that follows the step and the theme. webapp/charts/figure.py has the protocol.

import { embeddedJson, one } from "../dom.js";
import { loadPlotly } from "../plotly.js";
import { PHONE, getJson, messageOf } from "../requests.js";
import { listenForClicks } from "./clicks.js";
import { thinLabels, withoutLabels } from "./labels.js";
import { announceWidth, fitAxes } from "./margins.js";
import { moveTraces } from "./move.js";
import { atStep, changes, themed, withShortHovers } from "./traces.js";
import { Zoom } from "./zoom.js";

const CONFIG = {
  displayModeBar: false,
  displaylogo: false,
  showSendToCloud: false,
  showTips: false,
  doubleClick: false,
  showAxisDragHandles: false,
};

export class Chart {
  /** @type {Figure | null} */
  figure = null;
  /** @type {Cue} */
  cue = { number: Infinity, marks: {} };
  name = "";
  source = ""; // only a chart with a source can zoom

  /** @type {{figure: Figure, look: string, painted: Figure, traces: Trace[]} | null} */
  #drawn = null;
  /** @type {Promise<void> | null} */
  #drawing = null;
  #isStale = false;
  #requests = 0;
  #isLoading = false;
  #size = [0, 0];
  /** @type {Set<string>} */
  #hiddenLabels = new Set();

  /**
   * @param {HTMLElement} element
   * @param {(link: string) => void} follow is given the address behind a click
   */
  constructor(element, follow = (link) => location.assign(link)) {
    this.element = element;
    this.plot = /** @type {Plot} */ (one(".plot", element));
    this.note = one(".chart-note", element);
    this.zoom = new Zoom(this);
    this.adopt(element);
    listenForClicks(this.plot, (link) => {
      this.zoom.keep();
      follow(link);
    });
    document.addEventListener("themechange", () => this.redraw());
    new ResizeObserver(() => {
      this.#size = [this.plot.clientWidth, this.plot.clientHeight];
      this.redraw();
    }).observe(this.plot);
    for (const format of ["png", "svg"]) this.tool(format).onclick = () => this.#save(format);
  }

  /**
   * Take over the figure of a chart from another page, which is far quicker than a new plot.
   * @param {HTMLElement} element
   */
  adopt(element) {
    const title = one(".chart-title", element).textContent;
    this.name = this.element.dataset.chart = element.dataset.chart ?? "";
    this.source = element.dataset.source ?? "";
    if (this.source) this.element.dataset.source = this.source;
    else delete this.element.dataset.source;
    one(".chart-title", this.element).textContent = title;
    one(".scroller", this.element).setAttribute("aria-label", title || "Chart");
    this.figure = embeddedJson(element.querySelector("script.figure"));
    this.#requests += 1;
    this.#isLoading = false;
    this.zoom.reset();
    this.#setBusy(Boolean(this.figure || this.source));
  }

  /** @param {string} name */
  tool(name) {
    return /** @type {HTMLButtonElement} */ (one(`[data-tool="${name}"]`, this.element));
  }

  /** @param {Cue} cue */
  show(cue) {
    this.cue = cue;
    this.zoom.follow(cue);
    return this.redraw();
  }

  /**
   * Fetch the figure for a stretch of the horizontal axis, or for all of it.
   * @param {Stretch | null} stretch
   */
  async load(stretch) {
    const request = ++this.#requests;
    this.#isLoading = true;
    this.#setBusy(true);
    try {
      const figure = await getJson(
        this.source,
        stretch ? { from: stretch[0], to: stretch[1] } : {},
      );
      if (request !== this.#requests) return;
      this.#isLoading = false;
      this.figure = figure;
      await this.redraw();
    } catch (error) {
      if (request !== this.#requests) return;
      this.#isLoading = false;
      this.#fail(error);
    }
  }

  /** Bring the picture up to date. Wishes that come during a drawing are served by one more. */
  redraw() {
    this.#isStale = true;
    this.#drawing ??= this.#drawWhileStale();
    return this.#drawing;
  }

  async #drawWhileStale() {
    try {
      await loadPlotly();
      while (this.#isStale) {
        this.#isStale = false;
        await this.#draw();
      }
    } catch (error) {
      this.#fail(error);
      reportError(error);
    }
    this.#drawing = null;
  }

  async #draw() {
    const { figure, cue } = this;
    if (figure !== this.#drawn?.figure)
      this.#size = [this.plot.clientWidth, this.plot.clientHeight];
    if (!this.#size[0]) return; // folded away
    if (!figure) {
      if (this.source && !this.#isLoading) this.load(this.zoom.stretch);
      return;
    }
    const drawn = this.#drawn;
    if (drawn?.figure === figure && drawn.look === this.#look()) await this.#step(drawn, cue);
    else await this.#drawAll(figure, cue);
    if (this.#isStale || this.#isLoading) return;
    this.#setBusy(false);
    this.plot.dataset.step = String(cue.number);
  }

  #look() {
    return `${document.documentElement.dataset.theme} ${this.#size}`;
  }

  /**
   * @param {Figure} figure
   * @param {Cue} cue
   */
  async #drawAll(figure, cue) {
    const painted = themed(PHONE.matches ? withShortHovers(figure) : figure);
    const layout = structuredClone(painted.layout);
    const scrolls = this.#makeRoom(painted);
    const [width, height] = this.#size;
    const canDrag = this.source && !matchMedia("(pointer: coarse)").matches;
    Object.assign(layout, { width, height, dragmode: canDrag ? "zoom" : false });
    fitAxes(layout, scrolls);
    const traces = painted.data.map((trace) => atStep(trace, cue, figure));
    const isNew = !this.plot.data;
    this.#drawn = { figure, look: this.#look(), painted, traces };
    announceWidth(this.plot, layout);
    await Plotly.react(this.plot, structuredClone(traces), layout, CONFIG);
    Plotly.Fx.unhover(this.plot); // it spoke of the last figure
    if (isNew) this.zoom.listen();
    this.#hiddenLabels = thinLabels(this.plot);
  }

  /**
   * Write the note under the chart, and see what room is left. True if it scrolls sideways.
   * @param {Figure} figure
   */
  #makeRoom({ layout, notes, minWidth }) {
    this.plot.style.minWidth = `${minWidth}px`;
    this.plot.style.setProperty("--halo", layout.plot_bgcolor);
    const scrolls = minWidth > one(".scroller", this.element).clientWidth;
    const zoomIn = notes.length && this.source && "Zoom in for detail.";
    const advice = [zoomIn, scrolls && "Scroll sideways for the rest."];
    this.note.textContent = [...notes, ...advice].filter(Boolean).join(" ");
    this.#size = [this.plot.clientWidth, this.plot.clientHeight];
    return scrolls;
  }

  /**
   * Move only the traces that differ from the last step's.
   * @param {{figure: Figure, painted: Figure, traces: Trace[]}} drawn
   * @param {Cue} cue
   */
  async #step(drawn, cue) {
    const next = drawn.painted.data.map((trace) => atStep(trace, cue, drawn.figure));
    const changed = changes(drawn.traces, next);
    if (!moveTraces(this.plot, changed)) return this.#drawAll(drawn.figure, cue);
    drawn.traces = next;
    const hasText = [...changed.keys()].some((index) => next[index].text);
    if (hasText) this.#hiddenLabels = thinLabels(this.plot);
  }

  /** @param {boolean} isBusy */
  #setBusy(isBusy) {
    this.plot.setAttribute("aria-busy", String(isBusy));
  }

  /** @param {unknown} error */
  #fail(error) {
    this.#setBusy(false);
    this.note.textContent = messageOf(error);
  }

  /** @param {string} format */
  #save(format) {
    const [width, height] = this.#size;
    const data = withoutLabels(this.#drawn?.traces ?? [], this.#hiddenLabels);
    const scale = format === "png" ? 2 : 1;
    const options = { format, width, height, scale, filename: `upsolve-${this.name}` };
    one(".menu", this.element).removeAttribute("open");
    return Plotly.downloadImage({ data, layout: this.plot.layout }, options);
  }
}
