import { PatternError, ReglangError } from "../../../core/errors.js";
import type { Limits } from "../../../core/limits.js";
import type { InputDialect } from "../../../input/pattern.js";
import type { Rule } from "../../../input/rules.js";
import type { Language } from "../../../language/language.js";
import { compareEachPair } from "../../../language/overlaps.js";
import { checkEachRule, type RuleReport } from "../../../language/rules.js";
import { type Failure, failureOf } from "../../failure.js";
import type { Terminal } from "../../output/terminal.js";
import { errorIn } from "../../patterns.js";

/** The library's report on a rule, and its place. Indexes count all the rules of the list, the invalid ones too. */
export interface Verdict extends Omit<RuleReport, "status"> {
  readonly line: number;
  readonly pattern: string;
  readonly dialect: InputDialect;
  readonly status: RuleReport["status"] | "invalid";
  /** Why the rule could not be read. The other rules are then checked as if it were not there. */
  readonly error?: Failure;
}

/** Two rules, by index, with a string that they share, or the limit that kept that from being decided. */
export interface Pair {
  readonly left: number;
  readonly right: number;
  readonly example?: string;
  readonly error?: Failure;
}

/** The rules that could be read, and the index of each among all the rules. */
function readable(rules: readonly Rule[]): { languages: Language[]; indexes: number[] } {
  const indexes = [...rules.keys()].filter((index) => !(rules[index].outcome instanceof ReglangError));
  return { languages: indexes.map((index) => rules[index].outcome as Language), indexes };
}

/** The verdict on each rule, in order. */
export function* judgeRules(rules: readonly Rule[], limits: Limits, terminal: Terminal): Generator<Verdict> {
  const { languages, indexes } = readable(rules);
  const reports = checkEachRule(languages, limits);
  for (const [index, rule] of rules.entries()) {
    terminal.progress(`Checking rule ${index + 1} of ${rules.length}`);
    const { line, text: pattern, dialect, outcome } = rule;
    if (outcome instanceof ReglangError) {
      const status = outcome instanceof PatternError ? "invalid" : "undecided";
      yield { line, pattern, dialect, status, error: failureOf(errorIn("the rule", rule, outcome)) };
    } else {
      const report = reports.next().value as RuleReport;
      const [shadowedBy, asciiShadowedBy] = [report.shadowedBy, report.asciiShadowedBy].map((others) =>
        others?.map((other) => indexes[other]),
      );
      yield { line, pattern, dialect, ...report, shadowedBy, asciiShadowedBy };
    }
  }
}

/** The pairs of rules that share a string or are undecided, in order. */
export function findPairs(rules: readonly Rule[], limits: Limits, terminal: Terminal): Pair[] {
  const { languages, indexes } = readable(rules);
  terminal.progress("Looking for overlaps");
  return Array.from(compareEachPair(languages, limits), (finding) => {
    const [left, right] = [indexes[finding.left], indexes[finding.right]];
    terminal.progress(`Looking for overlaps with rule ${left + 1} of ${rules.length}`);
    return "error" in finding ? { left, right, error: failureOf(finding.error) } : { ...finding, left, right };
  });
}
