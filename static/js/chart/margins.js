// Fits a figure's ticks and margins to the room that the browser has for it.
//
// Plotly can find margins by itself, but only by drawing everything twice.

const EDGE = 6; // pixels between the outermost text and the chart's edge
const BOLD = 1.15; // times as wide

const ruler = /** @type {CanvasRenderingContext2D} */ (
  document.createElement("canvas").getContext("2d")
);

/**
 * @param {Attributes} layout with its width
 */
export function fitAxes(layout) {
  const { xaxis, margin, font } = layout;
  const axes = Object.keys(layout).flatMap((name) => (/^.axis/.test(name) ? [layout[name]] : []));
  spaceTicks(xaxis, (layout.width - margin.l - margin.r) / font.size);
  for (const axis of axes) Object.assign(axis, { automargin: false, ticklabeloverflow: "allow" });
  const sideOf = (/** @type {Attributes} */ axis) =>
    axis === xaxis ? "b" : axis.side === "right" ? "r" : "l";
  for (const side of ["l", "r", "b"]) {
    const along = axes.filter((axis) => sideOf(axis) === side && axis.visible !== false);
    margin[side] = Math.max(margin[side], lineUp(along, side !== "b", font.family));
  }
  // A tick near either end has half of its label beyond the axis.
  const [low, high] = xaxis.range;
  for (const { value, width } of labelsOf(xaxis, font.family)) {
    const scale = (layout.width - margin.l - margin.r) / (high - low);
    const needs = (/** @type {number} */ inset) => Math.ceil(EDGE + width / 2 - inset * scale);
    margin.l = Math.max(margin.l, needs(value - low));
    margin.r = Math.max(margin.r, needs(high - value));
  }
}

/**
 * Choose round ticks whose labels do not touch. By default, Plotly slants long numbers instead.
 * @param {Attributes} axis
 * @param {number} width in heights of a letter
 */
function spaceTicks(axis, width) {
  axis.tickangle = 0;
  if (axis.tickvals) return;
  const [low, high] = axis.range;
  const digits = Math.round(high).toLocaleString("en").length;
  const most = axis.dtick ? width / (0.9 + 0.5 * digits) : Math.min(14, width / (2 + 0.7 * digits));
  const least = Math.max(1, (high - low) / Math.max(2, Math.floor(most)));
  const power = 10 ** Math.floor(Math.log10(least));
  axis.dtick = [1, 2, 5, 10].map((digit) => digit * power).find((gap) => gap >= least);
}

/**
 * Put the titles of one side's axes in a line, beyond all their labels. Returns the room needed.
 * @param {Attributes[]} axes
 * @param {boolean} areUpright
 * @param {string} family
 */
function lineUp(axes, areUpright, family) {
  const depths = axes.map((axis) => {
    const isAcross = areUpright && !axis.tickangle;
    const sizes = labelsOf(axis, family).map(({ width }) =>
      isAcross ? width : axis.tickfont.size,
    );
    return sizes.length ? axis.ticklabelstandoff + Math.max(...sizes) : 0;
  });
  const deepest = Math.max(0, ...depths);
  const rooms = axes.map(({ title }, place) => {
    if (!title?.text) return deepest;
    title.standoff += deepest - depths[place];
    return depths[place] + title.standoff + title.font.size;
  });
  return Math.ceil(EDGE + Math.max(0, ...rooms));
}

/**
 * The labels in view. Of evenly spaced ticks, only the two at the ends.
 * @param {Attributes} axis
 * @param {string} family
 */
function labelsOf(axis, family) {
  if (axis.visible === false || axis.showticklabels === false) return [];
  const [low, high] = [Math.min(...axis.range), Math.max(...axis.range)];
  const gap = axis.dtick ?? 1;
  /** @type {number[]} */
  const values = axis.tickvals ?? [Math.ceil(low / gap) * gap, Math.floor(high / gap) * gap];
  ruler.font = `${axis.tickfont.size}px ${family}`;
  return values
    .map((value, place) => {
      const text = axis.ticktext?.[place] ?? (value || 0).toLocaleString("en");
      return { value, width: Math.max(...text.split("<br>").map(widthOf)) };
    })
    .filter(({ value }) => low <= value && value <= high);
}

/** @param {string} line may be bold */
function widthOf(line) {
  const plain = line.replaceAll(/<.*?>/g, "");
  return ruler.measureText(plain).width * (plain === line ? 1 : BOLD);
}
