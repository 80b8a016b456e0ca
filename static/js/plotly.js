// Starting plotly.js takes most of the first chart's time, so pages without a chart do it early.

import { one } from "./dom.js";

const SLICE_MILLISECONDS = 8; // short enough for typing to stay smooth

/** @type {Promise<unknown> | null} */
let fetching = null;

export async function loadPlotly() {
  await fetchScript();
  runParts(Infinity);
}

/** Start plotly.js bit by bit, and draw hidden charts: each feature's first use is slow too. */
export async function preparePlotly() {
  await fetchScript();
  do await yieldToPage();
  while (runParts(SLICE_MILLISECONDS));

  const plot = /** @type {Plot} */ (/** @type {HTMLElement} */ (document.createElement("div")));
  const config = { displayModeBar: false };
  const trace = { x: [1, 2], y: [1, 2], text: ["a", "b"], mode: "lines+markers+text" };
  const axis = { title: { text: "axis" } };
  const hidden = { visible: false };
  /** @type {[Attributes[], Attributes][]} */
  const figures = [
    [[], { xaxis: hidden, yaxis: hidden }],
    [[trace], { xaxis: hidden, yaxis: hidden }],
    [[trace], { xaxis: axis }],
    [[trace, trace], { xaxis: axis }],
  ];
  for (const [traces, layout] of figures) {
    await yieldToPage();
    if (document.querySelector(".plot")) break; // a real chart is already wanted
    await drawPlot(plot, traces, structuredClone(layout), config);
  }
  Plotly.purge(plot);
  document.documentElement.dataset.prepared = "";
}

/**
 * Plotly styles each scatter point as it draws it, and then all of them again, which takes a fifth
 * of its time. This leaves out the second pass from the next drawing on.
 * @param {Plot} plot
 * @param {Attributes[]} traces
 * @param {Attributes} layout
 * @param {Attributes} config
 */
export async function drawPlot(plot, traces, layout, config) {
  await Plotly.react(plot, structuredClone(traces), layout, config);
  delete plot._fullData.find(({ type }) => type === "scatter")?._module.style;
}

function fetchScript() {
  fetching ??= new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = /** @type {HTMLLinkElement} */ (one("#plotly")).href;
    script.onload = resolve;
    script.onerror = () => {
      fetching = null;
      reject(new Error("The charts cannot be loaded. Check the connection and try again."));
    };
    document.head.append(script);
  });
  return fetching;
}

/**
 * Run plotly.js's modules for about this long. True if any are left.
 * @param {number} milliseconds
 */
function runParts(milliseconds) {
  const parts = window.plotlyParts ?? [];
  const until = performance.now() + milliseconds;
  while (parts.length && performance.now() < until) parts.shift()?.();
  return parts.length > 0;
}

/** Let the page take input and paint. */
function yieldToPage() {
  return new Promise((wake) => setTimeout(wake));
}
