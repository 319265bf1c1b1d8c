import { LimitError } from "../../core/errors.js";
import { HashTable, mix } from "../../engine/terms/hash-table.js";
import type { TermStore } from "../../engine/terms/store.js";
import { checkDigitCount, estimateDigits } from "../../smt/script/integers.js";
import { keyOf, type Value } from "../../smt/script/operations.js";
import type { Sort } from "../../smt/script/script-term.js";
import { SmtString } from "../../smt/values/smt-string.js";
import { Expr, type ExprOperator } from "./expr.js";
import { rangeOf } from "./ranges.js";
import type { Sum } from "./sums.js";

/** Code that walks a term recurses, so its depth has a limit. Sums, junctions and concatenations are flat. */
export const MAX_DEPTH = 500;

/** The normal form of a function of some operands. */
interface Entry {
  readonly hash: number;
  next: Entry | undefined;
  readonly operator: ExprOperator;
  readonly operands: readonly Expr[];
  readonly result: Expr;
}

function checkDepth(depth: number): void {
  if (depth <= MAX_DEPTH) return;
  throw new LimitError(`a term is nested deeper than the limit of ${MAX_DEPTH}`, "termDepth", MAX_DEPTH);
}

function areSame<Item>(left: readonly Item[], right: readonly Item[]): boolean {
  if (left.length !== right.length) return false;
  for (let i = 0; i < left.length; i++) if (left[i] !== right[i]) return false;
  return true;
}

function hashOf(seed: number, operands: readonly Expr[]): number {
  for (let i = 0; i < operands.length; i++) seed = mix(seed, operands[i].id);
  return seed;
}

function sortOf(value: Value): Sort {
  if (typeof value === "object") return value instanceof SmtString ? "String" : "RegLan";
  return typeof value === "bigint" ? "Int" : "Bool";
}

/** Makes terms exactly as given, and remembers normal forms. `Rewriter` is the only way in for other code. */
export class ExprTable {
  /** The states that it has charged. */
  states = 0;
  readonly #store: TermStore;
  readonly #literals = new Map<unknown, Expr>();
  readonly #entries = new HashTable<Entry>(64);
  #count = 0;
  /** How many rewrites are under way, one inside another. */
  #nesting = 0;

  constructor(store: TermStore) {
    this.#store = store;
  }

  /** A new term, which is not interned. */
  create(operator: ExprOperator, sort: Sort, operands: readonly Expr[], value?: Value, sum?: Sum): Expr {
    const expr = new Expr(this.#count++, operator, sort, operands, value, sum);
    checkDepth(expr.depth);
    this.#charge(1);
    if (sort === "Int" || sort === "String") [expr.min, expr.max] = rangeOf(expr);
    return expr;
  }

  /** The one term for a value. */
  literal(value: Value): Expr {
    const key = keyOf(value);
    let expr = this.#literals.get(key);
    if (expr === undefined) {
      if (typeof value === "bigint") this.#chargeInteger(value);
      expr = this.create("literal", sortOf(value), [], value);
      this.#literals.set(key, expr);
    }
    return expr;
  }

  /** The one term for a sum. */
  sum(sum: Sum): Expr {
    const { summands, coefficients, offset } = sum;
    if (summands.length === 0) return this.literal(offset);
    if (summands.length === 1 && coefficients[0] === 1n && offset === 0n) return summands[0];
    let hash = hashOf(Number(BigInt.asIntN(30, offset)), summands);
    for (const coefficient of coefficients) hash = mix(hash, Number(BigInt.asIntN(30, coefficient)));
    for (let entry = this.#entries.chain(hash); entry !== undefined; entry = entry.next) {
      const { operator, operands, result } = entry;
      this.#store.budget.tick();
      if (entry.hash !== hash || operator !== "+" || result.offset !== offset) continue;
      if (areSame(operands, summands) && areSame(result.coefficients, coefficients)) return result;
    }
    this.#chargeInteger(offset);
    for (const coefficient of coefficients) this.#chargeInteger(coefficient);
    return this.#add(hash, "+", summands, this.create("+", "Int", summands, undefined, sum));
  }

  /** The normal form of an application. `rewrite` is called the first time that it is asked for. */
  normalForm(
    operator: ExprOperator,
    operands: readonly Expr[],
    rewrite: (operator: ExprOperator, operands: readonly Expr[]) => Expr,
  ): Expr {
    const hash = hashOf(operator.length, operands);
    this.#store.budget.tick(8 + operands.length);
    for (let entry = this.#entries.chain(hash); entry !== undefined; entry = entry.next) {
      if (entry.hash === hash && entry.operator === operator && areSame(entry.operands, operands)) return entry.result;
    }
    checkDepth(this.#nesting);
    this.#nesting++;
    try {
      return this.#add(hash, operator, operands, rewrite(operator, operands));
    } finally {
      this.#nesting--;
    }
  }

  #add(hash: number, operator: ExprOperator, operands: readonly Expr[], result: Expr): Expr {
    this.#charge(1 + (operands.length >> 2));
    this.#entries.add({ hash, next: undefined, operator, operands, result });
    return result;
  }

  #chargeInteger(value: bigint): void {
    const digits = estimateDigits(value);
    if (digits === 0) return;
    checkDigitCount(digits);
    this.#store.budget.tick(digits);
    this.#charge(digits >> 7);
  }

  #charge(states: number): void {
    this.states += states;
    this.#store.budget.addStates(states);
  }
}
