import { LimitError, UnsupportedError } from "../core/errors.js";
import { Budget, type Limits } from "../core/limits.js";
import type { Domain } from "../engine/domain.js";
import { PrefixSignature } from "../engine/search/prefix-signature.js";
import type { TokenRules } from "../matches/lexer.js";
import { WideTokenQuery } from "../matches/wide-lexer.js";
import { Language, type Pattern } from "./language.js";
import { commonDomain, Query } from "./query.js";
import { type RuleOptions, requireRules, tokenRulesOf } from "./tokens.js";

/** Two rules, by index, and a shortest string that both match. `left` is the earlier. */
export interface Overlap {
  left: number;
  right: number;
  example: string;
  /** In a lexer, where the token starts in `example`, unless that is its start. */
  index?: number;
}

/** Two rules whose comparison reached a limit, or was left open by a backreference. */
export interface UndecidedPair {
  left: number;
  right: number;
  error: LimitError | UnsupportedError;
}

/** The pairs share a store, and so the derivatives of each rule, until it has been charged for this many states. */
const MAX_SHARED_STATES = 50_000;

/**
 * Every pair of rules that share a string or, in a lexer, between which only their order decides somewhere. The limits
 * apply to each pair, and reaching one throws.
 */
export function findOverlaps(rules: readonly Pattern[], options?: RuleOptions): Overlap[] {
  return Array.from(compareEachPair(requireRules(rules), options), (finding) => {
    if ("error" in finding) throw finding.error;
    return finding;
  });
}

/** `findOverlaps`, a finding at a time, going on past pairs that reach a limit. */
export function compareEachPair(
  rules: readonly Pattern[],
  options: RuleOptions | undefined,
): Iterable<Overlap | UndecidedPair> {
  const tokens = tokenRulesOf(rules, options);
  return tokens ? compareTokens(tokens, options) : compareStrings(Array.from(rules, Language.from), options);
}

function* compareTokens(list: TokenRules, limits: Limits | undefined): Generator<Overlap | UndecidedPair, void> {
  for (let left = 0; left < list.rules.length; left++) {
    for (let right = left + 1; right < list.rules.length; right++) {
      try {
        const budget = new Budget(limits);
        const place = list.mayStartAlike(left, right, budget)
          ? new WideTokenQuery(list, budget).tie(left, right)
          : undefined;
        if (place) yield { left, right, example: place.text, ...(place.index > 0 && { index: place.index }) };
      } catch (error) {
        if (!(error instanceof LimitError || error instanceof UnsupportedError)) throw error;
        yield { left, right, error };
      }
    }
  }
}

function* compareStrings(
  rules: readonly Language[],
  limits: Limits | undefined,
): Generator<Overlap | UndecidedPair, void> {
  if (rules.length < 2) return;
  const shared = new SharedQuery(commonDomain(rules), limits);
  const signatures = rules.map((rule) =>
    shared.attempt((query) => new PrefixSignature(query.store, query.upperBound(rule))),
  );
  for (let left = 0; left < rules.length; left++) {
    const own = signatures[left];
    for (let right = left + 1; right < rules.length; right++) {
      const other = signatures[right];
      if (own instanceof PrefixSignature && other instanceof PrefixSignature && own.excludes(other)) continue;
      const outcome = shared.attempt((query) => query.findString([rules[left], rules[right]]));
      if (outcome instanceof Error) yield { left, right, error: outcome };
      else if (outcome !== undefined) yield { left, right, example: outcome };
    }
  }
}

class SharedQuery {
  readonly #limits: Limits | undefined;
  #query: Query;
  #held = 0;

  constructor(domain: Domain, limits: Limits | undefined) {
    this.#limits = limits;
    this.#query = new Query(domain, limits);
  }

  /** Asks one question, with the whole of the limits. */
  attempt<Result>(ask: (query: Query) => Result): Result | UndecidedPair["error"] {
    try {
      this.#held += this.#query.store.budget.states;
      if (this.#held > MAX_SHARED_STATES) {
        this.#query = new Query(this.#query.domain, this.#limits);
        this.#held = 0;
      }
      this.#query.store.budget = new Budget(this.#limits);
      return ask(this.#query);
    } catch (error) {
      if (error instanceof LimitError || error instanceof UnsupportedError) return error;
      throw error;
    }
  }
}
