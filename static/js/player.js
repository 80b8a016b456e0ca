// The player's controls: they move one current step along a reel, whose pages come as needed.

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
  /** @type {Reel} */
  #reel;
  /** @type {Map<number, Promise<BeatPage>>} by their first step */
  #pages = new Map();
  /** @type {symbol | null} */
  #playing = null;
  /** @type {Reel | null} the reel for which a page is on its way */
  #waitingFor = null;

  /**
   * @param {Reel} reel
   * @param {(beat: Beat, page: BeatPage, reel: Reel) => void} onStep
   */
  constructor(reel, onStep) {
    this.#reel = reel;
    this.onStep = onStep;
    this.#listen();
  }

  /** @param {Reel} reel */
  load(reel) {
    const { page } = reel;
    this.#pause();
    this.#reel = reel;
    this.#pages = new Map([[page.steps[0].number, Promise.resolve(page)]]);
    for (const input of [field("#scrub"), field("#step")]) {
      Object.assign(input, { min: reel.first, max: reel.last, value: reel.step });
    }
    one("#player .controls").hidden = reel.first === reel.last;
    one("#length").textContent = reel.last.toLocaleString("en");
    this.step = reel.step;
    this.onStep(page.steps[reel.step % page.size], page, reel);
  }

  /** @param {number} step */
  jump(step) {
    this.#pause();
    this.#go(step);
  }

  #listen() {
    /** @type {Record<string, () => void>} */
    const moves = {
      first: () => this.jump(this.#reel.first),
      back: () => this.jump(this.step - 1),
      play: () => (this.#playing ? this.#pause() : this.#play()),
      forward: () => this.jump(this.step + 1),
      last: () => this.jump(this.#reel.last),
    };
    for (const [id, move] of Object.entries(moves)) one(`#${id}`).onclick = move;
    field("#scrub").oninput = () => this.jump(Number(field("#scrub").value));
    field("#step").onchange = () => this.jump(Number(field("#step").value));
    // On the window, so that a view's own keys come first.
    addEventListener("keydown", (event) => {
      const move = moves[commandOf(event) ?? ""];
      if (!move || this.#reel.first === this.#reel.last) return;
      event.preventDefault();
      move();
    });
  }

  async #play() {
    const run = (this.#playing = Symbol());
    one("#play").textContent = "Pause";
    await this.#go(this.step === this.#reel.last ? this.#reel.first : this.step + 1);
    while (this.#playing === run && this.step < this.#reel.last) {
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
   * While one page is on its way, later wishes replace each other, so scrubbing sends few requests.
   * @param {number} step
   */
  async #go(step) {
    const reel = this.#reel;
    this.step = Math.max(reel.first, Math.min(reel.last, Math.round(step) || 0));
    field("#scrub").value = field("#step").value = String(this.step);
    if (this.#waitingFor === reel) return;
    this.#waitingFor = reel;
    try {
      let page, beat;
      do {
        page = await this.#pageOf(this.step);
        if (reel !== this.#reel) return;
        beat = page.steps.find(({ number }) => number === this.step);
      } while (!beat);
      this.onStep(beat, page, reel);
      if (this.#playing && this.step + 10 <= reel.last)
        this.#pageOf(this.step + 10).catch(() => {});
    } catch (error) {
      if (reel !== this.#reel) return;
      this.#pause();
      one("#sentence").textContent = messageOf(error);
    } finally {
      if (this.#waitingFor === reel) this.#waitingFor = null;
    }
  }

  /** @param {number} step */
  #pageOf(step) {
    const pages = this.#pages;
    const first = step - (step % this.#reel.page.size);
    let page = pages.get(first);
    if (!page) {
      if (pages.size >= KEPT_PAGES) pages.delete([...pages.keys()][0]);
      page = getJson(this.#reel.source ?? "", { step: first });
      page.catch(() => pages.delete(first));
      pages.set(first, page);
    }
    return page;
  }
}
