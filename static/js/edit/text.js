// The text beside the chart. One line of it can be marked: the one at fault, or the chosen row's.

import { one } from "../dom.js";

/** @import { Piece } from "./pieces.js" */
/** @import { Trouble } from "./session.js" */

/** @param {string} text */
const layoutOf = (text) =>
  String(
    text
      .trimEnd()
      .split("\n")
      .map((line) => line.trim().split(/\s+/).length),
  );

export class Text {
  /** The instance as the server writes it. The pieces' line numbers refer to this text. */
  plain = "";

  get area() {
    return /** @type {HTMLTextAreaElement} */ (one("#instance"));
  }

  get isPlain() {
    return layoutOf(this.area.value) === layoutOf(this.plain);
  }

  get #caretLine() {
    const { value, selectionStart } = this.area;
    return value.slice(0, selectionStart).split("\n").length;
  }

  /** @param {string} text */
  write(text) {
    const { area } = this;
    if (area.value === text) return;
    const { scrollTop, selectionStart } = area;
    area.value = text;
    if (area === document.activeElement) area.setSelectionRange(selectionStart, selectionStart);
    area.scrollTop = scrollTop;
  }

  /**
   * The one row that the caret's line describes.
   * @param {Piece[]} pieces
   */
  pieceAtCaret(pieces) {
    const caret = this.#caretLine;
    const found = pieces.filter(({ line }) => line === caret);
    return found.length === 1 && this.isPlain ? found[0] : undefined;
  }

  /**
   * @param {Trouble | null} fault
   * @param {Piece | undefined} piece
   */
  mark(fault, piece) {
    const { area } = this;
    const line = fault ? fault.line : piece && this.isPlain ? piece.line : null;
    if (fault || area.ariaInvalid) this.#showFault(fault);
    area.classList.toggle("chosen", Boolean(line));
    if (area.style.getPropertyValue("--row") === String(line ?? -1)) return;
    area.style.setProperty("--row", String(line ?? -1));
    if (line && area !== document.activeElement) this.#reveal(line);
  }

  /** @param {number} line */
  #reveal(line) {
    const { area } = this;
    const height = parseFloat(getComputedStyle(area).lineHeight);
    area.scrollTop = Math.max(
      (line + 2) * height - area.clientHeight,
      Math.min(area.scrollTop, (line - 2) * height),
    );
  }

  /** @param {Trouble | null} fault */
  #showFault(fault) {
    const [{ area }, refusal] = [this, one("#refusal")];
    area.ariaInvalid = fault && "true";
    area.setAttribute("aria-describedby", refusal.id);
    refusal.hidden = !fault;
    if (refusal.textContent === (fault?.message ?? "")) return;
    refusal.textContent = fault?.message ?? "";
    if (area === document.activeElement) this.#reveal(this.#caretLine); // the message takes room
  }
}
