// What the home page, the task pages and an instance's views all run.

import "./copy.js";
import { all, targetOf } from "./dom.js";
import "./forms.js";
import "./generator.js";
import "./navigation.js";
import { preparePlotly } from "./plotly.js";

// A fold opens below the first screen.
document.addEventListener("click", (event) => {
  const fold = targetOf(event, ".folds > details > summary")?.nextElementSibling;
  if (fold)
    requestAnimationFrame(() => fold.scrollIntoView({ block: "nearest", behavior: "smooth" }));
});

// One fold is open at a time. Browsers do that themselves from Chrome 120 and Safari 17.2.
document.addEventListener(
  "toggle",
  ({ target }) => {
    const open = all(".folds > [open]");
    if (!open.some((fold) => fold === target)) return;
    for (const fold of open) fold.toggleAttribute("open", fold === target);
  },
  { capture: true },
);

const anchor = document.getElementById(location.hash.slice(1));
if (anchor instanceof HTMLDetailsElement) {
  anchor.open = true;
  anchor.lastElementChild?.scrollIntoView({ block: "nearest" });
}

// A failure here is told when a chart is wanted, and tried again then.
if (!document.getElementById("stage")) preparePlotly().catch(() => {});
