// A lesson's live figure. It is drawn when the solution is opened, since only then has it a size.

import { Chart } from "./chart/chart.js";
import { one } from "./dom.js";

const slider = /** @type {HTMLInputElement} */ (one("#idea input"));
const captions = JSON.parse(slider.dataset.captions ?? "[]");
const chart = new Chart(one("#idea .chart"));

slider.addEventListener("input", () => {
  one("#caption").textContent = captions[slider.value];
  chart.show({ number: Number(slider.value), marks: {} });
});

// A link may lead to the folded solution, or to one of the mistakes inside it.
function reveal() {
  const target = document.getElementById(location.hash.slice(1));
  const solution = target?.closest("details");
  if (!target || !solution) return;
  solution.open = true;
  target.scrollIntoView();
}
addEventListener("hashchange", reveal);
reveal();
