import { type Content, html } from "../page/dom.js";
import { copyButton } from "./copy-button.js";
import { showCode } from "./visible-text.js";

/** A pattern or a piece of a program, and a button that copies it. `what` names it. */
export function codeBox(what: string, text: string): Content[] {
  return [html("div", { class: "form", tabindex: 0 }, showCode(text)), copyButton(what, () => text)];
}
