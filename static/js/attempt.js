// Try it yourself. Every move is a link, which the server answers by the rules; this script only
// swaps the answer in without reloading the page.

import { Chart } from "./chart.js";
import "./copy.js";
import { UNREACHABLE } from "./requests.js";

const byId = (id) => document.getElementById(id);
let charts = [];
let latest = 0;

function drawCharts() {
  charts = [...document.querySelectorAll(".chart")].map((element) => new Chart(element, play));
  for (const chart of charts) chart.start();
}

async function play(link) {
  const request = ++latest;
  let page;
  try {
    page = new DOMParser().parseFromString(await (await fetch(link)).text(), "text/html");
  } catch {
    byId("status").textContent = UNREACHABLE;
    return;
  }
  if (request !== latest) return;
  const attempt = page.getElementById("attempt");
  if (!attempt) return location.assign(link); // an error page
  const focused = document.activeElement;
  for (const chart of charts) chart.stop();
  for (const unused of attempt.querySelectorAll("noscript")) unused.remove();
  byId("attempt").replaceWith(attempt);
  history.replaceState(null, "", attempt.dataset.link);
  drawCharts();
  byId("announcer").textContent = byId("status").textContent;
  const next = byId(focused.id) ?? document.querySelector(".moves a") ?? byId("status");
  if (focused.matches("[data-move]")) next.focus({ preventScroll: true });
}

document.addEventListener("click", (event) => {
  const move = event.target.closest("[data-move]");
  if (!move || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  play(move.href);
});

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key.toLowerCase() === "u") byId("undo")?.click();
  const moves = [...document.querySelectorAll(".moves a")];
  const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (direction) moves.at((moves.indexOf(document.activeElement) + direction) % moves.length)?.focus();
});

drawCharts();
