// The room that the main chart has, for the server to lay figures out in. See webapp/charts/screen.py.

const USUAL_FONT = 16; // pixels, of the page's text
// The least and the most ratio of a box's size to a figure's at which the figure still reads well.
const WIDTHS = [0.95, 1.2];
const HEIGHTS = [0.9, 1.25];
const ONE_COLUMN = matchMedia("(max-width: 60rem)"); // where every view has the same room

/** @type {Map<string, string>} by view */
const measured = new Map();

/** Charts grow as the page's text does. */
export function textScale() {
  const font = parseFloat(getComputedStyle(document.documentElement).fontSize);
  return Math.max(1, font / USUAL_FONT);
}

/**
 * Remember the main chart's size, and return it as the header Upsolve-Screen has it: "974x412".
 * @param {number[]} box in pixels
 */
export function measure(box) {
  const screen = box.map((side) => Math.round(side / textScale())).join("x");
  measured.set(viewOf(location.href), screen);
  return screen;
}

/**
 * The size to send with a request. Within one view it stays the same, so that steps and zooms
 * fit the figure that is shown, and an edit moves no axis.
 * @param {string | URL} url
 */
export function screenFor(url) {
  const viewPage = document.getElementById("stage");
  const isSameView = /\.json\b/.test(String(url)) || viewOf(url) === viewOf(location.href);
  if (viewPage && isSameView) return viewPage.dataset.screen;
  return measured.get(viewOf(url)) ?? (ONE_COLUMN.matches ? [...measured.values()][0] : undefined);
}

/**
 * @param {number[]} box in pixels
 * @param {number[]} size that a figure was laid out for
 */
export function suits(box, size) {
  return [WIDTHS, HEIGHTS].every(([least, most], side) => {
    const ratio = box[side] / textScale() / size[side];
    return least <= ratio && ratio <= most;
  });
}

/** @param {string | URL} url */
function viewOf(url) {
  const path = new URL(url, location.href).pathname.replace("/break/", "/edit/"); // the same layout
  return path.match(/\/(solver|edit)\b/)?.[1] ?? "plan";
}
