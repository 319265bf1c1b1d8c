/** An entry of a `HashTable`, which chains entries through the entries themselves. */
export interface Chained<Entry> {
  readonly hash: number;
  next: Entry | undefined;
}

/** Folds `value` into a running hash. The result fits a small integer on every JavaScript engine. */
export function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value ^ (value >>> 15), 0x9e3779b1);
  return ((product >>> 13) ^ Math.imul(hash, 31) ^ product) & 0x3fffffff;
}

/** The buckets behind interning. A caller walks a chain and compares fields itself, so a hit allocates nothing. */
export class HashTable<Entry extends Chained<Entry>> {
  size = 0;
  #buckets: (Entry | undefined)[];

  /** `capacity` is a power of two. */
  constructor(capacity: number) {
    this.#buckets = new Array(capacity);
  }

  /** The start of the chain that holds every entry with this hash, among others. */
  chain(hash: number): Entry | undefined {
    return this.#buckets[hash & (this.#buckets.length - 1)];
  }

  /** Adds an entry that is not there yet. */
  add(entry: Entry): void {
    if (++this.size > this.#buckets.length) this.#grow();
    this.#link(entry);
  }

  #link(entry: Entry): void {
    const index = entry.hash & (this.#buckets.length - 1);
    entry.next = this.#buckets[index];
    this.#buckets[index] = entry;
  }

  #grow(): void {
    const chains = this.#buckets;
    this.#buckets = new Array(chains.length * 4);
    for (let entry of chains) {
      while (entry !== undefined) {
        const next: Entry | undefined = entry.next;
        this.#link(entry);
        entry = next;
      }
    }
  }
}
