// What lies over the chart: the chosen row's knobs, outlines of unanswered edits, and a tip.

import { one } from "../dom.js";
import { Axes } from "./axes.js";
import { knobsOf } from "./picking.js";
import { predicted } from "./pieces.js";

/** @import { Add, Board, Edit, Hold, Piece, Point, Shape } from "./pieces.js" */

const [END, MIDDLE] = [6.5, 12]; // the knobs' radii

/**
 * @param {string} name
 * @param {Record<string, string | number>} attributes
 * @param {SVGElement} element
 */
function svg(
  name,
  attributes,
  element = document.createElementNS("http://www.w3.org/2000/svg", name),
) {
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  return element;
}

export class Layer {
  /**
   * @param {HTMLElement} element
   * @param {() => Edit[]} unanswered
   * @param {() => void} onChoice
   */
  constructor(element, unanswered, onChoice) {
    this.element = element;
    this.unanswered = unanswered;
    this.onChoice = onChoice;
    this.marks = one(".marks", element);
    this.knobs = one(".knobs", element);
    this.tip = one(".tip", element);
    /** @type {Board} */
    this.board = { pieces: [], zones: [] };
    /** @type {Axes | null} */
    this.axes = null;
    /** @type {string | null} */
    this.chosen = null;
    /** @type {Hold | null} What the pointer is over. */
    this.hovered = null;
    /** @type {Add | null} A stroke that is being drawn. */
    this.stroke = null;
  }

  get pieces() {
    const edits = this.unanswered();
    return this.board.pieces.map((piece) => predicted(piece, edits));
  }

  get piece() {
    return this.pieces.find(({ id }) => id === this.chosen);
  }

  /** @returns {Hold[]} The chosen row's handles, in the order of its knobs. */
  get holds() {
    const { piece } = this;
    return (piece?.shapes ?? []).flatMap((shape) =>
      (shape.points.length > 1 ? [0, 1, 2] : [0]).map((index) => ({
        piece: /** @type {Piece} */ (piece),
        shape,
        index,
      })),
    );
  }

  /** @returns {Hold | undefined} */
  get focused() {
    return this.holds[
      [...this.knobs.children].findIndex((knob) => knob === document.activeElement)
    ];
  }

  /** @param {Plot} plot */
  cover(plot) {
    this.axes = new Axes(plot);
    this.element.ariaBusy = "false";
    const box = plot.getBoundingClientRect();
    const frame = /** @type {Element} */ (this.element.parentElement).getBoundingClientRect();
    const place = {
      left: box.left - frame.left,
      top: box.top - frame.top,
      width: box.width,
      height: box.height,
    };
    for (const [side, pixels] of Object.entries(place))
      this.element.style.setProperty(side, `${pixels}px`);
    this.draw();
  }

  /** @param {string | null} id */
  choose(id) {
    this.chosen = id;
    this.draw();
    this.onChoice();
  }

  /** @param {string} [grip] The name of the handle to focus; by default the first. */
  focus(grip) {
    const place = this.holds.findIndex(({ shape, index }) => shape.handles[index]?.grip === grip);
    const knob = /** @type {HTMLElement | undefined} */ (this.knobs.children[grip ? place : 0]);
    (knob ?? this.element).focus({ preventScroll: true });
  }

  draw() {
    const { axes, piece, hovered } = this;
    if (!axes) return;
    const edits = this.unanswered();
    const ghosts = this.pieces.filter(({ id }) =>
      edits.some((edit) => edit.id === id && edit.verb !== "price"),
    );
    const sketches = [...edits, this.stroke].flatMap(
      (edit) => (edit?.verb === "add" && edit.sketch) || [],
    );
    const outline =
      (/** @type {string} */ kind) =>
      (/** @type {Shape} */ { panel, points }) => {
        const ends = [points[0], points[points.length - 1]];
        const [[x1, y1], [x2, y2]] = ends.map((point) => axes.toPixels(panel, point));
        return svg("line", { class: kind, x1, y1, x2, y2 });
      };
    const previews =
      hovered && hovered.piece.id !== this.chosen ? knobsOf(axes, hovered.shape).slice(1) : [];
    this.marks.replaceChildren(
      ...(hovered?.piece.shapes ?? []).map(outline("halo hovered")),
      ...(piece?.shapes ?? []).map(outline("halo")),
      ...[...ghosts.flatMap(({ shapes }) => shapes), ...sketches].map(outline("ghost")),
      ...previews.map(([cx, cy]) => svg("circle", { class: "knob end", cx, cy, r: END })),
    );
    this.drawKnobs(axes);
    this.drawTip(axes);
  }

  /**
   * Knobs are reused, so that the focus stays on them.
   * @param {Axes} axes
   */
  drawKnobs(axes) {
    const { holds } = this;
    const knobs = /** @type {SVGElement[]} */ ([...this.knobs.children]);
    for (const [place, hold] of holds.entries()) {
      const [cx, cy] = knobsOf(axes, hold.shape)[hold.index];
      const grip = hold.shape.handles[hold.index]?.grip.replace("_", " ");
      const label = `${[hold.piece.name, grip].filter(Boolean).join(", ")}: ${hold.piece.about}`;
      const attributes = {
        class: hold.index ? "knob end" : "knob",
        cx,
        cy,
        r: hold.index ? END : MIDDLE,
        tabindex: 0,
        role: "button",
        "aria-label": label,
      };
      const knob = svg("circle", attributes, knobs[place]);
      if (!knobs[place]) this.knobs.append(knob);
    }
    this.element.tabIndex = holds.length ? -1 : 0;
    for (const unused of knobs.slice(holds.length)) {
      if (unused === document.activeElement) this.focus();
      unused.remove();
    }
  }

  /** @param {Axes} axes */
  drawTip(axes) {
    const isMoving = this.unanswered().some(({ verb }) => verb === "move");
    const isHeld = this.element.matches(".keyed, .holding");
    const hold = this.hovered ?? (isHeld ? this.focused : null);
    this.tip.hidden = !hold;
    if (!hold) return;
    const { x, y } = hold.shape.handles[hold.index] ?? {};
    const values = [x, y].flatMap((range) =>
      range ? `${range.word} ${range.at.toLocaleString("en")}` : [],
    );
    const isBrief = values.length && (isMoving || this.element.matches(".holding"));
    this.tip.textContent = isBrief ? values.join(", ") : `${hold.piece.name}: ${hold.piece.about}`;
    this.placeTip(knobsOf(axes, hold.shape)[hold.index]);
  }

  /**
   * High enough above the knob that a finger does not hide it.
   * @param {Point} knob
   */
  placeTip([x, y]) {
    const { offsetWidth: width, offsetHeight: height } = this.tip;
    const left = Math.max(0, Math.min(this.element.clientWidth - width, x - width / 2));
    this.tip.style.translate = `${left}px ${y > height + 30 ? y - height - 30 : y + 30}px`;
  }
}
