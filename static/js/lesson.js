// A lesson's figures. Each is drawn when its fold is opened, since only then has it a size.

import { Chart } from "./chart/chart.js";
import { all, one } from "./dom.js";

for (const element of all(".example .chart")) new Chart(element);

const slider = /** @type {HTMLInputElement} */ (one("#idea input"));
const captions = JSON.parse(slider.dataset.captions ?? "[]");
const chart = new Chart(one("#idea .chart"));

slider.addEventListener("input", () => {
  one("#caption").textContent = captions[slider.value];
  chart.show({ number: Number(slider.value), marks: {} });
});

// A link may lead to a fold, or to something inside one.
function reveal() {
  const target = document.getElementById(location.hash.slice(1));
  const fold = target?.closest("details");
  if (!target || !fold) return;
  fold.open = true;
  target.scrollIntoView();
}
addEventListener("hashchange", reveal);
reveal();
