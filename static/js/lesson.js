// A lesson's live figure. It is drawn when the solution is opened, since only then has it a size.

import { Chart } from "./chart.js";

const solution = document.getElementById("solution");
const slider = document.querySelector("#idea input");
const captions = JSON.parse(slider.dataset.captions);
const chart = new Chart(document.querySelector("#idea .chart"));

if (solution.open) chart.start();
else solution.addEventListener("toggle", () => chart.start(), { once: true });

slider.addEventListener("input", () => {
  document.getElementById("caption").textContent = captions[slider.value];
  chart.show({ number: Number(slider.value), marks: {} });
});
