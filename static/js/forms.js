// The instance editor, and signs of life from other forms and links that take a while.

import { UNREACHABLE } from "./requests.js";

// Megabytes in a text area freeze the tab, so a longer paste is sent as a file.
const MAX_TYPED = 100_000;
const MAX_BYTES = 32 * 1024 * 1024;

class Editor {
  constructor(form) {
    this.form = form;
    this.text = form.elements.instance;
    this.picker = form.elements.file;
    this.refusal = form.querySelector("#refusal");
    this.attached = form.querySelector(".attached");
    this.working = form.querySelector(".working");

    this.text.addEventListener("paste", (event) => this.receive(event, event.clipboardData));
    this.text.addEventListener("input", () => this.attach(null));
    this.picker.addEventListener("change", () => this.attach(this.picker.files[0]));
    this.attached.querySelector("button").addEventListener("click", () => this.attach(null));
    form.addEventListener("submit", (event) => this.submit(event));
    form.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) form.requestSubmit();
    });
    this.acceptDrops();
    this.attach(this.picker.files[0]);
    if (form.dataset.line) this.selectLine(Number(form.dataset.line));
  }

  acceptDrops() {
    const holdsFiles = (event) => event.dataTransfer.types.includes("Files");
    document.addEventListener("dragover", (event) => {
      if (!holdsFiles(event)) return;
      event.preventDefault();
      this.form.classList.add("dropping");
    });
    document.addEventListener("dragleave", () => this.form.classList.remove("dropping"));
    document.addEventListener("drop", (event) => {
      this.form.classList.remove("dropping");
      if (holdsFiles(event) || event.target === this.text) this.receive(event, event.dataTransfer);
    });
  }

  receive(event, transfer) {
    const text = transfer.getData("text/plain");
    // A spreadsheet's clipboard holds a picture of the cells beside their text.
    let file = event.type === "paste" && text ? null : transfer.files[0];
    if (!file && text.length > MAX_TYPED) file = new File([text], "pasted text");
    if (!file) return;
    event.preventDefault();
    this.attach(file);
    this.form.scrollIntoView({ block: "nearest" });
    this.form.querySelector("#solve").focus();
  }

  attach(file) {
    const files = new DataTransfer();
    if (file) files.items.add(file);
    this.picker.files = files.files;
    this.attached.hidden = !file;
    if (!file) return;
    const size = file.size < 1e5 ? `${file.size} bytes` : `${(file.size / 1e6).toFixed(1)} MB`;
    this.attached.firstElementChild.textContent = `Ready to solve: ${file.name}, ${size}.`;
  }

  submit(event) {
    const file = this.picker.files[0];
    this.refusal.hidden = true;
    this.progress("Solving…");
    if (!file || file.size <= MAX_TYPED) return;
    event.preventDefault();
    if (file.size > MAX_BYTES) return this.refuse("The input is larger than 32 MiB.");
    this.upload();
  }

  // Unlike the plain form, this shows progress and keeps the file at hand if it is refused.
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
    request.onload = () => {
      const reply = request.response;
      if (request.status !== 200) {
        this.refuse(reply?.error?.message ?? `The server answered ${request.status}.`);
      } else if (reply.link) location.assign(reply.link);
      else this.form.submit(); // no link could be made; the plain form still brings the answer
    };
    this.progress("Uploading…", 0);
    request.send(new FormData(this.form));
  }

  progress(words, share) {
    const bar = this.working.querySelector("progress");
    if (share === undefined) bar.removeAttribute("value");
    else bar.value = share;
    this.working.lastElementChild.textContent = words;
    this.working.hidden = false;
  }

  refuse(message) {
    this.working.hidden = true;
    this.refusal.textContent = message;
    this.refusal.hidden = false;
  }

  selectLine(number) {
    const lines = this.text.value.split("\n");
    const begin = lines.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
    this.text.focus();
    this.text.setSelectionRange(begin, begin + (lines[number - 1] ?? "").length);
    this.text.scrollTop = ((number - 3) * this.text.scrollHeight) / lines.length;
  }
}

new Editor(document.querySelector(".editor"));

for (const form of document.querySelectorAll("form[data-slow]")) {
  form.addEventListener("submit", () => {
    form.querySelector(".working")?.removeAttribute("hidden");
    document.body.style.cursor = "progress";
  });
}

for (const link of document.querySelectorAll("a[data-slow]")) {
  const label = link.textContent;
  link.addEventListener("click", () => {
    link.textContent = link.dataset.slow;
    setTimeout(() => (link.textContent = label), 6000);
  });
}

addEventListener("pageshow", () => {
  for (const sign of document.querySelectorAll(".working")) sign.hidden = true;
  document.body.style.cursor = "";
});
