// A figure's traces in the page's colours and at one step.

import { all } from "../dom.js";

/**
 * @template T
 * @param {T} value
 * @param {Figure} figure
 * @returns {T}
 */
function inTheme(value, { dark }) {
  if (document.documentElement.dataset.theme !== "dark") return value;
  const swap = new Map(Object.entries(dark));
  return JSON.parse(JSON.stringify(value), (_, each) => swap.get(each) ?? each);
}

/** @param {Figure} figure */
export function themed(figure) {
  return inTheme(figure, figure);
}

/**
 * A trace that no step touches comes back as the same object.
 * @param {Trace} trace
 * @param {Cue} cue
 * @param {Figure} figure
 * @returns {Trace}
 */
export function atStep(trace, cue, figure) {
  const steps = trace.meta?.steps;
  const marks = cue.marks[trace.uid];
  if (!steps && !marks) return trace;
  const shown = { ...trace };
  if (steps) shown.y = trace.y.map((y, point) => (steps[point] <= cue.number ? y : null));
  for (const [name, value] of Object.entries(inTheme(marks ?? {}, figure))) {
    shown[name] = value?.constructor === Object ? { ...trace[name], ...value } : value;
  }
  return shown;
}

/**
 * The attributes that turn one step's traces into another's, as Plotly.animate takes them.
 * @param {Trace[]} before
 * @param {Trace[]} after
 */
export function changes(before, after) {
  /** @type {{data: Attributes[], traces: number[]}} */
  const frame = { data: [], traces: [] };
  after.forEach((trace, index) => {
    const old = before[index];
    const differ = Object.keys({ ...old, ...trace }).filter(
      (name) =>
        old[name] !== trace[name] && JSON.stringify(old[name]) !== JSON.stringify(trace[name]),
    );
    if (!differ.length) return;
    const entries = differ.map((name) => [name, structuredClone(trace[name] ?? null)]);
    frame.data.push(Object.fromEntries(entries));
    frame.traces.push(index);
  });
  return frame;
}

/**
 * Plotly.animate gathers the traces that it moves, which lifts them over those in between.
 * @param {Plot} plot
 */
export function restack(plot) {
  const indexOf = (/** @type {Attributes} */ node) => node.__data__[0].trace.index;
  for (const layer of all(".scatterlayer", plot)) {
    const nodes = [...layer.children];
    const sorted = [...nodes].sort((one, other) => indexOf(one) - indexOf(other));
    if (sorted.some((node, place) => node !== nodes[place])) layer.append(...sorted);
  }
}
