import { card } from "../../controls/card.js";
import { checkBox } from "../../controls/choices.js";
import { Editor } from "../../controls/editor.js";
import { showFailure } from "../../controls/notice.js";
import { PatternCard } from "../../controls/pattern-card.js";
import { fill, html } from "../../page/dom.js";
import type { MountedView, View, Workbench } from "../../page/view.js";
import type { CompareUpdate } from "../../worker/jobs/compare.js";
import { EXAMPLES } from "./examples.js";
import { MatchesCard } from "./matches-card.js";
import { RelationCard } from "./relation-card.js";
import { testTable } from "./test-table.js";

/** Two patterns, and how they relate. */
export const compareView: View = {
  id: "compare",
  name: "Compare",
  heading: "Can one pattern replace the other?",
  examples: EXAMPLES,
  mount,
};

function mount({ fields, main, side }: Workbench): MountedView {
  const left = new PatternCard(fields, "left", "Pattern A");
  const right = new PatternCard(fields, "right", "Pattern B");
  const relation = new RelationCard();
  const matches = new MatchesCard(fields);
  const strings = new Editor(fields, "strings", { label: "Your strings", kind: "document", placeholder: "One a line" });
  const results = html("div", { "aria-live": "polite" });
  const escapes = checkBox(fields, "escapes", String.raw`Read escapes such as \n`);
  const tests = card("Your strings", [escapes], html("div", { class: "box" }, strings.element), strings.notes, results);

  function show(update: CompareUpdate): void {
    if (update.kind === "read") {
      left.report(update.left);
      right.report(update.right);
      const unread = [update.left.problem && "A", update.right.problem && "B"].filter((name) => name !== undefined);
      if (unread.length === 0) return;
      const reason = `${unread.join(" and ")} could not be read.`;
      relation.showNone("No answer", reason);
      matches.say("No answer", reason);
    } else if (update.kind === "compared") {
      if (update.outcome.problem) relation.showNone("Undecided", update.outcome.problem.message);
      else relation.show(update.outcome.value);
    } else if (!update.outcome)
      matches.say("Not compared", "Only a search has matches: not a whole string, nor an SMT-LIB term.");
    else if (update.outcome.problem) matches.say("Undecided", update.outcome.problem.message);
    else matches.show(update.outcome.value, [left.value, right.value]);
  }

  return {
    element: html(
      "div",
      { class: "view compare" },
      left.element,
      right.element,
      relation.element,
      matches.element,
      tests,
    ),
    refresh(limits) {
      main.ask(
        "compare",
        { left: left.value, right: right.value, mode: matches.mode, limits },
        {
          outputs: [relation.verdict, matches.answer],
          show: (updates, { firstNew }) => updates.slice(firstNew).forEach(show),
          fail: (message) => {
            if (relation.verdict.ariaBusy) relation.showNone("Something went wrong", message);
            matches.say("Something went wrong", message);
          },
        },
      );
      const patterns = [left.value, right.value];
      side.ask(
        "testStrings",
        { patterns, text: fields.text("strings"), readsEscapes: fields.isOn("escapes"), mode: matches.mode, limits },
        {
          outputs: [results],
          show: ([tested]) => fill(results, ...testTable(tested)),
          fail: (message) => showFailure([results], message),
        },
      );
    },
  };
}
