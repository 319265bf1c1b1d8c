import type { Budget } from "../../core/limits.js";

/** Nothing is known of the state at that place. */
export const UNKNOWN = 0;
/** No path leads from it to a match, unless it is on the path that is being tried. */
export const FAILS = 1;
/** Some path does. */
export const SUCCEEDS = 2;

const BLOCK_BITS = 9;
const BLOCK_SIZE = 1 << BLOCK_BITS;

/** What is known of each state at each place in one text. It has room only for the stretches that a state has been in. */
export class Memo {
  readonly #budget: Budget;
  readonly #blockSize: number;
  readonly #statesPerBlock: number;
  /** By stretch of the text, and then by state. */
  readonly #blocks = new Map<number, Map<number, Uint8Array>>();
  #forgotten = 0;
  #lastStretch = -1;
  #lastState = -1;
  #lastBlock: Uint8Array | undefined = undefined;

  constructor(textLength: number, budget: Budget) {
    this.#budget = budget;
    this.#blockSize = Math.min(BLOCK_SIZE, textLength + 1);
    this.#statesPerBlock = 1 + (this.#blockSize >> 8);
  }

  /** What is known of a state at a place. */
  read(state: number, at: number): number {
    return this.#blocks.get(at >> BLOCK_BITS)?.get(state)?.[at & (BLOCK_SIZE - 1)] ?? UNKNOWN;
  }

  /** Notes what is known of a state at a place, and gives what was known before. */
  exchange(state: number, at: number, known: number): number {
    const stretch = at >> BLOCK_BITS;
    if (state !== this.#lastState || stretch !== this.#lastStretch) this.#turnTo(state, stretch);
    const block = this.#lastBlock as Uint8Array;
    const before = block[at & (BLOCK_SIZE - 1)];
    block[at & (BLOCK_SIZE - 1)] = known;
    return before;
  }

  /** Frees what is known of the places before `at`, to which no path comes back. */
  forgetBefore(at: number): void {
    for (; this.#forgotten < at >> BLOCK_BITS; this.#forgotten++) this.#free(this.#forgotten);
  }

  /** Frees all that is known. */
  forgetAll(): void {
    for (const stretch of this.#blocks.keys()) this.#free(stretch);
    this.#lastState = -1;
  }

  #free(stretch: number): void {
    this.#budget.states -= (this.#blocks.get(stretch)?.size ?? 0) * this.#statesPerBlock;
    this.#blocks.delete(stretch);
  }

  #turnTo(state: number, stretch: number): void {
    let row = this.#blocks.get(stretch);
    if (row === undefined) {
      row = new Map();
      this.#blocks.set(stretch, row);
    }
    let block = row.get(state);
    if (block === undefined) {
      this.#budget.addStates(this.#statesPerBlock);
      block = new Uint8Array(this.#blockSize);
      row.set(state, block);
    }
    this.#lastState = state;
    this.#lastStretch = stretch;
    this.#lastBlock = block;
  }
}
