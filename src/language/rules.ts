import { wrongArgument } from "../core/arguments.js";
import { LimitError } from "../core/errors.js";
import type { Limits } from "../core/limits.js";
import { combine } from "../engine/terms/combine.js";
import type { Term } from "../engine/terms/term.js";
import { Language, type Pattern } from "./language.js";
import { commonDomain, Query } from "./query.js";
import { RuleIndex } from "./rule-index.js";

/** The verdict on one rule of a list in which the first match wins. */
export interface RuleReport {
  /** `empty`: it matches nothing. `shadowed`: earlier rules take all that it matches. `undecided`: a limit was reached. */
  status: "reachable" | "shadowed" | "empty" | "undecided";
  /** For a reachable rule, a shortest string that gets to it. */
  example?: string;
  /** For a shadowed rule, the indexes of earlier rules that cover it, none of them spare. */
  shadowedBy?: number[];
  /** For a reachable rule that matches ASCII strings but wins on none of them, the earlier rules that cover those. */
  asciiShadowedBy?: number[];
}

const NOT_ASCII = /[^\0-\x7f]/u;

/** The languages of a list of rules. */
export function languagesOf(rules: readonly Pattern[]): Language[] {
  if (!Array.isArray(rules)) throw wrongArgument("rules", "an array", rules);
  return Array.from(rules, Language.from);
}

/** Finds the rules that can never win, in a list where the first match wins. The limits apply to each rule. */
export function checkRules(rules: readonly Pattern[], limits?: Limits): RuleReport[] {
  return [...checkEachRule(languagesOf(rules), limits)];
}

/** `checkRules`, a rule at a time. */
export function* checkEachRule(rules: readonly Language[], limits: Limits | undefined): Generator<RuleReport, void> {
  if (rules.length === 0) return;
  const domain = commonDomain(rules);
  const earlier = new RuleIndex();
  for (const rule of rules) {
    let report: RuleReport = { status: "undecided" };
    let pieces: readonly string[] = [];
    try {
      const query = new Query(domain, limits);
      const term = query.term(rule);
      pieces = earlier.choosePieces(query.store, term);
      report = checkRule(query, term, rules, earlier);
      if (NOT_ASCII.test(report.example ?? "")) {
        const inAscii = query.only(term, query.term(Language.from(NOT_ASCII)));
        const { shadowedBy } = checkRule(query, inAscii, rules, earlier);
        if (shadowedBy !== undefined) report.asciiShadowedBy = shadowedBy;
      }
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
    }
    earlier.add(rule, pieces);
    yield report;
  }
}

/**
 * Looks for a string of the rule that escapes the earlier rules met so far. If another earlier rule takes it, that one
 * joins them. So only the few rules that matter are ever combined.
 */
function checkRule(query: Query, rule: Term, rules: readonly Language[], earlier: RuleIndex): RuleReport {
  const cover = new Map<number, Term>();
  const uncovered = (): Term => query.only(rule, combine(query.store, "union", [...cover.values()]));

  for (let example = query.witness(rule); example !== undefined; example = query.witness(uncovered())) {
    const winner = earlier.firstMatch(example, query.store.budget);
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
