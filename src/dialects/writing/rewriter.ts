import { SURROGATES } from "../../core/characters.js";
import { withinStates } from "../../core/child-budget.js";
import { fold } from "../../core/fold.js";
import type { Expression, PatternExpression } from "../../engine/expression.js";
import { branchesOf, classCountOf, hasLook, type Part } from "../../engine/parts/part.js";
import { inCodePoints } from "./code-units/to-code-points.js";
import type { AnchorTest, Job, Oracle, RegularTarget } from "./job.js";
import { withLineFeeds } from "./line-ends.js";
import { expandAnchors } from "./lookarounds/expand-anchors.js";
import { LookaheadMerger } from "./lookarounds/merge.js";
import { eliminateByAutomata } from "./lookarounds/to-automata.js";
import { withIntersections } from "./lookarounds/to-intersections.js";
import { operandsOf, subexpressionsOf } from "./operands.js";
import { anchorSearch, anchorWhole, bodyOf, searchFor, searchOfAnchored, wholeOfAnchored } from "./parts/anchoring.js";
import { PartBuilder } from "./parts/builder.js";
import { either } from "./parts/factoring.js";
import { atBothEnds, reverse } from "./parts/reverse.js";

/** A second way to write a search is dropped if it takes more states than this. */
const STATES_FOR_SECOND_FORM = 1500;

/** Rewrites the expression of a job, and those inside it, without the constructs that a target lacks. */
export class Rewriter {
  readonly build: PartBuilder;
  readonly #oracle: Oracle;
  readonly #merger: LookaheadMerger;
  /** A reversed string can have a lone high surrogate before a lone low one. */
  readonly #splitPairs: boolean;

  constructor({ expression, alphabet, budget, oracle }: Job) {
    this.build = new PartBuilder(budget, alphabet);
    this.#oracle = oracle;
    this.#merger = new LookaheadMerger(this.build);
    this.#splitPairs =
      alphabet.overlaps(SURROGATES) && subexpressionsOf(expression).some(({ kind }) => kind === "reverse");
  }

  /** A search body for a pattern. It reads code points, and may hold lookarounds and the anchors that pass the test. */
  searchWithLooks(pattern: PatternExpression, isNative: AnchorTest): Part {
    return expandAnchors(this.build, this.#bodyOf(pattern), isNative);
  }

  /** The same for a target whose lines end only at `\n`. It has that target's `.`, `^` and `$` where they will do. */
  searchWithOwnLines(pattern: PatternExpression, isNative: AnchorTest): Part {
    return expandAnchors(this.build, withLineFeeds(this.build, this.#oracle, this.#bodyOf(pattern)), isNative);
  }

  /** A search body for a language, with no lookarounds or Boolean operations, and only anchors that pass the test. */
  searchWithoutLooks(root: Expression, isNative: AnchorTest): Part {
    const { build } = this;
    return fold<Expression, Part>(
      root,
      (node) => (node.kind === "union" ? operandsOf(node, build.budget) : []),
      (node, bodies) => {
        if (node.kind === "pattern") return this.withoutLooks(this.searchWithOwnLines(node, isNative));
        return node.kind === "union" ? either(build, bodies) : this.searchOfWhole(this.whole(node, false));
      },
    );
  }

  /** A search body that is found in the same texts as `search`, and has no lookarounds. */
  withoutLooks(search: Part): Part {
    const { build } = this;
    const branches = branchesOf(search).map((branch) => {
      if (!hasLook(branch)) return branch;
      const merged = this.mergeLooks(anchorSearch(build, branch));
      const local = searchOfAnchored(build, eliminateByAutomata(build, this.#oracle, merged));
      return hasLook(merged) ? this.#orFarShorter(local) : local;
    });
    return build.union(branches);
  }

  /** An anchored part without the lookarounds that can be merged into their neighbours. */
  mergeLooks(anchored: Part): Part {
    return hasLook(anchored) ? atBothEnds(this.build, anchored, (part) => this.#merger.merge(part)) : anchored;
  }

  /** A search body for a whole part. */
  searchOfWhole(whole: Part): Part {
    return searchOfAnchored(this.build, anchorWhole(this.build, whole));
  }

  /** A whole part with no assertions, and with intersections and complements only if `booleans` allows them. */
  whole(root: Expression, booleans: boolean): Part {
    const { build } = this;
    const needsAutomaton = ({ kind }: Expression): boolean =>
      kind === "fuse" || (!booleans && (kind === "intersection" || kind === "complement"));
    return fold<Expression, Part>(
      root,
      (node) => (node.kind === "pattern" || needsAutomaton(node) ? [] : operandsOf(node, build.budget)),
      (node, children) => {
        if (node.kind === "pattern") return this.#wholePattern(node, booleans);
        if (needsAutomaton(node)) return this.#regularize(node);
        return node.kind === "reverse" ? reverse(build, children[0]) : build.like(node, children);
      },
    );
  }

  #bodyOf(pattern: PatternExpression): Part {
    if (!pattern.codeUnits) return bodyOf(this.build, pattern);
    const body = inCodePoints(this.build, this.#oracle, pattern, this.#splitPairs);
    return body ?? this.searchOfWhole(this.#regularize(pattern));
  }

  #wholePattern(pattern: PatternExpression, booleans: boolean): Part {
    const { build } = this;
    const body = this.#bodyOf(pattern);
    const isPlain = (part: Part): boolean => part.reachAhead === 0 && part.reachBehind === 0 && !hasLook(part);
    const branches = branchesOf(body);
    const groups = [build.union(branches.filter(isPlain)), ...branches.filter((branch) => !isPlain(branch))];
    const wholes = groups.map((group) => {
      // From here on, the only anchors are the outer `^` and `$`.
      const inner = expandAnchors(build, group, () => false);
      const anchored = this.mergeLooks(anchorSearch(build, inner));
      const conjoined = booleans ? withIntersections(build, anchored) : undefined;
      return conjoined ?? wholeOfAnchored(build, eliminateByAutomata(build, this.#oracle, anchored));
    });
    return build.union(wholes);
  }

  /** A lookaround at an open end often says less than it seems to, which only an automaton of the whole search shows. */
  #orFarShorter(search: Part): Part {
    const { build } = this;
    if (search.pinsStart && search.pinsEnd) return search;
    const whole = withinStates(build.budget, STATES_FOR_SECOND_FORM, (trial) =>
      this.#oracle.within(trial).regularize(searchFor(search)),
    );
    const other = whole && this.searchOfWhole(build.from(whole));
    return other && 2 * classCountOf(other) <= classCountOf(search) ? other : search;
  }

  #regularize(expression: Expression): Part {
    return this.build.from(this.#oracle.regularize(expression));
  }
}

/** A pattern for a target without lookarounds, which is found in the members of a language. */
export function writeRegular(target: RegularTarget, job: Job): string {
  const rewriter = new Rewriter(job);
  return target.print(rewriter.build, rewriter.searchWithoutLooks(job.expression, target.hasAnchor), job);
}
