// The form that takes an instance: pasting, dropping and uploading.

import { all, one, targetOf } from "./dom.js";
import { go, onView, submit } from "./navigation.js";
import { UNREACHABLE } from "./requests.js";

// Megabytes in a text area freeze the tab, so a longer paste is sent as a file.
const MAX_TYPED = 100_000;
const MAX_BYTES = 32 * 1024 * 1024;
const DRAFT = `draft ${location.pathname}`;

/** @type {Editor | null} */
let editor = null;

class Editor {
  /** @param {HTMLFormElement} form */
  constructor(form) {
    this.form = form;
    this.text = /** @type {HTMLTextAreaElement} */ (one("[name=instance]", form));
    this.picker = /** @type {HTMLInputElement} */ (one("[name=file]", form));
    this.refusal = one("#refusal", form);
    this.attached = one(".attached", form);
    this.working = one(".working", form);

    this.text.addEventListener("paste", (event) => this.receive(event, event.clipboardData));
    this.text.addEventListener("input", () => this.file && this.attach(null));
    this.picker.addEventListener("change", () => this.attach(this.file));
    one("button", this.attached).addEventListener("click", () => this.attach(null));
    form.addEventListener("submit", (event) => this.submit(event));
    form.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) form.requestSubmit();
    });
    if (this.file) this.attach(this.file);
    if (form.dataset.line) this.selectLine(Number(form.dataset.line));
    this.text.value ||= history.state?.[DRAFT] ?? "";
  }

  get file() {
    return this.picker.files?.[0] ?? null;
  }

  /**
   * @param {Event} event
   * @param {DataTransfer | null} transfer
   */
  receive(event, transfer) {
    const text = transfer?.getData("text/plain") ?? "";
    // A spreadsheet's clipboard holds a picture of the cells beside their text.
    let file = event.type === "paste" && text ? null : transfer?.files[0];
    if (!file && text.length > MAX_TYPED) file = new File([text], "pasted text");
    if (!file) return;
    event.preventDefault();
    this.attach(file);
    this.form.closest("details")?.setAttribute("open", "");
    this.form.scrollIntoView({ block: "nearest" });
    one("#solve", this.form).focus();
  }

  /** @param {File | null} file */
  attach(file) {
    const files = new DataTransfer();
    if (file) files.items.add(file);
    this.picker.files = files.files;
    this.attached.hidden = !file;
    if (!file) return;
    const size = file.size < 1e5 ? `${file.size} bytes` : `${(file.size / 1e6).toFixed(1)} MB`;
    one("span", this.attached).textContent = `Ready to solve: ${file.name}, ${size}.`;
  }

  /** @param {SubmitEvent} event */
  async submit(event) {
    const size = this.file?.size ?? 0;
    event.preventDefault();
    this.refusal.hidden = true;
    history.replaceState({ ...history.state, [DRAFT]: this.text.value }, ""); // so that Back returns to it
    if (size > MAX_BYTES) return this.refuse("The input is larger than 32 MB.");
    if (size > MAX_TYPED) return this.upload();
    this.progress("Solving…");
    await submit(this.form, event.submitter);
    this.working.hidden = true;
  }

  /** Unlike the plain form, this shows progress and keeps the file attached if it is refused. */
  upload() {
    const request = new XMLHttpRequest();
    request.open("POST", this.form.action);
    request.setRequestHeader("Accept", "application/json");
    request.responseType = "json";
    request.upload.onprogress = ({ loaded, total }) => {
      this.progress(`Uploading: ${Math.round((100 * loaded) / total)}%`, loaded / total);
    };
    request.upload.onload = () => this.progress("Solving…");
    request.onerror = () => this.refuse(UNREACHABLE);
    request.onload = async () => {
      const reply = request.response;
      if (request.status !== 200) {
        return this.refuse(reply?.error?.message ?? `The server answered ${request.status}.`);
      }
      // If no link could be made, the plain form still brings the answer.
      if (reply.link) await go(reply.link);
      else await submit(this.form);
      this.working.hidden = true;
    };
    this.progress("Uploading…", 0);
    request.send(new FormData(this.form));
  }

  /**
   * @param {string} words
   * @param {number} [share]
   */
  progress(words, share) {
    const bar = /** @type {HTMLProgressElement} */ (one("progress", this.working));
    if (share === undefined) bar.removeAttribute("value");
    else bar.value = share;
    one("span", this.working).textContent = words;
    this.working.hidden = false;
  }

  /** @param {string} message */
  refuse(message) {
    this.working.hidden = true;
    this.refusal.textContent = message;
    this.refusal.hidden = false;
  }

  /** @param {number} number */
  selectLine(number) {
    const lines = this.text.value.split("\n");
    const begin = lines.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
    this.text.focus();
    this.text.setSelectionRange(begin, begin + (lines[number - 1] ?? "").length);
    this.text.scrollTop = ((number - 3) * this.text.scrollHeight) / lines.length;
  }
}

function findEditor() {
  const [form] = /** @type {HTMLFormElement[]} */ (all("form.editor"));
  if (form !== editor?.form) editor = form ? new Editor(form) : null;
}

/** @param {DragEvent} event */
const holdsFiles = (event) => event.dataTransfer?.types.includes("Files");

document.addEventListener("dragover", (event) => {
  if (!editor || !holdsFiles(event)) return;
  event.preventDefault();
  editor.form.classList.add("dropping");
});
document.addEventListener("dragleave", () => editor?.form.classList.remove("dropping"));
document.addEventListener("drop", (event) => {
  editor?.form.classList.remove("dropping");
  if (holdsFiles(event) || event.target === editor?.text)
    editor?.receive(event, event.dataTransfer);
});

// After a click on a slow download, its link asks the user to wait.
document.addEventListener("click", (event) => {
  const link = targetOf(event, "a[data-slow]");
  if (!link) return;
  const label = (link.dataset.label ??= link.textContent ?? "");
  link.textContent = link.dataset.slow ?? label;
  setTimeout(() => (link.textContent = label), 6000);
});

findEditor();
onView(findEditor);
