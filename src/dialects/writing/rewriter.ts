import { SURROGATES } from "../../core/characters.js";
import { fold } from "../../core/fold.js";
import type { Expression, PatternExpression } from "../../engine/expression.js";
import { expandAnchors } from "./anchors.js";
import { PartBuilder } from "./builder.js";
import { inCodePoints } from "./code-units.js";
import { withIntersections } from "./conjunctions.js";
import { frameSearch, frameWhole, searchOfFramed, wholeOfFramed } from "./frames.js";
import { operandsOf, subexpressionsOf } from "./languages.js";
import { LookaheadMerger } from "./lookaheads.js";
import { atBothEnds, mirror } from "./mirror.js";
import { branchesOf, hasLook, type Part } from "./part.js";
import type { AnchorTest, Job, Referee } from "./target.js";
import { replaceWindows } from "./windows.js";

/** Rewrites the expression of a job, and those inside it, without the constructs that a target lacks. */
export class Rewriter {
  readonly build: PartBuilder;
  readonly #referee: Referee;
  readonly #merger: LookaheadMerger;
  /** A reversed string can have a lone high surrogate before a lone low one. */
  readonly #splitPairs: boolean;

  constructor({ expression, alphabet, budget, referee }: Job) {
    this.build = new PartBuilder(budget, alphabet);
    this.#referee = referee;
    this.#merger = new LookaheadMerger(this.build);
    this.#splitPairs =
      alphabet.overlaps(SURROGATES) && subexpressionsOf(expression).some(({ kind }) => kind === "reverse");
  }

  /** A search body for a pattern. It reads code points, and may hold lookarounds and the anchors that pass the test. */
  searchWithLooks(pattern: PatternExpression, isNative: AnchorTest): Part {
    return expandAnchors(this.build, this.#bodyOf(pattern), isNative);
  }

  /** Like `searchWithLooks`, with no lookarounds. */
  searchWithoutLooks(pattern: PatternExpression, isNative: AnchorTest): Part {
    const { build } = this;
    const branches = branchesOf(this.searchWithLooks(pattern, isNative)).map((branch) => {
      if (!hasLook(branch)) return branch;
      const merged = this.#mergeLooks(frameSearch(build, branch));
      return searchOfFramed(build, replaceWindows(build, this.#referee, merged));
    });
    return build.union(branches);
  }

  /** A search body for a whole part. */
  searchOfWhole(whole: Part): Part {
    return searchOfFramed(this.build, frameWhole(this.build, whole));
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
        return node.kind === "reverse" ? mirror(build, children[0]) : build.like(node, children);
      },
    );
  }

  #bodyOf(pattern: PatternExpression): Part {
    const { build } = this;
    if (pattern.codeUnits) {
      const body = inCodePoints(build, this.#referee, pattern, this.#splitPairs);
      return body ?? this.searchOfWhole(this.#regularize(pattern));
    }
    const start = pattern.anchoredStart ? build.textStart : build.empty;
    return build.concat([start, build.from(pattern.body), pattern.anchoredEnd ? build.textEnd : build.empty]);
  }

  #wholePattern(pattern: PatternExpression, booleans: boolean): Part {
    const { build } = this;
    const body = this.#bodyOf(pattern);
    const isPlain = (part: Part): boolean => part.reachAhead === 0 && part.reachBehind === 0 && !hasLook(part);
    const branches = branchesOf(body);
    const groups = [build.union(branches.filter(isPlain)), ...branches.filter((branch) => !isPlain(branch))];
    const wholes = groups.map((group) => {
      // From here on, the only anchors are those of the frame.
      const inner = expandAnchors(build, group, () => false);
      const framed = this.#mergeLooks(frameSearch(build, inner));
      const conjoined = booleans ? withIntersections(build, framed) : undefined;
      return conjoined ?? wholeOfFramed(build, replaceWindows(build, this.#referee, framed));
    });
    return build.union(wholes);
  }

  #mergeLooks(framed: Part): Part {
    return hasLook(framed) ? atBothEnds(this.build, framed, (part) => this.#merger.merge(part)) : framed;
  }

  #regularize(expression: Expression): Part {
    return this.build.from(this.#referee.regularize(expression));
  }
}
