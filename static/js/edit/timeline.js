// Undo and redo: the drafts before and after the current one.

/** @import { Draft } from "./session.js" */

const DEEPEST = 200;

/** @type {(one: Draft, other: Draft) => boolean} */
const isSame = (one, other) =>
  one.text === other.text &&
  one.start === other.start &&
  JSON.stringify(one.edits) === JSON.stringify(other.edits);

export class Timeline {
  /** @type {Draft[]} */
  past = [];
  /** @type {Draft[]} */
  future = [];

  /** @param {Draft} draft One that is about to be changed. */
  note(draft) {
    this.past = [...this.past.slice(1 - DEEPEST), draft];
    this.future = [];
  }

  /**
   * @param {"past" | "future"} side
   * @param {Draft} current
   */
  has(side, current) {
    return this[side].some((draft) => !isSame(draft, current));
  }

  /** @param {Draft} current */
  undo(current) {
    return step(this.past, this.future, current);
  }

  /** @param {Draft} current */
  redo(current) {
    return step(this.future, this.past, current);
  }

  /**
   * The browser has gone to another link. Back counts as an undo, and Forward as a redo.
   * @param {Draft} current
   * @param {string | null} link
   */
  jump(current, link) {
    if (this.past.at(-1)?.link === link) this.undo(current);
    else if (this.future.at(-1)?.link === link) this.redo(current);
    else if (current.text) this.note(current);
  }
}

/**
 * Go one draft back or forward. Edits that were refused, or that changed nothing, are skipped.
 * @param {Draft[]} from
 * @param {Draft[]} to
 * @param {Draft} current
 */
function step(from, to, current) {
  let draft = from.pop();
  while (draft && isSame(draft, current)) draft = from.pop();
  if (draft) to.push(current);
  return draft;
}
