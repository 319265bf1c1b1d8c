import type { IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import { foldExpression } from "../../engine/fold.js";
import { ListTable } from "../graph/list-table.js";

/** An interned `Expression` of the plain regular operations, so equal expressions are the same object. */
export type PlainExpression = Form & {
  readonly id: number;
  readonly nullable: boolean;
  /** Roughly how many characters it takes to write. */
  readonly cost: number;
};

type Form =
  | { readonly kind: "chars"; readonly set: IntervalSet }
  | { readonly kind: "concat" | "union"; readonly items: readonly PlainExpression[] }
  | { readonly kind: "repeat"; readonly body: PlainExpression; readonly min: number; readonly max: number };

/** A body and how often it is repeated. */
export interface Run {
  readonly body: PlainExpression;
  readonly min: number;
  readonly max: number;
}

/** Any expression as a run: one that is no repetition is its own body, once. */
export function runOf(expression: PlainExpression): Run {
  return expression.kind === "repeat" ? expression : { body: expression, min: 1, max: 1 };
}

/** Any expression as a sequence. */
export function factorsOf(expression: PlainExpression): readonly PlainExpression[] {
  return expression.kind === "concat" ? expression.items : [expression];
}

/** Any expression as a choice. */
export function alternativesOf(expression: PlainExpression): readonly PlainExpression[] {
  return expression.kind === "union" ? expression.items : [expression];
}

/** Rebuilds an expression from the inside out. */
export function foldPlain(
  root: PlainExpression,
  visit: (expression: PlainExpression, children: PlainExpression[]) => PlainExpression,
): PlainExpression {
  return foldExpression<PlainExpression>(root, (expression, children) =>
    visit(expression as PlainExpression, children),
  );
}

const KINDS = ["chars", "concat", "union", "repeat"];
const GROUP_COST = 2;

/** Makes expressions exactly as asked. */
export class ExpressionTable {
  /** The empty string. */
  readonly epsilon: PlainExpression;
  readonly #keys: ListTable;
  readonly #expressions: PlainExpression[] = [];
  readonly #budget: Budget;

  constructor(budget: Budget) {
    this.#budget = budget;
    this.#keys = new ListTable(budget);
    this.epsilon = this.concat([]);
  }

  /** One character of `set`. */
  chars(set: IntervalSet): PlainExpression {
    return this.#intern({ kind: "chars", set }, set.bounds, false, set.size === 1 ? 1 : 2);
  }

  /** The items one after another. */
  concat(items: readonly PlainExpression[]): PlainExpression {
    if (items.length === 1) return items[0];
    const cost = items.reduce((sum, item) => sum + item.cost + (item.kind === "union" ? GROUP_COST : 0), 0);
    const nullable = items.every((item) => item.nullable);
    return this.#intern({ kind: "concat", items }, items.map(idOf), nullable, cost);
  }

  /** Any one of the items. Their order makes no other expression: the first one asked for stays. */
  union(items: readonly PlainExpression[]): PlainExpression {
    if (items.length === 1) return items[0];
    const cost = items.reduce((sum, item) => sum + item.cost + 1, 0);
    const nullable = items.some((item) => item.nullable);
    const ids = items.map(idOf).sort((left, right) => left - right);
    return this.#intern({ kind: "union", items }, ids, nullable, cost);
  }

  /** From `min` to `max` matches of `body`. */
  repeat(body: PlainExpression, min: number, max: number): PlainExpression {
    if (min === 1 && max === 1) return body;
    const cost = body.cost + 1 + (body.kind === "chars" ? 0 : GROUP_COST);
    const key = [body.id, min, max === Infinity ? -1 : max];
    return this.#intern({ kind: "repeat", body, min, max }, key, min === 0 || body.nullable, cost);
  }

  /** The operation of `expression` on other children. */
  withChildren(expression: PlainExpression, children: readonly PlainExpression[]): PlainExpression {
    if (expression.kind === "chars") return expression;
    return expression.kind === "repeat"
      ? this.repeat(children[0], expression.min, expression.max)
      : this[expression.kind](children);
  }

  #intern(form: Form, key: readonly number[], nullable: boolean, cost: number): PlainExpression {
    const id = this.#keys.intern([KINDS.indexOf(form.kind), ...key]);
    if (id === this.#expressions.length) {
      this.#budget.addStates(1 + (key.length >> 5));
      this.#expressions.push(Object.assign(form, { id, nullable, cost }));
    }
    return this.#expressions[id];
  }
}

function idOf(expression: PlainExpression): number {
  return expression.id;
}
