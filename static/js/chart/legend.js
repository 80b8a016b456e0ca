// A chart's legend. It lists the kinds of mark that are on the screen at this step, and no others.

import { all } from "../dom.js";

/** @type {Record<string, string>} Around the middle of a picture that is 22 by 14. */
const SHAPES = {
  circle: "M6 7a5 5 0 1 0 10 0a5 5 0 1 0-10 0",
  square: "M6 2h10v10h-10z",
  diamond: "M11 1l6 6-6 6-6-6z",
  "triangle-down": "M5 2h12l-6 10z",
  star: "M11 0l2 5h5l-4 3.4 1.5 5.4L11 10.6l-4.5 3.2L8 8.4 4 5h5z",
  x: "M6 4l2-2 3 3 3-3 2 2-3 3 3 3-2 2-3-3-3 3-2-2 3-3z",
};
/** @type {Record<string, string>} */
const DASHES = { solid: "", dot: "2 3", dash: "6 4" };

export class Legend {
  element = Object.assign(document.createElement("div"), { className: "chart-legend" });
  height = 0; // in pixels, with all its entries
  #contents = "";

  /**
   * Make an entry for every name, and keep room for them all, so that no step moves the chart.
   * Traces that share a name share an entry, which shows each of their different shapes.
   * @param {Trace[]} traces that have names
   * @param {string} setting whatever else changes the legend's height
   */
  prepare(traces, setting) {
    const ranked = [...traces].sort(
      (one, other) => (one.legendrank ?? 9) - (other.legendrank ?? 9),
    );
    const names = [...new Set(ranked.map(({ name }) => name))];
    const entries = names.map((name) => entry(name, ranked));
    const contents = setting + entries.map(({ outerHTML }) => outerHTML);
    if (contents === this.#contents) return; // measuring lays the page out again
    this.#contents = contents;
    this.element.style.minHeight = "";
    this.element.replaceChildren(...entries);
    this.height = this.element.offsetHeight;
    this.element.style.minHeight = `${this.height}px`;
  }

  /**
   * @param {Trace[]} traces as they are at this step
   * @param {Stretch} stretch of the horizontal axis
   */
  show(traces, stretch) {
    const names = new Set(traces.filter((each) => isListed(each, stretch)).map(({ name }) => name));
    for (const each of all("[data-name]", this.element))
      each.toggleAttribute("hidden", !names.has(each.dataset.name));
  }
}

/**
 * @param {Trace} trace
 * @param {Stretch} stretch
 */
export function isListed({ name, x, y }, [low, high]) {
  if (!name) return false;
  const hasPoint = (/** @type {number} */ from, /** @type {number} */ to) =>
    x.some((at, point) => at !== null && y[point] !== null && from <= at && at <= to);
  return hasPoint(low, Infinity) && hasPoint(-Infinity, high);
}

/**
 * @param {string} name
 * @param {Trace[]} traces
 */
function entry(name, traces) {
  const samples = traces
    .filter((trace) => trace.name === name)
    .map((trace) => (trace.mode === "text" ? sampleText(trace) : sampleMark(trace)));
  const shapes = samples.map((sample) =>
    String(["d", "stroke"].map((part) => sample.querySelector("path")?.getAttribute(part))),
  );
  const element = document.createElement("span");
  element.dataset.name = name;
  element.append(...samples.filter((_, place) => shapes.indexOf(shapes[place]) === place), name);
  return element;
}

/** @param {Trace} trace */
function sampleText({ text, textfont, fillcolor }) {
  const sample = document.createElement("span");
  sample.textContent = (text?.[0] ?? "50").replaceAll(/<.*?>/g, "");
  const background = fillcolor ?? "var(--surface)";
  Object.assign(sample.style, { color: textfont.color, background });
  return sample;
}

/** @param {Trace} trace */
function sampleMark({ type, mode, line, marker, fillcolor }) {
  const last = (/** @type {any} */ value) => (Array.isArray(value) ? value.at(-1) : value);
  /** @type {Record<string, string | number>} */
  let look;
  if (fillcolor || type !== "scatter") {
    const fill = fillcolor ?? marker.color;
    look = { d: "M2 1h18v12H2z", fill, stroke: line?.color ?? "none" };
  } else if (mode.startsWith("lines")) {
    look = {
      d: marker?.symbol === "line-ew" ? "M11 1v12M7 1h8M7 13h8" : "M0 7h22",
      stroke: line.color,
      "stroke-width": Math.min(marker?.symbol === "line-ew" ? 3 : 10, line.width),
      "stroke-dasharray": DASHES[line.dash] ?? line.dash,
    };
  } else {
    const [symbol, isOpen] = [marker.symbol ?? "circle"].flat()[0].split(/(?=-open)/);
    const colour = last(marker.color);
    const stroke = isOpen ? colour : (last(marker.line?.color) ?? "none");
    look = { d: SHAPES[symbol], fill: isOpen ? "none" : colour, stroke };
  }
  const [picture, path] = ["svg", "path"].map((name) =>
    document.createElementNS("http://www.w3.org/2000/svg", name),
  );
  for (const [name, value] of Object.entries(look)) path.setAttribute(name, String(value));
  picture.setAttribute("viewBox", "0 0 22 14");
  picture.append(path);
  return picture;
}
