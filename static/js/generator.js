// The form that generates an instance. The browser's Back button restores its fields.

import { all } from "./dom.js";

const form = document.querySelector("form#generate");

if (form instanceof HTMLFormElement) {
  if (history.state?.recipe) fill(form, history.state.recipe);
  form.addEventListener("submit", () => {
    const recipe = Object.fromEntries(/** @type {any} */ (new FormData(form)));
    history.replaceState({ ...history.state, recipe }, "");
  });
}

/**
 * @param {HTMLFormElement} form
 * @param {Record<string, string>} recipe
 */
function fill(form, recipe) {
  for (const field of /** @type {HTMLInputElement[]} */ (all("[name]", form))) {
    const value = recipe[field.name] ?? "";
    if (field.matches("[type=radio], [type=checkbox]")) field.checked = field.value === value;
    else field.value = value;
    if (value) field.closest("details")?.setAttribute("open", "");
  }
}
