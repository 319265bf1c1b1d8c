import { IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import { ListTable, sortNumbers } from "./list-table.js";

/** Numbers the character sets on edges, so that algorithms compare integers and `\p{L}` costs what `a` does. */
export class LabelTable {
  /** The set of each label. */
  readonly sets: IntervalSet[] = [];
  readonly #bounds: ListTable;
  readonly #unionOperands: ListTable;
  readonly #unions: number[] = [];
  readonly #budget: Budget;

  /** The `known` sets must be distinct, and keep their indexes as labels. */
  constructor(budget: Budget, known: readonly IntervalSet[] = []) {
    this.#budget = budget;
    this.#bounds = new ListTable(budget);
    this.#unionOperands = new ListTable(budget);
    for (const set of known) this.labelOf(set);
  }

  /** The label of `set`. Equal sets have the same one. */
  labelOf(set: IntervalSet): number {
    const label = this.#bounds.intern(set.bounds);
    if (label === this.sets.length) this.sets.push(set);
    return label;
  }

  /** The label of the union of labels. It sorts `labels`. */
  union(labels: number[]): number {
    if (labels.length === 1) return labels[0];
    const id = this.#unionOperands.intern(sortNumbers(labels));
    if (id === this.#unions.length) {
      const sets = labels.map((label) => this.sets[label]);
      for (const set of sets) this.#budget.tick(set.bounds.length);
      this.#unions.push(this.labelOf(IntervalSet.unionAll(sets)));
    }
    return this.#unions[id];
  }
}
