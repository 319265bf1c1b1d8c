import type { Budget } from "../../core/limits.js";
import { spanningText } from "../../pattern/build.js";
import type { PatternTree } from "../../pattern/tree.js";
import { type Match, MatchFinder, type Mode } from "./match-finder.js";

/** Finds the matches of a pattern as it was read: with its tree or, where that falls short, with its engine's own matcher. */
export class PatternFinder {
  readonly #tree: PatternTree;
  readonly #whole: boolean;
  #finder: MatchFinder | undefined;

  /** With `whole`, a match must span the text. */
  constructor(tree: PatternTree, budget: Budget, whole = false) {
    this.#tree = tree;
    this.#whole = whole;
    this.#finder = tree.ownMatcher ? undefined : this.#newFinder(budget);
  }

  /** How many states it holds. */
  get size(): number {
    return this.#finder?.size ?? 0;
  }

  /** The matches from `index` on. */
  find(text: string, mode: Mode, index: number, budget: Budget): Match[] {
    const { ownMatcher, sticky } = this.#tree;
    if (ownMatcher?.isNeededFor(text)) {
      const search = { index, all: mode === "all", sticky: sticky || mode === "sticky", whole: this.#whole };
      return ownMatcher.run(text, search, budget).matches;
    }
    this.#finder ??= this.#newFinder(budget);
    return this.#finder.find(text, mode, index, budget);
  }

  /** Gives each match of a text to `wantsMore`, for as long as that says so. Matches are kept only by an engine's own matcher. */
  visitAll(text: string, budget: Budget, wantsMore: (match: Match) => boolean): void {
    if (this.#tree.ownMatcher?.isNeededFor(text)) this.find(text, "all", 0, budget).every(wantsMore);
    else {
      this.#finder ??= this.#newFinder(budget);
      this.#finder.visit(text, "all", 0, budget, wantsMore);
    }
  }

  #newFinder(budget: Budget): MatchFinder {
    const tree = this.#tree;
    return new MatchFinder(this.#whole ? { ...tree, compiled: spanningText(tree.compiled) } : tree, budget);
  }
}
