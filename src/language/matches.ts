import { optionsOf, requireCount, requireString, wrongArgument } from "../core/arguments.js";
import { Budget, type Limits } from "../core/limits.js";
import { type Source, treeOf } from "../dialects/registry.js";
import { canBeGiven } from "../engine/domain.js";
import { lower } from "../engine/lower.js";
import { Prefilter } from "../engine/matching/prefilter.js";
import { requirementsOf } from "../engine/matching/requirements.js";
import { TermStore } from "../engine/terms/store.js";
import { compareTrees, type MatchComparison } from "../matches/comparison/compare.js";
import type { Match, Mode } from "../matches/execution/match-finder.js";
import { PatternFinder } from "../matches/execution/pattern-finder.js";
import type { PatternTree } from "../pattern/tree.js";
import { formulaOf, upperBoundOf } from "./references/formula.js";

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
/** A search that holds more states than this is not kept. */
const MAX_KEPT_STATES = 20_000;
/** A prefilter pays for itself once a pattern has been given this many code units. */
const UNITS_BEFORE_PREFILTER = 1000;

/** The mode that is asked for, or else the one that the patterns' flags stand for. */
export function modeOf(trees: readonly PatternTree[], options: MatchOptions | undefined): Mode {
  const mode = options?.mode;
  if (mode === undefined)
    return trees.some(({ sticky }) => sticky) ? "sticky" : trees.some(({ global }) => global) ? "all" : "first";
  if (MODES.includes(mode)) return mode;
  throw wrongArgument("mode", '"first", "all" or "sticky"', mode);
}

/** What is kept of a pattern from one call of `findMatches` to the next. */
class Search {
  /** What the pattern's object held, since it can be changed. */
  readonly key: readonly unknown[];
  readonly finder: PatternFinder;
  readonly #tree: PatternTree;
  #prefilter: Prefilter | undefined = undefined;
  #unitsSeen = 0;

  constructor(tree: PatternTree, key: readonly unknown[], budget: Budget) {
    this.key = key;
    this.#tree = tree;
    this.finder = new PatternFinder(tree, budget);
  }

  find(text: string, options: FindOptions | undefined, budget: Budget): Match[] {
    const tree = this.#tree;
    const [mode, index] = [modeOf([tree], options), requireCount("index", options?.index ?? 0)];
    if (!canBeGiven({ alphabet: tree.alphabet, joinsPairs: true }, text)) {
      const wanted = tree.alphabet.max === 0xff ? "bytes, each a character up to U+00FF," : "free of lone surrogates";
      throw wrongArgument("text", `${wanted} for a pattern of the ${tree.dialect} dialect`, text);
    }
    const scansAll = index === 0 && mode !== "sticky" && !tree.sticky && !tree.ownMatcher?.isNeededFor(text);
    return scansAll && this.#rulesOut(text, budget) ? [] : this.finder.find(text, mode, index, budget);
  }

  #rulesOut(text: string, budget: Budget): boolean {
    this.#unitsSeen += text.length;
    if (this.#prefilter === undefined && this.#unitsSeen >= UNITS_BEFORE_PREFILTER) {
      const store = new TermStore(budget);
      this.#prefilter = new Prefilter(requirementsOf(store, lower(store, upperBoundOf(formulaOf(this.#tree, false)))));
    }
    return this.#prefilter?.rulesOut(text) ?? false;
  }
}

/** The search of each pattern object that is still in use. */
const searches = /* @__PURE__ */ new WeakMap<Source, Search>();

/**
 * The matches that the pattern's own engine finds in `text`, each with its groups. Each match takes time linear in the
 * text, or polynomial with a wide backreference. It is faster when given the same object again.
 */
export function findMatches(pattern: Source, text: string, options?: FindOptions): Match[] {
  const budget = new Budget(optionsOf(options));
  const { dialect, source, flags } = Object(pattern);
  const key = [dialect, source, flags];
  let search = searches.get(pattern);
  if (!search?.key.every((part, i) => part === key[i])) {
    search = new Search(treeOf(pattern, options), key, budget);
    searches.set(pattern, search);
  }
  try {
    return search.find(requireString("text", text), options, budget);
  } finally {
    if (search.finder.size > MAX_KEPT_STATES) searches.delete(pattern);
  }
}

/**
 * Tells whether two patterns find the same matches and groups in every text that both can be given, and otherwise gives a
 * short text on which they do not. Groups are paired by number, and `names` lists the names that differ.
 */
export function compareMatches(left: Source, right: Source, options?: MatchOptions): MatchComparison {
  const budget = new Budget(optionsOf(options));
  const trees = [left, right].map((pattern) => treeOf(pattern, options));
  return compareTrees(trees[0], trees[1], modeOf(trees, options), budget);
}
