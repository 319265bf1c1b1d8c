import { IntervalSet } from "../../../core/interval-set.js";
import type { CharSet } from "../../../engine/terms/char-set.js";
import { type Expr, subexprsOf } from "../../rewriting/expr.js";
import type { Rewriter } from "../../rewriting/rewriter.js";
import { type Automaton, allWords, automatonOf, intersect, shortestWord } from "../automata/automaton.js";
import { image } from "../automata/images.js";
import { isReplacement } from "../automata/transducer.js";
import { type Equation, type Word, wordOf } from "../problem.js";
import { type Branch, languageIn, withCounter, withFact, withGoal } from "./branch.js";
import { countingFactor, type Factor } from "./factors.js";

/**
 * The branches that tie the length of a replacement's result to its text. It is counted if all that is put in is
 * constant. Otherwise that would take a product, and the result is only told to be longer than `cut`, or not.
 */
export function measureResult(make: Rewriter, branch: Branch, result: Expr, cut: number): Branch[] {
  const { store } = make;
  const length = make.length(result);
  if ([...subexprsOf([result])].filter(isReplacement).every(({ operands }) => operands[2].isLiteral)) {
    const counter = make.variable("Int");
    return [withGoal(withCounter(branch, counter, length), [result], allWords(store, counter))];
  }
  const within = (fact: Expr, min: number, max: number): Branch =>
    withGoal(withFact(branch, fact), [result], automatonOf(store, store.loop(store.any, min, max)) as Automaton);
  const isShort = make.atMost(length, BigInt(cut));
  return [within(isShort, 0, cut), within(make.not(isShort), cut + 1, Infinity)];
}

/** The branches in which a `str.substr` is empty, or a word of its language stands in its text at the right place. */
export function locateSubstring(make: Rewriter, branch: Branch, substring: Expr): Iterable<Branch> {
  const { full } = make.store.sets;
  const [text, start] = substring.operands;
  const [before, inside, length] = [make.variable("Int"), make.variable("Int"), make.length(substring)];
  // State 0 is before the substring, and the last state after it. Its own gains are counted where they are.
  const { edges, accepting } = languageIn(make, branch, substring);
  const rest = { set: full, to: edges.length + 1 };
  const within = edges.map((list) => list.map(({ set, to }) => ({ set, to: to + 1, gain: inside })));
  const texts: Automaton = {
    edges: [
      [{ set: full, to: 0, gain: before }, ...within[0]],
      ...within.map((list, state) => (accepting[state] ? [...list, rest] : list)),
      [rest],
    ],
    accepting: [false, ...accepting, true],
  };
  return eitherOr(make, withCounter(branch, inside, length), make.atMost(length, 0n), (nonEmpty) => [
    withGoal(withCounter(nonEmpty, before, start), wordOf(make.store.budget, text), texts),
  ]);
}

/** The branch in which a factor occurs equally often in both sides of an equation. */
export function countFactor(make: Rewriter, branch: Branch, { left, right }: Equation, factor: Factor): Branch {
  const counter = make.variable("Int");
  const [up, down] = [counter, make.minus(0n, counter)].map((gain) => countingFactor(make.store, factor, gain));
  return withGoal(withGoal(withCounter(branch, counter, make.literal(0n)), left, up), right, down);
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

/** The two cases of a `str.to_int`: its operand is a numeral, whose significant digits are counted, or it is none. */
export function splitOnNumeral(make: Rewriter, branch: Branch, value: Expr): Branch[] {
  const { sets } = make.store;
  const [zero, positive, digit] = [
    [0x30, 0x30],
    [0x31, 0x39],
    [0x30, 0x39],
  ].map(([start, end]) => sets.from(IntervalSet.range(start, end)));
  const [counter, digits] = [make.variable("Int"), make.variable("Int")];
  const amongZeros = [
    { set: zero, to: 1 },
    { set: positive, to: 2, gain: counter },
  ];
  const numerals: Automaton = {
    edges: [amongZeros, amongZeros, [{ set: digit, to: 2, gain: counter }]],
    accepting: [false, true, true],
  };
  const amongDigits = [
    { set: digit, to: 1 },
    { set: sets.subtract(sets.full, digit), to: 2 },
  ];
  const others: Automaton = {
    edges: [amongDigits, amongDigits, [{ set: sets.full, to: 2 }]],
    accepting: [true, false, true],
  };
  const choose = (base: Branch, fact: Expr, automaton: Automaton, count?: Expr): Branch => ({
    ...withGoal(withFact(base, fact), wordOf(make.store.budget, value.operands[0]), automaton),
    numerals: new Map(branch.numerals).set(value, count),
  });
  return [
    choose(withCounter(branch, counter, digits), make.atMost(0n, value), numerals, digits),
    choose(branch, make.below(value, 0n), others),
  ];
}
