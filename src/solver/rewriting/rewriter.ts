import type { TermStore } from "../../engine/terms/store.js";
import type { Term } from "../../engine/terms/term.js";
import { applyOperator, Undefined, type Value } from "../../smt/script/operations.js";
import type { Sort } from "../../smt/script/script-term.js";
import { signatureOf } from "../../smt/script/signatures.js";
import { SmtString } from "../../smt/values/smt-string.js";
import type { Statistics } from "../statistics.js";
import type { Expr, ExprOperator } from "./expr.js";
import { ExprTable } from "./expr-table.js";
import { rulesFor } from "./rules.js";
import { addSums, constantSum, type Sum } from "./sums.js";

/** `applyOperator` does not compute these, or not with these operands. Their rules do. */
const UNFOLDED: ReadonlySet<ExprOperator> = /* @__PURE__ */ new Set(["and", "or", "ite", "<=", "code"]);

/** An integer term, or a number that stands for its literal. */
export type Integer = Expr | bigint;

/** Makes terms in normal form. A function of values is computed, and any other goes through its rules. */
export class Rewriter {
  readonly store: TermStore;
  readonly statistics: Statistics;
  readonly true: Expr;
  readonly false: Expr;
  /** The empty string. */
  readonly empty: Expr;
  readonly #table: ExprTable;

  constructor(store: TermStore, statistics: Statistics) {
    this.store = store;
    this.statistics = statistics;
    this.#table = new ExprTable(store);
    this.true = this.literal(true);
    this.false = this.literal(false);
    this.empty = this.literal(SmtString.EMPTY);
  }

  /** About how many states of a `Budget` the terms take, with those of the regexes. */
  get size(): number {
    return this.#table.states + 2 * this.store.table.size;
  }

  /** A value as a term. */
  literal(value: Value): Expr {
    return this.#table.literal(value);
  }

  /** A new variable. */
  variable(sort: Sort): Expr {
    return this.#table.create("variable", sort, []);
  }

  /** The normal form of a function, other than `+` and `not`, of these operands. The array must not change later. */
  apply(operator: ExprOperator, operands: readonly Expr[]): Expr {
    return this.#table.normalForm(operator, operands, this.#rewrite);
  }

  /** The negation, pushed down to the atoms. */
  not(formula: Expr): Expr {
    if (formula.negation !== undefined) return formula.negation;
    const { operator, operands } = formula;
    if (operator === "and" || operator === "or") {
      const negations = operands.map((item) => this.not(item));
      formula.negation = operator === "and" ? this.any(negations) : this.all(negations);
    } else {
      formula.negation = formula.isLiteral
        ? this.literal(!formula.value)
        : this.#table.create("not", "Bool", [formula]);
      formula.negation.negation = formula;
    }
    return formula.negation;
  }

  /** The conjunction of a list. */
  all(formulas: readonly Expr[]): Expr {
    return this.apply("and", formulas);
  }

  /** The disjunction of a list. The search leans towards the earlier formulas. */
  any(formulas: readonly Expr[]): Expr {
    return this.apply("or", formulas);
  }

  /** `and` */
  and(...formulas: Expr[]): Expr {
    return this.all(formulas);
  }

  /** `or` */
  or(...formulas: Expr[]): Expr {
    return this.any(formulas);
  }

  /** `=>` */
  implies(premise: Expr, conclusion: Expr): Expr {
    return this.or(this.not(premise), conclusion);
  }

  /** `ite`, of any sort. */
  ite(condition: Expr, ifTrue: Expr, ifFalse: Expr): Expr {
    if (ifTrue.sort !== "Bool") return this.apply("ite", [condition, ifTrue, ifFalse]);
    if (ifTrue === ifFalse) return ifTrue;
    if (ifTrue === this.true) return this.or(condition, ifFalse);
    if (ifFalse === this.true) return this.implies(condition, ifTrue);
    if (ifTrue === this.false) return this.and(this.not(condition), ifFalse);
    if (ifFalse === this.false) return this.and(condition, ifTrue);
    return this.and(this.implies(condition, ifTrue), this.or(condition, ifFalse));
  }

