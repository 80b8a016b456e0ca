// A figure's traces in the page's colours and size, and at one step.

const LENGTHS = new Set(["size", "standoff", "ticklabelstandoff", "l", "r", "t", "b"]);
const DATA = new Set(["x", "y", "meta", "text", "hovertext"]);

/**
 * A copy of a figure's part, with its colours swapped and its lengths multiplied.
 * @param {any} value
 * @param {Look} look
 * @param {string} name of the attribute that holds the value
 * @param {string} holder of the attribute that holds that one
 * @returns {any}
 */
export function styled(value, look, name = "", holder = "") {
  if (DATA.has(name) || value === null) return value;
  if (Array.isArray(value)) return value.map((each) => styled(each, look, name, holder));
  if (typeof value === "object") {
    const parts = Object.entries(value).map(([key, each]) => [key, styled(each, look, key, name)]);
    return Object.fromEntries(parts);
  }
  if (typeof value === "string") return look.colours.get(value) ?? value;
  return LENGTHS.has(name) || (holder === "line" && name === "width") ? value * look.scale : value;
}

/**
 * A trace that no step touches comes back as the same object.
 * @param {Trace} trace
 * @param {StepUpdate} update
 * @param {Look} look
 * @returns {Trace}
 */
export function atStep(trace, { number, marks: { [trace.uid]: marks } }, look) {
  const { steps, until } = trace.meta ?? {};
  if (!steps && !until && !marks) return trace;
  const shows = (/** @type {number} */ point) =>
    (steps?.[point] ?? 0) <= number && number <= (until?.[point] ?? Infinity);
  const shown = { ...trace };
  if (steps || until) shown.y = trace.y.map((y, point) => (shows(point) ? y : null));
  for (const [name, value] of Object.entries(styled(marks ?? {}, look))) {
    shown[name] = value?.constructor === Object ? { ...trace[name], ...value } : value;
  }
  return shown;
}

/**
 * The attributes that turn one step's traces into another's, by the index of each trace.
 * @param {Trace[]} before
 * @param {Trace[]} after
 */
export function changes(before, after) {
  /** @type {Map<number, Attributes>} */
  const found = new Map();
  after.forEach((trace, index) => {
    const names = differences(before[index], trace);
    if (names.length)
      found.set(index, Object.fromEntries(names.map((name) => [name, trace[name]])));
  });
  return found;
}

/**
 * Whether two figures have the same traces, but for their points.
 * @param {Trace[]} before
 * @param {Trace[]} after
 */
export function differInPointsOnly(before, after) {
  const isOfPoints = (/** @type {string} */ name) => DATA.has(name) || name === "marker";
  return (
    before.length === after.length &&
    after.every((trace, index) => differences(before[index], trace).every(isOfPoints))
  );
}

/**
 * The names of the attributes that differ.
 * @param {Trace} one
 * @param {Trace} other
 */
function differences(one, other) {
  return Object.keys({ ...one, ...other }).filter((name) => !isSame(one[name], other[name]));
}

/**
 * @param {any} one
 * @param {any} other
 * @returns {boolean}
 */
function isSame(one, other) {
  if (one === other) return true;
  if (!Array.isArray(one)) return JSON.stringify(one) === JSON.stringify(other);
  return one.length === other?.length && one.every((each, place) => isSame(each, other[place]));
}

/**
 * Break the hover texts into lines of at most `letters` letters. Plotly does not wrap them.
 * @param {Trace} trace
 * @param {number} letters
 * @returns {Trace}
 */
export function withShortHovers(trace, letters) {
  const tooLong = new RegExp(`(?=.{${letters + 1}})(.{1,${letters}}) `, "g");
  const wrap = (/** @type {string} */ line) => line.replaceAll(tooLong, "$1<br>");
  const texts = trace.hovertext?.map((/** @type {string} */ text) =>
    text.length > letters ? text.split("<br>").map(wrap).join("<br>") : text,
  );
  return texts ? { ...trace, hovertext: texts } : trace;
}
