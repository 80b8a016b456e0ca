// One Plotly chart that follows the step and the theme. webapp/charts/figure.py has the protocol.

import { embeddedJson, one, targetOf } from "../dom.js";
import { drawPlot, loadPlotly } from "../plotly.js";
import { getJson, messageOf } from "../requests.js";
import { listenForClicks } from "./clicks.js";
import { thinLabels, withoutLabels } from "./labels.js";
import { Legend, isListed } from "./legend.js";
import { fitAxes } from "./margins.js";
import { moveTraces } from "./move.js";
import { suits, textScale } from "./screen.js";
import { atStep, changes, differInPointsOnly, styled, withShortHovers } from "./traces.js";
import { Zoom } from "./zoom.js";

const CONFIG = {
  displayModeBar: false,
  displaylogo: false,
  showSendToCloud: false,
  showTips: false,
  doubleClick: false,
  showAxisDragHandles: false,
};

const LETTER = 10; // pixels that a hover allows for each of its letters
const [SHORTEST_HOVER, LONGEST_HOVER] = [15, 90]; // letters in a line

/** @typedef {{figure: Figure, setting: string, axes: string, look: Look, painted: Trace[], traces: Trace[]}} Drawn */

export class Chart {
  /** @type {Figure | null} */
  figure = null;
  /** @type {StepUpdate} */
  update = { number: Infinity, marks: {} };
  name = "";
  source = ""; // only a chart with a source can zoom
  /**
   * Called with the chart's size before each full drawing. It may fetch a figure for that size.
   * @type {((box: number[], isSuited: boolean) => void) | null}
   */
  onMeasure = null;

