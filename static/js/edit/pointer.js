// Mouse, pen and finger: choosing a row, dragging a handle, and drawing a new row.

import { distance, pick, zoneAt } from "./picking.js";
import { dragged } from "./pieces.js";

/** @import { Axes } from "./axes.js" */
/** @import { Layer } from "./layer.js" */
/** @import { Add, Hold, Move, Point, Zone } from "./pieces.js" */
/** @import { Session } from "./session.js" */
/** @typedef {{id: number, axes: Axes, from: Point, hold: Hold | null, zone?: Zone, began?: boolean}} Press */

const MOUSE = { slack: 10, dragAfter: 3 }; // pixels: how far it may miss, and when a drag starts
const FINGER = { slack: 20, dragAfter: 6 };
const SHORTEST_STROKE = 12;

export class Pointer {
  /**
   * @param {Layer} layer
   * @param {Session} session
   */
  constructor(layer, session) {
    this.layer = layer;
    this.session = session;
    /** @type {Press | null} */
    this.press = null;
    const { element } = layer;
    element.addEventListener("pointerdown", (event) => this.down(event));
    element.addEventListener("pointermove", (event) =>
      this.press ? this.drag(event) : this.hover(event),
    );
    element.addEventListener(
      "pointerup",
      (event) => event.pointerId === this.press?.id && this.release(),
    );
    element.addEventListener("pointercancel", () => this.cancel());
    element.addEventListener("pointerleave", () => this.hover(null));
    element.addEventListener("mousedown", (event) => event.preventDefault()); // it would move the focus
    // A finger drags a row or draws one. Where it can do neither, it scrolls the page.
    const claim = (/** @type {TouchEvent} */ event) => {
      if (this.press?.hold || this.press?.zone) event.preventDefault();
    };
    element.addEventListener("touchstart", claim, { passive: false });
    element.addEventListener("keydown", (event) => event.key === "Escape" && this.cancel());
  }

  /**
   * @param {PointerEvent} event
   * @returns {Point}
   */
  placeOf({ clientX, clientY }) {
    const { left, top } = this.layer.element.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  /** @param {PointerEvent} event */
  find(event) {
    const { axes, pieces, chosen, board } = this.layer;
    if (!axes || this.session.isLocked) return null;
    const from = axes.inside(this.placeOf(event));
    const hold = pick(axes, pieces, from, precision(event).slack, chosen);
    return {
      id: event.pointerId,
      axes,
      from,
      hold,
      zone: zoneAt(axes, board.zones, this.placeOf(event)),
    };
  }

  /** @param {PointerEvent | null} event */
  hover(event) {
    const found = event && this.find(event);
    const { x, y } = found?.hold?.shape.handles[found.hold.index] ?? {};
    const overRow = x && y ? "move" : x ? "ew-resize" : y ? "ns-resize" : "pointer";
    this.layer.element.style.cursor = found?.hold ? overRow : found?.zone ? "crosshair" : "";
    this.layer.hovered = found?.hold ?? null;
    this.layer.draw();
  }

  /** @param {PointerEvent} event */
  down(event) {
    if (this.press || event.button !== 0) return;
    this.press = this.find(event);
    if (!this.press) return;
    const { layer } = this;
    const { hold } = this.press;
    layer.element.setPointerCapture(event.pointerId);
    layer.element.classList.add("holding");
    layer.hovered = null;
    layer.choose(hold?.piece.id ?? null);
    layer.focus(hold?.shape.handles[hold.index]?.grip);
  }

  /** @param {PointerEvent} event */
  drag(event) {
    const { press, layer } = this;
    if (press?.id !== event.pointerId) return;
    const to = press.axes.inside(this.placeOf(event));
    press.began ||=
      distance(press.from, to) > (press.hold ? precision(event).dragAfter : SHORTEST_STROKE);
    if (!press.began) return;
    if (press.hold?.shape.handles.length) this.session.preview(moveTo(press, press.hold, to));
    else if (press.zone && !press.hold) layer.stroke = strokeTo(press, press.zone, to);
    layer.draw();
  }

  release() {
    const { stroke } = this.layer;
    this.end();
    if (stroke) this.session.commit(stroke);
    else this.session.finish();
  }

  cancel() {
    if (!this.press) return;
    this.end();
    this.session.abandon();
  }

  end() {
    this.press = this.layer.stroke = null;
    this.layer.element.classList.remove("holding");
    this.layer.draw();
  }
}

/** @param {PointerEvent} event */
function precision({ pointerType }) {
  return pointerType === "touch" ? FINGER : MOUSE;
}

/**
 * @param {Press} press
 * @param {Hold} hold
 * @param {Point} to
 * @returns {Move}
 */
function moveTo({ axes, from }, { piece, shape, index }, to) {
  const [begin, end] = [from, to].map((pixels) => axes.toNumbers(shape.panel, pixels));
  const { grip, x, y } = shape.handles[index];
  return {
    verb: "move",
    id: piece.id,
    grip,
    x: dragged(x, end[0] - begin[0]),
    y: dragged(y, end[1] - begin[1]),
  };
}

/**
 * @param {Press} press
 * @param {Zone} zone
 * @param {Point} to
 * @returns {Add}
 */
function strokeTo(
  { axes, from },
  { noun, panel, corners: [low, high], across, upright, level },
  to,
) {
  const [begin, end] = [from, to].map((pixels) => {
    const [x, y] = axes
      .toNumbers(panel, pixels)
      .map((value, side) => Math.max(low[side], Math.min(high[side], value)));
    return [
      Math.round((x - across.origin) / across.unit / across.stride) * across.stride,
      Math.round(y),
    ];
  });
  if (upright) end[0] = begin[0];
  if (level !== null) end[1] = begin[1];
  const points = [begin, end].map(
    ([x, y]) => /** @type {Point} */ ([across.origin + across.unit * x, y]),
  );
  const stroke = [begin, end].flatMap(([x, y]) => [x, level ?? y]);
  return { verb: "add", id: noun, stroke, sketch: { panel, points, handles: [] } };
}
