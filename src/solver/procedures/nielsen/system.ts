import type { Budget } from "../../../core/limits.js";
import type { Expr } from "../../rewriting/expr.js";
import type { Equation, Word } from "../problem.js";

/** A word in numbers: a code point, or `~i` for unknown number `i`. */
export type Side = readonly number[];

/** Equations that are all to hold. None is trivial, and the sides of each start with different symbols. */
export type System = readonly (readonly [Side, Side])[];

/** A substitution: the unknown is `prefix`, followed by a new unknown of the same number if it `goesOn`. */
export interface Move {
  readonly unknown: number;
  /** It does not have the unknown. */
  readonly prefix: Side;
  readonly goesOn: boolean;
}

/** Equations in numbers, as they are. `unknowns` must have all of theirs. */
export function encode(equations: readonly Equation[], unknowns: readonly Expr[]): System {
  const numbers = new Map(unknowns.map((unknown, index) => [unknown, ~index]));
  const sideOf = (word: Word): Side => word.map((each) => (typeof each === "number" ? each : numbers.get(each)) ?? 0);
  return equations.map(({ left, right }) => [sideOf(left), sideOf(right)]);
}

/** A word after a move. */
function substitute(budget: Budget, side: Side, { unknown, prefix, goesOn }: Move): Side {
  if (!side.includes(unknown)) return side;
  const result: number[] = [];
  for (const symbol of side) {
    if (symbol === unknown) {
      budget.addStates(prefix.length >> 3);
      for (const each of prefix) result.push(each);
    }
    if (symbol !== unknown || goesOn) result.push(symbol);
  }
  return result;
}

/** The number of symbols. */
export function sizeOf(system: System): number {
  return system.reduce((size, [left, right]) => size + left.length + right.length, 0);
}

/**
 * The moves for a system that has an equation. Each solution is the result of one of them and a solution of what that
 * leaves, with fewer unknowns or less length: of two symbols that start the sides, one is empty or starts the other.
 * Where no unknown occurs more than twice, that stays so and the system does not grow.
 */
export function movesOf(system: System): Move[] {
  for (const sides of system) {
    for (const [side, other] of [sides, [sides[1], sides[0]]]) {
      if (side.length === 0) return [{ unknown: other[0], prefix: [], goesOn: false }];
      if (side.length === 1 && side[0] < 0 && !other.includes(side[0])) {
        return [{ unknown: side[0], prefix: other, goesOn: false }];
      }
    }
  }
  const [[first], [second]] = system[0];
  const pairs = [
    [first, second],
    [second, first],
  ].filter(([unknown]) => unknown < 0);
  return [
    ...pairs.map(([unknown]) => ({ unknown, prefix: [], goesOn: false })),
    ...pairs.map(([unknown, other]) => ({ unknown, prefix: [other], goesOn: true })),
  ];
}

/** What a move leaves, or `undefined` if that plainly has no solution. */
export function applyMove(budget: Budget, system: System, move: Move): System | undefined {
  const result: [Side, Side][] = [];
  for (const sides of system) {
    budget.tick(4 + ((sides[0].length + sides[1].length) >> 3));
    const [left, right] = [substitute(budget, sides[0], move), substitute(budget, sides[1], move)];
    if (left === sides[0] && right === sides[1]) result.push(sides as [Side, Side]);
    else if (!addPieces(budget, left, right, result)) return undefined;
  }
  return result;
}

/** Any equations as a system, with the shortest first, or `undefined` if they plainly have no solution. */
export function simplify(budget: Budget, equations: System): System | undefined {
  const result: [Side, Side][] = [];
  if (!equations.every(([left, right]) => addPieces(budget, left, right, result))) return undefined;
  return result.sort((a, b) => sizeOf([a]) - sizeOf([b]));
}

/**
 * Adds an equation in pieces, unless one is plainly false. Prefixes with the same unknowns and as many letters are
 * equally long, and so are equal. The same goes for suffixes.
 */
