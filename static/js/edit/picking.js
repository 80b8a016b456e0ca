// Which handle a pointer means: the nearest one, so that rows may be small and may overlap.

/** @import { Axes } from "./axes.js" */
/** @import { Hold, Piece, Point, Shape, Zone } from "./pieces.js" */

const SHORTEST = 36; // pixels between a line's end knobs, so that its middle can be held too
const KNOB = 9; // pixels

/**
 * Where a shape's handles are held, in their order.
 * @param {Axes} axes
 * @param {Shape} shape
 * @returns {Point[]}
 */
export function knobsOf(axes, shape) {
  const [first, last] = shape.points.map((point) => axes.toPixels(shape.panel, point));
  if (!last) return [first];
  const length = distance(first, last);
  const level = shape.handles[1].x ? [1, 0] : [0, -1];
  const way = length ? [0, 1].map((side) => (last[side] - first[side]) / length) : level;
  const half = Math.max(length, SHORTEST) / 2;
  const [x, y] = [0, 1].map((side) => (first[side] + last[side]) / 2);
  const ends = [-half, half].map(
    (along) => /** @type {Point} */ ([x + along * way[0], y + along * way[1]]),
  );
  return [shape.tag ? axes.toPixels(shape.panel, shape.tag) : [x, y], ...ends];
}

/**
 * @param {Axes} axes
 * @param {Piece[]} pieces
 * @param {Point} pointer
 * @param {number} slack How many pixels it may miss by.
 * @param {string | null} favourite The piece that wins where several meet.
 * @returns {Hold | null}
 */
export function pick(axes, pieces, pointer, slack, favourite) {
  let best = null;
  let least = Infinity;
  for (const piece of pieces) {
    for (const shape of piece.shapes) {
      const knobs = knobsOf(axes, shape);
      const away = knobs.map((knob) => distance(knob, pointer));
      const miss =
        knobs.length > 1 ? Math.min(away[0], fromLine(pointer, knobs[1], knobs[2])) : away[0];
      const nearest = away.indexOf(Math.min(...away));
      const onKnob = away[nearest] <= Math.max(KNOB, slack);
      // A point wins over a line, and a knob wins over the line of another row.
      const rank =
        miss - (knobs.length > 1 ? 0 : 6) - (onKnob ? 3 : 0) - (piece.id === favourite ? 4 : 0);
      if (miss <= slack && rank < least)
        [best, least] = [{ piece, shape, index: onKnob ? nearest : 0 }, rank];
    }
  }
  return best;
}

/**
 * @param {Axes} axes
 * @param {Zone[]} zones
 * @param {Point} pointer
 */
export function zoneAt(axes, zones, pointer) {
  return zones.find(({ panel, corners: [low, high] }) =>
    axes
      .toNumbers(panel, pointer)
      .every((value, side) => low[side] <= value && value <= high[side]),
  );
}

/**
 * @param {Point} one
 * @param {Point} other
 */
export function distance(one, other) {
  return Math.hypot(one[0] - other[0], one[1] - other[1]);
}

/**
 * @param {Point} point
 * @param {Point} begin
 * @param {Point} end
 */
function fromLine(point, begin, end) {
  const [run, rise] = [end[0] - begin[0], end[1] - begin[1]];
  const along =
    ((point[0] - begin[0]) * run + (point[1] - begin[1]) * rise) / (run * run + rise * rise);
  const share = Math.max(0, Math.min(1, along));
  return distance(point, [begin[0] + share * run, begin[1] + share * rise]);
}
