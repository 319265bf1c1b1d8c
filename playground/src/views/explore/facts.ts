import { copyButton } from "../../controls/copy-button.js";
import { counted, remark } from "../../controls/notice.js";
import { showString, spellOut } from "../../controls/visible-text.js";
import { type Content, html } from "../../page/dom.js";
import type { Structure } from "../../worker/jobs/explore.js";

const MAX_SHOWN_DIGITS = 24;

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

/** What holds of every match, each as the end of a sentence. */
export function matchFacts({ matchLength, literals = {} }: Structure): Content[][] {
  const { is, startsWith, contains = [], endsWith } = literals;
  const choice = (verb: string, strings: readonly string[] | undefined): Content[][] =>
    strings ? [[verb, ...strings.flatMap((text, index) => [index > 0 ? " or " : " ", showString(text)])]] : [];
  return [
    ...(matchLength && (matchLength.min > 0 || matchLength.max !== null)
      ? [[`has ${lengthInWords(matchLength)}`]]
      : []),
    ...choice("is", is),
    ...choice("starts with", startsWith),
    ...contains.flatMap((strings) => choice("contains", strings)),
    ...choice("ends with", endsWith),
  ];
}

function lengthInWords({ min, max, unit }: NonNullable<Structure["matchLength"]>): string {
  if (max === null) return `at least ${counted(min, unit)}`;
  return min === max ? counted(min, unit) : `${min.toLocaleString("en")} to ${counted(max, unit)}`;
}
