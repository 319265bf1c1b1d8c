import type { Term } from "../../engine/terms/term.js";
import type { Value } from "../../smt/script/operations.js";
import type { Operator, Sort } from "../../smt/script/script-term.js";
import type { SmtString } from "../../smt/values/smt-string.js";
import type { Sum } from "./sums.js";

/**
 * The functions of SMT-LIB that rewriting leaves, with their operands there, but for these:
 *
 * - `+` is a linear sum: see `Expr.summands`. `*` has two operands, neither of them constant.
 * - `<=` has one operand, and says that it is at most 0. It is the only predicate on integers.
 * - `=` is between two strings, and `ite` is never Boolean.
 * - `not` stands only before an atom or a variable.
 * - `code` is the code point of a string at a position. Outside the string it is any, so every use is guarded.
 */
export type ExprOperator = Operator | "code";

/** The least and the greatest value that something can have, where one is known. */
export type Range = readonly [min: bigint | undefined, max: bigint | undefined];

const NONE: readonly never[] = [];
const ONE: readonly bigint[] = [1n];

/** A term in normal form. A `Rewriter` makes and interns them, so equal terms are the same object. */
export class Expr {
  /** A part has a lower number than the whole. */
  readonly id: number;
  readonly operator: ExprOperator;
  readonly sort: Sort;
  readonly operands: readonly Expr[];
  /** The value of a `literal`. */
  readonly value: Value | undefined;
  readonly depth: number;
  /** Whether it is a formula that is made of comparisons alone. */
  readonly isArithmetic: boolean;
  /** An integer is `offset` plus each summand times its coefficient. No summand is a sum or a literal. */
  readonly summands: readonly Expr[];
  readonly coefficients: readonly bigint[];
  readonly offset: bigint;
  /** Bounds that always hold: on an integer's value, or on a string's length. */
  min: bigint | undefined = undefined;
  max: bigint | undefined = undefined;
  /** Cached by `Rewriter.not` and `Rewriter.length`. */
  negation: Expr | undefined = undefined;
  length: Expr | undefined = undefined;

  constructor(id: number, operator: ExprOperator, sort: Sort, operands: readonly Expr[], value?: Value, sum?: Sum) {
    this.id = id;
    this.operator = operator;
    this.sort = sort;
    this.operands = operands;
    this.value = value;
    let depth = 0;
    for (const operand of operands) depth = Math.max(depth, operand.depth + 1);
    this.depth = depth;
    const isConnective = operator === "and" || operator === "or" || operator === "not";
    this.isArithmetic = isConnective ? operands.every((operand) => operand.isArithmetic) : operator === "<=";
    const isSummand = sort === "Int" && value === undefined;
    this.summands = sum?.summands ?? (isSummand ? [this] : NONE);
    this.coefficients = sum?.coefficients ?? (isSummand ? ONE : NONE);
    this.offset = sum?.offset ?? (typeof value === "bigint" ? value : 0n);
  }

  /** Whether it is a value. */
  get isLiteral(): boolean {
    return this.operator === "literal";
  }

  /** The value, if it is a string literal. */
  get text(): SmtString | undefined {
    return this.sort === "String" ? (this.value as SmtString | undefined) : undefined;
  }

  /** The value, if it is a regex without variables. */
  get language(): Term | undefined {
    return this.sort === "RegLan" ? (this.value as Term | undefined) : undefined;
  }
}

/** The strings whose concatenation this one is. None is empty or a concatenation. */
export function partsOfText(text: Expr): readonly Expr[] {
  if (text.operator === "str.++") return text.operands;
  return text.max === 0n ? NONE : [text];
}

/** The formulas whose conjunction this one is. */
export function conjunctsOfFormula(formula: Expr): readonly Expr[] {
  if (formula.operator === "and") return formula.operands;
  return formula.value === true ? NONE : [formula];
}

/** What a negation denies, or else the formula itself. */
export function atomOf(formula: Expr): Expr {
  return formula.operator === "not" ? formula.operands[0] : formula;
}

/** The terms and all that is inside them, each once. */
export function subexprsOf(roots: Iterable<Expr>): Set<Expr> {
  const seen = new Set(roots);
  for (const { operands } of seen) for (const operand of operands) seen.add(operand);
  return seen;
}

/** The variables in some terms. */
export function variablesIn(roots: Iterable<Expr>): Expr[] {
  return [...subexprsOf(roots)].filter(({ operator }) => operator === "variable");
}
