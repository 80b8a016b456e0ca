// Only the browser knows how wide a chart and its labels are, so it is here that text is fitted.

const PHONE = 640; // pixels, as in the style sheets

/** Choose how many ticks fit; on a phone, also give less room to the legend and the axes. */
export function fitText(layout, width) {
  // Left to itself, Plotly slants long numbers to fit more of them.
  const digits = Math.round(layout.xaxis.range[1]).toLocaleString("en").length;
  layout.xaxis.nticks = Math.max(3, Math.min(14, Math.floor(width / (45 + 12 * digits))));
  layout.xaxis.tickangle = 0;
  if (innerWidth > PHONE) return;
  Object.assign(layout.margin, { l: 2, r: 6 });
  Object.assign(layout.legend, { x: 1, xanchor: "right", font: { ...layout.legend.font, size: 10 } });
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

/** Hide each label that overlaps an earlier one or the edge. Returns the hidden as "uid point". */
export function thinLabels(plot) {
  const frame = plot.getBoundingClientRect();
  const labels = [...plot.querySelectorAll(".scatterlayer .textpoint")].map((node) => {
    const [{ trace }] = node.closest(".trace").__data__;
    return { node, trace, box: node.getBoundingClientRect() };
  });
  const kept = labels.filter(({ trace }) => trace.mode !== "text").map(({ box }) => box);
  const hidden = new Set();
  for (const { node, trace, box } of labels.filter(({ trace }) => trace.mode === "text")) {
    const inside = box.left >= frame.left && box.right <= frame.right && box.top >= frame.top;
    const fits = inside && !kept.some((other) => overlap(box, other));
    node.classList.add("label");
    node.style.visibility = fits ? "" : "hidden";
    if (fits) kept.push(box);
    else hidden.add(`${trace.uid} ${node.__data__.i}`);
  }
  return hidden;
}

export function withoutLabels(traces, hidden) {
  return traces.map((trace) => {
    if (trace.mode !== "text") return trace;
    const text = trace.text.map((label, point) => (hidden.has(`${trace.uid} ${point}`) ? "" : label));
    return { ...trace, text };
  });
}
