import type { IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import { foldExpression } from "../../engine/fold.js";
import { ListTable } from "../graph/list-table.js";

/** An interned `Expression` of the plain regular operations, so equal shapes are the same object. */
export type Shape = Form & {
  readonly id: number;
  readonly nullable: boolean;
  /** Roughly how many characters it takes to write. */
  readonly cost: number;
};

type Form =
  | { readonly kind: "chars"; readonly set: IntervalSet }
  | { readonly kind: "concat" | "union"; readonly items: readonly Shape[] }
  | { readonly kind: "repeat"; readonly body: Shape; readonly min: number; readonly max: number };

/** A body and how often it is repeated. */
export interface Run {
  readonly body: Shape;
  readonly min: number;
  readonly max: number;
}

/** Any shape as a run: one that is no repetition is its own body, once. */
export function runOf(shape: Shape): Run {
  return shape.kind === "repeat" ? shape : { body: shape, min: 1, max: 1 };
}

/** Any shape as a sequence. */
export function factorsOf(shape: Shape): readonly Shape[] {
  return shape.kind === "concat" ? shape.items : [shape];
}

/** Any shape as a choice. */
export function alternativesOf(shape: Shape): readonly Shape[] {
  return shape.kind === "union" ? shape.items : [shape];
}

/** Rebuilds a shape from the inside out. */
export function foldShape(root: Shape, visit: (shape: Shape, children: Shape[]) => Shape): Shape {
  return foldExpression<Shape>(root, (shape, children) => visit(shape as Shape, children));
}

const KINDS = ["chars", "concat", "union", "repeat"];
const GROUP_COST = 2;

/** Makes shapes exactly as asked. */
export class ShapeTable {
  /** The empty string. */
  readonly epsilon: Shape;
  readonly #keys: ListTable;
  readonly #shapes: Shape[] = [];
  readonly #budget: Budget;

  constructor(budget: Budget) {
    this.#budget = budget;
    this.#keys = new ListTable(budget);
    this.epsilon = this.concat([]);
  }

  /** One character of `set`. */
  chars(set: IntervalSet): Shape {
    return this.#intern({ kind: "chars", set }, set.bounds, false, set.size === 1 ? 1 : 2);
  }

  /** The items one after another. */
  concat(items: readonly Shape[]): Shape {
    if (items.length === 1) return items[0];
    const cost = items.reduce((sum, item) => sum + item.cost + (item.kind === "union" ? GROUP_COST : 0), 0);
    const nullable = items.every((item) => item.nullable);
    return this.#intern({ kind: "concat", items }, items.map(idOf), nullable, cost);
  }

  /** Any one of the items. Their order makes no other shape: the first one asked for stays. */
  union(items: readonly Shape[]): Shape {
    if (items.length === 1) return items[0];
    const cost = items.reduce((sum, item) => sum + item.cost + 1, 0);
    const nullable = items.some((item) => item.nullable);
    const ids = items.map(idOf).sort((left, right) => left - right);
    return this.#intern({ kind: "union", items }, ids, nullable, cost);
  }

  /** From `min` to `max` matches of `body`. */
  repeat(body: Shape, min: number, max: number): Shape {
    if (min === 1 && max === 1) return body;
    const cost = body.cost + 1 + (body.kind === "chars" ? 0 : GROUP_COST);
    const key = [body.id, min, max === Infinity ? -1 : max];
    return this.#intern({ kind: "repeat", body, min, max }, key, min === 0 || body.nullable, cost);
  }

  /** The operation of `shape` on other children. */
  withChildren(shape: Shape, children: readonly Shape[]): Shape {
    if (shape.kind === "chars") return shape;
    return shape.kind === "repeat" ? this.repeat(children[0], shape.min, shape.max) : this[shape.kind](children);
  }

  #intern(form: Form, key: readonly number[], nullable: boolean, cost: number): Shape {
    const id = this.#keys.intern([KINDS.indexOf(form.kind), ...key]);
    if (id === this.#shapes.length) {
      this.#budget.addStates(1 + (key.length >> 5));
      this.#shapes.push(Object.assign(form, { id, nullable, cost }));
    }
    return this.#shapes[id];
  }
}

function idOf(shape: Shape): number {
  return shape.id;
}
