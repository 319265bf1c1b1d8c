import {
  findOverlaps,
  type InputDialect,
  type LineWarning,
  type Pattern,
  type Rule,
  type RuleOptions,
  readRules,
} from "reglang";
import { outcomeOf } from "./pattern.js";
import { attempt, type Outcome } from "./problem.js";

/** A list as it was entered. With `auto`, the library detects the dialect of each line. */
export interface ListInput {
  readonly text: string;
  readonly dialect: InputDialect | "auto";
  readonly whole: boolean;
}

/** One line of a list. The ranges of a problem are offsets into the whole list. */
export interface ListedRule extends Omit<Rule, "outcome"> {
  readonly outcome: Outcome<Pattern>;
}

/** Reads a list, as a lexer's if `lexing` is given, and places each problem in it. */
export function readList(
  { text, dialect, whole }: ListInput,
  lexing: RuleOptions | undefined,
): {
  rules: ListedRule[];
  warnings: readonly LineWarning[];
} {
  const { rules, warnings } = readRules(text, { dialect: dialect === "auto" ? undefined : dialect, whole });
  const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  const listed = rules.map((rule) => ({
    ...rule,
    outcome: placed(patternOf(rule, lexing), rule, lineStarts[rule.line - 1]),
  }));
  return { rules: listed, warnings };
}

/** In a lexer it matters how much a rule matches, which only the pattern as it is written tells. */
function patternOf(rule: Rule, lexing: RuleOptions | undefined): Outcome<Pattern> {
  const read = outcomeOf(rule);
  if (!lexing || read.problem) return read;
  const { dialect, source, flags } = rule;
  const pattern = dialect === "smt" ? read.value : { dialect, source, flags };
  // A lexer refuses some rules that a search takes. Trying each alone keeps one from failing the whole list.
  const { problem } = attempt(() => findOverlaps([pattern], lexing));
  return problem ? { problem } : { value: pattern };
}

function placed({ value, problem }: Outcome<Pattern>, rule: Rule, lineStart: number): Outcome<Pattern> {
  if (!problem) return { value };
  const sourceStart = rule.source === rule.text ? 0 : rule.text.indexOf("/") + 1;
  const shift = lineStart + (problem.inFlags ? rule.text.lastIndexOf("/") + 1 : sourceStart);
  const ranges = problem.ranges.map(({ start, end }) => ({ start: start + shift, end: end + shift }));
  return { problem: { ...problem, ranges } };
}
