// An explosion needs no repeat: 28 choices in a row, each of which takes a digit in two ways, have 2²⁸ paths on 28 digits.
// This guesses at a word with many paths. Guards and priority are left out, so only counted steps can confirm the guess.
import { fold } from "../core/fold.js";
import { IntervalSet } from "../core/interval-set.js";
import { mostReadable } from "../engine/terms/readability.js";
import type { State } from "../matches/automaton/state.js";
import type { Step } from "../matches/automaton/step.js";
import { childrenOf, nodesOf, type PatternNode } from "../pattern/tree.js";
import type { Search } from "./paths/search.js";
import type { Piece } from "./slow-input.js";

/** With fewer paths than this on one word, no short text takes a million steps by their number alone. */
const MANY_PATHS = 10_000;
/** A wider count is judged as a loop is, and not as so many choices. */
const MAX_CHOICES = 10;
/** The longest word whose repetition is looked for. */
const MAX_PERIOD = 32;

/** A word, and the number of its paths that end in each state. */
interface Reading {
  readonly word: readonly number[];
  readonly paths: ReadonlyMap<State, number>;
}

/** One text of a family. */
interface Run {
  readonly pieces: readonly Piece[];
  readonly size: number;
}

/** The most paths that the choices of each node can have on one word, if each repeat is taken once. */
function pathBounds(root: PatternNode): Map<PatternNode, number> {
  const bounds = new Map<PatternNode, number>();
  const firstOf = (node: PatternNode) => (node.kind === "sequence" ? node.items[0] : node);
  const combine = (node: PatternNode, inner: number[]): number => {
    if (node.kind === "repeat")
      return inner[0] * (node.max < Infinity ? Math.min(node.max - node.min + 1, MAX_CHOICES) : 1);
    if (node.kind !== "choice") return inner.reduce((product, each) => product * each, 1);
    const sets = node.items.map(firstOf).map((first) => (first?.kind === "chars" ? first.set : undefined));
    const areDisjoint =
      sets.every((set) => set !== undefined) &&
      IntervalSet.unionAll(sets).size === sets.reduce((size, set) => size + set.size, 0);
    return inner.reduce((all, each) => (areDisjoint ? Math.max(all, each) : all + each), 0);
  };
  fold(root, childrenOf, combine, bounds);
  return bounds;
}

/** The row of choices that may have very many paths, as the extent from its first to its last, if there is one. */
export function rowOfChoices(root: PatternNode): PatternNode | undefined {
  const bounds = pathBounds(root);
  const hasMany = (node: PatternNode) => (bounds.get(node) as number) >= MANY_PATHS;
  if (!hasMany(root)) return undefined;
  let row = root;
  for (let inner = [root]; inner.length === 1; inner = childrenOf(row).filter(hasMany)) [row] = inner;
  const choices = childrenOf(row).filter((node) => (bounds.get(node) as number) > 1 && node.end > node.start);
  return choices.length > 0 ? { ...row, start: choices[0].start, end: choices[choices.length - 1].end } : row;
}

/** A word with very many paths, as `u wⁿ v` with its n. Only a word that brings more paths to some state than any before is extended. */
export function mostAmbiguousWord(search: Search, maxLength: number): Run | undefined {
  const { automaton, root } = search;
  const longest = Math.min(maxLength, nodesOf(root).length);
  const records = new Map<State, number>();
  const readings: Reading[] = [{ word: [], paths: new Map([[automaton.states.matching([root]), 1]]) }];
  let [best, most]: [readonly number[] | undefined, number] = [undefined, MANY_PATHS];
  for (const { word, paths } of readings) {
    if (word.length >= longest) break;
    const steps = [...paths].flatMap(([state, count]) => stepsFrom(search, state).map((step) => ({ step, count })));
    for (const code of charactersOf(steps.map(({ step }) => step.set as IntervalSet))) {
      automaton.budget.tick(steps.length);
      const onward = new Map<State, number>();
      for (const { step, count } of steps) {
        const target = step.set?.has(code) && automaton.targetOf(step, code);
        if (target) onward.set(target, (onward.get(target) ?? 0) + count);
      }
      const broken = [...onward].filter(([state, count]) => count > (records.get(state) ?? 0));
      if (broken.length === 0) continue;
      automaton.budget.addStates(1 + ((onward.size + word.length) >> 4));
      const longer = [...word, code];
      readings.push({ word: longer, paths: onward });
      for (const [state, count] of broken) {
        records.set(state, count);
        if (count > most) [best, most] = [longer, count];
      }
    }
  }
  return best && aroundLongestRun(best);
}

/** The steps that consume a character, with those inside lookaheads. */
function stepsFrom(search: Search, state: State): Step[] {
  if (state.direction === "behind") return [];
  return search
    .attemptsOf(state)
    .flatMap((attempt) => ("body" in attempt ? stepsFrom(search, attempt.body) : attempt.set ? attempt : []));
}

/** A character for each of the sets, which as many of the others as can be have too. */
function charactersOf(sets: readonly IntervalSet[]): Set<number> {
  const distinct = [...new Set(sets)].filter((set) => !set.isEmpty);
  const narrow = (common: IntervalSet, other: IntervalSet) =>
    common.overlaps(other) ? common.intersect(other) : common;
  return new Set(distinct.map((set) => mostReadable(distinct.reduce(narrow, set))));
}

/** The word, with its longest stretch of copies of one word as the part that repeats. */
function aroundLongestRun(word: readonly number[]): Run {
  let run = { start: 0, period: word.length, length: word.length };
  let longest = word.length >> 1;
  for (let period = 1; period <= MAX_PERIOD; period++) {
    for (let start = 0, end = period; end <= word.length; end++) {
      const length = end - start - ((end - start) % period);
      if (length > Math.max(longest, period)) [run, longest] = [{ start, period, length }, length];
      if (word[end] !== word[end - period]) start = end - period + 1;
    }
  }
  const pieces = [
    { codes: word.slice(0, run.start), repeats: false },
    { codes: word.slice(run.start, run.start + run.period), repeats: true },
    { codes: word.slice(run.start + run.length), repeats: false },
  ];
  return { pieces, size: run.length / run.period };
}
