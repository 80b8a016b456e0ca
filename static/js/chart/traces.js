// A figure's traces in the page's colours and at one step.

/**
 * @template T
 * @param {T} value
 * @param {Figure} figure
 * @returns {T}
 */
function inTheme(value, { dark }) {
  if (document.documentElement.dataset.theme !== "dark") return value;
  const swap = new Map(Object.entries(dark));
  return JSON.parse(JSON.stringify(value), (_, each) => swap.get(each) ?? each);
}

/** @param {Figure} figure */
export function themed(figure) {
  return inTheme(figure, figure);
}

/**
 * A trace that no step touches comes back as the same object.
 * @param {Trace} trace
 * @param {Cue} cue
 * @param {Figure} figure
 * @returns {Trace}
 */
export function atStep(trace, cue, figure) {
  const steps = trace.meta?.steps;
  const marks = cue.marks[trace.uid];
  if (!steps && !marks) return trace;
  const shown = { ...trace };
  if (steps) shown.y = trace.y.map((y, point) => (steps[point] <= cue.number ? y : null));
  for (const [name, value] of Object.entries(inTheme(marks ?? {}, figure))) {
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
    const old = before[index];
    const differs = (/** @type {string} */ name) =>
      old[name] !== trace[name] && JSON.stringify(old[name]) !== JSON.stringify(trace[name]);
    const names = Object.keys({ ...old, ...trace }).filter(differs);
    if (names.length)
      found.set(index, Object.fromEntries(names.map((name) => [name, trace[name]])));
  });
  return found;
}

/**
 * Break the hover texts into lines that fit a phone. Plotly breaks none.
 * @param {Figure} figure
 * @returns {Figure}
 */
export function withShortHovers(figure) {
  const wrap = (/** @type {string} */ line) => line.replaceAll(/(?=.{33})(.{1,32}) /g, "$1<br>");
  const data = figure.data.map((trace) => {
    const texts = trace.hovertext?.map((/** @type {string} */ text) =>
      text.split("<br>").map(wrap).join("<br>"),
    );
    return texts ? { ...trace, hovertext: texts } : trace;
  });
  return { ...figure, data };
}
