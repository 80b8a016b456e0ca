// Buttons with data-copy put that link, or else this view's, on the clipboard.

import { targetOf } from "./dom.js";

/** @param {string} text */
async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // There is no navigator.clipboard on plain http, which is what a classroom network is.
    const field = document.createElement("textarea");
    field.value = text;
    field.className = "unseen";
    document.body.prepend(field);
    field.focus({ preventScroll: true });
    field.select();
    const copied = document.execCommand("copy");
    field.remove();
    return copied;
  }
}

document.addEventListener("click", async (event) => {
  const button = targetOf(event, "[data-copy]");
  if (!button) return;
  const path = button.dataset.copy || document.getElementById("stage")?.dataset.link;
  const link = new URL(path ?? "", location.href).href;
  const copied = await copy(link);
  button.focus({ preventScroll: true });
  if (!copied) return void prompt("Copy this link:", link);
  const label = (button.dataset.label ??= button.textContent ?? "");
  button.textContent = "Copied";
  setTimeout(() => (button.textContent = label), 1500);
});
