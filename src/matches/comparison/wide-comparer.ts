import { fromCodePoints } from "../../core/characters.js";
import type { UnsupportedError } from "../../core/errors.js";
import type { Budget } from "../../core/limits.js";
import { union } from "../../engine/expression.js";
import { lower } from "../../engine/lower.js";
import { TermStore } from "../../engine/terms/store.js";
import { leftOpen } from "../../pattern/allowance.js";
import { FAIL } from "../../pattern/build.js";
import { nodesOf, type PatternTree } from "../../pattern/tree.js";
import type { Mode } from "../execution/match-finder.js";
import { attempt, firstItems } from "../references/attempts.js";
import { Symmetry } from "../references/symmetry.js";
import { WidePattern } from "../references/wide-pattern.js";
import { provesByAlignment } from "./alignment.js";
import { Comparer, findDifference, type MatchDifference } from "./comparer.js";

type Suspect = Pick<MatchDifference, "text" | "index">;

/** How many short values of the groups are tried, and then how many short texts. */
const MAX_VALUATIONS = 12;
const MAX_TEXTS = 1000;

/** Compares patterns whose backreferences cannot be expanded. The matcher confirms each guess, so none needs to be sound. */
export class WideComparer {
  readonly #trees: readonly PatternTree[];
  readonly #mode: Mode;
  readonly #budget: Budget;
  readonly #patterns: readonly WidePattern[];
  readonly #comparer: Comparer;
  readonly #symmetry: Symmetry;

  constructor(trees: readonly PatternTree[], mode: Mode, budget: Budget) {
    this.#trees = trees;
    this.#mode = mode;
    this.#budget = budget;
    this.#patterns = trees.map((tree) => new WidePattern(tree, "matches"));
    this.#comparer = new Comparer(trees, mode, budget);
    this.#symmetry = new Symmetry(trees, [], trees[0].alphabet.intersect(trees[1].alphabet));
  }

  /** Where the two differ, if anywhere. Where that stays open, `refusal` is thrown. */
  findDifference(refusal: UnsupportedError): MatchDifference | undefined {
    const [left, right] = this.#trees;
    const retries = this.#comparer.mayRetry();
    const proves = (claim: "sameSpans" | "sameGroups") =>
      attempt(this.#budget, (trial) => provesByAlignment(this.#trees, claim, trial, retries)) === true;
    let hasSameSpans = proves("sameSpans");
    if (hasSameSpans && left.groupCount === right.groupCount && (left.groupCount === 0 || proves("sameGroups")))
      return undefined;
    const symmetric = retries ? undefined : this.#relationBySymmetry();
    if (symmetric === "same") return undefined;
    hasSameSpans ||= symmetric === "groupsDiffer";

    for (const suspect of this.#suspects()) {
      const difference = this.#comparer.differenceAt(suspect);
      if (difference && (hasSameSpans || difference.relation === "spansDiffer")) return difference;
    }
    const neverMatches = ({ relaxed }: WidePattern) =>
      this.#compare([relaxed, { ...relaxed, compiled: FAIL }]) === "same";
    if (this.#patterns.every(neverMatches)) return undefined;
    throw leftOpen(refusal);
  }

  /**
   * At one place, each pattern's match sets each of its groups once. So where those hold a single character, a few characters
   * of each class can stand for all, and the other paths can go without a change to either match.
   */
  #relationBySymmetry(): MatchDifference["relation"] | "same" | undefined {
    const [left, right] = this.#trees;
    const isReducible = ({ bounds }: WidePattern) =>
      [...bounds.wideGroups].every(
        (group) =>
          bounds.isSetPlainly(group) &&
          nodesOf(bounds.root).some(
            (node) => node.kind === "capture" && node.index === group && node.body.kind === "chars",
          ),
      );
    const scanAlike =
      left.sticky === right.sticky &&
      left.codeUnits === right.codeUnits &&
      left.semantics.emptyMatch === right.semantics.emptyMatch;
    if (!scanAlike || !this.#symmetry.isExact || !this.#patterns.every(isReducible)) return undefined;
    const groupCount = this.#patterns.reduce((sum, { bounds }) => sum + bounds.wideGroups.size, 0);
    const values = this.#symmetry.representatives(groupCount).map((code) => String.fromCodePoint(code));
    const found = this.#compare(
      this.#patterns.map((pattern) => pattern.narrowed(values)),
      "sticky",
    );
    return typeof found === "object" ? found.relation : found;
  }

  *#suspects(): Generator<Suspect, void> {
    const patterns = this.#patterns;
    const loose = this.#compare(patterns.map(({ relaxed }) => relaxed));
    // Where they differ only in their number of groups, any match shows it.
    const anyMatch = this.#compare([patterns[0].relaxed, { ...patterns[0].tree, compiled: FAIL }]);
    for (const found of [loose, anyMatch]) {
      if (typeof found !== "object") continue;
      yield found;
      yield* this.#suspectsWith(
        patterns.flatMap((pattern) => pattern.valuesIn(found.text, this.#budget, "relaxed") ?? []),
      );
    }
    const valuations = patterns.flatMap(
      (pattern) => firstItems(this.#budget, MAX_VALUATIONS, (trial) => pattern.valuations(this.#symmetry, trial)).items,
    );
    const distinct = new Map(valuations.map((values) => [JSON.stringify(values), values]));
    for (const values of [...distinct.values()].sort((a, b) => a.join("").length - b.join("").length))
      yield* this.#suspectsWith(values);

    const { items } = firstItems(this.#budget, MAX_TEXTS, (trial) => {
      const store = new TermStore(trial);
      return this.#symmetry.members(
        store,
        lower(store, union(patterns.map((pattern) => pattern.bound("upper", []).expression))),
      );
    });
    for (const word of items) yield { text: fromCodePoints(word), index: 0 };
  }

  *#suspectsWith(values: readonly string[]): Generator<Suspect, void> {
    const found = this.#compare(this.#patterns.map((pattern) => pattern.narrowed(values)));
    if (typeof found === "object") yield found;
  }

  /** How two trees compare, if they can be expanded and one attempt tells. */
  #compare(trees: readonly PatternTree[], mode = this.#mode): MatchDifference | "same" | undefined {
    return attempt(this.#budget, (trial) => findDifference(trees, mode, trial) ?? "same");
  }
}
