// Try it. Every move is a link, which the server answers by the rules.

import { all, isModified, targetOf } from "./dom.js";
import { onView } from "./navigation.js";
import { memory } from "./storage.js";

/** @type {Record<string, number>} */
const DIRECTIONS = { ArrowLeft: -1, ArrowRight: 1 };

// The Try it tab remembers the moves, so that a visit to another view does not lose them.
onView((viewPage) => {
  const tab = /** @type {HTMLAnchorElement | null} */ (document.querySelector("#tab-4[data-go]"));
  if (!tab) return;
  const url = new URL(tab.href);
  url.searchParams.delete("moves");
  const puzzle = url.pathname + url.search;
  if (viewPage.view === "try.show") {
    const { searchParams } = new URL(viewPage.element.dataset.link ?? "", url);
    memory.setItem(puzzle, searchParams.get("moves") ?? "");
  }
  const moves = memory.getItem(puzzle);
  if (moves) url.searchParams.set("moves", moves);
  tab.href = url.pathname + url.search;
});

document.addEventListener("keydown", (event) => {
  if (isModified(event) || targetOf(event, "input, select, textarea")) return;
  if (!document.querySelector('[data-view="try.show"]')) return;
  const shortcut = { u: "undo", h: "hint" }[event.key.toLowerCase()];
  if (shortcut) document.getElementById(shortcut)?.click();
  const [moves, direction] = [all(".moves a"), DIRECTIONS[event.key]];
  if (!direction || !moves.length) return;
  event.preventDefault();
  const place = moves.findIndex((move) => move === document.activeElement);
  moves.at((Math.max(place, -direction) + direction) % moves.length)?.focus();
});
