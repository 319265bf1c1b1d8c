import { card } from "../../controls/card.js";
import { checkBox, selectBox } from "../../controls/choices.js";
import { noAnswer, present, remark, showFailure } from "../../controls/notice.js";
import { PatternCard } from "../../controls/pattern-card.js";
import { PATTERN_DIALECTS, titlesOf } from "../../dialects.js";
import { fill, html } from "../../page/dom.js";
import type { MountedView, View, Workbench } from "../../page/view.js";
import type { PortUpdate } from "../../worker/jobs/port.js";
import { EXAMPLES } from "./examples.js";
import { showChecks, showSchema, showTranslation } from "./forms.js";

const WITH_CHECKS = PATTERN_DIALECTS.filter(({ hasChecks }) => hasChecks).toReversed();
/** Patterns are most often ported to an engine without lookarounds, so those come first. */
const TARGETS = titlesOf([...WITH_CHECKS, ...PATTERN_DIALECTS.filter(({ hasChecks }) => !hasChecks).toReversed()]);
const NO_CHECKS = `Checks are for ${WITH_CHECKS.map(({ title }) => title).join(" and ")}, which have no lookarounds.`;

/** One pattern, written for another engine. */
export const portView: View = {
  id: "port",
  name: "Port",
  heading: "How is a pattern written for another engine?",
  examples: EXAMPLES,
  mount,
};

function mount({ fields, main }: Workbench): MountedView {
  const pattern = new PatternCard(fields, "pattern", "Pattern");
  const outputs = [1, 2, 3].map(() => html("div", { class: "stack", "aria-live": "polite" }));
  const [single, checks, schema] = outputs;
  const chosenTarget = () => fields.choice("to", TARGETS);

  function show(update: PortUpdate, all: readonly PortUpdate[]): void {
    switch (update.kind) {
      case "read":
        pattern.report(update.notes);
        if (update.notes.problem) for (const output of [checks, schema]) fill(output, noAnswer());
        break;
      case "pattern":
        fill(single, ...(update.outcome ? present(update.outcome, showTranslation) : [noAnswer()]));
        if (update.outcome?.problem && all.some((each) => each.kind === "checks" && each.outcome?.value)) {
          single.append(remark("The checks below accept the same strings."));
        }
        break;
      case "checks":
        if (update.outcome)
          fill(checks, ...present(update.outcome, (value) => showChecks(value, TARGETS[chosenTarget()])));
        else fill(checks, remark(NO_CHECKS));
        break;
      case "schema":
        fill(schema, ...present(update.outcome, showSchema));
        break;
    }
  }

  const target = html("label", { class: "check" }, "Target", selectBox(fields, "to", TARGETS, "Target"));
  return {
    element: html(
      "div",
      { class: "view port" },
      pattern.element,
      card("As one pattern", [checkBox(fields, "approximate", "Plainer classes"), target], single),
      card("As checks", [], checks),
      card("As a JSON Schema", [], schema),
    ),
    refresh(limits) {
      main.ask(
        "port",
        {
          pattern: pattern.value,
          target: chosenTarget(),
          approximate: fields.isOn("approximate"),
          limits,
        },
        {
          outputs,
          show(updates, { firstNew }) {
            for (const update of updates.slice(firstNew)) show(update, updates);
          },
          fail: (message) => showFailure(outputs, message),
        },
      );
    },
  };
}
