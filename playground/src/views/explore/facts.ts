import { copyButton } from "../../controls/copy-button.js";
import { problemNotice, remark } from "../../controls/notice.js";
import { showCode, showString, spellOut } from "../../controls/visible-text.js";
import { type Content, html } from "../../page/dom.js";
import type { Outcome } from "../../worker/problem.js";

const MAX_SHOWN_DIGITS = 24;

/** A value as `show` presents it, or why there is none. */
export function present<Value>(outcome: Outcome<Value>, show: (value: Value) => Content[]): Content[] {
  return outcome.problem ? [problemNotice(outcome.problem)] : show(outcome.value);
}

/** A count, given in decimal digits or as `"infinite"`. A long one is cut to three digits, and copied in full. */
export function showCount(digits: string): Content[] {
  if (digits === "infinite") return [html("strong", {}, "Infinitely many")];
  const shown =
    digits.length <= MAX_SHOWN_DIGITS
      ? [BigInt(digits).toLocaleString("en")]
      : [`About ${digits[0]}.${digits.slice(1, 3)} × 10`, html("sup", {}, String(digits.length - 1))];
  return [html("strong", {}, ...shown), copyButton("the exact count", () => digits)];
}

/** The shortest string of a language. */
export function showShortest(text: string | undefined): Content[] {
  return text === undefined ? [remark("no string")] : [spellOut(text), copyButton("the shortest string", () => text)];
}

/** Random strings of a language. */
export function showSamples(samples: readonly string[]): Content[] {
  if (samples.length === 0) return [remark("no string")];
  return [html("ul", { class: "samples" }, ...samples.map((sample) => html("li", {}, showString(sample))))];
}

/** A pattern in another dialect. */
export function showForm(dialectName: string, text: string): Content[] {
  return [
    html("div", { class: "form", tabindex: 0 }, showCode(text)),
    copyButton(`the ${dialectName} form`, () => text),
  ];
}