function addPieces(budget: Budget, left: Side, right: Side, pieces: [Side, Side][]): boolean {
  budget.tick(8 + 2 * (left.length + right.length));
  const shorter = Math.min(left.length, right.length);
  const fromStart = balancedLengths(
    shorter,
    (at) => left[at],
    (at) => right[at],
  );
  const start = fromStart.at(-1) ?? 0;
  const fromEnd = balancedLengths(
    shorter - start,
    (at) => left[left.length - 1 - at],
    (at) => right[right.length - 1 - at],
  );
  const cuts = [
    ...fromStart.map((length) => [length, length]),
    ...[...fromEnd.reverse(), 0].map((length) => [left.length - length, right.length - length]),
  ];
  let [leftStart, rightStart] = [0, 0];
  for (const [leftEnd, rightEnd] of cuts) {
    const isSame = leftEnd === leftStart + 1 && rightEnd === rightStart + 1 && left[leftStart] === right[rightStart];
    if (!isSame && (leftEnd > leftStart || rightEnd > rightStart)) {
      const piece: [Side, Side] = [left.slice(leftStart, leftEnd), right.slice(rightStart, rightEnd)];
      if (!mayHold(...piece)) return false;
      pieces.push(piece);
    }
    [leftStart, rightStart] = [leftEnd, rightEnd];
  }
  return true;
}

/** The numbers of symbols, up to `most`, after which two sequences have had the same unknowns equally often. */
function balancedLengths(most: number, left: (at: number) => number, right: (at: number) => number): number[] {
  const [lengths, excess]: [number[], number[]] = [[], []];
  let unbalanced = 0;
  const count = (symbol: number, change: number): void => {
    if (symbol >= 0) return;
    const before = excess[~symbol] ?? 0;
    excess[~symbol] = before + change;
    unbalanced += Math.abs(before + change) - Math.abs(before);
  };
  for (let at = 0; at < most; at++) {
    count(left(at), 1);
    count(right(at), -1);
    if (unbalanced === 0) lengths.push(at + 1);
  }
  return lengths;
}

/**
 * False if the sides end in different letters, or cannot have equally many of some letter. What the unknowns add to one
 * side's lead is a multiple of the common divisor of their own leads, and has a sign that one of those has.
 */
function mayHold(left: Side, right: Side): boolean {
  const [last, otherLast] = [left.at(-1) ?? -1, right.at(-1) ?? -1];
  if (last >= 0 && otherLast >= 0 && last !== otherLast) return false;
  const leads = new Map<number, number>();
  for (const symbol of left) leads.set(symbol, (leads.get(symbol) ?? 0) + 1);
  for (const symbol of right) leads.set(symbol, (leads.get(symbol) ?? 0) - 1);
  let [divisor, canRise, canFall] = [0, false, false];
  for (const [symbol, lead] of leads) {
    if (symbol >= 0) continue;
    canRise ||= lead > 0;
    canFall ||= lead < 0;
    for (let rest = Math.abs(lead); rest !== 0; ) [divisor, rest] = [rest, divisor % rest];
  }
  for (const [symbol, lead] of leads) {
    if (symbol >= 0 && lead !== 0 && (!(lead > 0 ? canFall : canRise) || lead % divisor !== 0)) return false;
  }
  return true;
}

/**
 * Substitutions for the unknowns, such that the solutions of the system are their instances. There are finitely many
 * if no unknown occurs twice.
 */
export function* unifiersOf(budget: Budget, equations: System, count: number): Iterable<readonly Side[]> {
  const identity: readonly Side[] = Array.from({ length: count }, (_, index) => [~index]);
  const pending = [{ system: simplify(budget, equations), values: identity }];
  for (let top = pending.pop(); top !== undefined; top = pending.pop()) {
    const { system, values } = top;
    if (system?.length === 0) yield values;
    if (!system?.length) continue;
    for (const move of movesOf(system).reverse()) {
      budget.addStates(1 + ((sizeOf(system) + count) >> 4));
      pending.push({
        system: applyMove(budget, system, move),
        values: values.map((side) => substitute(budget, side, move)),
      });
    }
  }
}
