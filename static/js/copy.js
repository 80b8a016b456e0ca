// Buttons with data-copy put that link, or else this page's, on the clipboard.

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
  const button = event.target.closest("[data-copy]");
  if (!button) return;
  const link = new URL(button.dataset.copy, location.href).href;
  const copied = await copy(link);
  button.focus({ preventScroll: true });
  if (!copied) return void prompt("Copy this link:", link);
  button.dataset.label ??= button.textContent;
  button.textContent = "Copied";
  setTimeout(() => (button.textContent = button.dataset.label), 1500);
});
