import { IntervalSet } from "../../core/interval-set.js";
import { remember } from "../../core/remember.js";
import { checkLimit } from "./limits.js";

/** What closing a wide class under case folding costs, in ranges. */
const FOLDING_COST = 250;

/** The sets of one pattern. Those that are written alike are built once, and together they keep to `classSize`. */
export class SetCache {
  readonly #sets = new Map<string, IntervalSet>();
  readonly #ids = new Map<IntervalSet, number>();
  #ranges = 0;

  /** The set that `text` stands for, where `text` also holds the flags that bear on it. */
  get(text: string, ignoreCase: boolean, build: () => IntervalSet): IntervalSet {
    return remember(this.#sets, `${Number(ignoreCase)}${text}`, () => {
      const set = build();
      this.#ranges += set.bounds.length / 2 + (ignoreCase ? Math.min(set.size, FOLDING_COST) : 0);
      checkLimit("classSize", this.#ranges);
      return set;
    });
  }

  /** The union of `sets`. */
  union(sets: readonly IntervalSet[]): IntervalSet {
    const distinct = [...new Set(sets)];
    const ids = distinct.map((set) => remember(this.#ids, set, () => this.#ids.size));
    return this.get(`union ${ids}`, false, () => IntervalSet.unionAll(distinct));
  }
}
