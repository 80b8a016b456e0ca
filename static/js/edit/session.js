// Keeps the page in step with what the user has done, over a connection that may be slow or gone.
//
// What the user has done is a draft: a text, and the edits to it that the server has not answered.
// Only one request runs at a time, for the oldest unanswered change. A change that makes the
// request out of date also aborts it, so a late reply is never shown.

import { ask } from "./server.js";
import { Timeline } from "./timeline.js";

/** @import { Edit } from "./pieces.js" */
/** @import { Reply, State } from "./server.js" */
/**
 * @typedef {{text: string, start: number, edits: Edit[], link: string | null}} Draft
 *   `link` is that of the last state that the server answered.
 * @typedef {{kind: "text" | "edit" | "connection", message: string, line?: number | null}} Trouble
 * @typedef {object} Listener
 * @property {(reply: Reply, edit: Edit | null, isFinal: boolean) => void} answered
 * @property {() => void} replaced The draft has been replaced by another.
 * @property {() => void} changed
 */

const TYPING_PAUSE = 300; // milliseconds
const DRAG_PACE = 250; // from one preview to the next; a class of 30 then sends 120 a second at most

export class Session {
  /** @type {Edit | null} The drag in progress. */
  live = null;
  /** @type {Trouble | null} */
  trouble = null;
  /** @type {AbortController | null} */
  #request = null;
  #timer = 0;
  #lastSent = 0;
  /** @type {Edit | null} The drag that the page shows. */
  #previewed = null;
  /** @type {(() => void)[]} */
  #waiting = [];

  /**
   * @param {State} state
   * @param {string} text
   * @param {Listener} listener
   */
  constructor(state, text, listener) {
    this.listener = listener;
    this.timeline = new Timeline();
    /** The last answer to anything but a drag in progress. */
    this.settled = { state, text };
    /** @type {Draft} */
    this.draft = { text, start: state.start, edits: [], link: state.link };
  }

  get unanswered() {
    return this.live ? [...this.draft.edits, this.live] : this.draft.edits;
  }

  get isBehind() {
    return this.#isRetyped || this.draft.edits.length > 0;
  }

  /** No edits on the chart while its rows may be numbered differently from the draft's. */
  get isLocked() {
    return this.trouble?.kind === "text" || this.draft.edits.some(({ verb }) => verb === "delete");
  }

