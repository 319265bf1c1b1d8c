import { LimitError, UnsupportedError } from "../core/errors.js";
import { Budget, type Limits } from "../core/limits.js";
import type { TokenRules } from "../matches/lexer.js";
import type { Place } from "../matches/text-space.js";
import { WideTokenQuery } from "../matches/wide-lexer.js";
import { type Contest, decide } from "./cover.js";
import { Language, type Pattern } from "./language.js";
import { commonDomain, Query } from "./query.js";
import { RuleIndex } from "./rule-index.js";
import { type RuleOptions, requireRules, tokenRulesOf } from "./tokens.js";

/** The verdict on one rule of a list in which the first match wins. */
export interface RuleReport {
  /** `empty`: it matches nothing. `shadowed`: earlier rules take all that it matches. `undecided`: a limit was reached, or a backreference left it open. */
  status: "reachable" | "shadowed" | "empty" | "undecided";
  /** For a reachable rule, a shortest string that gets to it. */
  example?: string;
  /** In a lexer, where the token starts in `example`. It is there only if the rule cannot win at the start of a text. */
  index?: number;
  /** For a shadowed rule, the indexes of rules that cover it, none of them spare. Only a `longest` lexer names later ones. */
  shadowedBy?: number[];
  /** For a reachable rule that matches ASCII strings but wins on none of them, the earlier rules that cover those. */
  asciiShadowedBy?: number[];
}

const NOT_ASCII = /[^\0-\x7f]/u;
const NOTHING = /(?!)/;

/** Finds the rules that can never win, in a list where the first match wins or in a lexer. The limits apply to each rule. */
export function checkRules(rules: readonly Pattern[], options?: RuleOptions): RuleReport[] {
  return [...checkEachRule(requireRules(rules), options)];
}

/** `checkRules`, a rule at a time. */
export function* checkEachRule(
  rules: readonly Pattern[],
  options: RuleOptions | undefined,
): Generator<RuleReport, void> {
  const tokens = tokenRulesOf(rules, options);
  if (tokens) yield* reportEach(rules.length, tokenChecker(tokens, options));
  else yield* checkEachString(Array.from(rules, Language.from), options);
}

/** `checkEachRule` outside a lexer. A rule that fails `takes` is judged, but leaves its strings to later rules. */
export function* checkEachString(
  rules: readonly Language[],
  limits: Limits | undefined,
  takes: (index: number) => boolean = () => true,
): Generator<RuleReport, void> {
  if (rules.length > 0) yield* reportEach(rules.length, stringChecker(rules, limits, takes));
}

function* reportEach(count: number, check: (index: number) => RuleReport): Generator<RuleReport, void> {
  for (let index = 0; index < count; index++) {
    let report: RuleReport = { status: "undecided" };
    try {
      report = check(index);
    } catch (error) {
      if (!(error instanceof LimitError || error instanceof UnsupportedError)) throw error;
    }
    yield report;
  }
}

/** Checks the rules of a list in which each is given a whole string. It must be asked in order. */
function stringChecker(
  rules: readonly Language[],
  limits: Limits | undefined,
  takes: (index: number) => boolean,
): (index: number) => RuleReport {
  const domain = commonDomain(rules);
  const earlier = new RuleIndex();
  return (index) => {
    let pieces: readonly string[] = [];
    try {
      const query = new Query(domain, limits);
      const own = [rules[index]];
      pieces = earlier.choosePieces(query.store, query.upperBound(rules[index]));
      return reportOn((inAscii) => {
        const excluded = inAscii ? [Language.from(NOT_ASCII)] : [];
        const beyond = (rivals: readonly number[]) => [...excluded, ...rivals.map((rival) => rules[rival])];
        return {
          escape(rivals) {
            const text = query.findString(own, beyond(rivals));
            return text === undefined ? undefined : { text, index: 0 };
          },
          canEscape: (rivals) => query.hasString(own, beyond(rivals)),
          winnerOf: ({ text }) => earlier.firstMatch(text, query.store.budget),
        };
      });
    } finally {
      earlier.add(takes(index) ? rules[index] : Language.from(NOTHING), pieces);
    }
  };
}

function tokenChecker(rules: TokenRules, limits: Limits | undefined): (index: number) => RuleReport {
  return (index) => {
    const budget = new Budget(limits);
    const query = new WideTokenQuery(rules, budget);
    return reportOn<Place>((inAscii) => ({
      escape: (rivals) => query.escape(index, rivals, inAscii),
      canEscape: (rivals) => query.escape(index, rivals, inAscii) !== undefined,
      winnerOf: (place) => rules.winnerOver(index, place, budget),
    }));
  };
}

function reportOn<Example extends Pick<Place, "text" | "index">>(
  contestOf: (inAscii: boolean) => Contest<Example>,
): RuleReport {
  const verdict = decide(contestOf(false));
  if ("cover" in verdict)
    return verdict.cover.length === 0 ? { status: "empty" } : { status: "shadowed", shadowedBy: verdict.cover };
  const { text, index } = verdict.example;
  const report: RuleReport = { status: "reachable", example: text };
  if (index > 0) report.index = index;
  const inAscii = NOT_ASCII.test(text) && decide(contestOf(true));
  if (inAscii && "cover" in inAscii && inAscii.cover.length > 0) report.asciiShadowedBy = inAscii.cover;
  return report;
}
