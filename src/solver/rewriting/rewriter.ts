import { LimitError } from "../../core/errors.js";
import type { TermStore } from "../../engine/terms/store.js";
import type { Term } from "../../engine/terms/term.js";
import { checkDigitCount, estimateDigits } from "../../smt/script/integers.js";
import { applyOperator, keyOf, Undefined, type Value } from "../../smt/script/operations.js";
import type { Sort } from "../../smt/script/script-term.js";
import { signatureOf } from "../../smt/script/signatures.js";
import { SmtString } from "../../smt/values/smt-string.js";
import type { Statistics } from "../statistics.js";
import { Expr, type ExprOperator } from "./expr.js";
import { rangeOf } from "./ranges.js";
import { rulesFor } from "./rules.js";

/** Code that walks a term recurses, so its depth has a limit. Sums, junctions and concatenations are flat. */
const MAX_DEPTH = 500;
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
  readonly #literals = new Map<unknown, Expr>();
  /** The normal form of each application that has been asked for. */
  readonly #applications = new Map<string, Expr>();
  #count = 0;

  constructor(store: TermStore, statistics: Statistics) {
    this.store = store;
    this.statistics = statistics;
    this.true = this.literal(true);
    this.false = this.literal(false);
    this.empty = this.literal(SmtString.EMPTY);
  }

  /** About how many states of a `Budget` the terms take, with those of the regexes. */
  get size(): number {
    return this.#count + this.#applications.size + 2 * this.store.table.size;
  }

  /** A value as a term. */
  literal(value: Value): Expr {
    const key = keyOf(value);
    let expr = this.#literals.get(key);
    if (expr === undefined) {
      if (typeof value === "bigint") checkDigitCount(estimateDigits(value));
      expr = this.#finish(new Expr(this.#count++, "literal", sortOfValue(value), [], value));
      this.#literals.set(key, expr);
    }
    return expr;
  }

  /** A new variable. */
  variable(sort: Sort): Expr {
    return this.#finish(new Expr(this.#count++, "variable", sort, []));
  }

  /** The normal form of a function, other than `+` and `not`, of these operands. */
  apply(operator: ExprOperator, operands: readonly Expr[]): Expr {
    let key: string = operator;
    for (const { id } of operands) key += ` ${id}`;
    this.store.budget.tick(8 + operands.length);
    let result = this.#applications.get(key);
    if (result === undefined) {
      result = this.#rewrite(operator, operands);
      this.store.budget.addStates(1 + (operands.length >> 4));
      this.#applications.set(key, result);
    }
    return result;
  }

  /** The negation, pushed down to the atoms. */
  not(formula: Expr): Expr {
    if (formula.negation === undefined) {
      const { operator, operands } = formula;
      if (operator === "literal") formula.negation = this.literal(!formula.value);
      else if (operator === "and")
        formula.negation = this.apply(
          "or",
          operands.map((item) => this.not(item)),
        );
      else if (operator === "or")
        formula.negation = this.apply(
          "and",
          operands.map((item) => this.not(item)),
        );
      else {
        formula.negation = this.#finish(new Expr(this.#count++, "not", "Bool", [formula]));
        formula.negation.negation = formula;
      }
    }
    return formula.negation;
  }

  /** The conjunction. */
  and(...formulas: Expr[]): Expr {
    return this.apply("and", formulas);
  }

  /** The disjunction. The search leans towards the earlier operands. */
  or(...formulas: Expr[]): Expr {
    return this.apply("or", formulas);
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
    const totals = new Map<Expr, bigint>();
    for (let i = 0; i < terms.length; i++) {
      const [term, factor] = [terms[i], factors?.[i] ?? 1n];
      offset += factor * (typeof term === "bigint" ? term : term.offset);
      if (typeof term === "bigint") continue;
      this.store.budget.tick(8 + 4 * term.summands.length);
      for (let j = 0; j < term.summands.length; j++) {
        const summand = term.summands[j];
        const total = (totals.get(summand) ?? 0n) + factor * term.coefficients[j];
        if (total === 0n) totals.delete(summand);
        else totals.set(summand, total);
      }
    }
    if (totals.size === 0) return this.literal(offset);
    const summands = [...totals.keys()].sort((a, b) => a.id - b.id);
    const coefficients = summands.map((summand) => totals.get(summand) as bigint);
    if (summands.length === 1 && coefficients[0] === 1n && offset === 0n) return summands[0];
    let key = `${offset}`;
    for (let i = 0; i < summands.length; i++) key += ` ${coefficients[i]} ${summands[i].id}`;
    let sum = this.#applications.get(key);
    if (sum === undefined) {
      checkDigitCount(key.length / (1 + summands.length));
      this.store.budget.addStates(1 + (key.length >> 6));
      sum = new Expr(this.#count++, "+", "Int", summands);
      sum.summands = summands;
      sum.coefficients = coefficients;
      sum.offset = offset;
      this.#applications.set(key, this.#finish(sum));
    }
    return sum;
  }

  /** `+` */
  plus(left: Integer, right: Integer): Expr {
    return this.sum([left, right]);
  }

  /** `-` */
  minus(left: Integer, right: Integer): Expr {
    return this.sum([left, right], [1n, -1n]);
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

  #rewrite(operator: ExprOperator, operands: readonly Expr[]): Expr {
    const sort = sortOfApplication(operator, operands);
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
    const expr = this.#finish(new Expr(this.#count++, operator, sort, operands));
    // Where the bounds leave one value, that is the term.
    if (sort === "String" && expr.max === 0n) return this.empty;
    return sort === "Int" && expr.min !== undefined && expr.min === expr.max ? this.literal(expr.min) : expr;
  }

  #finish(expr: Expr): Expr {
    if (expr.depth > MAX_DEPTH) {
      throw new LimitError(`a term is nested deeper than the limit of ${MAX_DEPTH}`, "termDepth", MAX_DEPTH);
    }
    this.store.budget.addStates();
    if (expr.sort === "Int" || expr.sort === "String") [expr.min, expr.max] = rangeOf(expr);
    return expr;
  }
}

function sortOfValue(value: Value): Sort {
  if (typeof value === "object") return value instanceof SmtString ? "String" : "RegLan";
  return typeof value === "bigint" ? "Int" : "Bool";
}

function sortOfApplication(operator: ExprOperator, operands: readonly Expr[]): Sort {
  return operator === "ite" ? operands[1].sort : (signatureOf(operator)?.result ?? "Int");
}
