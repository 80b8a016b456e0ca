// Another tab and "Copy link" take the newest state along: they wait for the server's answer, and
// store an instance that is too large for a link.

import { one, targetOf } from "../dom.js";
import { go } from "../navigation.js";
import { store } from "./server.js";

/** @import { Session } from "./session.js" */

/**
 * @param {Session} session
 * @param {() => boolean} isOpen
 */
export function guardExits(session, isOpen) {
  let isCleared = false;

  /** @param {string} id of a tab or of the button, which each answer replaces by its like */
  async function leave(id) {
    await session.catchUp();
    if (!isOpen() || session.trouble?.kind === "connection") return;
    const exit = one(`#${id}`);
    if ("store" in exit.dataset) {
      const { action } = /** @type {HTMLFormElement} */ (one("form.editor"));
      const problem = await store(action, session.settled.text);
      if (problem) return session.report(problem);
    }
    if (exit instanceof HTMLAnchorElement) return go(exit.dataset.store ?? exit.href);
    isCleared = true;
    exit.click();
    isCleared = false;
  }

  /** @param {MouseEvent} event */
  function intercept(event) {
    const exit = targetOf(event, "#views a[href], #share");
    if (!exit || !isOpen() || isCleared) return;
    if (!session.isBehind && !("store" in exit.dataset)) return;
    event.preventDefault();
    event.stopPropagation();
    leave(exit.id);
  }

  addEventListener("click", intercept, { capture: true });
}
