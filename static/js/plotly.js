// Loading plotly.js is most of a first chart's time, so a form does it while its user reads.

import { one } from "./dom.js";

const PAUSE_MILLISECONDS = 700;

/** @type {Promise<unknown> | null} */
let loading = null;

export function loadPlotly() {
  loading ??= new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = /** @type {HTMLLinkElement} */ (one("#plotly")).href;
    script.onload = resolve;
    script.onerror = () => {
      loading = null;
      reject(new Error("The charts cannot be loaded. Check the connection and try again."));
    };
    document.head.append(script);
  });
  return loading;
}

/** Load it, and draw once unseen, since a first drawing is slow too. Both wait out any typing. */
export async function preparePlotly() {
  let lastInput = -Infinity;
  addEventListener("keydown", () => (lastInput = performance.now()), { passive: true });
  async function pause() {
    do await new Promise((wake) => setTimeout(wake, 30));
    while (performance.now() - lastInput < PAUSE_MILLISECONDS);
  }

  await pause();
  await loadPlotly();
  await pause();
  if (document.querySelector(".plot")) return; // the user was quicker
  const plot = document.createElement("div");
  const trace = { x: [1, 2], y: [1, 2], text: ["a", "b"], mode: "lines+markers+text" };
  const axis = { automargin: true, title: { text: "axis" } };
  await Plotly.react(plot, [trace, trace], { xaxis: axis }, { displayModeBar: false });
  Plotly.purge(plot);
  document.documentElement.dataset.prepared = "";
}
