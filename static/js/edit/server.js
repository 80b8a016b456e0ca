// The two things that editing asks of the server: the view of a draft, and a link for a large one.

import { all, embeddedJson, one } from "../dom.js";
import { UNREACHABLE, request } from "../requests.js";
import { codeOf } from "./pieces.js";

/** @import { Board, Edit } from "./pieces.js" */
/** @import { Draft } from "./session.js" */
/**
 * @typedef {object} State What webapp/presenting/edit_view.py says of a view.
 * @property {string | null} link
 * @property {string} home The address for a state that has no link.
 * @property {string} preview
 * @property {number} start
 * @property {Record<string, string>} outcome To send back, so that the next view can say what changed.
 * @property {string | null} piece The row that was edited.
 * @property {Board | null} board
 *
 * @typedef {{page: Document, state: State, text: string}} Reply
 * @typedef {{message: string, line?: number | null, retryAfter?: number}} Failure
 *   With `retryAfter`, in seconds, the request was not at fault and can be sent again.
 */

const TIMEOUT = 70_000; // milliseconds; longer than QUEUE_SECONDS in webapp/guards/throttle.py
const RETRY_AFTER = 2;
const REFUSALS = [400, 413];

/**
 * @param {Document} page
 * @returns {Reply}
 */
export function read(page) {
  const { defaultValue } = /** @type {HTMLTextAreaElement} */ (one("#instance", page));
  return { page, state: embeddedJson(one("#edit-state", page)), text: defaultValue };
}

/**
 * @param {State} state
 * @param {Draft} draft
 * @param {Edit | null} edit
 * @param {boolean} isFinal False during a drag, so that the axes hold still.
 * @param {AbortSignal} signal
 * @returns {Promise<Reply | Failure>}
 */
export async function ask({ preview, outcome }, { text, start }, edit, isFinal, signal) {
  const fields = { instance: text, start: String(start), ...outcome };
  const extras = { ...(edit && { edit: codeOf(edit) }), ...(!isFinal && { dragging: "" }) };
  const reply = await post(preview, { ...fields, ...extras }, signal);
  if (typeof reply !== "string") return reply;
  const page = new DOMParser().parseFromString(reply, "text/html");
  for (const unused of all("noscript", page)) unused.remove();
  // A classroom's proxy may answer with a page of its own.
  return page.getElementById("edit-state") ? read(page) : unreachable();
}

/**
 * Put a text into the store, so that its link opens.
 * @param {string} action
 * @param {string} instance
 * @returns {Promise<string | null>} What went wrong.
 */
export async function store(action, instance) {
  const reply = await post(action, { instance }, new AbortController().signal);
  if (typeof reply !== "string") return reply.message;
  const { link, why } = JSON.parse(reply);
  return link ? null : `No link could be made, because ${why}. Your text is still here.`;
}

/**
 * @param {string} url
 * @param {Record<string, string>} fields
 * @param {AbortSignal} signal
 * @returns {Promise<string | Failure>}
 */
async function post(url, fields, signal) {
  const either = new AbortController();
  for (const each of [signal, AbortSignal.timeout(TIMEOUT)]) {
    each.addEventListener("abort", () => either.abort());
  }
  try {
    const { response, text } = await request(url, {
      method: "POST",
      body: new URLSearchParams(fields),
      headers: { Accept: "application/json, text/html;q=0.9" }, // errors come as JSON
      signal: either.signal,
    });
    if (response.ok) return text;
    const { error } = JSON.parse(text);
    if (REFUSALS.includes(response.status)) return error;
    return {
      message: error.message,
      retryAfter: Number(response.headers.get("Retry-After")) || RETRY_AFTER,
    };
  } catch {
    return unreachable();
  }
}

function unreachable() {
  return { message: UNREACHABLE, retryAfter: RETRY_AFTER };
}
