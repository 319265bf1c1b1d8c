import { checkStringLength } from "../../../core/limits.js";
import type { Value } from "../../../smt/script/operations.js";
import { SmtString } from "../../../smt/values/smt-string.js";
import type { FormulaSearch } from "../../arithmetic/formula-search.js";
import { refuted, solved, UNKNOWN } from "../../result.js";
import { conjunctsOfFormula, type Expr, subexprsOf } from "../../rewriting/expr.js";
import { groupByVariables } from "../../rewriting/groups.js";
import { UnionFind } from "../../union-find.js";
import { type Equation, Problem, type Word } from "../problem.js";
import type { ProblemResult, Procedure } from "../procedure.js";
import { formulaOf, isUnknown, textOf } from "../words.js";
import { lengthsOfSolutions } from "./graph.js";
import { Languages } from "./languages.js";
import type { LinearSet } from "./length-sets.js";
import { encode, type Side, type System, simplify } from "./system.js";

/** What stands where the equations leave the choice open. */
const PLAIN_CODE = 0x61;

/** Word equations with constraints on integers, by Nielsen's transformation. A function's result is any string. */
export const NIELSEN: Procedure = {
  name: "nielsen",
  decide(problem) {
    const { make, equations } = problem;
    if (equations.length === 0) return UNKNOWN;
    const lengths = lengthsOf(problem);
    if (!lengths.check()) return refuted(problem.literals);
    const pieces = equations.flatMap((equation) => splitAtEqualLengths(problem, lengths, equation));
    const memberships = problem.memberships
      .filter(({ word }) => word.length === 1)
      .map(({ word, language }) => make.member(textOf(make, word), language));
    const formula = make.all([...problem.integers, ...memberships, ...pieces.map((piece) => formulaOf(make, piece))]);
    if (formula === make.false) return refuted(problem.literals);
    // A part that would take for ever must not hide another that has no solution.
    const searches = new Set(
      groupByVariables(make, conjunctsOfFormula(formula)).map((literals) => solve(new Problem(make, literals))),
    );
    const solution = new Map<Expr, Value>(problem.variables.filter(isUnknown).map((each) => [each, SmtString.EMPTY]));
    while (searches.size > 0) {
      for (const search of searches) {
        const { done, value } = search.next();
        if (!done) continue;
        if (value.answer === "unsat") return refuted(problem.literals);
        for (const [variable, each] of value.solution) solution.set(variable, each);
        searches.delete(search);
      }
    }
    return solved(solution);
  },
};

/** The arithmetic of a problem, which also knows that the sides of each equation are equally long. */
function lengthsOf(problem: Problem): FormulaSearch {
  const lengths = problem.arithmetic();
  for (const { left, right } of problem.equations) {
    lengths.assert(problem.make.equal(problem.lengthOf(left), problem.lengthOf(right)));
  }
  return lengths;
}

/** An equation in pieces, cut where the arithmetic proves two prefixes equally long. A model shows where to ask. */
function splitAtEqualLengths(problem: Problem, lengths: FormulaSearch, { left, right }: Equation): Equation[] {
  const { make } = problem;
  lengths.check();
  const [leftEnds, rightEnds] = [left, right].map((word) => {
    const ends = [0n];
    for (const symbol of word) {
      ends.push(ends[ends.length - 1] + (typeof symbol === "number" ? 1n : lengths.valueOf(make.length(symbol))));
    }
    return ends;
  });
  const isBetweenLetters = (word: Word, at: number): boolean =>
    typeof word[at - 1] === "number" && typeof word[at] === "number";
  const pieces: Equation[] = [];
  let [leftStart, rightStart] = [0, 0];
  for (let i = 1; i < left.length; i++) {
    make.store.budget.tick(right.length >> 2);
    for (
      let j = rightEnds.indexOf(leftEnds[i], rightStart + 1);
      j < right.length && rightEnds[j] === leftEnds[i];
      j++
    ) {
      if (isBetweenLetters(left, i) && isBetweenLetters(right, j)) continue;
      const piece = { left: left.slice(leftStart, i), right: right.slice(rightStart, j) };
      if (lengths.check([make.not(make.equal(problem.lengthOf(piece.left), problem.lengthOf(piece.right)))])) continue;
      pieces.push(piece);
      [leftStart, rightStart] = [i, j];
      break;
    }
  }
  return [...pieces, { left: left.slice(leftStart), right: right.slice(rightStart) }];
}

/** Asks the arithmetic about each set of lengths that solutions have. It yields between steps of work. */
function* solve(problem: Problem): Generator<undefined, Exclude<ProblemResult, { answer: "unknown" }>> {
  const { make, store } = problem;
  const sides = problem.equations.flatMap(({ left, right }) => [...left, ...right]);
  const unknowns = [
    ...new Set([...sides.filter((each) => typeof each !== "number"), ...subexprsOf(problem.integers)]),
  ].filter(isUnknown);
  const system = simplify(store.budget, encode(problem.equations, unknowns));
  for (const set of system ? lengthsOfSolutions(store.budget, system, new Languages(problem, unknowns)) : []) {
    const model = set && findLengths(problem, unknowns, set);
    if (model !== undefined) {
      const lengths = unknowns.map((unknown) => Number(model.valueOf(make.length(unknown))));
      const strings = fillIn(problem, system as System, lengths);
      const values = unknowns.map((unknown, index) => [unknown, strings[index]] as const);
      return solved(problem.solution(values, model));
    }
    yield;
  }
  return refuted(problem.literals);
}

function findLengths(
  problem: Problem,
  unknowns: readonly Expr[],
  { base, periods }: LinearSet,
): FormulaSearch | undefined {
  const { make } = problem;
  const model = problem.arithmetic();
  const rounds = periods.map(() => make.variable("Int"));
  for (const each of rounds) model.assert(make.atMost(0n, each));
  for (const [index, unknown] of unknowns.entries()) {
    const steps = periods.map((period) => BigInt(period[index]));
    model.assert(make.equal(make.length(unknown), make.sum(rounds, steps, BigInt(base[index]))));
  }
  return model.check() ? model : undefined;
}

/** The solution at lengths that one has: places that the equations make equal are joined, and get the same letter. */
function fillIn({ store }: Problem, system: System, lengths: readonly number[]): SmtString[] {
  const starts = [0];
  for (const length of lengths) starts.push(starts[starts.length - 1] + length);
  const total = starts[lengths.length];
  checkStringLength(total);
  store.budget.addStates(total >> 4);
  const classes = new UnionFind(total);
  /** By class. */
  const letters = new Int32Array(total).fill(-1);
  const letterAt = (place: number): number => (place < 0 ? ~place : letters[classes.find(place)]);
  /** A letter stands as `~code`. */
  function* placesOf(side: Side): Generator<number, undefined> {
    for (const symbol of side) {
      if (symbol >= 0) yield ~symbol;
      else for (let place = starts[~symbol]; place < starts[~symbol + 1]; place++) yield place;
    }
  }
  for (const [left, right] of system) {
    const others = placesOf(right);
    for (const place of placesOf(left)) {
      store.budget.tick();
      const other = others.next().value as number;
      const [letter, last] = [Math.max(letterAt(place), letterAt(other)), Math.max(place, other)];
      if (last >= 0) letters[place < 0 || other < 0 ? classes.find(last) : classes.union(place, other)] = letter;
    }
  }
  const codes = letters.map((_, place) => (letterAt(place) < 0 ? PLAIN_CODE : letterAt(place)));
  return lengths.map((_, index) => SmtString.ofCodes(codes.subarray(starts[index], starts[index + 1])));
}
