import { type InputDialect, type Language, type LineWarning, type Rule, readRules } from "reglang";
import { outcomeOf } from "./pattern.js";
import type { Outcome } from "./problem.js";

/** A list as it was entered. With `auto`, the library detects the dialect of each line. */
export interface ListInput {
  readonly text: string;
  readonly dialect: InputDialect | "auto";
  readonly whole: boolean;
}

/** One line of a list. The ranges of a problem are offsets into the whole list. */
export interface ListedRule extends Omit<Rule, "outcome"> {
  readonly outcome: Outcome<Language>;
}

/** Reads a list, and places each problem in it. */
export function readList({ text, dialect, whole }: ListInput): {
  rules: ListedRule[];
  warnings: readonly LineWarning[];
} {
  const { rules, warnings } = readRules(text, { dialect: dialect === "auto" ? undefined : dialect, whole });
  const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  return { rules: rules.map((rule) => ({ ...rule, outcome: placed(rule, lineStarts[rule.line - 1]) })), warnings };
}

function placed(rule: Rule, lineStart: number): Outcome<Language> {
  const { value, problem } = outcomeOf(rule);
  if (!problem) return { value };
  const sourceStart = rule.source === rule.text ? 0 : "/".length;
  const shift = lineStart + (problem.inFlags ? rule.text.length - rule.flags.length : sourceStart);
  const ranges = problem.ranges.map(({ start, end }) => ({ start: start + shift, end: end + shift }));
  return { problem: { ...problem, ranges } };
}
