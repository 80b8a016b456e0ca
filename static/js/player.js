// The player: one current step, which the sentence, the charts, the table and the URL all follow.

import { embeddedJson, getJson } from "./requests.js";

const STEP_MILLISECONDS = 1400;
const KEPT_PAGES = 50;
const byId = (id) => document.getElementById(id);

/** Digits as spans of three, which the style sheet spaces out. The total stays a string. */
function inThrees(total) {
  const groups = total.split(/\B(?=(?:\d{3})+$)/);
  return groups.map((textContent) => Object.assign(document.createElement("span"), { textContent }));
}

export class Player {
  /** `onStep` is given each step's cue. */
  constructor(element, onStep) {
    this.element = element;
    this.onStep = onStep;
    this.table = byId("table");
    this.first = Number(byId("scrub").min);
    this.last = Number(byId("scrub").max);
    this.step = Number(byId("scrub").value);
    this.page = { ...embeddedJson(element.querySelector("script")), table: this.table.innerHTML };
    this.pages = new Map([[this.page.steps[0].number, Promise.resolve(this.page)]]);
    this.listen();
    this.show(this.page);
  }

  listen() {
    const moves = {
      first: () => this.jump(this.first),
      back: () => this.jump(this.step - 1),
      play: () => (this.playing ? this.pause() : this.play()),
      forward: () => this.jump(this.step + 1),
      last: () => this.jump(this.last),
    };
    for (const [id, move] of Object.entries(moves)) byId(id).onclick = move;
    byId("scrub").oninput = byId("step").onchange = ({ target }) => this.jump(Number(target.value));
    this.table.addEventListener("click", (event) => {
      const target = event.target.closest("[data-step]");
      if (!target || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      this.jump(Number(target.dataset.step));
    });
    const keys = { Home: "first", ArrowLeft: "back", " ": "play", ArrowRight: "forward", End: "last" };
    document.addEventListener("keydown", (event) => {
      if (!(event.key in keys) || event.ctrlKey || event.metaKey || event.altKey) return;
      const { target } = event;
      if (target.matches("textarea, select, pre, input:not([type=range])")) return;
      if (event.key === " " && target.matches("button, summary")) return;
      event.preventDefault();
      moves[keys[event.key]]();
    });
  }

  jump(step) {
    this.pause();
    this.go(step);
  }

  async play() {
    const run = (this.playing = Symbol());
    byId("play").textContent = "Pause";
    await this.go(this.step === this.last ? this.first : this.step + 1);
    while (this.playing === run && this.step < this.last) {
      await new Promise((wake) => setTimeout(wake, STEP_MILLISECONDS / byId("speed").value));
      if (this.playing === run) await this.go(this.step + 1);
    }
    if (this.playing === run) this.pause();
  }

  pause() {
    this.playing = null;
    byId("play").textContent = "Play";
  }

  /** While one page is on its way, later wishes replace each other, so scrubbing sends few requests. */
  async go(step) {
    this.step = Math.max(this.first, Math.min(this.last, Math.round(step) || 0));
    byId("scrub").value = byId("step").value = this.step;
    if (this.waiting) return;
    this.waiting = true;
    try {
      let page;
      do page = await this.pageOf(this.step);
      while (!page.steps.some(({ number }) => number === this.step));
      this.show(page);
      if (this.playing && this.step + 10 <= this.last) this.pageOf(this.step + 10).catch(() => {});
    } catch (error) {
      this.pause();
      byId("sentence").textContent = error.message;
    } finally {
      this.waiting = false;
    }
  }

  pageOf(step) {
    const first = step - (step % this.page.size);
    if (!this.pages.has(first)) {
      if (this.pages.size >= KEPT_PAGES) this.pages.delete(this.pages.keys().next().value);
      const page = getJson(this.element.dataset.source, { step: first });
      page.catch(() => this.pages.delete(first));
      this.pages.set(first, page);
    }
    return this.pages.get(first);
  }

  show(page) {
    if (page !== this.page) {
      const hadFocus = this.table.contains(document.activeElement);
      this.table.innerHTML = (this.page = page).table; // the server's own template, escaped there
      if (hadFocus) this.table.querySelector(`tr[data-step="${this.step}"] a`).focus();
    }
    const cue = page.steps[this.step % page.size];
    byId("sentence").textContent = cue.sentence;
    byId("total").replaceChildren(...inThrees(cue.total));
    this.table.querySelector("[aria-current]")?.removeAttribute("aria-current");
    this.table.querySelector(`tr[data-step="${this.step}"]`).setAttribute("aria-current", "step");
    this.onStep(cue);
    this.remember();
  }

  remember() {
    if (!this.element.dataset.link) return;
    const url = new URL(this.element.dataset.link, location.href);
    if (this.step < this.last) url.searchParams.set("step", this.step);
    clearTimeout(this.retry);
    try {
      history.replaceState(null, "", url);
    } catch {
      this.retry = setTimeout(() => this.remember(), 1000); // some browsers ration these calls
    }
  }
}
