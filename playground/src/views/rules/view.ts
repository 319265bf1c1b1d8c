import { card } from "../../controls/card.js";
import { checkBox, selectBox } from "../../controls/choices.js";
import { Editor } from "../../controls/editor.js";
import { remark, showFailure } from "../../controls/notice.js";
import { DIALECTS } from "../../dialects.js";
import type { Progress } from "../../page/channel.js";
import { fill, html, markBusy } from "../../page/dom.js";
import type { MountedView, View, Workbench } from "../../page/view.js";
import type { RuleOutcome } from "../../worker/jobs/rules.js";
import { EXAMPLES } from "./examples.js";
import { findingList, summary } from "./findings.js";

const LIST_DIALECTS = { auto: "Detect", ...DIALECTS };
const LEXERS = { none: "No lexer", first: "Lexer: first match", longest: "Lexer: longest match" };
const WINNERS: Readonly<Record<keyof typeof LEXERS, string>> = {
  none: "The first rule that matches a string wins.",
  first: "Each rule is tried at one place in a text, and the first that matches there wins.",
  longest: "Each rule is tried at one place in a text. The longest match wins, and then the first rule.",
};
const DETECTION = "Detect reads a valid /…/flags as JavaScript, and any other line as Rust.";

/** A list of patterns of which one wins. */
export const rulesView: View = {
  id: "rules",
  name: "Rules",
  heading: "Which rules of a list can never win?",
  examples: EXAMPLES,
  mount,
};

function mount({ fields, main }: Workbench): MountedView {
  const editor = new Editor(fields, "rules", {
    label: "Rule list",
    kind: "document",
    placeholder: "One pattern a line",
  });
  const whole = checkBox(fields, "whole", "Whole string");
  const tools = [
    whole,
    checkBox(fields, "overlaps", "Overlaps"),
    selectBox(fields, "lexer", LEXERS, "Winner"),
    selectBox(fields, "dialect", LIST_DIALECTS, "Dialect"),
  ];
  const help = remark();
  const verdict = html("div", { class: "verdict", role: "status" });
  const findings = html("div");

  function show(updates: readonly RuleOutcome[][], { firstNew, isDone }: Progress): void {
    const verdicts = updates[updates.length - 1];
    fill(verdict, ...summary(verdicts));
    if (!isDone) markBusy([verdict]);
    if (firstNew === updates.length) return;

    const marked = verdicts.filter(({ status }) => status !== "reachable");
    editor.annotate({
      faults: marked.flatMap(({ problem }) => problem?.ranges ?? []),
      badges: new Map(marked.map(({ line, status }) => [line, status])),
    });
    fill(findings, ...findingList(verdicts, editor, fields.choice("lexer", LEXERS) !== "none"));
  }

  return {
    element: html(
      "div",
      { class: "view rules" },
      card("Rule list", tools, html("div", { class: "box" }, editor.element), editor.notes, help),
      card("Findings", [], verdict, findings),
    ),
    refresh(limits) {
      const lexer = fields.choice("lexer", LEXERS);
      whole.hidden = lexer !== "none";
      const dialect = fields.choice("dialect", LIST_DIALECTS);
      fill(help, WINNERS[lexer], dialect === "auto" && ` ${DETECTION}`);
      const list = {
        text: fields.text("rules"),
        dialect,
        whole: lexer === "none" && fields.isOn("whole"),
        lexer: lexer === "none" ? undefined : lexer,
      };
      main.ask(
        "rules",
        { ...list, findsOverlaps: fields.isOn("overlaps"), limits },
        {
          outputs: [verdict, findings],
          show,
          fail: (message) => showFailure([verdict, findings], message),
        },
      );
    },
  };
}
