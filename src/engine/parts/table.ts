import type { IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import { remember } from "../../core/remember.js";
import type { Expression } from "../expression.js";
import { factsOf } from "./facts.js";
import { type Form, type Part, partsIn } from "./part.js";

/** Makes and interns parts, exactly as they are asked for. A subclass may tidy them first. */
export class PartTable {
  readonly budget: Budget;
  /** The empty string. */
  readonly empty: Part;
  readonly #byKey = new Map<string, Part>();

  constructor(budget: Budget) {
    this.budget = budget;
    this.empty = this.intern({ kind: "concat", items: [] });
  }

  /** One character of `set`. */
  chars(set: IntervalSet): Part {
    return this.intern({ kind: "chars", set }, set.bounds.join());
  }

  /** The parts one after another. */
  concat(items: readonly Part[]): Part {
    return items.length === 1 ? items[0] : this.intern({ kind: "concat", items });
  }

  /** Any one of the parts. Another order makes no other part: the first one that was asked for stays. */
  union(items: readonly Part[]): Part {
    if (items.length === 1) return items[0];
    return this.intern(
      { kind: "union", items },
      "",
      items.toSorted((left, right) => left.id - right.id),
    );
  }

  /** From `min` to `max` matches of `body`. */
  repeat(body: Part, min: number, max: number): Part {
    return min === 1 && max === 1 ? body : this.intern({ kind: "repeat", body, min, max }, `${min},${max}`);
  }

  /** A node like `model`, with other children. */
  like(model: Expression, children: readonly Part[]): Part {
    if (model.kind === "chars") return this.chars(model.set);
    if (model.kind === "repeat") return this.repeat(children[0], model.min, model.max);
    if (model.kind === "concat" || model.kind === "union") return this[model.kind](children);
    throw new TypeError(`a part cannot be of the kind "${model.kind}"`);
  }

  /** The one part of this kind, detail and children. */
  protected intern(form: Form, detail = "", children = partsIn(form)): Part {
    const key = `${form.kind}:${detail}:${children.map((child) => child.id).join()}`;
    this.budget.tick(8 + children.length);
    return remember(this.#byKey, key, () => {
      this.budget.addStates(2 + (key.length >> 6));
      return Object.assign(form, factsOf(form), { id: this.#byKey.size });
    });
  }
}
