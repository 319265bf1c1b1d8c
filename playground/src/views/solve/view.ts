import { card } from "../../controls/card.js";
import { Editor } from "../../controls/editor.js";
import { counted, remark, showFailure } from "../../controls/notice.js";
import type { Progress } from "../../page/channel.js";
import { fill, html, markBusy } from "../../page/dom.js";
import type { MountedView, View, Workbench } from "../../page/view.js";
import type { SolveUpdate } from "../../worker/jobs/solve.js";
import { EXAMPLES } from "./examples.js";
import { badgeOf, responseItem } from "./responses.js";

const MAX_HEADLINE_ANSWERS = 6;

/** An SMT-LIB script, with its answers and models. */
export const solveView: View = {
  id: "solve",
  name: "Solve",
  heading: "Is there a string that meets every constraint?",
  examples: EXAMPLES,
  mount,
};

function mount({ fields, main }: Workbench): MountedView {
  const editor = new Editor(fields, "script", { label: "SMT-LIB script", kind: "document" });
  const verdict = html("div", { class: "verdict", role: "status" });
  const list = html("ol", { class: "entries" });

  function show(responses: readonly SolveUpdate[], { firstNew, isDone }: Progress): void {
    const marked = responses.filter(({ kind }) => kind !== "output");
    editor.annotate({
      faults: marked.flatMap((response) => (response.kind === "error" ? response.problem.ranges : [])),
      badges: new Map(marked.map((response) => [response.line, badgeOf(response)])),
    });
    if (firstNew === 0) fill(list);
    list.append(...responses.slice(firstNew).map((response) => responseItem(response, editor)));
    fill(verdict, ...summary(responses, isDone));
    if (!isDone) markBusy([verdict]);
  }

  return {
    element: html(
      "div",
      { class: "view solve" },
      card("SMT-LIB script", [], html("div", { class: "box" }, editor.element), editor.notes),
      card("Answers", [], verdict, list),
    ),
    refresh(limits) {
      main.ask(
        "solve",
        { script: fields.text("script"), limits },
        {
          outputs: [verdict, list],
          show,
          fail: (message) => {
            showFailure([verdict], message);
            fill(list);
          },
        },
      );
    },
  };
}

function summary(responses: readonly SolveUpdate[], isDone: boolean): HTMLElement[] {
  const answers = responses.flatMap((response) => (response.kind === "answer" ? response.answer : []));
  const errorCount = responses.filter(({ kind }) => kind === "error").length;
  const headline = answers.length > MAX_HEADLINE_ANSWERS ? counted(answers.length, "answer") : answers.join(", ");
  const detail =
    isDone && answers.length === 0 ? "Each (check-sat) that is run gives one." : "Each sat comes with a model.";
  return [
    html("p", { class: "headline" }, headline || "No answer"),
    remark(errorCount > 0 ? `The script has ${counted(errorCount, "error")}.` : detail),
  ];
}
