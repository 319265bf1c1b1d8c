import type { Answer } from "reglang/solver";
import { copyButton } from "../../controls/copy-button.js";
import { type Editor, lineButton } from "../../controls/editor.js";
import { remark } from "../../controls/notice.js";
import { showCode } from "../../controls/visible-text.js";
import { type Content, html } from "../../page/dom.js";
import type { Binding, SolveUpdate } from "../../worker/jobs/solve.js";

const MAX_SHOWN_BINDINGS = 200;
const MAX_VALUE_LENGTH = 500;

const MEANINGS: Readonly<Record<Answer, string>> = {
  sat: "The assertions can all hold.",
  unsat: "The assertions contradict each other.",
  unknown: "Not decided.",
};

/** The word that stands for a response, beside its line and in the list. */
export function badgeOf(response: SolveUpdate): string {
  return response.kind === "answer" ? response.answer : response.kind;
}

/** What one command gave, as an item of a list. */
export function responseItem(response: SolveUpdate, editor: Editor): HTMLElement {
  const badge = badgeOf(response);
  const head = html(
    "div",
    { class: "entry-head" },
    lineButton(editor, response.line, `Line ${response.line}`),
    html("span", {}, response.kind === "answer" && MEANINGS[response.answer]),
    html("span", { class: "pill", "data-badge": badge }, badge),
  );
  return html("li", {}, head, ...detailsOf(response));
}

function detailsOf(response: SolveUpdate): Content[] {
  if (response.kind === "error") return [remark(response.problem.message)];
  if (response.kind === "output") return [html("pre", { class: "form", tabindex: 0 }, response.text)];
  if (response.reason) return [remark(response.reason.message)];
  if (response.answer !== "sat") return [];
  return response.model ? modelOf(response.model) : [remark("The model is past a limit, and cannot be shown.")];
}

function modelOf(model: readonly Binding[]): Content[] {
  const rows = model.slice(0, MAX_SHOWN_BINDINGS).map(({ name, sort, value }) => {
    const copy = copyButton(`the value of ${name}`, () => value);
    const term = html("dt", {}, showCode(name, MAX_VALUE_LENGTH), " ", html("small", {}, sort));
    return html("div", {}, term, html("dd", {}, showCode(value, MAX_VALUE_LENGTH), copy));
  });
  return [
    rows.length > 0 && html("dl", { class: "facts model" }, ...rows),
    rows.length < model.length && remark(`Only the first ${rows.length} of ${model.length} constants are shown.`),
  ];
}
