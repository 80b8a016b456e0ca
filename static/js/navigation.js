// Links and forms marked data-go lead to a view of an instance without loading a page. The view
// is fetched whole, as it would be without JavaScript, and swapped in.

import { measure } from "./chart/screen.js";
import { all, one, opensElsewhere, targetOf } from "./dom.js";
import { isSecondClick } from "./double-clicks.js";
import { messageOf, request } from "./requests.js";
import { ViewPage } from "./view-page.js";

/** @typedef {{history?: "push" | "replace" | "none", keep?: string[]}} Showing */

const FIRST_PATH = location.pathname;

/** @type {ViewPage | null} */
let viewPage = null;
let latest = 0;
/** @type {((viewPage: ViewPage) => void)[]} */
const listeners = [];

/**
 * Call this with the view page now, if there is one, and after each change of view.
 * @param {(viewPage: ViewPage) => void} listener
 */
export function onView(listener) {
  listeners.push(listener);
  if (viewPage) listener(viewPage);
}

/**
 * A page of the site; null if it is not a view of an instance. Throws if there is no connection.
 * @param {string | URL} url
 * @param {Parameters<typeof request>[1]} options
 */
async function fetchView(url, options = {}) {
  const { text } = await request(url, options);
  const page = new DOMParser().parseFromString(text, "text/html");
  if (!page.getElementById("stage")) return null;
  for (const unused of all("noscript", page)) unused.remove();
  // Both can change the chart's room, so they come before it is drawn.
  const sheets = all("link[rel=stylesheet]", page).map(addStyleSheet);
  await Promise.all([...sheets, ...all("script[data-module]", page).map(addModule)]);
  return page;
}

/**
 * Show a fetched view. Any view that is still on its way is dropped.
 * @param {Document} page
 * @param {Showing} showing
 */
export function showView(page, { history: how = "push", keep = [] } = {}) {
  latest += 1;
  const { link } = one("#stage", page).dataset;
  if (how === "push") {
    // Back ignores an address with a hash, so the page that is left must not keep one.
    if (viewPage) viewPage.settleAddress();
    else history.replaceState(history.state, "", location.pathname + location.search);
  }
  if (link && how !== "none") {
    const isNew = how === "push" && new URL(link, location.href).href !== location.href;
    history[isNew ? "pushState" : "replaceState"](null, "", link);
  }
  document.title = page.title;
  document.documentElement.classList.remove("going");
  if (viewPage) {
    viewPage.swap(page, keep);
  } else {
    for (const part of ["header.site", "main"]) one(part).replaceWith(one(part, page));
    document.querySelector("footer.site")?.remove();
    viewPage = openViewPage();
  }
  for (const listener of listeners) listener(viewPage);
}

/**
 * Go to a view. For anything else, such as an error page, `otherwise` loads it the plain way.
 * @param {string | URL} url
 * @param {Showing & {body?: FormData, otherwise?: () => void}} options
 */
export async function go(url, { body, otherwise = () => location.assign(url), ...showing } = {}) {
  const turn = ++latest;
  document.documentElement.classList.add("going");
  const page = await fetchView(url, body && { method: "POST", body }).catch(messageOf);
  if (turn !== latest) return;
  document.documentElement.classList.remove("going");
  if (typeof page === "string") return showError(page);
  if (!page) return otherwise();
  const wasPlaying = viewPage?.element.dataset.state === "playing";
  showView(page, showing);
  if (showing.history === "none") return;
  // After a move in Try it, keep the chart in view. On a low screen the page's top would hide it.
  const isPlainMove = wasPlaying && document.querySelector("#status.aim");
  if (isPlainMove) one(".chart.main").scrollIntoView({ block: "nearest" });
  else scrollTo(0, 0);
}

/** @param {string} link */
function followClick(link) {
  if (!isSecondClick()) go(link);
}

/**
 * @param {HTMLFormElement} form
 * @param {HTMLElement | null} submitter
 */
