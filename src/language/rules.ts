import { describeValue } from "../core/arguments.js";
import { ArgumentError, LimitError } from "../core/errors.js";
import type { IntervalSet } from "../core/interval-set.js";
import type { Limits } from "../core/limits.js";
import { combine } from "../engine/terms/combine.js";
import type { Term } from "../engine/terms/term.js";
import { Language, type Pattern } from "./language.js";
import { commonAlphabet, Query } from "./query.js";

/** The verdict on one rule of a list in which the first match wins. */
export interface RuleReport {
  /** `empty`: it matches nothing. `shadowed`: earlier rules take all that it matches. `undecided`: a limit was reached. */
  status: "reachable" | "shadowed" | "empty" | "undecided";
  /** For a reachable rule, a shortest string that gets to it. */
  example?: string;
  /** For a shadowed rule, the indexes of earlier rules that cover it, none of them spare. */
  shadowedBy?: number[];
}

/** The languages of a list of rules. */
export function languagesOf(rules: readonly Pattern[]): Language[] {
  if (!Array.isArray(rules)) throw new ArgumentError(`rules must be an array, not ${describeValue(rules)}`);
  return Array.from(rules, Language.from);
}

/** Finds the rules that can never win, in a list where the first match wins. The limits apply to each rule. */
export function checkRules(rules: readonly Pattern[], limits?: Limits): RuleReport[] {
  return [...checkEachRule(languagesOf(rules), limits)];
}

/** `checkRules`, a rule at a time. */
export function* checkEachRule(rules: readonly Language[], limits: Limits | undefined): Generator<RuleReport, void> {
  if (rules.length === 0) return;
  const alphabet = commonAlphabet(rules);
  for (let index = 0; index < rules.length; index++) {
    let report: RuleReport = { status: "undecided" };
    try {
      report = checkRule(rules, index, alphabet, limits);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
    }
    yield report;
  }
}

/**
 * Looks for a string of the rule that escapes the earlier rules met so far. If another earlier rule takes it, that one
 * joins them. So only the few rules that matter are ever combined.
 */
function checkRule(
  rules: readonly Language[],
  index: number,
  alphabet: IntervalSet,
  limits: Limits | undefined,
): RuleReport {
  const query = new Query(alphabet, limits);
  const rule = query.term(rules[index]);
  const cover = new Map<number, Term>();
  const uncovered = (): Term => query.only(rule, combine(query.store, "union", [...cover.values()]));

  for (let example = query.witness(rule); example !== undefined; example = query.witness(uncovered())) {
    const winner = firstMatch(rules, index, example, query);
    if (winner === undefined) return { status: "reachable", example };
    cover.set(winner, query.term(rules[winner]));
  }
  if (cover.size === 0) return { status: "empty" };

  // The rule that joined last took a string that escaped all the others, so it is not spare.
  for (const [candidate, term] of [...cover].slice(0, -1)) {
    cover.delete(candidate);
    if (!query.isEmpty(uncovered())) cover.set(candidate, term);
  }
  return { status: "shadowed", shadowedBy: [...cover.keys()].sort((a, b) => a - b) };
}

function firstMatch(rules: readonly Language[], end: number, text: string, { store }: Query): number | undefined {
  for (let index = 0; index < end; index++) {
    store.budget.tick(text.length + 1);
    if (rules[index].matches(text, store.budget)) return index;
  }
  return undefined;
}
