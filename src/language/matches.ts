import { optionsOf, requireCount, requireString, wrongArgument } from "../core/arguments.js";
import { Budget, type Limits } from "../core/limits.js";
import { type Source, treeOf } from "../dialects/registry.js";
import { compareTrees, type MatchComparison } from "../matches/comparison/compare.js";
import { type Match, MatchFinder, type Mode } from "../matches/execution/match-finder.js";
import { expressionOf } from "../pattern/meaning.js";
import type { PatternTree } from "../pattern/tree.js";
import { canBeGiven } from "./alphabets.js";

/** Limits, and what a search finds. */
export interface MatchOptions extends Limits {
  /** The default is `sticky` if a pattern has the `y` flag, or else `all` if one has `g`, or else `first`. */
  readonly mode?: Mode;
}

/** The options of `findMatches`. */
export interface FindOptions extends MatchOptions {
  /** Where the search starts, in UTF-16 code units. The default is 0. */
  readonly index?: number;
}

const MODES: readonly Mode[] = ["first", "all", "sticky"];

/** A finder that holds more states than this is not kept. */
const MAX_KEPT_STATES = 20_000;

/** The finder of each pattern object that is still in use, with the text that it had then. */
const kept = /* @__PURE__ */ new WeakMap<Source, { tree: PatternTree; finder: MatchFinder; key: readonly unknown[] }>();

/** The mode that is asked for, or else the one that the patterns' flags stand for. */
export function modeOf(trees: readonly PatternTree[], options: MatchOptions | undefined): Mode {
  const { mode } = optionsOf(options);
  if (mode === undefined)
    return trees.some(({ sticky }) => sticky) ? "sticky" : trees.some(({ global }) => global) ? "all" : "first";
  if (MODES.includes(mode)) return mode;
  throw wrongArgument("mode", '"first", "all" or "sticky"', mode);
}

/**
 * The matches that the pattern's own engine finds in `text`, each with its groups. It never backtracks without bound: each
 * match takes time linear in the text. It takes the patterns that `fromJs` and its kin do.
 */
export function findMatches(pattern: Source, text: string, options?: FindOptions): Match[] {
  const budget = new Budget(optionsOf(options));
  const { dialect, source, flags } = Object(pattern);
  const key = [dialect, source, flags];
  let entry = kept.get(pattern);
  if (!entry?.key.every((part, i) => part === key[i])) {
    const tree = treeOf(pattern, options);
    expressionOf(tree, false);
    entry = { tree, finder: new MatchFinder(tree, budget), key };
  }
  kept.delete(pattern);
  const { tree, finder } = entry;
  if (!canBeGiven({ alphabet: tree.alphabet, joinsPairs: true }, requireString("text", text))) {
    throw wrongArgument("text", `free of lone surrogates for a pattern of the ${tree.dialect} dialect`, text);
  }
  const matches = finder.find(text, modeOf([tree], options), requireCount("index", options?.index ?? 0), budget);
  if (finder.size <= MAX_KEPT_STATES) kept.set(pattern, entry);
  return matches;
}

/**
 * Tells whether two patterns find the same matches and groups in every text that both can be given, and otherwise gives a
 * short text on which they do not. Groups are paired by number.
 */
export function compareMatches(left: Source, right: Source, options?: MatchOptions): MatchComparison {
  const budget = new Budget(optionsOf(options));
  const trees = [left, right].map((pattern) => treeOf(pattern, options));
  return compareTrees(trees[0], trees[1], modeOf(trees, options), budget);
}
