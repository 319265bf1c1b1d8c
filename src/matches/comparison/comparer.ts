import { LOW_SURROGATES } from "../../core/characters.js";
import { ReglangError, UnsupportedError } from "../../core/errors.js";
import type { Budget } from "../../core/limits.js";
import { FAIL, rewrite } from "../../pattern/build.js";
import { matchedTextOf, withExpandableReferences } from "../../pattern/meaning.js";
import { PathFacts } from "../../pattern/path-facts.js";
import { nodesOf, type PatternNode, type PatternTree } from "../../pattern/tree.js";
import { type Match, MatchFinder, type Mode } from "../execution/match-finder.js";
import type { Place } from "../text-space.js";
import { aboutTag, WHOLE_MATCH } from "./questions.js";
import { TagComparison } from "./tag-comparison.js";

/** Two patterns that differ in what they extract, with a text that shows it. */
export interface MatchDifference {
  /** `spansDiffer`: whole matches differ in number or place. `groupsDiffer`: they never do, but the groups of one do. */
  relation: "spansDiffer" | "groupsDiffer";
  text: string;
  /** Where the search starts. It is 0 unless the mode is `sticky`. */
  index: number;
  /** What `findMatches` gives for the left pattern. */
  left: Match[];
  /** What `findMatches` gives for the right pattern. */
  right: Match[];
}

/** Where the matches of two trees differ, if anywhere. Throws an `UnsupportedError` if a backreference cannot be expanded. */
export function findDifference(pair: readonly PatternTree[], mode: Mode, budget: Budget): MatchDifference | undefined {
  const trees = pair.map(withExpandableReferences);
  const comparer = new Comparer(trees, mode, budget);
  try {
    return comparer.findSpanDifference() ?? comparer.findGroupDifference();
  } catch (error) {
    // The parts that are compared have no spans, so the pattern that is to blame is made to refuse by itself.
    if (error instanceof UnsupportedError)
      for (const tree of [...trees, ...trees.map(withAtomicLookarounds)]) matchedTextOf(tree);
    throw error;
  }
}

/** A lookaround keeps the groups of its first match, as an atomic group does. Only a comparison of groups needs to know which. */
function withAtomicLookarounds(tree: PatternTree): PatternTree {
  const compiled = rewrite(tree.compiled, (node) =>
    node.kind === "look" && !node.negated
      ? { ...node, body: { kind: "atomic", start: node.start, end: node.end, body: node.body } }
      : node,
  );
  return { ...tree, compiled };
}

function readsLowHalves(root: PatternNode): boolean {
  return nodesOf(root).some((node) => node.kind === "chars" && node.set.overlaps(LOW_SURROGATES));
}

/** The questions about two patterns in one mode. Only `differenceAt` and `mayRetry` take wide ones. */
export class Comparer {
  readonly #trees: readonly PatternTree[];
  readonly #mode: Mode;
  readonly #budget: Budget;
  #finders: readonly MatchFinder[] | undefined = undefined;

  constructor(trees: readonly PatternTree[], mode: Mode, budget: Budget) {
    this.#trees = trees;
    this.#mode = mode;
    this.#budget = budget;
  }

  findSpanDifference(): MatchDifference | undefined {
    const comparison = new TagComparison(this.#trees, WHOLE_MATCH, this.#budget);
    return this.#confirmed(this.#suspect(comparison, "spansDiffer"), "spansDiffer");
  }

  /** The whole matches are known to be the same. */
  findGroupDifference(): MatchDifference | undefined {
    const [left, right] = this.#trees;
    if (left.groupCount !== right.groupCount) {
      const anyMatch = new TagComparison([left, { ...right, compiled: FAIL }], WHOLE_MATCH, this.#budget);
      return this.#confirmed(this.#suspect(anyMatch, "groupsDiffer"), "groupsDiffer");
    }
    if (left.groupCount === 0) return undefined;
    const comparison = new TagComparison(this.#trees, { counts: () => true }, this.#budget);
    const suspect = this.#suspect(comparison, "groupsDiffer");
    if (!suspect || this.differenceAt(suspect)) return this.#confirmed(suspect, "groupsDiffer");

    const { hiddenTags } = comparison;
    for (const question of [
      { counts: (group: number) => !hiddenTags.has(2 * group) },
      ...Array.from(hiddenTags, (tag) => aboutTag(tag, left.groupCount)),
    ]) {
      const place = this.#suspect(new TagComparison(this.#trees, question, this.#budget), "groupsDiffer");
      if (place) return this.#confirmed(place, "groupsDiffer");
    }
    return undefined;
  }

  /**
   * A search in the mode itself must follow every earlier starting place at once. It is needed only if the patterns
   * differ from some one place, and the text that shows it does not show it in this mode too.
   */
  #suspect(comparison: TagComparison, wanted: MatchDifference["relation"]): Place | undefined {
    if (this.#mode === "sticky" || this.#scanAlike()) {
      const retries = this.mayRetry();
      if (comparison.isProvedLocally(retries)) return undefined;
      const place = comparison.findDifference("sticky");
      if (this.#mode === "sticky" || (place === undefined && !retries)) return place;
      const fromStart = place && { ...place, index: 0 };
      if (fromStart && this.differenceAt(fromStart)?.relation === wanted) return fromStart;
    }
    return comparison.findDifference(this.#mode);
  }

  /** Whether the two try the same places, as long as they find the same. */
  #scanAlike(): boolean {
    const [left, right] = this.#trees;
    if (left.sticky !== right.sticky) return false;
    if (left.codeUnits !== right.codeUnits) {
      return (
        this.#neverEmpty() && this.#trees.every(({ codeUnits, compiled }) => !codeUnits || !readsLowHalves(compiled))
      );
    }
    return left.semantics.emptyMatch === right.semantics.emptyMatch || this.#mode === "first" || this.#neverEmpty();
  }

  /** Whether the search may ask a place for more than its first match: for one that is not empty, after an empty one. */
  mayRetry(): boolean {
    return this.#mode === "all" && this.#trees[0].semantics.emptyMatch === "retries" && !this.#neverEmpty();
  }

  #neverEmpty(): boolean {
    return this.#trees.every(({ compiled }) => new PathFacts().consumes(compiled));
  }

  /** How the two differ in one text, if they do. */
  differenceAt({ text, index }: Pick<Place, "text" | "index">): MatchDifference | undefined {
    this.#finders ??= this.#trees.map((tree) => new MatchFinder(tree, this.#budget));
    const [left, right] = this.#finders.map((finder) => finder.find(text, this.#mode, index, this.#budget));
    const differ = (part: (match: Match) => unknown) =>
      JSON.stringify(left.map(part)) !== JSON.stringify(right.map(part));
    const relation = differ(([whole]) => whole) ? "spansDiffer" : differ((match) => match) ? "groupsDiffer" : undefined;
    return relation && { relation, text, index, left, right };
  }

  /** The matcher shares no search with the comparison, so it checks each witness. */
  #confirmed(place: Place | undefined, relation: MatchDifference["relation"]): MatchDifference | undefined {
    const difference = place && this.differenceAt(place);
    if (place && difference?.relation !== relation)
      throw new ReglangError(`a fault in reglang: ${JSON.stringify(place)} shows no ${relation}`);
    return difference;
  }
}
