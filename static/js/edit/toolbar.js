// The buttons over the chart: undo, redo and add, and the chosen row's price and deletion.

import { all, one } from "../dom.js";

/** @import { Layer } from "./layer.js" */
/** @import { Session, Trouble } from "./session.js" */

export class Toolbar {
  /**
   * @param {HTMLElement} element
   * @param {Layer} layer
   * @param {Session} session
   */
  constructor(element, layer, session) {
    this.element = element;
    this.layer = layer;
    this.session = session;
    this.choice = /** @type {HTMLSelectElement} */ (one("select", element));
    this.price = /** @type {HTMLInputElement} */ (one("#edit-price", element));
    this.adders = /** @type {HTMLButtonElement[]} */ (all("[data-add]", element));

    this.button("undo").onclick = () => session.undoOrRedo("undo");
    this.button("redo").onclick = () => session.undoOrRedo("redo");
    this.button("delete").onclick = () =>
      layer.chosen && session.commit({ verb: "delete", id: layer.chosen });
    for (const button of this.adders) {
      button.onclick = () => session.commit({ verb: "add", id: button.dataset.add ?? "" });
    }
    this.choice.onchange = () => layer.choose(this.choice.value || null);
    this.price.oninput = () => {
      const { validity, valueAsNumber: value } = this.price;
      if (layer.chosen && validity.valid)
        session.preview({ verb: "price", id: layer.chosen, value });
    };
    this.price.onchange = () =>
      this.price.reportValidity() ? session.finish() : session.abandon();
    this.price.onblur = () => {
      session.finish();
      this.draw();
    };
    this.price.onkeydown = (event) => {
      if (event.key === "Escape") session.abandon();
      if (event.key === "Escape" || (event.key === "Enter" && this.price.validity.valid))
        layer.focus();
    };
  }

  /** @param {string} name */
  button(name) {
    return /** @type {HTMLButtonElement} */ (one(`#edit-${name}`, this.element));
  }

  editPrice() {
    this.price.focus();
    this.price.select();
  }

  draw() {
    const { layer, session, price } = this;
    const { piece, board } = layer;
    const isTextValid = session.trouble?.kind !== "text";
    this.button("undo").disabled = !session.timeline.has("past", session.draft);
    this.button("redo").disabled = !session.timeline.has("future", session.draft);
    for (const part of [...this.adders, one("#edit-row", this.element)])
      part.hidden = !board.pieces.length;
    for (const control of [...this.adders, price]) control.disabled = !isTextValid;
    this.button("delete").disabled = !piece?.spare || !isTextValid;
    this.button("delete").hidden = !piece;
    this.#listRows();
    Object.assign(one("#edit-hint", this.element), {
      textContent: board.hint ?? "",
      hidden: Boolean(piece),
    });
    const label = /** @type {HTMLElement} */ (price.parentElement);
    label.hidden = !piece?.price;
    if (piece?.price && price !== document.activeElement) {
      one("span", label).textContent = piece.price.word;
      Object.assign(price, { max: piece.price.most, value: piece.price.value });
    }
    const notice = one("#edit-trouble", this.element);
    const words = session.trouble ? inWords(session.trouble) : "";
    notice.hidden = !words;
    notice.classList.toggle("bad", isTextValid); // a fault in the text is shown beside it
    if (notice.textContent !== words) notice.textContent = words;
  }

  #listRows() {
    const rows = this.layer.board.pieces;
    const [prompt, ...listed] = this.choice.options;
    if (String(listed.map(({ value }) => value)) !== String(rows.map(({ id }) => id))) {
      this.choice.replaceChildren(prompt, ...rows.map(({ id, name }) => new Option(name, id)));
    }
    this.choice.value = this.layer.piece?.id ?? "";
  }
}

/** @param {Trouble} trouble */
function inWords({ kind, message, line }) {
  if (kind === "text")
    return `The chart shows the last correct input. Correct ${line ? `line ${line}` : "the text"}, or undo.`;
  if (kind === "connection")
    return `${message.split(". ")[0]}. Your edits are kept, and will be sent again.`;
  return `${message[0].toUpperCase()}${message.slice(1).replace(/\.$/, "")}.`;
}
