import { partitionBy } from "../../core/interval-set.js";
import { remember } from "../../core/remember.js";
import type { Transducer } from "../../engine/graph/transducer.js";
import type { CharSet } from "../../engine/terms/char-set.js";
import type { TermStore } from "../../engine/terms/store.js";

/** What a text does to an automaton: the states to which it leads from each. Equal effects are the same object. */
export interface Effect {
  readonly id: number;
  readonly targets: readonly (readonly number[])[];
  /** By the effect of a text that follows, the effect of both. */
  readonly products: Map<Effect, Effect>;
}

/** The effects of texts on one automaton, as far as they are asked for: its transition monoid. */
export class Effects {
  /** That of the empty text. */
  readonly identity: Effect;
  /** The classes of characters that the automaton does not tell apart. */
  readonly classes: readonly { readonly set: CharSet; readonly effect: Effect }[];
  readonly #store: TermStore;
  readonly #known = new Map<string, Effect>();
  readonly #remainders = new Map<Effect, Map<Effect, Effect[]>>();
  #all: readonly Effect[] | undefined;

  constructor(store: TermStore, { steps }: Transducer) {
    const { sets, budget } = store;
    const labels = new Set(steps.flatMap((list) => list.map(({ set }) => set.intervals)));
    budget.tick(8 * labels.size ** 2);
    this.#store = store;
    this.identity = this.#intern(steps.map((_, state) => [state]));
    this.classes = partitionBy(sets.full.intervals, labels).map((part) => {
      const code = part.min as number;
      const targets = steps.map((list) => list.filter(({ set }) => set.has(code)).map(({ to }) => to));
      return { set: sets.from(part), effect: this.#intern(targets) };
    });
  }

  /** The effect of one character. */
  of(code: number): Effect {
    return this.classes.find(({ set }) => set.has(code))?.effect as Effect;
  }

  /** The effect of one text and then another. */
  product(first: Effect, second: Effect): Effect {
    return remember(first.products, second, () =>
      this.#intern(first.targets.map((states) => states.flatMap((state) => second.targets[state]))),
    );
  }

  /** The effects of all texts. */
  get all(): readonly Effect[] {
    if (this.#all) return this.#all;
    const all = new Set([this.identity]);
    for (const rest of all) {
      for (const first of new Set(this.classes.map(({ effect }) => effect))) {
        const whole = this.product(first, rest);
        all.add(whole);
        remember(
          remember(this.#remainders, whole, () => new Map<Effect, Effect[]>()),
          first,
          () => [],
        ).push(rest);
      }
    }
    this.#all = [...all];
    return this.#all;
  }

  /** The effects that the rest of a text can have, given one from `all` for the whole, and that of its first character. */
  remaindersOf(whole: Effect, first: Effect): readonly Effect[] {
    return this.#remainders.get(whole)?.get(first) ?? [];
  }

  #intern(lists: readonly (readonly number[])[]): Effect {
    const { budget } = this.#store;
    const targets = lists.map((states) => (states.length < 2 ? states : [...new Set(states)].sort((a, b) => a - b)));
    const key = targets.join(";");
    budget.tick(4 * key.length);
    budget.addStates();
    return remember(this.#known, key, () => {
      budget.addStates((targets.length >> 1) + (key.length >> 5));
      return { id: this.#known.size, targets, products: new Map() };
    });
  }
}
