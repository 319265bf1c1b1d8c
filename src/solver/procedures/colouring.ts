import { remember } from "../../core/remember.js";
import { findWord } from "../../engine/search/search.js";
import type { Term } from "../../engine/terms/term.js";
import { SmtString } from "../../smt/values/smt-string.js";
import { isLengthOf } from "../arithmetic/language-lengths.js";
import { solved, UNKNOWN } from "../result.js";
import { type Expr, subexprsOf } from "../rewriting/expr.js";
import { decideWithoutDefined } from "./elimination.js";
import type { Problem, Word } from "./problem.js";
import type { ProblemResult, Procedure } from "./procedure.js";

/** A word takes terms for each character, and their states are never free again. So longer ones are left to the search. */
const MAX_LENGTH = 1000;
/** Up to so many variables avoid the words of all the others. */
const MAX_AVOIDED = 200;

/**
 * Looks for values of variables that must differ, as one colours a graph greedily: each in turn takes a word of its
 * language that no neighbour has. The search would choose a place of difference for every pair. Equal variables count as one.
 */
export const COLOURING: Procedure = {
  name: "colouring",
  decide(problem) {
    if (problem.disequations.length === 0) return UNKNOWN;
    return problem.equations.length === 0
      ? colour(problem)
      : decideWithoutDefined(problem.make, problem.literals, colour);
  },
};

function colour(problem: Problem): ProblemResult {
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
    const own = [
      languages.get(variable) ?? store.all,
      measured.has(variable) ? store.loop(store.any, length, length) : store.all,
    ];
    const avoid = (words: Term[]): number[] | undefined =>
      findWord(store, store.intersection([...own, store.complement(store.union(words))]));
    // Operands of a declared function may turn out to have to differ too, so a word that no variable has is better.
    const codes =
      (taken.size < MAX_AVOIDED ? avoid([...taken.values()]) : undefined) ??
      avoid(others.flatMap((other) => taken.get(other) ?? []));
    if (codes === undefined) return UNKNOWN;
    strings.set(variable, SmtString.ofCodes(codes));
    taken.set(variable, store.literal(codes));
  }
  return solved(problem.solution(strings, lengths));
}

function variableOf([first, ...rest]: Word): Expr | undefined {
  return typeof first === "object" && first.operator === "variable" && rest.length === 0 ? first : undefined;
}
