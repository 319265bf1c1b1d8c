import { CODE_POINTS, fromCodePoints, toCodePoints, toCodeUnits } from "../../core/characters.js";
import { ChildBudget } from "../../core/child-budget.js";
import { UnsupportedError } from "../../core/errors.js";
import { IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import { chars, type Expression, repeat } from "../../engine/expression.js";
import { lower } from "../../engine/lower.js";
import { TermStore } from "../../engine/terms/store.js";
import { Bounds, type Side } from "../../pattern/backreferences/bounds.js";
import { simplified, withoutOptionalTail } from "../../pattern/backreferences/simplify.js";
import { choice, spanningText, withChildren } from "../../pattern/build.js";
import { treeOfBody } from "../../pattern/from-expression.js";
import { expressionOf, matchedTextOf, orRefusal } from "../../pattern/meaning.js";
import { PlainMeaning } from "../../pattern/plain-meaning.js";
import { proceduralNodesOf } from "../../pattern/procedural.js";
import { childrenOf, type PatternNode, type PatternTree } from "../../pattern/tree.js";
import { MatchFinder } from "../execution/match-finder.js";
import type { Symmetry } from "./symmetry.js";

/** A bound on the strings of a pattern. A complete lower bound has every string in which the wide groups hold the values. */
export interface LanguageBound {
  readonly expression: Expression;
  readonly isComplete: boolean;
}

/** A matcher that holds more states than this is made anew. */
const MAX_KEPT_STATES = 20_000;

/** A pattern whose backreferences or calls cannot be expanded. It can be run, and bounded from both sides. */
export class WidePattern {
  readonly tree: PatternTree;
  readonly bounds: Bounds;
  readonly #finders = new Map<"exact" | "relaxed", MatchFinder>();

  /** `asked` is what must stay as it is: the `matches`, whether a `search` finds one, or whether one spans the `whole` text. */
  constructor(tree: PatternTree, asked: "matches" | "search" | "whole") {
    const root = asked === "whole" ? spanningText(tree.compiled) : tree.compiled;
    const dropsTail = asked === "search" && proceduralNodesOf(root).length === 0;
    this.tree = { ...tree, compiled: dropsTail ? withoutOptionalTail(simplified(tree)) : root };
    this.bounds = new Bounds(this.tree);
  }

  /** The pattern with a copy of its group in place of each backreference. */
  get relaxed(): PatternTree {
    return { ...this.tree, compiled: this.bounds.relaxed(this.bounds.root, "upper") };
  }

  /** A regular bound on the strings in which the pattern finds a match. It is tighter the more `values` it is given. */
  bound(side: Side, values: readonly string[]): LanguageBound {
    return this.#expand(side, values, (tree) => expressionOf(tree, false));
  }

  /** The same for the texts that a match can take up, as a tree whose order means nothing. */
  tokens(side: Side, values: readonly string[]): PatternNode {
    return treeOfBody(this.#expand(side, values, matchedTextOf).expression);
  }

  #expand(side: Side, values: readonly string[], meaningOf: (tree: PatternTree) => Expression): LanguageBound {
    const { bounds, tree } = this;
    const { root, isComplete } = bounds.withValues(
      side,
      values.map((value) => this.#codesOf(value)),
    );
    const relaxed = bounds.relaxed(bounds.root, side);
    // A path that reads no group needs no value for it.
    const expression = orRefusal(() =>
      meaningOf({ ...tree, compiled: side === "lower" ? choice([root, relaxed]) : root }),
    );
    if (!(expression instanceof UnsupportedError)) return { expression, isComplete };
    return { expression: meaningOf({ ...tree, compiled: relaxed }), isComplete: false };
  }

  /**
   * The pattern with its wide groups kept to the characters of `values`, and their repeats to the longest of those. Its
   * paths are some of the original's, in the same order, unless an atomic group or a lookaround is involved.
   */
  narrowed(values: readonly string[]): PatternTree {
    const texts = values.map((value) => this.#codesOf(value));
    const characters = IntervalSet.unionAll(texts.flat().map((code) => IntervalSet.of(code)));
    const longest = Math.max(1, ...texts.map(({ length }) => length));
    const visit = (node: PatternNode, isInside: boolean): PatternNode => {
      if (isInside && node.kind === "chars") return { ...node, set: node.set.intersect(characters) };
      const narrows =
        node.kind !== "look" && (isInside || (node.kind === "capture" && this.bounds.wideGroups.has(node.index)));
      const rebuilt = withChildren(
        node,
        childrenOf(node).map((child) => visit(child, narrows)),
      );
      return isInside && rebuilt.kind === "repeat"
        ? { ...rebuilt, max: Math.min(rebuilt.max, Math.max(rebuilt.min, longest)) }
        : rebuilt;
    };
    return { ...this.tree, compiled: visit(this.bounds.root, false) };
  }

  /** What the wide groups hold in the first match, or the one at `index`: of the pattern, or of its `relaxed` form. */
  valuesIn(text: string, budget: Budget, form: "exact" | "relaxed" = "exact", index?: number): string[] | undefined {
    const finder = this.#finders.get(form) ?? new MatchFinder(form === "exact" ? this.tree : this.relaxed, budget);
    this.#finders.delete(form);
    const [match] = finder.find(text, index === undefined ? "first" : "sticky", index ?? 0, new ChildBudget(budget));
    if (finder.size <= MAX_KEPT_STATES) this.#finders.set(form, finder);
    return match && [...this.bounds.wideGroups].flatMap((group) => (match[group] ? [text.slice(...match[group])] : []));
  }

  /**
   * Values for the wide groups, the short ones first. With one wide group and an exact symmetry, they stand for all its
   * texts of up to `maxLength` characters.
   */
  *valuations(symmetry: Symmetry, budget: Budget, maxLength = Infinity): Generator<string[], void> {
    const store = new TermStore(budget);
    const window = lower(store, repeat(chars(CODE_POINTS), 0, this.tree.codeUnits ? 2 * maxLength : maxLength));
    const sources = Array.from(this.bounds.wideGroups, (group) =>
      symmetry.members(
        store,
        store.intersection([lower(store, new PlainMeaning().of(this.bounds.textsOf(group)) as Expression), window]),
        this.tree.codeUnits,
      ),
    );
    const values: string[] = [];
    for (let isFresh = true; isFresh; ) {
      isFresh = false;
      for (const [index, source] of sources.entries()) {
        const { done, value } = source.next();
        if (!done) values[index] = fromCodePoints(value);
        isFresh ||= !done;
      }
      if (isFresh) yield values.filter((value) => value !== undefined);
    }
  }

  #codesOf(text: string): number[] {
    return this.tree.codeUnits ? toCodeUnits(text) : toCodePoints(text);
  }
}
