// The Edit view: ties the chart's layer, the toolbar and the text to one session.

import { one, targetOf } from "../dom.js";
import { onView, showView } from "../navigation.js";
import { savedDraft, saveDraft, visit } from "./address.js";
import { Keyboard } from "./keyboard.js";
import { Layer } from "./layer.js";
import { syncBeforeLeaving } from "./leaving.js";
import { Pointer } from "./pointer.js";
import { read } from "./server.js";
import { Session } from "./session.js";
import { Text } from "./text.js";
import { Toolbar } from "./toolbar.js";

/** @import { ViewPage } from "../view-page.js" */
/** @import { Edit } from "./pieces.js" */
/** @import { Reply, State } from "./server.js" */
/** @import { Draft } from "./session.js" */

class EditView {
  text = new Text();
  #isOpen = false;
  /** @type {Draft | undefined} The draft of the current history entry, if it has no link. */
  #unlinked;
  #isOwnReply = false;
  #isRestoring = false;

  /** @param {ViewPage} viewPage */
  constructor(viewPage) {
    const { state, text } = read(document);
    const { content } = /** @type {HTMLTemplateElement} */ (one("#edit-parts"));
    const parts = document.importNode(content, true);
    this.chart = viewPage.mainChart;
    this.session = new Session(state, text, this);
    this.layer = new Layer(
      one(".edit-layer", parts),
      () => this.session.unanswered,
      () => this.changed(),
    );
    this.toolbar = new Toolbar(one(".edit-tools", parts), this.layer, this.session);
    this.pointer = new Pointer(this.layer, this.session);
    new Keyboard(this.layer, this.session, () => this.toolbar.editPrice());
    new ResizeObserver(() => this.#cover()).observe(this.chart.plot);
    syncBeforeLeaving(this.session, () => this.#isOpen);
    this.#listen();
  }

  /** The page has a new view, or has just loaded. */
  follow() {
    if (this.#isOwnReply) return;
    if (!document.getElementById("edit-state")) return this.#close();
    const { state, text } = read(document);
    const [typed, draft] = [this.text.area.value, savedDraft()];
    this.#unlinked = undefined;
    this.#isRestoring = Boolean(draft);
    if (draft && !draft.link) state.outcome = {}; // do not compare it with the blank instance
    one(".scroller", this.chart.element).before(this.toolbar.element);
    this.#show(state, text);
    this.session.arrive(state, text);
    if (draft) this.session.restore(draft);
    else if (typed !== text) this.#type(typed); // before this script had loaded
    this.changed();
  }

  /**
   * @param {Reply} reply
   * @param {Edit | null} edit
   * @param {boolean} isFinal
   */
  answered({ page, state, text }, edit, isFinal) {
    if (isFinal) this.#record(state);
    one("#edit-size").replaceWith(one("#edit-size", page));
    const start = document.querySelector("#edit-start");
    start?.setAttribute("max", one("#edit-start", page).getAttribute("max") ?? "");
    if (!isFinal) one("#stage", page).dataset.link = ""; // or the address would follow the drag
    this.#isOwnReply = true;
    // A notice that came or went during a drag would move the chart.
    showView(page, { history: "none", keep: ["aside", "folds", ...(isFinal ? [] : ["notices"])] });
    this.#isOwnReply = false;
    this.#showStart();
    if (edit) this.text.write(text);
    this.#show(state, text, edit);
  }

  replaced() {
    this.text.write(this.session.draft.text);
    this.#showStart();
  }

  changed() {
    if (!this.#isOpen) return;
    const { trouble, isBehind, draft } = this.session;
    this.layer.element.classList.toggle("locked", trouble?.kind === "text");
    this.layer.draw();
    this.toolbar.draw();
    this.text.mark(trouble?.kind === "text" ? trouble : null, this.layer.piece);
    if (trouble || !isBehind) {
      this.#isRestoring = false;
      saveDraft(isBehind ? draft : this.#unlinked);
    }
  }

  #listen() {
    document.addEventListener("input", (event) => {
      if (!this.#isOpen) return;
      if (targetOf(event, "#instance")) this.#type(this.text.area.value);
      const start = /** @type {HTMLInputElement | null} */ (targetOf(event, "#edit-start:valid"));
      if (start?.value) this.session.type({ start: start.valueAsNumber });
    });
    document.addEventListener("selectionchange", () => {
      if (!this.#isOpen || document.activeElement !== this.text.area) return;
      this.layer.choose(this.text.pieceAtCaret(this.layer.board.pieces)?.id ?? null);
    });
    document.addEventListener("keydown", (event) => {
      const key = (event.ctrlKey || event.metaKey) && !event.altKey && event.key.toLowerCase();
      if (!this.#isOpen || (key !== "z" && key !== "y") || targetOf(event, "input[type=number]"))
        return;
      event.preventDefault();
      this.session.undoOrRedo(key === "y" || event.shiftKey ? "redo" : "undo");
    });
    this.layer.element.addEventListener("dblclick", () => this.toolbar.editPrice());
    addEventListener("online", () => this.#isOpen && this.session.catchUp());
    addEventListener("popstate", () => this.#return());
  }

  /** Back or Forward. An entry with no saved draft is a link, which navigation.js fetches. */
  #return() {
    const draft = savedDraft();
    this.session.pause();
    if (!this.#isOpen || !draft) return;
    this.#isRestoring = true;
    this.session.timeline.jump(this.session.draft, draft.link);
    this.session.restore(draft);
  }

  /** @param {string} text */
  #type(text) {
    this.text.write(text);
    this.session.type({ text });
  }

  /** @param {State} state The server's final answer to an edit, to add to the history. */
  #record(state) {
    const { draft } = this.session;
    if (!this.#isRestoring) saveDraft(this.#unlinked);
    this.#unlinked = state.link ? undefined : { ...draft, edits: [] };
    visit(state.link ?? state.home, this.#unlinked, !this.#isRestoring);
    this.#isRestoring = false;
  }

  #showStart() {
    const start = /** @type {HTMLInputElement | null} */ (document.querySelector("#edit-start"));
    if (start && start !== document.activeElement) start.value = String(this.session.draft.start);
  }

  /**
   * @param {State} state
   * @param {string} text
   * @param {Edit | null} edit
   */
  #show(state, text, edit = null) {
    const { layer } = this;
    const place = layer.board.pieces.findIndex(({ id }) => id === layer.chosen);
    this.#isOpen = true;
    this.text.plain = text;
    layer.board = state.board ?? { pieces: [], zones: [] };
    layer.hovered = null;
    layer.element.ariaBusy = "true";
    this.chart.element.classList.toggle("editable", Boolean(state.board));
    if (!state.board) layer.element.remove();
    else if (!layer.element.isConnected) this.toolbar.element.after(layer.element);
    if (edit?.verb === "add") {
      layer.choose(state.piece);
      layer.focus();
    } else if (edit?.verb === "delete") {
      const next = layer.element.matches(".keyed:focus-within") ? layer.board.pieces[place] : null;
      layer.choose(next?.id ?? null);
    }
    this.#cover();
  }

  async #cover() {
    if (!this.#isOpen) return;
    await this.chart.redraw();
    if (this.layer.element.isConnected && this.chart.plot.data) this.layer.cover(this.chart.plot);
    this.changed();
  }

  #close() {
    this.#isOpen = false;
    this.pointer.end();
    this.chart.element.classList.remove("editable");
    this.toolbar.element.remove();
    this.layer.element.remove();
    this.session.pause();
  }
}

/** @type {EditView | undefined} */
let view;
onView((viewPage) => {
  if (document.getElementById("edit-state")) view ??= new EditView(viewPage);
  view?.follow();
});
