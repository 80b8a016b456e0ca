// The words of a step: its sentence and total, its note or tables, its lines of code,
// and its row of the table.

import { all, one } from "./dom.js";

const NEAR_LINES = 4; // that are printed; as in templates/parts/teaching.html

/** @type {WeakMap<Element, StepPage>} */
const pageInTable = new WeakMap();

/**
 * @param {PlayerStep} step
 * @param {StepPage} page
 */
export function narrate(step, page) {
  one("#sentence").textContent = step.sentence;
  one(".running").hidden = step.total === null;
  const [digits, total] = [one("#total .digits"), step.total ?? ""];
  if (digits.textContent !== total) digits.replaceChildren(...inThrees(total));
  const note = document.getElementById("note");
  if (note && note.textContent !== step.note) note.textContent = step.note;
  if (step.tables) showTables(step.tables);
  lightLines(step.lines);
  markRow(step, page);
}

/**
 * Digits as spans of three, between which the style sheet puts commas. The total stays a string.
 * @param {string} total
 */
function inThrees(total) {
  const groups = total.split(/\B(?=(?:\d{3})+$)/);
  return groups.map((textContent) =>
    Object.assign(document.createElement("span"), { textContent }),
  );
}

/**
 * Replace only what has changed. Every step's tables have the same number of rows.
 * @param {string} html the server's own template, escaped there
 */
function showTables(html) {
  const { content } = Object.assign(document.createElement("template"), { innerHTML: html });
  const shown = all("#tables :is(caption, tr, p)");
  content.querySelectorAll("caption, tr, p").forEach((part, place) => {
    if (!part.isEqualNode(shown[place])) shown[place].replaceWith(part);
  });
}

/** @param {[number, number] | null} lines */
function lightLines(lines) {
  if (!lines) return;
  for (const line of all("#aside .program [data-line]")) {
    const number = Number(line.dataset.line);
    const distance = Math.max(lines[0] - number, number - lines[1]);
    line.classList.toggle("lit", distance <= 0);
    line.classList.toggle("near", distance <= NEAR_LINES);
  }
  const lit = all("#aside .lit");
  // Scroll the code's own box, never the page.
  const box = lit[0]?.closest(".scrolls") ?? one("#aside");
  const frame = box.getBoundingClientRect();
  const top = lit[0]?.getBoundingClientRect().top ?? frame.top;
  const bottom = lit.at(-1)?.getBoundingClientRect().bottom ?? frame.top;
  if (top < frame.top || bottom > frame.bottom) {
    box.scrollTop += top - frame.top - Math.max(0, (frame.height - (bottom - top)) / 2);
  }
}

/**
 * @param {PlayerStep} step
 * @param {StepPage} page
 */
function markRow(step, page) {
  const table = document.getElementById("table");
  if (!table) return;
  const row = `tr[data-step="${step.number}"]`;
  page.table ??= table.innerHTML; // the page that came with the view
  if ((pageInTable.get(table) ?? page) !== page) {
    const hadFocus = table.contains(document.activeElement);
    table.innerHTML = page.table; // the server's own template, escaped there
    if (hadFocus) one(`${row} a`, table).focus();
  }
  pageInTable.set(table, page);
  table.querySelector("[aria-current]")?.removeAttribute("aria-current");
  one(row, table).setAttribute("aria-current", "step");
}
