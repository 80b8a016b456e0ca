// The page that an instance's views share. Its charts and player stay when the view changes.

import { Chart } from "./chart/chart.js";
import { all, embeddedJson, isModified, one, targetOf } from "./dom.js";
import { narrate } from "./narration.js";
import { Player } from "./player.js";

const ADDRESS_MILLISECONDS = 150; // browsers limit how often the address may change

export class ViewPage {
  /** @type {Map<string, Chart>} by slot */
  charts = new Map();
  #address = 0;

  /** @param {(link: string) => void} follow is given the address behind a click on a chart */
  constructor(follow) {
    this.follow = follow;
    this.element = one("#stage");
    const stepList = embeddedJson(one("#player script"));
    this.player = new Player(stepList, (step, page, { rest }) => this.#onStep(step, page, rest));
    this.#placeCharts(document);
    this.player.load(stepList);
    document.addEventListener("click", (event) => {
      const row = targetOf(event, "#table [data-step]");
      if (!row || isModified(event)) return;
      event.preventDefault();
      this.player.jump(Number(row.dataset.step));
    });
  }

  /** The endpoint of the current view, such as "plan.show". */
  get view() {
    return this.element.dataset.view;
  }

  get mainChart() {
    return /** @type {Chart} */ (this.charts.get("main"));
  }

  /**
   * Show another page's view.
   * @param {Document} page
   * @param {string[]} keep the ids of regions to leave as they are
   */
  swap(page, keep = []) {
    const focused = /** @type {HTMLElement} */ (document.activeElement);
    const regions = all("[data-region]", page).filter(({ id }) => !keep.includes(id));
    // Removing the focused element would make the browser lay out the half-changed page.
    if (regions.some(({ id }) => id !== "views" && focused.closest(`#${id}`))) focused.blur();
    Object.assign(this.element.dataset, one("#stage", page).dataset);
    for (const region of regions) {
      const old = one(`#${region.id}`);
      if (region.id !== "views" || !copyAttributes(region, old)) old.replaceWith(region);
    }
    this.#placeCharts(page);
    this.player.load(embeddedJson(one("#player script", page)));
    one("#announcer").textContent = document.querySelector("[data-announce]")?.textContent ?? "";
    if (!focused.isConnected) queueMicrotask(() => this.#refocus(focused)); // after the listeners
  }

  /** Put the current step into the address now. */
  settleAddress() {
    clearTimeout(this.#address);
    const { link } = this.element.dataset;
    if (link && new URL(link, location.href).href !== location.href) {
      history.replaceState(history.state, "", link);
    }
  }

  /** @param {string} path names an instance and a view, but no question or step */
  isAt(path) {
    return this.element.dataset.link?.split("?")[0] === path;
  }

  /** Cancel a pending change of the address, because the browser is going to another page. */
  forgetAddress() {
    clearTimeout(this.#address);
  }

  /** @param {Document} page */
  #placeCharts(page) {
    for (const element of new Set([one(".chart.main", page), ...all("[data-region] .chart")])) {
      const slot = element.dataset.slot ?? "";
      const chart = this.charts.get(slot);
      if (!chart) {
        this.charts.set(slot, new Chart(element, this.follow));
      } else if (chart.element !== element) {
        chart.adopt(element);
        if (slot !== "main") element.replaceWith(chart.element);
      }
    }
  }

  /**
   * @param {PlayerStep} step
   * @param {StepPage} page
   * @param {number} rest the step that a link without ?step= opens on
   */
  #onStep(step, page, rest) {
    narrate(step, page);
    for (const chart of this.charts.values()) if (chart.element.isConnected) chart.show(step);
    const { dataset } = this.element;
    clearTimeout(this.#address);
    if (!dataset.link) return;
    const url = new URL(dataset.link, location.href);
    if (step.number === rest) url.searchParams.delete("step");
    else url.searchParams.set("step", String(step.number));
    dataset.link = url.pathname + url.search;
    this.#address = setTimeout(() => this.settleAddress(), ADDRESS_MILLISECONDS);
  }

  /**
   * When the focused element is replaced, focus its replacement or something near it.
   * @param {Element} gone
   */
  #refocus(gone) {
    if (document.activeElement !== document.body) return;
    const twin = gone.id ? document.getElementById(gone.id) : null;
    const fallback = gone.closest("#aside, #attempt")
      ? (all(".moves a")[0] ?? one("#aside"))
      : null;
    (twin ?? fallback)?.focus({ preventScroll: true });
  }
}

/**
 * Update the tabs and buttons where they stand, if they are the same ones. An edit can be answered
 * while a tab is pressed, and a click is lost if its element is replaced before the release.
 * They are compared by id, since the browser may have translated their text.
 * @param {HTMLElement} from
 * @param {HTMLElement} to
 */
function copyAttributes(from, to) {
  const [sources, targets] = [all("[id]", from), all("[id]", to)];
  const ids = (/** @type {HTMLElement[]} */ list) => String(list.map(({ id }) => id));
  if (ids(sources) !== ids(targets)) return false;
  targets.forEach((target, place) => {
    const source = sources[place];
    for (const name of target.getAttributeNames()) {
      if (!source.hasAttribute(name)) target.removeAttribute(name);
    }
    for (const { name, value } of source.attributes) target.setAttribute(name, value);
  });
  return true;
}
