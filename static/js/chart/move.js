// Redraws single traces, which is all that a step needs.
//
// Each of Plotly's public calls first works out the defaults and the data of the whole figure
// again, which is most of its time. So this calls the scatter module itself, on Plotly's own copy
// of the trace. The browser tests read the result back from the SVG.

import { all } from "../dom.js";

/**
 * False, with nothing changed, if the figure has to be drawn anew instead.
 * @param {Plot} plot
 * @param {Map<number, Attributes>} changes by the trace's index
 */
export function moveTraces(plot, changes) {
  const canMove = (/** @type {number} */ index) => {
    const { type, visible } = plot._fullData[index];
    return type === "scatter" && visible === true;
  };
  if (![...changes.keys()].every(canMove)) return false;
  for (const [index, attributes] of changes) calculate(plot, index, attributes);
  for (const index of changes.keys()) {
    const trace = plot._fullData[index];
    const isOnlyForHovers = trace.mode === "none" && trace.fill === "none";
    if (!isOnlyForHovers) redraw(plot, trace);
  }
  return true;
}

/**
 * @param {Plot} plot
 * @param {number} index
 * @param {Attributes} attributes
 */
function calculate(plot, index, attributes) {
  const trace = plot._fullData[index];
  Object.assign(plot.data?.[index] ?? {}, attributes);
  for (const [name, value] of Object.entries(attributes)) overlay(trace, name, value);
  trace._length = trace.x.length;
  const points = trace._module.calc(plot, trace);
  if (!points.length) points.push({ x: undefined, y: undefined });
  Object.assign(points[0], { trace, t: {} });
  plot.calcdata[index] = points;
}

/**
 * @param {Plot} plot
 * @param {Attributes} trace
 */
function redraw(plot, trace) {
  const filledTogether = [trace];
  for (let each = trace._prevtrace; each; each = each._prevtrace) filledTogether.unshift(each);
  for (let each = trace._nexttrace; each; each = each._nexttrace) filledTogether.push(each);
  const points = filledTogether.map(({ index }) => withShortGaps(plot.calcdata[index]));
  const [node] = all(".scatterlayer > .trace", plot).filter(
    (each) => /** @type {Attributes} */ (each).__data__[0].trace.uid === trace.uid,
  );
  const subplot = plot._fullLayout._plots[trace.xaxis + trace.yaxis];
  const layer = subplot.plot.select(() => node.parentNode);
  trace._module.plot(plot, subplot, points, layer, { duration: 0 });
}

/**
 * Plotly makes an element for each hidden point, and then removes it. One such point ends a line.
 * @param {Attributes[]} points
 */
function withShortGaps(points) {
  return points.filter(
    ({ y }, place) => !place || y !== undefined || points[place - 1].y !== undefined,
  );
}

/**
 * Set an attribute, and keep the defaults that Plotly has filled in beneath it.
 * @param {Attributes} target
 * @param {string} name
 * @param {any} value
 */
function overlay(target, name, value) {
  if (value?.constructor !== Object || !target[name]) {
    target[name] = value ?? target[name];
  } else {
    target[name] = { ...target[name] };
    for (const [inner, each] of Object.entries(value)) overlay(target[name], inner, each);
  }
}
