import { type Content, fill, html } from "../page/dom.js";
import type { Outcome, Problem } from "../worker/problem.js";

const TITLES: Readonly<Record<Problem["kind"], string>> = {
  invalid: "Invalid",
  unsupported: "Not supported",
  limit: "Undecided",
};

/** A message that stands out, in the colour of its kind. */
export function notice(kind: Problem["kind"], title: string, ...content: Content[]): HTMLElement {
  return html("p", { class: `notice ${kind}` }, html("strong", {}, `${title}.`), " ", ...content);
}

/** Says why there is no answer. */
export function problemNotice({ kind, message }: Problem): HTMLElement {
  return notice(kind, TITLES[kind], message);
}

/** A value as `show` presents it, or why there is none. */
export function present<Value>(outcome: Outcome<Value>, show: (value: Value) => Content[]): Content[] {
  return outcome.problem ? [problemNotice(outcome.problem)] : show(outcome.value);
}

/** Says that the playground itself went wrong, in each element that still waits for an answer. */
export function showFailure(outputs: readonly Element[], message: string): void {
  for (const output of outputs.filter((element) => element.ariaBusy === "true")) {
    fill(output, notice("invalid", "Something went wrong", message));
  }
}

/** A quiet remark. */
export function remark(...content: Content[]): HTMLElement {
  return html("p", { class: "remark" }, ...content);
}

/** Stands where an answer would, for a pattern that could not be read. */
export function noAnswer(): HTMLElement {
  return remark("no answer");
}

/** `1 state` or `2 states`. */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