  get #isRetyped() {
    return this.draft.text !== this.settled.text || this.draft.start !== this.settled.state.start;
  }

  /** @param {{text: string} | {start: number}} change */
  type(change) {
    if (!this.#isRetyped && this.draft.text) this.timeline.note(this.draft);
    this.#redraft({ ...this.draft, ...change }, "text" in change ? TYPING_PAUSE : 0);
  }

  /** @param {Edit} edit Where the drag has got to. */
  preview(edit) {
    if (this.isLocked || JSON.stringify(edit) === JSON.stringify(this.live)) return;
    if (this.live && this.live.id !== edit.id) this.finish();
    this.live = edit;
    this.listener.changed();
    if (!this.#request && !this.isBehind && this.trouble?.kind !== "connection")
      this.#sendPreview();
  }

  finish() {
    const { live } = this;
    this.live = null;
    if (live) this.commit(live);
  }

  abandon() {
    this.live = null;
    this.#redraft(this.draft);
    this.listener.replaced();
  }

  /** @param {Edit} edit */
  commit(edit) {
    this.finish();
    if (this.isLocked) return;
    this.timeline.note(this.draft);
    const isBusy = this.#request && this.isBehind; // the running request is still needed
    const draft = { ...this.draft, edits: [...this.draft.edits, edit] };
    if (!isBusy) return this.#redraft(draft);
    this.draft = draft;
    this.listener.changed();
  }

  /** @param {"undo" | "redo"} way */
  undoOrRedo(way) {
    this.finish();
    const draft = this.timeline[way](this.draft);
    if (draft) this.restore(draft);
  }

  /** @param {Draft} draft */
  restore(draft) {
    this.trouble = null;
    this.#redraft(draft);
    this.listener.replaced();
  }

  /**
   * The page shows a state that was reached some other way, such as by Back or by an upload.
   * @param {State} state
   * @param {string} text
   */
  arrive(state, text) {
    const { draft, settled } = this;
    this.live = this.#previewed = null;
    if (state.link === settled.state.link) {
      settled.state = state;
      return this.restore(draft);
    }
    this.timeline.jump(draft, state.link);
    this.settled = { state, text };
    this.restore({ text, start: state.start, edits: [], link: state.link });
  }

  /** @param {string} message Why something that the user asked for was not done. */
  report(message) {
    this.trouble = { kind: "edit", message };
    this.listener.changed();
  }

  pause() {
    clearTimeout(this.#timer);
    this.#request?.abort();
    this.#request = null;
  }

  /** Resolves once the server has answered every change, or a request has failed. */
  catchUp() {
    this.finish();
    if (!this.#request) this.#sendIn(0);
    return new Promise((resolve) => this.#waiting.push(() => resolve(null)));
  }

  /**
   * @param {Draft} draft
   * @param {number} delay
   */
  #redraft(draft, delay = 0) {
    this.pause();
    this.draft = draft;
    if (this.trouble?.kind === "edit") this.trouble = null;
    this.listener.changed();
    this.#sendIn(delay);
  }

  #sendPreview() {
    this.#sendIn(this.#lastSent + DRAG_PACE - performance.now());
  }

  /** @param {number} delay */
  #sendIn(delay) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#send(), delay);
  }

  async #send() {
    const { draft, live } = this;
    const edit = this.#isRetyped ? null : (draft.edits[0] ?? live);
    if (!this.isBehind && live === this.#previewed) {
      if (this.trouble?.kind !== "edit") this.trouble = null;
      return this.#becomeIdle();
    }
    const isFinal = this.isBehind || !live;
    const request = (this.#request = new AbortController());
    this.#lastSent = performance.now();
    const reply = await ask(this.settled.state, draft, edit, isFinal, request.signal);
    if (request.signal.aborted) return;
    this.#request = null;
    if ("page" in reply) this.#accept(reply, edit, isFinal);
    else if (reply.retryAfter)
      this.#fail({ kind: "connection", message: reply.message }, reply.retryAfter);
    else if (edit) this.#drop(edit, reply.message);
    else this.#fail({ kind: "text", message: reply.message, line: reply.line });
  }

  /**
   * @param {Reply} reply
   * @param {Edit | null} edit
   * @param {boolean} isFinal
   */
  #accept(reply, edit, isFinal) {
    const { state } = reply;
    if (this.trouble?.kind !== "edit") this.trouble = null;
    this.#previewed = isFinal ? null : edit;
    if (isFinal) {
      const text = edit ? reply.text : this.draft.text;
      this.settled = { state, text };
      this.draft = {
        text,
        start: state.start,
        edits: this.draft.edits.slice(edit ? 1 : 0),
        link: state.link,
      };
    }
    this.listener.answered(reply, edit, isFinal);
    if (this.live && !this.isBehind) this.#sendPreview();
    else this.#send();
  }

  /**
   * @param {Edit} edit One that the rules refuse.
   * @param {string} message
   */
  #drop(edit, message) {
    if (edit === this.live) this.live = null;
    this.draft = { ...this.draft, edits: this.draft.edits.filter((other) => other !== edit) };
    this.report(message);
    this.#send();
  }

  /**
   * @param {Trouble} trouble
   * @param {number} [retryAfter] in seconds
   */
  #fail(trouble, retryAfter) {
    this.trouble = trouble;
    if (retryAfter) this.#sendIn(1000 * retryAfter);
    this.#becomeIdle();
  }

  #becomeIdle() {
    this.listener.changed();
    for (const wake of this.#waiting.splice(0)) wake();
  }
}