export function submit(form, submitter = null) {
  const url = new URL(submitter?.getAttribute("formaction") ?? form.action, location.href);
  const fields = new FormData(form);
  if (submitter instanceof HTMLButtonElement && submitter.name) {
    fields.append(submitter.name, submitter.value);
  }
  if (form.method === "get") {
    url.search = String(new URLSearchParams(/** @type {any} */ (fields)));
    return go(url);
  }
  const otherwise = () => Object.assign(form, { action: url }).submit();
  return go(url, { body: fields, otherwise });
}

/** @param {HTMLElement} link */
async function addStyleSheet(link) {
  const href = link.getAttribute("href");
  if (all("link").some((each) => each.getAttribute("href") === href)) return;
  const sheet = Object.assign(document.createElement("link"), { rel: "stylesheet", href });
  await new Promise((done) => {
    sheet.onload = done;
    sheet.onerror = () => done(sheet.remove()); // so that the next view tries again
    document.head.append(sheet);
  });
}

/**
 * Import it by name. After an upgrade its `src` is new, and would load every module again.
 * @param {HTMLElement} script
 */
function addModule({ dataset }) {
  return import(`./${dataset.module}.js`).catch(reportError);
}

/** @param {string} message */
function showError(message) {
  const notice = { id: "complaint", className: "notice bad", role: "alert", textContent: message };
  document.getElementById("complaint")?.remove();
  one(viewPage ? "#notices" : "main").prepend(Object.assign(document.createElement("p"), notice));
  one("#complaint").scrollIntoView({ block: "nearest" });
}

/** @returns {ViewPage} whose view is fetched again if its figure was laid out for another screen */
function openViewPage() {
  const opened = new ViewPage(followClick);
  opened.mainChart.onMeasure = (box, isSuited) => {
    const [{ link, screen }, actual] = [opened.element.dataset, measure(box)];
    const isBusy = document.querySelector(".going, .holding");
    if (isSuited || isBusy || screen === actual) return;
    opened.element.dataset.screen = actual; // so that it is asked for only once
    if (link) refit(opened);
  };
  return opened;
}

/**
 * Fetch the current view again for the chart's real size. Give up if the user acts meanwhile.
 * @param {ViewPage} shown
 */
async function refit(shown) {
  const [turn, { link = "" }] = [++latest, shown.element.dataset];
  document.documentElement.classList.add("going");
  const page = await fetchView(link).catch(() => null);
  if (turn !== latest) return;
  document.documentElement.classList.remove("going");
  if (!page || document.querySelector(".holding")) return;
  const { step } = shown.player;
  shown.mainChart.zoom.keep();
  const keep = ["notices", "headline", "attempt", "folds"];
  // Edit's side panel says where the handles are, and they move with the new figure.
  if (!page.getElementById("edit-state")) keep.push("aside");
  showView(page, { history: "none", keep });
  if (shown.player.step !== step) shown.player.jump(step);
}

document.addEventListener("click", (event) => {
  const link = /** @type {HTMLAnchorElement | null} */ (targetOf(event, "a[data-go]"));
  if (!link || event.defaultPrevented || opensElsewhere(event)) return;
  event.preventDefault();
  const isByKeyboard = event.detail === 0;
  if (isByKeyboard || "repeats" in link.dataset) go(link.href);
  else followClick(link.href);
});

document.addEventListener("submit", (event) => {
  const form = /** @type {HTMLFormElement | null} */ (targetOf(event, "form[data-go]"));
  if (!form || event.defaultPrevented) return;
  event.preventDefault();
  submit(form, event.submitter);
});

addEventListener("popstate", () => {
  if (location.hash || (!viewPage && location.pathname === FIRST_PATH)) return;
  if (history.state?.edit && viewPage?.view === "edit.show") return; // it restores its own states
  viewPage?.forgetAddress();
  if (viewPage?.isAt(location.pathname)) viewPage.mainChart.zoom.keep();
  go(location.href, { history: "none", otherwise: () => location.reload() });
});

if (document.getElementById("stage")) viewPage = openViewPage();
