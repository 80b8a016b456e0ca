// Try it by keyboard. Every move is a link, which the server answers by the rules.

import { all, isModified, targetOf } from "./dom.js";

/** @type {Record<string, number>} */
const DIRECTIONS = { ArrowLeft: -1, ArrowRight: 1 };

document.addEventListener("keydown", (event) => {
  if (isModified(event) || targetOf(event, "input, select, textarea")) return;
  if (!document.querySelector('[data-view="attempts.show"]')) return;
  const shortcut = { u: "undo", h: "hint" }[event.key.toLowerCase()];
  if (shortcut) document.getElementById(shortcut)?.click();
  const [moves, direction] = [all(".moves a"), DIRECTIONS[event.key]];
  if (!direction || !moves.length) return;
  event.preventDefault();
  const place = moves.findIndex((move) => move === document.activeElement);
  moves.at((Math.max(place, -direction) + direction) % moves.length)?.focus();
});
