// Only the browser knows how wide a label is, so it is here that overlapping ones are hidden.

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
