// Only the browser knows how wide a chart's labels are, so it is here that they are thinned out.

import { all } from "../dom.js";

/**
 * @param {DOMRect} one
 * @param {DOMRect} other
 */
function overlap(one, other) {
  const slack = 2; // a text's box is taller than its letters
  const space = 3; // or two numbers read as one
  const across = one.left < other.right + space && other.left < one.right + space;
  return across && one.top + slack < other.bottom && other.top + slack < one.bottom;
}

/**
 * The trace and the point that a drawn text belongs to.
 * @param {Attributes} node
 */
export function sourceOf(node) {
  return { trace: node.closest(".trace").__data__[0].trace, point: node.__data__.i };
}

/**
 * Pull labels in from the right edge, then hide each that overlaps an edge, an earlier label or
 * the text in a marker. Returns those that an export must leave out, as "uid point".
 * @param {Plot} plot
 */
export function thinLabels(plot) {
  const nodes = all(".scatterlayer .textpoint", plot);
  for (const node of nodes) node.style.translate = "";
  const frame = plot.getBoundingClientRect();
  const texts = nodes.map((node) => {
    const { trace, point } = sourceOf(node);
    const name = `${trace.uid} ${point}`;
    return { node, name, isLabel: trace.mode === "text", box: node.getBoundingClientRect() };
  });
  const kept = texts.filter(({ isLabel }) => !isLabel).map(({ box }) => box);
  /** @type {Set<string>} */
  const hidden = new Set();
  for (const { node, name, box } of texts.filter(({ isLabel }) => isLabel)) {
    const shift = box.left < frame.right ? Math.min(0, Math.floor(frame.right - box.right)) : 0;
    box.x += shift;
    const inside = box.left >= frame.left && box.right <= frame.right && box.top >= frame.top;
    const fits = inside && !kept.some((other) => overlap(box, other));
    node.classList.add("label");
    node.style.translate = shift ? `${shift}px` : "";
    node.style.visibility = fits ? "" : "hidden";
    if (fits) kept.push(box);
    if (!fits || shift) hidden.add(name); // exports draw no shift
  }
  return hidden;
}

/**
 * @param {Trace[]} traces
 * @param {Set<string>} hidden
 */
export function withoutLabels(traces, hidden) {
  return traces.map((trace) => {
    if (!Array.isArray(trace.text)) return trace;
    const text = trace.text.map((label, point) =>
      hidden.has(`${trace.uid} ${point}`) ? "" : label,
    );
    return { ...trace, text };
  });
}
