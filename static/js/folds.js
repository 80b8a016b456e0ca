// The folds under the player, and links to what is inside them.

import { all, targetOf } from "./dom.js";

/** @param {string} hash */
function reveal(hash) {
  const target = document.getElementById(hash.slice(1));
  const fold = target?.closest("details");
  if (!fold) return false;
  fold.open = true;
  (target === fold ? fold.lastElementChild : target)?.scrollIntoView({ block: "nearest" });
  return true;
}

document.addEventListener("click", (event) => {
  const hash = targetOf(event, 'a[href^="#"]')?.getAttribute("href");
  if (hash && reveal(hash)) event.preventDefault();
  // A fold opens below the first screen.
  const card = targetOf(event, ".folds > details > summary")?.nextElementSibling;
  if (card)
    requestAnimationFrame(() => card.scrollIntoView({ block: "nearest", behavior: "smooth" }));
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

reveal(location.hash);
