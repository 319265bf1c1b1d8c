import type { Budget } from "../../../core/limits.js";
import type { Automaton } from "./automaton.js";

const ZERO = 0x30;

/** The greatest value that is at most some number, and the least that is at least that, where there is one. */
export type Neighbours = readonly [below: bigint | undefined, above: bigint | undefined];

/** Finds the decimal numerals of an automaton that are nearest in value to a number, which is not negative. */
export class NumeralSearch {
  readonly #budget: Budget;
  /** By state and digit. */
  readonly #targets: readonly (readonly number[])[][];
  /** By number of digits: whether each state accepts some numeral that has so many. */
  readonly #canEnd: (readonly boolean[])[];

  constructor(budget: Budget, { edges, accepting }: Automaton) {
    budget.addStates(4 * edges.length);
    this.#budget = budget;
    this.#targets = edges.map((list) =>
      Array.from({ length: 10 }, (_, digit) => list.filter(({ set }) => set.has(ZERO + digit)).map(({ to }) => to)),
    );
    this.#canEnd = [accepting];
  }

  /** Among the numerals of one length, which is not 0. `limit` is 10 to that power. */
  neighboursOfLength(value: bigint, length: number, limit: bigint): Neighbours {
    if (value >= limit) return [this.#nearest([0], limit - 1n, length, -1), undefined];
    return [this.#nearest([0], value, length, -1), this.#nearest([0], value, length, 1)];
  }

  /** Among the last so many digits of the words that have as many. The value has no more. */
  neighboursOfEnding(value: bigint, length: number): Neighbours {
    const states = [...this.#targets.keys()];
    return [this.#nearest(states, value, length, -1), this.#nearest(states, value, length, 1)];
  }

  /** Among all numerals, and 0. */
  neighbours(value: bigint): Neighbours {
    if (value === 0n) return [0n, 0n];
    const afterZeros = new Set([0]);
    for (const state of afterZeros) for (const target of this.#targets[state][0]) afterZeros.add(target);
    const [starts, digits] = [[...afterZeros], `${value}`.length];
    const leastOf = (length: number): bigint => 10n ** BigInt(length - 1);
    let [below, above]: (bigint | undefined)[] = [];
    for (let length = digits; below === undefined && length > 0; length--) {
      below = this.#nearest(starts, length === digits ? value : leastOf(length + 1) - 1n, length, -1);
      if (below !== undefined && below < leastOf(length)) below = undefined;
    }
    // A numeral that is longer still has a cycle after its first digit, and stays longer than `value` without it.
    for (let length = digits; above === undefined && length <= digits + this.#targets.length; length++) {
      above = this.#nearest(starts, length === digits ? value : leastOf(length), length, 1);
    }
    return [below ?? 0n, above];
  }

  /** The states after a digit from which exactly `left` more digits can be accepted. */
  #step(states: readonly number[], digit: number, left: number): number[] {
    while (this.#canEnd.length <= left) {
      const shorter = this.#canEnd[this.#canEnd.length - 1];
      this.#budget.addStates(1 + (shorter.length >> 4));
      this.#budget.tick(4 * shorter.length);
      this.#canEnd.push(this.#targets.map((byDigit) => byDigit.some((targets) => targets.some((to) => shorter[to]))));
    }
    const next = new Set<number>();
    this.#budget.tick(2 + states.length);
    for (const state of states) for (const to of this.#targets[state][digit]) if (this.#canEnd[left][to]) next.add(to);
    return [...next];
  }

  /** The first value from `value` on, upwards or downwards, that is accepted when written with so many digits. */
  #nearest(starts: readonly number[], value: bigint, length: number, direction: 1 | -1): bigint | undefined {
    this.#budget.tick(length);
    const digits = Array.from(`${value}`.padStart(length, "0"), Number);
    const path = [starts];
    // An odometer that skips dead ends. After the first digit that differs from `value`, there are none to go back from.
    for (let at = 0; at < length; ) {
      digits[at] ??= direction > 0 ? 0 : 9;
      const isDigit = digits[at] >= 0 && digits[at] <= 9;
      const next = isDigit ? this.#step(path[at], digits[at], length - at - 1) : [];
      if (next.length > 0) {
        path[++at] = next;
        continue;
      }
      if (!isDigit && --at < 0) return undefined;
      digits[at] += direction;
      digits.length = at + 1;
    }
    return BigInt(digits.join(""));
  }
}
