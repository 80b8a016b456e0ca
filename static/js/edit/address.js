// The address bar and the browser's history. A draft has no link if it is too large for one, or
// if the server has not answered yet. It is then saved in the history entry, so a reload keeps it.

/** @import { Draft } from "./session.js" */

/** @returns {Draft | undefined} */
export function savedDraft() {
  return history.state?.edit;
}

/** @param {Draft | undefined} draft */
export function saveDraft(draft) {
  if (JSON.stringify(draft) !== JSON.stringify(savedDraft())) {
    history.replaceState({ ...history.state, edit: draft }, "");
  }
}

/**
 * @param {string} address
 * @param {Draft | undefined} draft
 * @param {boolean} isNewEntry
 */
export function visit(address, draft, isNewEntry) {
  const isHere = !draft && new URL(address, location.href).href === location.href;
  history[isNewEntry && !isHere ? "pushState" : "replaceState"]({ edit: draft }, "", address);
}
