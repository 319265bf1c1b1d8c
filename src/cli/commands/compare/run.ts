import type { Reading } from "../../../input/pattern.js";
import { type Comparison, compare, type Relation } from "../../../language/compare.js";
import type { Mode } from "../../../matches/execution/match-finder.js";
import { Status, UsageError } from "../../failure.js";
import { type LengthOptions, limitsOf, type PatternOptions } from "../../options.js";
import { describeRange, table } from "../../output/layout.js";
import { witnessCells } from "../../output/strings.js";
import type { Terminal } from "../../output/terminal.js";
import { languagesOf, readingCells, readPatterns } from "../../patterns.js";

interface CompareOptions extends PatternOptions, LengthOptions {
  readonly expect?: Relation;
  readonly matches?: boolean;
  readonly mode?: Mode;
}

/** `reglang compare` */
export async function runCompare(patterns: string[], options: CompareOptions, terminal: Terminal): Promise<Status> {
  return (options.matches ? runOnMatches : runOnStrings)(readPatterns(patterns, options), options, terminal);
}

async function runOnMatches(
  readings: readonly Reading[],
  options: CompareOptions,
  terminal: Terminal,
): Promise<Status> {
  await languagesOf(readings, terminal);
  const { compareReadings, describeMatches } = await import("./matches.js");
  const answer = compareReadings(readings, options);
  if (options.json) await terminal.printJson(answer.comparison);
  else await terminal.print([...heading(readings, options, terminal), ...describeMatches(answer, terminal)]);
  return answer.comparison.relation === "same" ? Status.success : Status.negative;
}

async function runOnStrings(
  readings: readonly Reading[],
  options: CompareOptions,
  terminal: Terminal,
): Promise<Status> {
  const { minLength = 0, maxLength = Infinity } = options;
  // No string has such a length, so any two patterns would be equivalent.
  if (minLength > maxLength) throw new UsageError(`--min-length ${minLength} is above --max-length ${maxLength}`);
  const hasWindow = minLength > 0 || maxLength < Infinity;
  const languages = await languagesOf(readings, terminal);
  const [left, right] = hasWindow ? languages.map((language) => language.withLength(minLength, maxLength)) : languages;
  const comparison = compare(left, right, limitsOf(options));
  const isExpected = satisfies(comparison.relation, options.expect ?? "equivalent");

  if (options.json) await terminal.printJson(comparison);
  else {
    const witnesses = witnessRows(comparison, terminal);
    await terminal.print([
      ...heading(readings, options, terminal),
      ...(hasWindow ? [`Among strings of ${describeRange(minLength, maxLength)}:`] : []),
      terminal.style("bold", terminal.style(isExpected ? "green" : "red", verdictOf(comparison))),
      ...(witnesses.length > 0 ? ["", ...table([namesOf(terminal), ...witnesses])] : []),
    ]);
    // Matches are those of a search, in texts of any length.
    const hasMatches = !options.whole && !hasWindow && readings.every(({ dialect }) => dialect !== "smt");
    if (hasMatches && comparison.relation === "equivalent") {
      const note = (await import("./matches.js")).noteOnMatches(readings, options);
      if (note !== undefined) await terminal.print(["", terminal.style("yellow", note)]);
    }
  }
  if (isExpected) return Status.success;
  if (options.expect) await terminal.tell(`Expected ${options.expect}, but the relation is ${comparison.relation}.`);
  return Status.negative;
}

function namesOf(terminal: Terminal): string[] {
  return ["A", "B"].map((name) => terminal.style("bold", name));
}

function heading(readings: readonly Reading[], options: PatternOptions, terminal: Terminal): string[] {
  return [...table(namesOf(terminal).map((name, index) => [name, ...readingCells(readings[index], options)])), ""];
}

function satisfies(relation: Relation, expected: Relation): boolean {
  return relation === expected || (relation === "equivalent" && (expected === "subset" || expected === "superset"));
}

function verdictOf({ relation, both }: Comparison): string {
  const sharesNone = both === undefined;
  const inclusion = (smaller: string, larger: string) =>
    sharesNone
      ? `${smaller} accepts no string at all`
      : `${larger} accepts every string that ${smaller} does, and more`;
  switch (relation) {
    case "equivalent":
      return `A and B are equivalent: ${sharesNone ? "neither accepts any string" : "they accept the same strings"}.`;
    case "subset":
      return `A is a subset of B: ${inclusion("A", "B")}.`;
    case "superset":
      return `A is a superset of B: ${inclusion("B", "A")}.`;
    case "disjoint":
      return "A and B are disjoint: no string is accepted by both.";
    case "overlap":
      return "A and B overlap: they share some strings, and each accepts some that the other does not.";
  }
}

function witnessRows({ both, onlyLeft, onlyRight }: Comparison, terminal: Terminal): string[][] {
  const [yes, no] = [terminal.style("green", "✓"), terminal.style("red", "✗")];
  const row = (text: string | undefined, ...marks: string[]) =>
    text === undefined ? [] : [[...marks, ...witnessCells(text, terminal)]];
  return [...row(both, yes, yes), ...row(onlyLeft, yes, no), ...row(onlyRight, no, yes)];
}
