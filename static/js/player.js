// The player's controls: they move one current step along a list of steps, whose pages come as needed.

import { isModified, one, targetOf } from "./dom.js";
import { getJson, messageOf } from "./requests.js";

const STEP_MILLISECONDS = 1400;
const KEPT_PAGES = 50;
/** @type {Record<string, string>} */
const KEYS = { Home: "first", ArrowLeft: "back", " ": "play", ArrowRight: "forward", End: "last" };
/** @type {Record<string, string>} as a presenter's clicker sends them */
const PAGE_KEYS = { PageUp: "back", PageDown: "forward" };

/** @param {string} selector */
const field = (selector) => /** @type {HTMLInputElement} */ (one(selector));

/**
 * What a key asks of the player, unless it has another use where the focus is.
 * @param {KeyboardEvent} event
 */
function commandOf(event) {
  if (event.defaultPrevented || isModified(event)) return null;
  if (event.key in PAGE_KEYS) {
    const isScrolledPast = one("#player").getBoundingClientRect().bottom < 0;
    return isScrolledPast || targetOf(event, "textarea, #folds pre") ? null : PAGE_KEYS[event.key];
  }
  if (targetOf(event, "textarea, select, pre, input:not([type=range])")) return null;
  return event.key === " " && targetOf(event, "button, summary") ? null : KEYS[event.key];
}

export class Player {
  step = 0;
  /** @type {StepList} */
  #list;
  /** @type {Map<number, Promise<StepPage>>} by their first step */
  #pages = new Map();
  /** @type {symbol | null} */
  #playing = null;
  /** @type {StepList | null} the list for which a page is on its way */
  #waitingFor = null;

  /**
   * @param {StepList} list
   * @param {(current: PlayerStep, page: StepPage, list: StepList) => void} onStep
   */
  constructor(list, onStep) {
    this.#list = list;
    this.onStep = onStep;
    this.#listen();
  }

  /** @param {StepList} list */
  load(list) {
    const { page } = list;
    this.#pause();
    this.#list = list;
    this.#pages = new Map([[page.steps[0].number, Promise.resolve(page)]]);
    for (const input of [field("#scrub"), field("#step")]) {
      Object.assign(input, { min: list.first, max: list.last, value: list.step });
    }
    one("#player .controls").hidden = list.first === list.last;
    one("#length").textContent = list.last.toLocaleString("en");
    this.step = list.step;
    this.onStep(page.steps[list.step % page.size], page, list);
  }

  /** @param {number} step */
  jump(step) {
    this.#pause();
    this.#go(step);
  }

  #listen() {
    /** @type {Record<string, () => void>} */
    const moves = {
      first: () => this.jump(this.#list.first),
      back: () => this.jump(this.step - 1),
      play: () => (this.#playing ? this.#pause() : this.#play()),
      forward: () => this.jump(this.step + 1),
      last: () => this.jump(this.#list.last),
    };
    for (const [id, move] of Object.entries(moves)) one(`#${id}`).onclick = move;
    field("#scrub").oninput = () => this.jump(Number(field("#scrub").value));
    field("#step").onchange = () => this.jump(Number(field("#step").value));
    // On the window, so that a view's own keys come first.
    addEventListener("keydown", (event) => {
      const move = moves[commandOf(event) ?? ""];
      if (!move || this.#list.first === this.#list.last) return;
      event.preventDefault();
      move();
    });
  }

  async #play() {
    const run = (this.#playing = Symbol());
    one("#play").textContent = "Pause";
    await this.#go(this.step === this.#list.last ? this.#list.first : this.step + 1);
    while (this.#playing === run && this.step < this.#list.last) {
      const speed = Number(field("#speed").value);
      await new Promise((wake) => setTimeout(wake, STEP_MILLISECONDS / speed));
      if (this.#playing === run) await this.#go(this.step + 1);
    }
    if (this.#playing === run) this.#pause();
  }

  #pause() {
    if (this.#playing) one("#play").textContent = "Play";
    this.#playing = null;
  }

  /**
   * While a page loads, only the newest step is remembered, so the slider sends few requests.
   * @param {number} step
   */
  async #go(step) {
    const list = this.#list;
    this.step = Math.max(list.first, Math.min(list.last, Math.round(step) || 0));
    field("#scrub").value = field("#step").value = String(this.step);
    if (this.#waitingFor === list) return;
    this.#waitingFor = list;
    try {
      let page, current;
      do {
        page = await this.#pageOf(this.step);
        if (list !== this.#list) return;
        current = page.steps.find(({ number }) => number === this.step);
      } while (!current);
      this.onStep(current, page, list);
      if (this.#playing && this.step + 10 <= list.last)
        this.#pageOf(this.step + 10).catch(() => {});
    } catch (error) {
      if (list !== this.#list) return;
      this.#pause();
      one("#sentence").textContent = messageOf(error);
    } finally {
      if (this.#waitingFor === list) this.#waitingFor = null;
    }
  }

  /** @param {number} step */
  #pageOf(step) {
    const pages = this.#pages;
    const first = step - (step % this.#list.page.size);
    let page = pages.get(first);
    if (!page) {
      if (pages.size >= KEPT_PAGES) pages.delete([...pages.keys()][0]);
      page = getJson(this.#list.source ?? "", { step: first });
      page.catch(() => pages.delete(first));
      pages.set(first, page);
    }
    return page;
  }
}
