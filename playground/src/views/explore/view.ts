import { card, factRow } from "../../controls/card.js";
import { codeBox } from "../../controls/code-box.js";
import { counted, noAnswer, notice, present, remark, showFailure } from "../../controls/notice.js";
import { PatternCard } from "../../controls/pattern-card.js";
import { DIALECTS } from "../../dialects.js";
import { type Content, fill, html } from "../../page/dom.js";
import type { MountedView, View, Workbench } from "../../page/view.js";
import type { ExploreUpdate, Structure } from "../../worker/jobs/explore.js";
import { automatonPanel } from "./automaton.js";
import { EXAMPLES } from "./examples.js";
import { matchFacts, showCount, showSamples, showShortest } from "./facts.js";
import { findingList } from "./findings.js";
import { TreeWidget } from "./tree-widget.js";

/** One pattern, from every side. */
export const exploreView: View = {
  id: "explore",
  name: "Explore",
  heading: "What does a pattern really match?",
  examples: EXAMPLES,
  mount,
};

const FORMS_CAVEAT =
  "Groups are not kept. Rust and Go have no lone surrogates, and SMT-LIB no characters above U+2FFFF.";

function mount({ fields, main, side, extra }: Workbench): MountedView {
  const pattern = new PatternCard(fields, "pattern", "Pattern");
  const [tree, automaton] = [html("div"), html("div", { "aria-live": "polite" })];
  const findings = html("div", { class: "stack", "aria-live": "polite" });
  const findingsCard = card("Findings", [], findings);
  const [count, shortest, samples] = [html("dd", { "aria-live": "polite" }), html("dd"), html("dd")];
  const forms = Object.fromEntries(Object.keys(DIALECTS).map((dialect) => [dialect, html("dd")]));
  const formRows = Object.entries(DIALECTS).map(([dialect, name]) => ({
    dialect,
    row: factRow(name, forms[dialect]),
  }));
  const resample = html("button", { type: "button" }, "New samples");
  resample.addEventListener("click", () => fields.set("seed", String(fields.count("seed") + 1)));

  function treePanel(structure: Structure): Content[] {
    const { source, tree: rows, isCut } = structure;
    return [
      new TreeWidget(source, rows, (range) => pattern.source.light(range)).element,
      isCut && remark(`Only the first ${counted(rows.length, "node")} are shown.`),
      ...matchFacts(structure).map((words) => remark("Every match ", ...words, ".")),
    ];
  }

  function show(update: ExploreUpdate): void {
    switch (update.kind) {
      case "read":
        pattern.report(update.notes);
        fill(tree, ...(update.structure ? treePanel(update.structure) : [noAnswer()]));
        if (update.notes.problem)
          for (const part of [automaton, count, shortest, ...Object.values(forms)]) fill(part, noAnswer());
        break;
      case "shortest":
        fill(shortest, ...present(update.outcome, showShortest));
        break;
      case "count":
        fill(count, ...present(update.outcome, showCount));
        break;
      case "form":
        fill(
          forms[update.dialect],
          ...present(update.outcome, (text) => codeBox(`the ${DIALECTS[update.dialect]} form`, text)),
        );
        break;
      case "automaton":
        fill(automaton, ...automatonPanel(update.outcome));
        break;
    }
  }

  const strings = html(
    "dl",
    { class: "facts" },
    factRow("Count", count),
    factRow("Shortest", shortest),
    factRow("Samples", samples),
  );
  return {
    element: html(
      "div",
      { class: "view explore" },
      pattern.element,
      findingsCard,
      card("Tree", [], tree),
      card("Strings", [resample], strings),
      card(
        "In other dialects",
        [],
        html("dl", { class: "facts forms" }, ...formRows.map(({ row }) => row)),
        remark(FORMS_CAVEAT),
      ),
      card("Minimal automaton", [], automaton),
    ),
    refresh(limits) {
      const { value } = pattern;
      for (const { dialect, row } of formRows) row.hidden = dialect === value.dialect;
      const otherForms = Object.values(forms).filter((form) => form !== forms[value.dialect]);
      const outputs = [tree, automaton, count, shortest, ...otherForms];
      main.ask(
        "explore",
        { pattern: value, limits },
        {
          outputs,
          show: (updates, { firstNew }) => updates.slice(firstNew).forEach(show),
          fail: (message) => showFailure(outputs, message),
        },
      );
      findingsCard.hidden = value.dialect === "smt";
      extra.ask(
        "lint",
        { pattern: value, limits },
        {
          outputs: [findings],
          show(checks, { isDone }) {
            pattern.source.flag(checks.flatMap((check) => check.findings.flatMap(({ ranges }) => ranges)));
            fill(findings, ...findingList(checks, pattern));
            if (!isDone) findings.append(html("p", { class: "remark", "aria-busy": "true" }));
          },
          fail: (message) => fill(findings, notice("invalid", "Something went wrong", message)),
        },
      );
      side.ask(
        "sample",
        { pattern: value, seed: fields.count("seed"), limits },
        {
          outputs: [samples],
          show: ([drawn]) => fill(samples, ...(drawn ? present(drawn, showSamples) : [noAnswer()])),
          fail: (message) => showFailure([samples], message),
        },
      );
    },
  };
}
