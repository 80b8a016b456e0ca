// The rows of a chart as the server describes them (webapp/presenting/handles.py), and edits to them.

/**
 * @typedef {[number, number]} Point
 *
 * @typedef {object} DragRange How far a handle goes in one direction, in its row's own numbers.
 * @property {string} word
 * @property {number} at
 * @property {number} low
 * @property {number} high
 * @property {number | null} barred
 * @property {number} unit The distance on the chart from one number to the next.
 * @property {number} stride
 *
 * @typedef {{grip: string, x: DragRange | null, y: DragRange | null}} Handle
 * @typedef {{panel: string, points: Point[], tag?: Point | null, handles: Handle[]}} Shape
 *   A point or a line. Its first handle moves all of it, and a line's others one end each.
 *   A line is held as a whole at its tag, or else at its middle.
 *
 * @typedef {object} Piece
 * @property {string} id
 * @property {string} name
 * @property {string} about
 * @property {number} line Where the plain format has it.
 * @property {{word: string, value: number, most: number} | null} price
 * @property {boolean} spare Whether it can be deleted.
 * @property {Shape[]} shapes
 *
 * @typedef {object} Zone
 * @property {string} noun
 * @property {string} panel
 * @property {[Point, Point]} corners
 * @property {{origin: number, unit: number, stride: number}} across
 * @property {boolean} upright
 * @property {number | null} level
 *
 * @typedef {{hint?: string, pieces: Piece[], zones: Zone[]}} Board
 * @typedef {{piece: Piece, shape: Shape, index: number}} Hold A handle, by its place in its shape.
 *
 * @typedef {{verb: "move", id: string, grip: string, x: number, y: number}} Move
 * @typedef {{verb: "add", id: string, stroke?: number[], sketch?: Shape}} Add
 * @typedef {Move | Add | {verb: "price", id: string, value: number} | {verb: "delete", id: string}} Edit
 */

/**
 * The words that solvers/editing/edits.py reads.
 * @param {Edit} edit
 */
export function codeOf(edit) {
  const words = [edit.verb, edit.id];
  if (edit.verb === "move") return [...words, edit.grip, edit.x, edit.y].join(" ");
  if (edit.verb === "add") return [...words, ...(edit.stroke ?? [])].join(" ");
  return (edit.verb === "price" ? [...words, edit.value] : words).join(" ");
}

/**
 * The browser's guess at a piece after these edits, to show until the server answers.
 * @param {Piece} piece
 * @param {Edit[]} edits
 */
export function predicted(piece, edits) {
  const own = edits.filter(({ id }) => id === piece.id);
  if (!own.length) return piece;
  const copy = /** @type {Piece} */ (structuredClone(piece));
  for (const edit of own) {
    if (edit.verb === "price" && copy.price) copy.price.value = edit.value;
    if (edit.verb === "move") for (const shape of copy.shapes) shift(shape, edit);
  }
  return copy;
}

/**
 * @param {Shape} shape
 * @param {Move} move
 */
function shift({ points, tag, handles }, move) {
  const index = handles.findIndex(({ grip }) => grip === move.grip);
  for (const [side, axis] of /** @type {const} */ ([
    [0, "x"],
    [1, "y"],
  ])) {
    const range = handles[index]?.[axis];
    if (!range) continue;
    const by = move[axis] - range.at;
    for (const point of index ? [points[index - 1]] : points) point[side] += by * range.unit;
    if (tag) tag[side] += (by * range.unit) / (index ? 2 : 1);
    const movedToo = [handles, handles.slice(0, 2), handles.slice(2)][index];
    for (const { [axis]: other } of movedToo) if (other) other.at += by;
  }
}

/**
 * The value after a drag over this distance on the chart.
 * @param {DragRange | null} range
 * @param {number} distance
 */
export function dragged(range, distance) {
  if (!range) return 0;
  const exact = range.at + distance / range.unit;
  if (Math.abs(exact - range.at) < range.stride / 2) return range.at;
  const value = within(range, Math.round(exact / range.stride) * range.stride);
  return notBarred(range, value, exact < value ? -1 : 1);
}

/**
 * The value after this many presses of an arrow key.
 * @param {DragRange | null} range
 * @param {number} strides
 */
export function nudged(range, strides) {
  return range
    ? notBarred(range, within(range, range.at + strides * range.stride), Math.sign(strides))
    : 0;
}

/**
 * @param {DragRange} range
 * @param {number} value
 */
function within({ low, high }, value) {
  return Math.max(low, Math.min(high, value));
}

/**
 * The value itself, unless it is barred. Then its neighbour: on `side`, if that is in the range.
 * @param {DragRange} range
 * @param {number} value
 * @param {number} side
 */
function notBarred(range, value, side) {
  if (value !== range.barred) return value;
  return within(range, value + side) === value ? value - side : value + side;
}