  /** @type {Drawn | null} */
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
    this.scroller = one(".scroller", element);
    this.legend = new Legend();
    this.scroller.prepend(this.legend.element);
    this.zoom = new Zoom(this);
    this.adopt(element);
    listenForClicks(this.plot, (link) => {
      this.zoom.keep();
      follow(link);
    });
    const fit = () => {
      this.#measure();
      this.redraw();
    };
    document.addEventListener("themechange", fit); // before printing, no resize is reported in time
    document.addEventListener(
      "toggle",
      (event) => targetOf(event, "details")?.contains(element) && fit(),
      true,
    );
    new ResizeObserver(fit).observe(this.plot);
    for (const format of ["png", "svg"]) this.tool(format).onclick = () => this.#save(format);
  }

  /**
   * Show the figure of a fetched page's chart in this plot. That is far quicker than a new plot.
   * @param {HTMLElement} element
   */
  adopt(element) {
    const title = one(".chart-title", element).textContent;
    this.name = this.element.dataset.chart = element.dataset.chart ?? "";
    this.source = element.dataset.source ?? "";
    if (this.source) this.element.dataset.source = this.source;
    else delete this.element.dataset.source;
    one(".chart-title", this.element).textContent = title;
    this.scroller.setAttribute("aria-label", title || "Chart");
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

  /** @param {StepUpdate} update */
  show(update) {
    this.update = update;
    this.zoom.follow(update);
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

  /** Bring the picture up to date. All calls made during a drawing lead to one more drawing. */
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
    const { figure, update } = this;
    if (figure !== this.#drawn?.figure) this.#measure();
    if (!this.#size[0]) return; // inside a closed fold
    if (!figure) {
      if (this.source && !this.#isLoading) this.load(this.zoom.stretch);
      return;
    }
    const drawn = this.#drawn;
    if (drawn?.figure === figure && drawn.setting === this.#setting())
      await this.#step(drawn, update);
    else await this.#drawAll(figure, update);
    if (this.#isStale || this.#isLoading) return;
    this.#setBusy(false);
    this.plot.dataset.step = String(update.number);
  }

  #measure() {
    // Newer browsers give a closed fold's content a size, and lay it out to find that.
    const isFolded = this.element.closest("details:not([open])");
    this.#size = isFolded ? [0, 0] : [this.plot.clientWidth, this.plot.clientHeight];
  }

  #setting() {
    const { theme, printing } = document.documentElement.dataset;
    return `${theme} ${printing} ${this.#size}`;
  }

  /**
   * @param {Figure} figure
   * @param {StepUpdate} update
   */
  async #drawAll(figure, update) {
    const { theme, printing } = document.documentElement.dataset;
    const colours = new Map(theme === "dark" ? Object.entries(figure.dark) : []);
    const look = { colours, scale: textScale() };
    const named = figure.data.filter(({ name }) => name);
    this.legend.prepare(styled(named, { colours, scale: 1 }), this.#setting());
    const isDragged = this.element.querySelector(".holding"); // so its axes must hold still
    if (!isDragged) this.#makeRoom(figure, printing === undefined ? look.scale : 0);
    let [width] = this.#size;
    const height = this.#size[1];
    if (printing !== undefined && figure.size) {
      look.scale = Math.min(width / figure.size[0], height / figure.size[1]);
      width = Math.min(width, 1.5 * look.scale * figure.size[0]); // or tags would stretch
    } else {
      this.onMeasure?.(this.#size, !figure.size || suits(this.#size, figure.size));
    }

    const room = Math.floor(this.scroller.clientWidth / look.scale / LETTER);
    const letters = Math.max(SHORTEST_HOVER, Math.min(LONGEST_HOVER, room));
    const painted = figure.data.map((trace) => withShortHovers(styled(trace, look), letters));
    const traces = painted.map((trace) => atStep(trace, update, look));
    const canDrag = this.source && !matchMedia("(pointer: coarse)").matches;
    const layout = styled(figure.layout, look);
    Object.assign(layout, { width, height, showlegend: false, dragmode: canDrag ? "zoom" : false });
    fitAxes(layout);
    const [isNew, before, axes] = [!this.plot.data, this.#drawn, JSON.stringify(layout)];
    this.#drawn = { figure, setting: this.#setting(), axes, look, painted, traces };
    this.legend.show(traces, figure.window);
    // After most edits and moves, the axes and the kinds of mark are as they were.
    const isAlike =
      before?.axes === axes &&
      String(this.plot.layout?.xaxis.range) === String(layout.xaxis.range) && // a drag changes it
      differInPointsOnly(before.traces, traces);
    const hasMoved = isAlike && moveTraces(this.plot, changes(before.traces, traces));
    if (!hasMoved) await drawPlot(this.plot, traces, layout, CONFIG);
    Plotly.Fx.unhover(this.plot); // an open hover belongs to the previous figure
    if (isNew) this.zoom.listen();
    this.#hiddenLabels = thinLabels(this.plot);
  }

  /**
   * Give the figure its least size, write the note under it, and measure the plot again.
   * @param {Figure} figure
   * @param {number} scale 0 on paper, where the box cannot grow
   */
  #makeRoom({ notes, size, minWidth, minHeight }, scale) {
    const isFixed = size && minHeight && !this.onMeasure; // no other layout can be fetched
    const width = scale * (isFixed ? 0.95 * size[0] : minWidth);
    const top = this.legend.height;
    const scrolls = width > this.scroller.clientWidth;
    this.scroller.classList.toggle("wide", scrolls);
    Object.assign(this.plot.style, { top: `${top}px`, minWidth: `${width}px` });
    this.scroller.style.setProperty("--least-height", `${Math.ceil(top + scale * minHeight)}px`);
    const zoomIn = notes.length && this.source && "Zoom in for detail.";
    const advice = [zoomIn, scrolls && "Scroll sideways for the rest."];
    this.note.textContent = [...notes, ...advice].filter(Boolean).join(" ");
    this.#measure();
  }

  /**
   * Move only the traces that differ from the last step's.
   * @param {Drawn} drawn
   * @param {StepUpdate} update
   */
  async #step(drawn, update) {
    const next = drawn.painted.map((trace) => atStep(trace, update, drawn.look));
    const changed = changes(drawn.traces, next);
    if (!moveTraces(this.plot, changed)) return this.#drawAll(drawn.figure, update);
    drawn.traces = next;
    this.legend.show(next, drawn.figure.window);
    const hasLabels = [...changed.keys()].some((index) => next[index].mode === "text");
    if (hasLabels) this.#hiddenLabels = thinLabels(this.plot);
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
    const { layout } = this.plot;
    // A file has Plotly's own legend.
    const data = withoutLabels(this.#drawn?.traces ?? [], this.#hiddenLabels).map(
      (trace, index, traces) => {
        const isFirst = traces.findIndex(({ name }) => name === trace.name) === index;
        return { ...trace, showlegend: isFirst && isListed(trace, layout.xaxis.range) };
      },
    );
    const legend = { orientation: "h", x: 0, y: 1.01, yanchor: "bottom" };
    const scale = format === "png" ? 2 : 1;
    const options = {
      format,
      width,
      height: height + this.plot.offsetTop,
      scale,
      filename: `upsolve-${this.name}`,
    };
    one(".menu", this.element).removeAttribute("open");
    return Plotly.downloadImage({ data, layout: { ...layout, legend, showlegend: true } }, options);
  }
}
