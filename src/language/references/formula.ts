import { LimitError, UnsupportedError } from "../../core/errors.js";
import { fold } from "../../core/fold.js";
import { Budget, type Limits } from "../../core/limits.js";
import { remember } from "../../core/remember.js";
import { complement, type Expression, intersection, union } from "../../engine/expression.js";
import { Matcher } from "../../engine/matching/matcher.js";
import { WidePattern } from "../../matches/references/wide-pattern.js";
import { expressionOf, orRefusal } from "../../pattern/meaning.js";
import type { PatternTree } from "../../pattern/tree.js";

/** A language: an `Expression` where it can be one, and otherwise Boolean operations over wide patterns and expressions. */
export type Formula = Expression | WideFormula;

/** A language that a wide pattern takes part in. `refusal` says why it has no `Expression`. */
export type WideFormula = { readonly refusal: UnsupportedError; readonly depth: number } & (
  | { readonly kind: "wide"; readonly pattern: WidePattern; readonly written: PatternTree }
  | { readonly kind: "all" | "any" | "none"; readonly items: readonly Formula[] }
);

/** The strings of a regular language that are in all of some wide patterns, and in none of some others. */
export interface Conjunction {
  readonly regular: readonly Expression[];
  readonly inside: readonly WidePattern[];
  readonly outside: readonly WidePattern[];
}

const SIDES = ["upper", "lower"] as const;
/** It bounds the recursion of `conjunctionsOf`. */
const MAX_DEPTH = 500;

/** The strings in which a pattern finds a match or, with `whole`, those that it can span. */
export function formulaOf(tree: PatternTree, whole: boolean): Formula {
  const expression = orRefusal(() => expressionOf(tree, whole));
  if (!(expression instanceof UnsupportedError)) return expression;
  return {
    kind: "wide",
    pattern: new WidePattern(tree, whole ? "whole" : "search"),
    written: tree,
    depth: 0,
    refusal: expression,
  };
}

/** The expression of a formula. Throws an `UnsupportedError` if it has none. */
export function requireExpression(formula: Formula): Expression {
  if (isWide(formula)) throw formula.refusal;
  return formula;
}

/** An expression that holds every string of the formula. */
export function upperBoundOf(formula: Formula): Expression {
  const [upper] = foldFormula<Expression[]>(
    formula,
    (leaf) => (leaf.kind === "wide" ? SIDES.map((side) => leaf.pattern.bound(side, []).expression) : [leaf, leaf]),
    (kind, bounds) =>
      [0, 1].map(
        (side) =>
          combineFormulas(
            kind,
            bounds.map((each) => each[kind === "none" ? 1 - side : side]),
          ) as Expression,
      ),
  );
  return upper;
}

/** A test of whether a text is in the formula, which keeps what it learns of the patterns. */
export function matcherOf(formula: Formula, initial: Budget): Pick<Matcher, "matches" | "cachedStates"> {
  if (!isWide(formula)) return new Matcher(formula, initial);
  const matchers = new Map<Expression, Matcher>();
  const matches = (text: string, limits?: Limits): boolean => {
    const budget = new Budget(limits);
    return foldFormula<boolean>(
      formula,
      (leaf) =>
        leaf.kind === "wide"
          ? leaf.pattern.valuesIn(text, budget) !== undefined
          : remember(matchers, leaf, () => new Matcher(leaf, budget)).matches(text, budget.remainder),
      (kind, values) => (kind === "all" ? !values.includes(false) : values.includes(true) === (kind === "any")),
    );
  };
  return { matches, cachedStates: 0 };
}

/** Whether a formula has no `Expression`. */
export function isWide(formula: Formula): formula is WideFormula {
  return "refusal" in formula;
}

/** The strings in all of the items, in any of them, or in none. */
export function combineFormulas(kind: "all" | "any" | "none", items: readonly Formula[]): Formula {
  const wide = items.find(isWide);
  if (wide) {
    const depth = 1 + items.reduce((most, item) => Math.max(most, isWide(item) ? item.depth : 0), 0);
    if (depth <= MAX_DEPTH) return { kind, items, depth, refusal: wide.refusal };
    throw new LimitError(`operations on a wide backreference nest more than ${MAX_DEPTH} deep`, "nesting", MAX_DEPTH);
  }
  const regular = items as readonly Expression[];
  return kind === "all" ? intersection(regular) : kind === "any" ? union(regular) : complement(union(regular));
}

/** Computes a value for a formula from those of its leaves. */
function foldFormula<Value>(
  root: Formula,
  ofLeaf: (leaf: Expression | Extract<WideFormula, { kind: "wide" }>) => Value,
  combine: (kind: "all" | "any" | "none", values: Value[]) => Value,
): Value {
  return fold<Formula, Value>(
    root,
    (node) => (isWide(node) && node.kind !== "wide" ? node.items : []),
    (node, values) => (isWide(node) && node.kind !== "wide" ? combine(node.kind, values) : ofLeaf(node)),
  );
}

/** The disjunctive normal form of a formula. */
export function conjunctionsOf(formula: Formula, budget: Budget): readonly Conjunction[] {
  const TRUE: Conjunction = { regular: [], inside: [], outside: [] };
  const sum = (parts: readonly (readonly Conjunction[])[]) => {
    const all = parts.flat();
    budget.addStates(all.length >> 4);
    return all;
  };
  const product = (parts: readonly (readonly Conjunction[])[]) =>
    parts.reduce(
      (lefts, rights) => lefts.flatMap((left) => rights.map((right) => joined(left, right, budget))),
      [TRUE],
    );
  // Each value is the form of a part and that of its negation. Only those that are asked for are made.
  type Forms = readonly [holds: () => readonly Conjunction[], fails: () => readonly Conjunction[]];
  const [holds] = foldFormula<Forms>(
    formula,
    (leaf) =>
      leaf.kind === "wide"
        ? [() => [{ ...TRUE, inside: [leaf.pattern] }], () => [{ ...TRUE, outside: [leaf.pattern] }]]
        : [() => [{ ...TRUE, regular: [leaf] }], () => [{ ...TRUE, regular: [complement(leaf)] }]],
    (kind, forms) => {
      const of = (side: 0 | 1) => forms.map((each) => each[side]());
      if (kind === "all") return [() => product(of(0)), () => sum(of(1))];
      return kind === "any" ? [() => sum(of(0)), () => product(of(1))] : [() => product(of(1)), () => sum(of(0))];
    },
  );
  return holds();
}

function joined(left: Conjunction, right: Conjunction, budget: Budget): Conjunction {
  budget.addStates(1 + ((left.regular.length + left.inside.length + left.outside.length) >> 4));
  return {
    regular: [...left.regular, ...right.regular],
    inside: [...left.inside, ...right.inside],
    outside: [...left.outside, ...right.outside],
  };
}
