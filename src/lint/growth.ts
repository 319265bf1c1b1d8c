import type { SlowReport } from "../backtracking/check.js";
import type { SlowInput } from "../backtracking/slow-input.js";
import { showPattern, showString } from "../core/abbreviation.js";

/** `exponential time`, `quadratic time`, `at least cubic time`. */
export function describeGrowth(report: SlowReport): string {
  if (report.growth === "exponential")
    return report.capped ? "exponential time, up to its counts," : "exponential time";
  const time = ["quadratic time", "cubic time"][report.degree - 2] ?? `time of order n^${report.degree}`;
  return `${report.atLeast ? "at least " : ""}${time}${report.allMatches ? " to find all its matches" : ""}`;
}

/** `"a" × n + "!"`. */
export function describeInput(input: SlowInput): string {
  const parts = input.filter(({ text }) => text !== "");
  return parts.map(({ text, repeats }) => `${showString(text)}${repeats ? " × n" : ""}`).join(" + ");
}

/** What an author can try by hand, as a sentence. */
export function describeWhatToTry(report: SlowReport, source: string): string {
  const blamed = report.spans.map(({ start, end }) => showPattern(source.slice(start.offset, end.offset), 40));
  const [first = "the repeat"] = blamed;
  if (report.growth === "exponential") return `Rewrite ${first} so that it can match each text in only one way.`;
  const otherwise = "or limit the length of the text.";
  if (report.allMatches) return `Each search reads ahead with ${first}: give it an upper count, ${otherwise}`;
  if (blamed.length >= report.degree)
    return `Keep ${first} and ${blamed[1]} from matching the same characters, ${otherwise}`;
  return `The search runs ${first} again from each place where a match can start: anchor the pattern, give that repeat an upper count, ${otherwise}`;
}
