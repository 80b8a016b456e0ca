// The server places every label. With another size or font than it expected, two may still
// overlap, and then the later one is hidden.

import { all } from "../dom.js";

/**
 * @param {DOMRect} one
 * @param {DOMRect} other
 */
function overlap(one, other) {
  const slack = one.height / 6; // a text's box is taller than its letters
  const across = one.left < other.right + 1 && other.left < one.right + 1;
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
 * Hide each label that overlaps an edge, an earlier label or the text in a marker. Returns those
 * that an export must leave out, as "uid point".
 * @param {Plot} plot
 */
export function thinLabels(plot) {
  const frame = plot.getBoundingClientRect();
  const texts = all(".scatterlayer .textpoint", plot).map((node) => {
    const { trace, point } = sourceOf(node);
    const name = `${trace.uid} ${point}`;
    return { node, name, isLabel: trace.mode === "text", box: node.getBoundingClientRect() };
  });
  const kept = texts.filter(({ isLabel }) => !isLabel).map(({ box }) => box);
  /** @type {Set<string>} */
  const hidden = new Set();
  for (const { node, name, box } of texts.filter(({ isLabel }) => isLabel)) {
    const inside = box.left >= frame.left && box.right <= frame.right && box.top >= frame.top;
    const fits = inside && !kept.some((other) => overlap(box, other));
    node.classList.add("label");
    node.style.visibility = fits ? "" : "hidden";
    if (fits) kept.push(box);
    else hidden.add(name);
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
