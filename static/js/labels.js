// Only the browser knows how wide a chart and its labels are, so it is here that text is fitted.

const PHONE = 640; // pixels, as in the style sheets

/** Choose how many ticks fit; on a phone, also give less room to the legend and the axes. */
export function fitText(layout, width, scrolls) {
  // Left to itself, Plotly slants long numbers to fit more of them.
  const digits = Math.round(layout.xaxis.range[1]).toLocaleString("en").length;
  layout.xaxis.nticks = Math.max(3, Math.min(14, Math.floor(width / (45 + 12 * digits))));
  layout.xaxis.tickangle = 0;
  const [low, high] = layout.xaxis.range;
  if (layout.xaxis.dtick === 1 && width / (high - low) < 28) layout.xaxis.dtick = 2;
  if (innerWidth > PHONE) return;
  Object.assign(layout.margin, { l: 2, r: 6 });
  layout.legend.font = { ...layout.legend.font, size: 10 };
  if (!scrolls) Object.assign(layout.legend, { x: 1, xanchor: "right" });
  if (layout.legend.title) layout.legend.title.side = "top";
  for (const [name, axis] of Object.entries(layout)) {
    if (!name.includes("axis")) continue;
    axis.tickfont.size = 10;
    axis.title.font.size = 11;
  }
}

function overlap(one, other) {
  const slack = 2; // a text's box is taller than its letters
  return (
    one.left < other.right && other.left < one.right &&
    one.top + slack < other.bottom && other.top + slack < one.bottom
  );
}

/**
 * Pull labels in from the right edge, then hide each that overlaps an earlier one or an edge.
 * Returns those that an export must leave out, as "uid point".
 */
export function thinLabels(plot) {
  const frame = plot.getBoundingClientRect();
  const nodes = [...plot.querySelectorAll(".scatterlayer .textpoint")];
  for (const node of nodes) node.style.translate = "";
  const labels = nodes.map((node) => {
    const [{ trace }] = node.closest(".trace").__data__;
    return { node, trace, box: node.getBoundingClientRect() };
  });
  const kept = [];
  const hidden = new Set();
  for (const { node, trace, box } of labels) {
    const shift = box.left < frame.right ? Math.min(0, Math.floor(frame.right - box.right)) : 0;
    box.x += shift;
    const inside = box.left >= frame.left && box.right <= frame.right && box.top >= frame.top;
    const fits = inside && !kept.some((other) => overlap(box, other));
    node.classList.toggle("label", trace.mode === "text");
    node.style.translate = `${shift}px`;
    node.style.visibility = fits ? "" : "hidden";
    if (fits) kept.push(box);
    if (!fits || shift) hidden.add(`${trace.uid} ${node.__data__.i}`); // exports draw no shift
  }
  return hidden;
}

export function withoutLabels(traces, hidden) {
  return traces.map((trace) => {
    if (!trace.text) return trace;
    const text = trace.text.map((label, point) => (hidden.has(`${trace.uid} ${point}`) ? "" : label));
    return { ...trace, text };
  });
}
