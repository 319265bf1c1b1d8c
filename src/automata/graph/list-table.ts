import type { Budget } from "../../core/limits.js";

/** How many stored numbers take the memory that one state of a `Budget` stands for. */
export const NUMBERS_PER_STATE = 24;

/** Numbers lists of integers from 0 up, in the order of their first coming. Equal lists get the same number. */
export class ListTable {
  /** All lists, end to end. List `id` is from `offsets[id]` up to `offsets[id + 1]`. */
  readonly items: number[] = [];
  readonly offsets: number[] = [0];
  readonly #hashes: number[] = [];
  /** An open-addressed hash table of `id + 1`, at most half full. */
  #slots = new Int32Array(16);
  readonly #budget: Budget;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  /** The number of lists. */
  get size(): number {
    return this.#hashes.length;
  }

  /** The number of `list`, which is copied if it is new. */
  intern(list: readonly number[]): number {
    this.#budget.tick(1 + (list.length >> 2));
    let hash = 0;
    for (let at = 0; at < list.length; at++) hash = Math.imul((hash ^ (hash >>> 15)) + list[at] + 1, 0x2c1b3c6d);
    hash = (hash ^ (hash >>> 14)) & 0x3fffffff;

    const mask = this.#slots.length - 1;
    let slot = hash & mask;
    for (; this.#slots[slot] !== 0; slot = (slot + 1) & mask) {
      const id = this.#slots[slot] - 1;
      if (this.#hashes[id] === hash && this.#holds(id, list)) return id;
    }
    // Only whole states are charged, as the items pass each multiple.
    const charged = Math.floor(this.items.length / NUMBERS_PER_STATE);
    this.#budget.addStates(Math.floor((this.items.length + list.length) / NUMBERS_PER_STATE) - charged);
    for (let at = 0; at < list.length; at++) this.items.push(list[at]);
    this.offsets.push(this.items.length);
    this.#slots[slot] = this.#hashes.push(hash);
    if (2 * this.size > mask) this.#grow();
    return this.size - 1;
  }

  #holds(id: number, list: readonly number[]): boolean {
    const start = this.offsets[id];
    if (this.offsets[id + 1] - start !== list.length) return false;
    for (let at = 0; at < list.length; at++) if (this.items[start + at] !== list[at]) return false;
    return true;
  }

  #grow(): void {
    this.#slots = new Int32Array(4 * this.#slots.length);
    const mask = this.#slots.length - 1;
    for (let id = 0; id < this.size; id++) {
      let slot = this.#hashes[id] & mask;
      while (this.#slots[slot] !== 0) slot = (slot + 1) & mask;
      this.#slots[slot] = id + 1;
    }
  }
}

/** Sorts in place. Most lists here are short or nearly sorted, where insertion beats the built-in sort by far. */
export function sortNumbers(list: number[]): number[] {
  let movesLeft = 8 * list.length;
  for (let next = 1; next < list.length; next++) {
    const value = list[next];
    let at = next;
    for (; at > 0 && list[at - 1] > value; at--) list[at] = list[at - 1];
    list[at] = value;
    movesLeft -= next - at;
    if (movesLeft < 0) return list.sort((left, right) => left - right);
  }
  return list;
}
