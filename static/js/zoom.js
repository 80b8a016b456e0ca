// Which stretch of a chart's horizontal axis is in view. The server draws each stretch afresh.

const NARROWEST = 4;

export class Zoom {
  constructor(chart) {
    this.chart = chart;
    this.stretch = null; // everything
    chart.onDrag = (range) => this.show(...range);
    const actions = {
      in: () => this.scale(1 / 4),
      out: () => this.scale(4),
      left: () => this.centre(this.middle() - this.width() / 2, this.width()),
      right: () => this.centre(this.middle() + this.width() / 2, this.width()),
      step: () => this.frameStep(),
      all: () => this.show(...chart.figure.whole),
    };
    for (const [name, action] of Object.entries(actions)) chart.tool(name).onclick = action;
    chart.plot.addEventListener("dblclick", actions.all);
  }

  get range() {
    return this.stretch ?? this.chart.figure.whole;
  }

  width() {
    return this.range[1] - this.range[0];
  }

  middle() {
    return (this.range[0] + this.range[1]) / 2;
  }

  /** Keep the step in view while zoomed in. */
  follow(cue) {
    this.focus = cue.focus[this.chart.name];
    if (this.focus) this.chart.tool("step").hidden = false;
    this.chart.tool("step").disabled = !this.focus;
    if (!this.focus || !this.stretch) return;
    const [begin, end] = this.focus;
    if (end < this.stretch[0] || begin > this.stretch[1]) {
      this.centre(begin + 0.3 * this.width(), this.width());
    }
  }

  frameStep() {
    const [begin, end] = this.focus;
    this.centre((begin + end) / 2, 8 * (end - begin + 1));
  }

  scale(factor) {
    this.centre(this.middle(), factor * this.width());
  }

  centre(middle, width) {
    const [first, last] = this.chart.figure.whole;
    const low = Math.max(first, Math.min(middle - width / 2, last - width));
    this.show(low, low + width);
  }

  show(low, high) {
    const [first, last] = this.chart.figure.whole;
    const begin = Math.round(low);
    const stretch = [begin, begin + Math.max(NARROWEST, Math.round(high - low))];
    this.stretch = high - low >= 0.999 * (last - first) ? null : stretch;
    for (const name of ["left", "right", "out", "all"]) this.chart.tool(name).disabled = !this.stretch;
    this.chart.load(this.stretch);
  }
}
