// Small helpers to find elements and to read events.

/**
 * @template {Element} [T=HTMLElement]
 * @param {string} selector
 * @param {ParentNode} within
 * @returns {T}
 */
export function one(selector, within = document) {
  const found = within.querySelector(selector);
  if (!found) throw new Error(`The page has no ${selector}`);
  return /** @type {T} */ (found);
}

/**
 * @template {Element} [T=HTMLElement]
 * @param {string} selector
 * @param {ParentNode} within
 * @returns {T[]}
 */
export function all(selector, within = document) {
  return /** @type {T[]} */ ([...within.querySelectorAll(selector)]);
}

/**
 * The nearest match at or above an event's target.
 * @template {Element} [T=HTMLElement]
 * @param {Event} event
 * @param {string} selector
 * @returns {T | null}
 */
export function targetOf(event, selector) {
  return event.target instanceof Element ? event.target.closest(selector) : null;
}

/** @param {KeyboardEvent | MouseEvent} event */
export function isModified(event) {
  return event.ctrlKey || event.metaKey || event.altKey;
}

/**
 * Whether the browser opens a clicked link in another tab or window, or saves it.
 * @param {MouseEvent} event
 */
export function opensElsewhere(event) {
  return event.shiftKey || isModified(event);
}

/** @param {Element | null} element */
export function embeddedJson(element) {
  return element?.textContent ? JSON.parse(element.textContent) : null;
}
