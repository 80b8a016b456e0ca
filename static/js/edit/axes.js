// From a Plotly chart's numbers to pixels within its element, and back.

/** @import { Point } from "./pieces.js" */
/** @typedef {{_offset: number, _length: number, l2p(value: number): number, p2l(pixel: number): number}} Axis */

export class Axes {
  /** @param {Plot} plot A chart that has been drawn. */
  constructor(plot) {
    // Plotly has no public way to ask where it has put an axis.
    /** @type {Record<string, Axis>} */
    this.layout = plot._fullLayout;
  }

  /** @param {string} panel */
  pair(panel) {
    return [this.layout.xaxis, this.layout[`yaxis${panel.slice(1)}`]];
  }

  /**
   * @param {string} panel
   * @param {Point} point
   */
  toPixels(panel, point) {
    return /** @type {Point} */ (
      this.pair(panel).map((axis, side) => axis._offset + axis.l2p(point[side]))
    );
  }

  /**
   * @param {string} panel
   * @param {Point} pixels
   */
  toNumbers(panel, pixels) {
    return /** @type {Point} */ (
      this.pair(panel).map((axis, side) => axis.p2l(pixels[side] - axis._offset))
    );
  }

  /**
   * The nearest pixel between the chart's left and right sides.
   * @param {Point} pixels
   * @returns {Point}
   */
  inside([x, y]) {
    const { _offset: left, _length: width } = this.layout.xaxis;
    return [Math.max(left, Math.min(left + width, x)), y];
  }
}
