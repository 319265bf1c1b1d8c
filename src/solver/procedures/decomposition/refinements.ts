import type { CharSet } from "../../../engine/terms/char-set.js";
import type { SmtString } from "../../../smt/values/smt-string.js";
import type { Expr } from "../../rewriting/expr.js";
import type { Rewriter } from "../../rewriting/rewriter.js";
import { type Automaton, automatonOf, counting, intersect, shortestWord } from "../automata/automaton.js";
import { image } from "../automata/images.js";
import type { Equation, Word } from "../problem.js";
import { type Branch, languageIn, withCounter, withFact, withGoal } from "./branch.js";

/** The branch in which the length of a function's result is counted through the function. */
export function countLength(make: Rewriter, branch: Branch, result: Expr): Branch {
  const counter = make.variable("Int");
  const measure = counting(make.store, make.store.sets.full, counter);
  return withGoal(withCounter(branch, counter, make.length(result)), [result], measure);
}

/** The branch in which the sides of an equation have equally many characters of a set. */
export function countLetters(make: Rewriter, branch: Branch, { left, right }: Equation, set: CharSet): Branch {
  const counter = make.variable("Int");
  const [up, down] = [counter, make.minus(0n, counter)].map((gain) => counting(make.store, set, gain));
  return withGoal(withGoal(withCounter(branch, counter, make.literal(0n)), left, up), right, down);
}

/** How many characters of a set a string has. */
export function countIn(text: SmtString, set: CharSet): number {
  return text.toCodePoints().filter((code) => set.has(code)).length;
}

/** The branch in which both sides are a shortest word that their images share, or `undefined` if they share none. */
export function guessValue(make: Rewriter, branch: Branch, { left, right }: Equation): Branch | undefined {
  const { store } = make;
  const [first, second] = [left, right].map((side) => image(make, side, (each) => languageIn(make, branch, each)));
  const shared = intersect(make, first, second);
  if (shared === undefined) return undefined;
  const value = automatonOf(store, store.literal(shortestWord(store.budget, shared))) as Automaton;
  return withGoal(withGoal(branch, left, value), right, value);
}

/**
 * The branches in which some character of `part` differs from that of `text`, `offset` places further on. An automaton
 * for each guesses the place, and a counter compares the two.
 *
 * Nothing so far tells the characters of a class apart, so swapping two of them turns a solution into a solution.
 * That is why one of each class is enough for the character of `part`.
 */
export function* mismatches(
  make: Rewriter,
  branch: Branch,
  classes: readonly CharSet[],
  { text, part }: { readonly text: Word; readonly part: Word },
  offset: Expr,
): Iterable<Branch> {
  const { sets } = make.store;
  const counter = make.variable("Int");
  const placeOf = (set: CharSet, gain: Expr): Automaton => ({
    edges: [
      [
        { set: sets.full, to: 0, gain },
        { set, to: 1 },
      ],
      [{ set: sets.full, to: 1 }],
    ],
    accepting: [false, true],
  });
  for (const { representative } of classes) {
    const letter = sets.single(representative);
    const counted = { ...withCounter(branch, counter, offset), singled: [...branch.singled, letter] };
    const inText = withGoal(counted, text, placeOf(sets.subtract(sets.full, letter), counter));
    yield withGoal(inText, part, placeOf(letter, make.minus(0n, counter)));
  }
}

/** The branches in which a formula holds, or else it fails and one of some others does. */
export function* eitherOr(
  make: Rewriter,
  branch: Branch,
  formula: Expr,
  otherwise: (branch: Branch) => Iterable<Branch>,
): Iterable<Branch> {
  if (formula !== make.false) yield withFact(branch, formula);
  if (formula !== make.true) yield* otherwise(withFact(branch, make.not(formula)));
}
