// One Plotly chart that follows the step and the theme. webapp/charts/figure.py has the protocol.

import { fitText, thinLabels, withoutLabels } from "./labels.js";
import { embeddedJson, getJson } from "./requests.js";

const CONFIG = {
  displayModeBar: false,
  displaylogo: false,
  showSendToCloud: false,
  showTips: false,
  doubleClick: false,
  showAxisDragHandles: false,
};

export class Chart {
  /** `follow` is given the address behind a clicked point. */
  constructor(element, follow = (link) => location.assign(link)) {
    this.element = element;
    this.name = element.dataset.chart;
    this.source = element.dataset.source; // only a chart with a source can zoom
    this.plot = element.querySelector(".plot");
    this.note = element.querySelector(".chart-note");
    this.figure = embeddedJson(element.querySelector("script.figure"));
    this.cue = { number: Infinity, marks: {}, ...embeddedJson(element.querySelector("script.cue")) };
    this.follow = follow;
    this.requests = 0;
    this.listeners = new AbortController();
  }

  async start() {
    await (this.figure ? this.draw() : this.load(null));
    document.addEventListener("themechange", () => this.redraw(), { signal: this.listeners.signal });
    let known = this.size();
    this.observer = new ResizeObserver(() => {
      if (String(known) !== String((known = this.size()))) this.redraw();
    });
    this.observer.observe(this.plot);
    for (const format of ["png", "svg"]) this.tool(format).onclick = () => this.save(format);
  }

  stop() {
    this.listeners.abort();
    this.observer?.disconnect();
    cancelAnimationFrame(this.frame);
    Plotly.purge(this.plot);
  }

  tool(name) {
    return this.element.querySelector(`[data-tool="${name}"]`);
  }

  size() {
    return [this.plot.clientWidth, this.plot.clientHeight];
  }

  show(cue) {
    this.cue = cue;
    const moves = (trace) => trace.meta?.steps || trace.x[0] === null;
    if (this.figure?.data.some(moves)) this.redraw();
  }

  /** Fetch the figure for a stretch of the horizontal axis, or for all of it. */
  async load(stretch) {
    const request = ++this.requests;
    this.plot.setAttribute("aria-busy", "true");
    try {
      const range = stretch ? { from: stretch[0], to: stretch[1] } : {};
      const figure = await getJson(this.source, range);
      if (request !== this.requests) return;
      this.figure = figure;
      await this.draw();
    } catch (error) {
      this.plot.setAttribute("aria-busy", "false");
      this.note.textContent = error.message;
    }
  }

  redraw() {
    cancelAnimationFrame(this.frame);
    if (this.figure) this.frame = requestAnimationFrame(() => this.draw());
  }

  async draw() {
    cancelAnimationFrame(this.frame);
    const { data, layout, notes, minWidth } = this.themed();
    this.plot.style.minWidth = `${minWidth}px`;
    this.plot.style.setProperty("--halo", layout.plot_bgcolor);
    const scrolls = minWidth > this.plot.parentElement.clientWidth;
    const advice = [notes.length && this.source && "Zoom in for detail.", scrolls && "Scroll sideways for the rest."];
    this.note.textContent = [...notes, ...advice].filter(Boolean).join(" ");
    const [width, height] = this.size();
    const canDrag = this.source && !matchMedia("(pointer: coarse)").matches;
    Object.assign(layout, { width, height, dragmode: canDrag ? "zoom" : false });
    fitText(layout, width, scrolls);
    const isNew = !this.plot.data;
    await Plotly.react(this.plot, data.map((trace) => this.atStep(trace)), layout, CONFIG);
    if (isNew) this.listen();
    this.hiddenLabels = thinLabels(this.plot);
    this.plot.setAttribute("aria-busy", "false");
    this.plot.dataset.step = this.cue.number;
  }

  /** The figure in the page's colours. Its traces are reused until the theme changes. */
  themed() {
    const { theme } = document.documentElement.dataset;
    if (this.painted?.source !== this.figure || this.painted.theme !== theme) {
      const swap = new Map(theme === "dark" ? Object.entries(this.figure.dark) : []);
      const figure = JSON.parse(JSON.stringify(this.figure), (_, value) => swap.get(value) ?? value);
      this.painted = { source: this.figure, theme, figure };
    }
    return { ...this.painted.figure, layout: structuredClone(this.painted.figure.layout) };
  }

  atStep(trace) {
    const steps = trace.meta?.steps;
    const y = steps && trace.y.map((value, point) => (steps[point] <= this.cue.number ? value : null));
    return { ...trace, ...(y && { y }), ...this.cue.marks[trace.uid] };
  }

  listen() {
    const linkOf = ({ points }) => points.map((p) => p.data.meta?.links?.[p.pointIndex]).find(Boolean);
    this.plot.on("plotly_hover", (event) => this.plot.classList.toggle("clickable", !!linkOf(event)));
    this.plot.on("plotly_unhover", () => this.plot.classList.remove("clickable"));
    this.plot.on("plotly_click", (event) => linkOf(event) && this.follow(linkOf(event)));
    this.plot.on("plotly_relayout", (change) => {
      if ("xaxis.range[0]" in change) this.onDrag?.(this.plot.layout.xaxis.range);
    });
  }

  save(format) {
    const [width, height] = this.size();
    const figure = { data: withoutLabels(this.plot.data, this.hiddenLabels), layout: this.plot.layout };
    const scale = format === "png" ? 2 : 1;
    return Plotly.downloadImage(figure, { format, width, height, scale, filename: `upsolve-${this.name}` });
  }
}
