import { wrongArgument } from "./arguments.js";

/** A small seeded generator. One seed gives one sequence on every host. It is not for secrets. */
export class Random {
  #state: number;

  /** Any whole number is a seed. Without one, the sequence differs from call to call. */
  constructor(seed: number = Math.floor(Math.random() * 2 ** 32)) {
    if (!Number.isSafeInteger(seed)) throw wrongArgument("seed", "a whole number", seed);
    this.#state = scramble(scramble(seed | 0) ^ Math.floor(seed / 2 ** 32));
  }

  /** A number from 0 up to, but not including, 1. */
  fraction(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    return (scramble(this.#state) >>> 0) / 2 ** 32;
  }

  /** A whole number from 0 up to, but not including, `bound`. */
  below(bound: number): number {
    return Math.floor(this.fraction() * bound);
  }
}

/** A bijection on 32-bit integers in which each input bit affects every output bit. */
export function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
  return twice ^ (twice >>> 15);
}
