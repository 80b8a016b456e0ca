// The keys of a chart that has the focus. Holding an arrow down is one drag.

import { isModified } from "../dom.js";
import { nudged } from "./pieces.js";

/** @import { Layer } from "./layer.js" */
/** @import { Hold } from "./pieces.js" */
/** @import { Session } from "./session.js" */

const WITH_SHIFT = 10;
/** @type {Record<string, [number, number]>} Rightwards and downwards. */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
/** @type {Record<string, number>} */
const ROWS = { n: 1, p: -1 };
/** @type {Record<string, number>} */
const PRICES = { "+": 1, "=": 1, "-": -1 };

export class Keyboard {
  /**
   * @param {Layer} layer
   * @param {Session} session
   * @param {() => void} editPrice
   */
  constructor(layer, session, editPrice) {
    this.layer = layer;
    this.session = session;
    this.editPrice = editPrice;
    const { element } = layer;
    const isHeld = () => element.matches(".holding");
    // Our own :focus-visible. The built-in one also matches when a click makes us call focus().
    addEventListener("keydown", () => element.classList.add("keyed"), { capture: true });
    addEventListener("pointerdown", () => element.classList.remove("keyed"), { capture: true });
    element.addEventListener("keydown", (event) => {
      if (isModified(event)) return;
      if (isHeld() || this.press(event)) event.preventDefault(); // so that the player ignores it
    });
    for (const ending of ["keyup", "focusout"])
      element.addEventListener(ending, () => isHeld() || session.finish());
    element.addEventListener("focusin", () => {
      if (element === document.activeElement && element.matches(".keyed") && !layer.piece)
        this.chooseNext(1);
      layer.draw();
    });
    element.addEventListener("focusout", () => requestAnimationFrame(() => layer.draw()));
  }

  /**
   * @param {KeyboardEvent} event
   * @returns {boolean} Whether the key is one of ours.
   */
  press({ key, shiftKey, repeat }) {
    const hold = this.layer.focused;
    if (key in ROWS) this.chooseNext(ROWS[key]);
    else if (!hold) return false;
    else if (key in ARROWS) this.nudge(hold, ARROWS[key], shiftKey ? WITH_SHIFT : 1);
    else if (key in PRICES) this.reprice(hold, PRICES[key]);
    else if (key === "Enter") this.editPrice();
    else if (key !== "Delete" && key !== "Backspace") return false;
    else if (!repeat) this.session.commit({ verb: "delete", id: hold.piece.id });
    return true;
  }

  /** @param {number} by */
  chooseNext(by) {
    const { pieces } = this.layer.board;
    const place = pieces.findIndex(({ id }) => id === this.layer.chosen);
    this.layer.choose(
      pieces.at(place < 0 ? Math.min(by, 0) : (place + by) % pieces.length)?.id ?? null,
    );
    this.layer.focus();
  }

  /**
   * @param {Hold} hold
   * @param {[number, number]} way
   * @param {number} strides
   */
  nudge({ piece, shape, index }, [right, down], strides) {
    const { axes } = this.layer;
    if (!axes || !shape.handles.length) return;
    const { grip, x, y } = shape.handles[index];
    const downwards = Math.sign(
      axes.toPixels(shape.panel, [0, 1])[1] - axes.toPixels(shape.panel, [0, 0])[1],
    );
    const to = { x: nudged(x, right * strides), y: nudged(y, down * downwards * strides) };
    if (to.x !== (x?.at ?? 0) || to.y !== (y?.at ?? 0))
      this.session.preview({ verb: "move", id: piece.id, grip, ...to });
  }

  /**
   * @param {Hold} hold
   * @param {number} by
   */
  reprice({ piece: { id, price } }, by) {
    const value = (price?.value ?? 0) + by;
    if (price && value >= 1 && value <= price.most)
      this.session.preview({ verb: "price", id, value });
  }
}
