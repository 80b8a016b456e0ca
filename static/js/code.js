// Hiding the code in the Solver view. It stays hidden on every instance, until it is shown again.

import { targetOf } from "./dom.js";
import { memory } from "./storage.js";

const root = document.documentElement;
root.dataset.code = memory.getItem("code") ?? "shown";

document.addEventListener("click", (event) => {
  if (!targetOf(event, "#toggle-code")) return;
  root.dataset.code = root.dataset.code === "hidden" ? "shown" : "hidden";
  memory.setItem("code", root.dataset.code);
});
