// The other tabs, "Copy link" and Solve must use the newest instance. So they first wait for the
// server's answer, and store an instance that is too large for a link.

import { one, opensElsewhere, targetOf } from "../dom.js";
import { go } from "../navigation.js";
import { store } from "./server.js";

/** @import { Session } from "./session.js" */

/**
 * @param {Session} session
 * @param {() => boolean} isOpen
 */
export function syncBeforeLeaving(session, isOpen) {
  let isOwnClick = false;

  /** @returns {Promise<boolean>} Whether the links on the page now open what it shows. */
  async function ensureLink() {
    await session.catchUp();
    if (!isOpen() || session.trouble?.kind === "connection") return false;
    if (session.settled.state.link) return true;
    const { action } = /** @type {HTMLFormElement} */ (one("form.editor"));
    const problem = await store(action, session.settled.text);
    if (problem) session.report(problem);
    return !problem;
  }

  /** @param {MouseEvent} event */
  async function onClick(event) {
    if (!isOpen() || isOwnClick) return;
    const { id } = targetOf(event, "#views a[href], #share") ?? {};
    if (!id && !opensElsewhere(event) && targetOf(event, "a[data-go]")) session.pause();
    if (!id || (!session.isBehind && session.settled.state.link)) return;
    takeOver(event);
    if (!(await ensureLink())) return;
    const exit = one(`#${id}`); // found again, since an answer may have replaced it
    if (exit instanceof HTMLAnchorElement) return go(exit.dataset.store ?? exit.href);
    isOwnClick = true;
    exit.click();
    isOwnClick = false;
  }

  /** @param {SubmitEvent} event */
  async function onSubmit(event) {
    if (!isOpen()) return;
    const { files } = /** @type {HTMLInputElement} */ (one("form.editor [name=file]"));
    if (files?.length) return session.pause(); // forms.js sends it
    takeOver(event);
    await session.catchUp();
    if (session.trouble?.kind === "text") return one("#instance").focus();
    if (!(await ensureLink()) || session.settled.state.link) return;
    go(one("#share").dataset.copy ?? "", { history: "replace" });
  }

  addEventListener("click", onClick, { capture: true });
  addEventListener("submit", onSubmit, { capture: true });
}

/** @param {Event} event */
function takeOver(event) {
  event.preventDefault();
  event.stopPropagation();
}
