// Which stretch of a chart's horizontal axis is in view. The server draws each stretch afresh.

const NARROWEST = 4;

export class Zoom {
  /** @type {Stretch | null} null for everything */
  stretch = null;
  /** @type {Stretch | undefined} where the current step happens */
  #focus;
  #isByHand = false;
  /** @type {string | null} the name of the chart whose next figure keeps this zoom */
  #keptFor = null;

  /** @param {import("./chart.js").Chart} chart */
  constructor(chart) {
    this.chart = chart;
    const actions = {
      in: () => this.#centre(this.#middle, this.#width / 4),
      out: () => this.#centre(this.#middle, this.#width * 4),
      left: () => this.#centre(this.#middle - this.#width / 2, this.#width),
      right: () => this.#centre(this.#middle + this.#width / 2, this.#width),
      step: () => this.#frameStep(),
      all: () => this.#choose(...this.#whole),
    };
    for (const [name, action] of Object.entries(actions)) chart.tool(name).onclick = action;
    chart.plot.addEventListener("dblclick", () => this.stretch && actions.all());
  }

  /** Needs a plot that has been drawn. */
  listen() {
    const { plot } = this.chart;
    plot.on("plotly_relayout", (change) => {
      const [low, high] = plot.layout.xaxis.range;
      if ("xaxis.range[0]" in change) this.#choose(low, high);
    });
  }

  /** Keep the user's zoom for the next figure, as after a click on the zoomed chart. */
  keep() {
    this.#keptFor = this.#isByHand && this.stretch ? this.chart.name : null;
  }

  /** The chart has a new figure. */
  reset() {
    const { figure, name, source } = this.chart;
    if (this.#keptFor === name && source) {
      this.chart.figure = null; // it is fetched again for the stretch
      return;
    }
    this.#keptFor = null;
    this.#isByHand = false;
    this.chart.tool("step").hidden = true;
    this.#set(figure && String(figure.window) !== String(figure.whole) ? figure.window : null);
  }

  /**
   * Keep the step in view: in the frame that it asks for, or at the width that the user chose.
   * @param {StepUpdate} update
   */
  follow(update) {
    const { chart } = this;
    if (!chart.source) return;
    this.#focus = update.focus?.[chart.name];
    if (this.#focus) chart.tool("step").hidden = false;
    chart.tool("step").disabled = !this.#focus;
    if (this.#keptFor) {
      this.#keptFor = null;
    } else if (!this.#isByHand) {
      const frame = update.frame?.[chart.name] ?? null;
      if (String(frame) === String(this.stretch)) return;
      this.#set(frame);
      if (chart.figure) chart.load(frame);
    } else if (this.#focus && this.stretch) {
      const [begin, end] = this.#focus;
      const isOutside = end < this.stretch[0] || begin > this.stretch[1];
      if (isOutside) this.#centre(begin + 0.3 * this.#width, this.#width);
    }
  }

  /** @returns {Stretch} */
  get #whole() {
    return this.chart.figure?.whole ?? [0, NARROWEST];
  }

  get #width() {
    const [low, high] = this.stretch ?? this.#whole;
    return high - low;
  }

  get #middle() {
    const [low, high] = this.stretch ?? this.#whole;
    return (low + high) / 2;
  }

  #frameStep() {
    if (!this.#focus) return;
    const [begin, end] = this.#focus;
    this.#centre((begin + end) / 2, 8 * (end - begin + 1));
  }

  /**
   * @param {number} middle
   * @param {number} width
   */
  #centre(middle, width) {
    const [first, last] = this.#whole;
    const low = Math.max(first, Math.min(middle - width / 2, last - width));
    this.#choose(low, low + width);
  }

  /**
   * @param {number} low
   * @param {number} high
   */
  #choose(low, high) {
    const [first, last] = this.#whole;
    const begin = Math.round(low);
    const end = begin + Math.max(NARROWEST, Math.round(high - low));
    this.#isByHand = true;
    this.#set(high - low >= 0.999 * (last - first) ? null : [begin, end]);
    this.chart.load(this.stretch);
  }

  /** @param {Stretch | null} stretch */
  #set(stretch) {
    this.stretch = stretch;
    for (const name of ["left", "right", "out", "all"]) this.chart.tool(name).hidden = !stretch;
  }
}
