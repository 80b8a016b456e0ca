// The result page.

import { Chart } from "./chart.js";
import "./copy.js";
import "./forms.js";
import { Player } from "./player.js";
import { Zoom } from "./zoom.js";

const charts = [...document.querySelectorAll(".chart")].map((element) => new Chart(element));
const zooms = charts.filter((chart) => chart.source).map((chart) => new Zoom(chart));
const anchor = document.getElementById(location.hash.slice(1));

new Player(document.querySelector(".player"), (cue) => {
  for (const chart of charts) chart.show(cue);
  for (const zoom of zooms) zoom.follow(cue);
});
anchor?.scrollIntoView(); // the player has just dropped it from the address

for (const chart of charts) await chart.start();
