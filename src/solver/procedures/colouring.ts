import { remember } from "../../core/remember.js";
import { findWord } from "../../engine/search/search.js";
import type { Term } from "../../engine/terms/term.js";
import { SmtString } from "../../smt/values/smt-string.js";
import { isLengthOf } from "../arithmetic/language-lengths.js";
import { solved, UNKNOWN } from "../result.js";
import { type Expr, subexprsOf } from "../rewriting/expr.js";
import type { Word } from "./problem.js";
import type { Procedure } from "./procedure.js";

/** A word takes terms for each character, and their states are never free again. So longer ones are left to the search. */
const MAX_LENGTH = 1000;

/**
 * Looks for values of variables that must differ, as one colours a graph greedily: each in turn takes a word of its
 * language that no neighbour has. The search would choose a place of difference for every pair. It refutes nothing.
 */
export const COLOURING: Procedure = {
  name: "colouring",
  decide(problem) {
    const { make, store } = problem;
    const neighbours = new Map<Expr, Expr[]>();
    for (const { left, right } of problem.disequations) {
      const [one, other] = [variableOf(left), variableOf(right)];
      if (one === undefined || other === undefined) return UNKNOWN;
      remember(neighbours, one, () => []).push(other);
      remember(neighbours, other, () => []).push(one);
    }
    if (neighbours.size === 0 || problem.equations.length > 0) return UNKNOWN;

    const languages = new Map(problem.memberships.map(({ word, language }) => [variableOf(word), language]));
    const measured = subexprsOf(problem.integers);
    const lengths = problem.arithmetic();
    for (const [variable, language] of languages) {
      if (variable && measured.has(variable)) lengths.assert(isLengthOf(make, language, make.length(variable)));
    }
    if (!lengths.check()) return UNKNOWN;

    const strings = new Map<Expr, SmtString>();
    const taken = new Map<Expr, Term>();
    for (const [variable, others] of neighbours) {
      const length = Number(lengths.valueOf(make.length(variable)));
      if (length > MAX_LENGTH) return UNKNOWN;
      const free = store.intersection([
        languages.get(variable) ?? store.all,
        measured.has(variable) ? store.loop(store.any, length, length) : store.all,
        store.complement(store.union(others.flatMap((other) => taken.get(other) ?? []))),
      ]);
      const codes = findWord(store, free);
      if (codes === undefined) return UNKNOWN;
      strings.set(variable, SmtString.ofCodes(codes));
      taken.set(variable, store.literal(codes));
    }
    return solved(problem.solution(strings, lengths));
  },
};

function variableOf([first, ...rest]: Word): Expr | undefined {
  return typeof first === "object" && first.operator === "variable" && rest.length === 0 ? first : undefined;
}