  /** `=`, of any sort. */
  equal(left: Expr, right: Integer): Expr {
    if (left.sort === "Int") return this.and(this.atMost(left, right), this.atMost(right, left));
    const other = right as Expr;
    if (left.sort === "Bool") return this.ite(left, other, this.not(other));
    return this.apply("=", left.id < other.id ? [left, other] : [other, left]);
  }

  /** `offset` plus each term times its factor, which is 1 if none is given. */
  sum(terms: readonly Integer[], factors?: readonly bigint[], offset = 0n): Expr {
    // Adding halves keeps a long sum from being quadratic.
    const total = (from: number, to: number): Sum => {
      if (to - from === 1) return this.#add(0n, factors?.[from] ?? 1n, terms[from]);
      const middle = (from + to) >> 1;
      return this.#add(total(from, middle), 1n, total(middle, to));
    };
    return this.#table.sum(this.#add(terms.length === 0 ? 0n : total(0, terms.length), 1n, offset));
  }

  /** `+` */
  plus(left: Integer, right: Integer): Expr {
    return this.#table.sum(this.#add(left, 1n, right));
  }

  /** `-` */
  minus(left: Integer, right: Integer): Expr {
    return this.#table.sum(this.#add(left, -1n, right));
  }

  /** `<=` */
  atMost(left: Integer, right: Integer): Expr {
    return this.apply("<=", [this.minus(left, right)]);
  }

  /** `<` */
  below(left: Integer, right: Integer): Expr {
    return this.not(this.atMost(right, left));
  }

  /** `str.len` */
  length(text: Expr): Expr {
    text.length ??= this.apply("str.len", [text]);
    return text.length;
  }

  /** `str.++` */
  concat(parts: readonly Expr[]): Expr {
    return this.apply("str.++", parts);
  }

  /** `str.substr`. Without a count, it goes to the end. */
  substring(text: Expr, start: Integer, count: Integer = this.minus(this.length(text), start)): Expr {
    return this.apply("str.substr", [text, this.#integer(start), this.#integer(count)]);
  }

  /** The code point at a position, which must be guarded to be inside the string. */
  code(text: Expr, position: Integer): Expr {
    return this.apply("code", [text, this.#integer(position)]);
  }

  /** `str.contains` */
  contains(text: Expr, part: Expr): Expr {
    return this.apply("str.contains", [text, part]);
  }

  /** `str.in_re` */
  member(text: Expr, language: Term): Expr {
    return this.apply("str.in_re", [text, this.literal(language)]);
  }

  #integer(value: Integer): Expr {
    return typeof value === "bigint" ? this.literal(value) : value;
  }

  #add(left: Sum | bigint, factor: bigint, right: Sum | bigint): Sum {
    const first = typeof left === "bigint" ? constantSum(left) : left;
    const second = typeof right === "bigint" ? constantSum(right) : right;
    this.store.budget.tick(8 + 2 * (first.summands.length + second.summands.length));
    return addSums(first, factor, second);
  }

  readonly #rewrite = (operator: ExprOperator, operands: readonly Expr[]): Expr => {
    const sort = operator === "ite" ? operands[1].sort : (signatureOf(operator)?.result ?? "Int");
    if (operands.every((operand) => operand.isLiteral) && !UNFOLDED.has(operator)) {
      const values = operands.map(({ value }) => value as Value);
      const result = applyOperator(this.store, operator as Exclude<ExprOperator, "code">, sort, values);
      if (!(result instanceof Undefined)) return this.literal(result);
    }
    for (const rule of rulesFor(operator)) {
      const result = rule.apply(this, operands, operator);
      if (result === undefined) continue;
      this.statistics.count(rule.name);
      return result;
    }
    const expr = this.#table.create(operator, sort, operands);
    // Where the bounds leave one value, that is the term.
    if (sort === "String" && expr.max === 0n) return this.empty;
    return sort === "Int" && expr.min !== undefined && expr.min === expr.max ? this.literal(expr.min) : expr;
  };
}
