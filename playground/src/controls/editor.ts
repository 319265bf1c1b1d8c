import { type Content, fill, html, uniqueId } from "../page/dom.js";
import type { Fields } from "../page/fields.js";
import type { TextRange } from "../worker/protocol.js";
import { Backdrop, type Mark } from "./backdrop.js";
import { remark } from "./notice.js";
import { INVISIBLE, namesOf } from "./visible-text.js";

const EVERY_INVISIBLE = new RegExp(INVISIBLE, "gu");

interface EditorOptions {
  readonly label: string;
  /** A document has line numbers. In a pattern, a line feed is a character like any other. */
  readonly kind: "pattern" | "flags" | "document";
  readonly placeholder?: string;
}

/** A text box for a field, which can underline, light up and label parts of its text. */
export class Editor {
  readonly element: HTMLElement;
  /** Holds what there is to say about the text. The caller places it. */
  readonly notes = html("div", { class: "notes", id: uniqueId() });
  readonly #input: HTMLTextAreaElement;
  readonly #kind: EditorOptions["kind"];
  readonly #backdrop = new Backdrop();
  readonly #message = html("div", { role: "status" });
  readonly #invisibles = html("div");
  #faults: readonly Mark[] = [];
  #flagged: readonly Mark[] = [];
  #lit: readonly Mark[] = [];
  #badges: ReadonlyMap<number, string> = new Map();

  constructor(fields: Fields, name: string, { label, kind, placeholder }: EditorOptions) {
    const asTyped = { spellcheck: "false", autocapitalize: "off", autocomplete: "off", autocorrect: "off" };
    const described = { "aria-label": label, "aria-describedby": this.notes.id, placeholder };
    this.#kind = kind;
    this.#input = html("textarea", { rows: 1, ...asTyped, ...described });
    this.#input.value = fields.text(name);
    this.#input.addEventListener("input", () => {
      if (this.#input.value === fields.text(name)) return;
      // The offsets of the marks belong to the old text.
      this.#faults = this.#flagged = this.#lit = [];
      this.#drawText();
      fields.set(name, this.#input.value);
    });
    this.#input.addEventListener("keydown", (event) => {
      // Enter out of habit would add a line feed to a pattern.
      if (kind !== "document" && event.key === "Enter" && !event.shiftKey && !event.isComposing) event.preventDefault();
    });
    this.element = html(
      "div",
      { class: `editor ${kind}` },
      html("div", { class: "sheet" }, this.#backdrop.element, this.#input),
    );
    this.notes.append(this.#message, this.#invisibles);
    this.#drawText();
  }

  /** Underlines the places at fault, puts a word beside some lines, and shows a message. */
  annotate(notes: { faults: readonly TextRange[]; badges?: ReadonlyMap<number, string>; message?: Content }): void {
    this.#faults = notes.faults.map(({ start, end }) => ({ start, end, style: "fault" }));
    this.#badges = notes.badges ?? new Map();
    this.#input.ariaInvalid = String(notes.faults.length > 0);
    fill(this.#message, notes.message);
    this.#drawMarks();
  }

  /** Underlines places that are valid, but have a finding. */
  flag(ranges: readonly TextRange[]): void {
    this.#flagged = ranges.map(({ start, end }) => ({ start, end, style: "flagged" }));
    this.#drawMarks();
  }

  /** Moves the focus here and replaces the text, as typing would, unless it is the same. */
  replace(text: string): void {
    if (text === this.#input.value) return;
    this.#input.focus();
    this.#input.select();
    // Only this way of editing can be undone.
    if (document.execCommand("insertText", false, text)) return;
    this.#input.value = text;
    this.#input.dispatchEvent(new Event("input"));
  }

  /** Lights up a stretch of the text, or none. */
  light(range: TextRange | undefined): void {
    this.#lit = range ? [{ start: range.start, end: range.end, style: "lit" }] : [];
    this.#drawMarks();
  }

  /** Moves the focus here, and selects a line. */
  selectLine(line: number): void {
    const lines = this.#input.value.split("\n").slice(0, line);
    const end = lines.join("\n").length;
    this.#input.focus({ preventScroll: true });
    this.#input.setSelectionRange(end - (lines.at(-1) ?? "").length, end);
    this.#backdrop.element.children[line - 1]?.scrollIntoView({ block: "nearest" });
  }

  #drawText(): void {
    const found = new Set(this.#input.value.match(EVERY_INVISIBLE));
    if (this.#kind === "document") found.delete("\n");
    fill(this.#invisibles, found.size > 0 && remark(`Holds invisible characters: ${namesOf(found)}`));
    this.#drawMarks();
  }

  #drawMarks(): void {
    this.#backdrop.draw(this.#input.value, {
      marks: [...this.#faults, ...this.#flagged, ...this.#lit],
      badges: this.#badges,
    });
  }
}

/** A button that names a line of an editor, and goes there. */
export function lineButton(editor: Editor, line: number, caption = `line ${line}`): HTMLButtonElement {
  const button = html("button", { type: "button", class: "line-link" }, caption);
  button.addEventListener("click", () => editor.selectLine(line));
  return button;
}
