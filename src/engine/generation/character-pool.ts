import { countAtMost, type IntervalSet } from "../../core/interval-set.js";
import type { Random } from "../../core/random.js";
import type { Stratum } from "./readable-characters.js";

/** Something to draw characters from. */
export interface CharacterSource {
  /** How many characters it can give. */
  readonly size: number;
  draw(random: Random): number;
}

/** A non-empty set of characters, indexed so that a uniform draw is quick. */
export class CharacterPool implements CharacterSource {
  readonly size: number;
  readonly #bounds: readonly number[];
  /** How many members come before each range. */
  readonly #before: number[] = [];

  constructor({ bounds }: IntervalSet) {
    let size = 0;
    for (let i = 0; i < bounds.length; i += 2) {
      this.#before.push(size);
      size += bounds[i + 1] - bounds[i];
    }
    this.size = size;
    this.#bounds = bounds;
  }

  /** The member that has `rank` smaller ones. */
  at(rank: number): number {
    const range = countAtMost(this.#before, rank) - 1;
    return this.#bounds[2 * range] + rank - this.#before[range];
  }

  /** Any member, each as likely as the others. */
  draw(random: Random): number {
    return this.size === 1 ? this.#bounds[0] : this.at(random.below(this.size));
  }
}

/** Draws a stratum by its weight, and then one of its characters. */
export class StratifiedPool implements CharacterSource {
  readonly size: number = 0;
  readonly #pools: CharacterPool[] = [];
  /** The running sums of the weights. */
  readonly #thresholds: number[] = [];

  constructor(strata: readonly Stratum[]) {
    for (const { set, weight } of strata) {
      this.#pools.push(new CharacterPool(set));
      this.#thresholds.push((this.#thresholds.at(-1) ?? 0) + weight);
      this.size += set.size;
    }
  }

  draw(random: Random): number {
    const thresholds = this.#thresholds;
    return this.#pools[countAtMost(thresholds, random.below(thresholds[thresholds.length - 1]))].draw(random);
  }
}
