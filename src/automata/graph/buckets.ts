/** Lists of numbers under small integer keys, made to be filled and emptied many times without allocating. */
export class Buckets {
  /** The keys that have a value. */
  readonly keys: number[] = [];
  // Each list is linked from its latest entry back. Entry 0 ends a list.
  readonly #latest: number[] = [];
  readonly #earlier: number[] = [0];
  readonly #values: number[] = [0];
  #used = 1;

  /** Puts `value` under `key`. */
  add(key: number, value: number): void {
    while (this.#latest.length <= key) this.#latest.push(0);
    if (this.#latest[key] === 0) this.keys.push(key);
    this.#earlier[this.#used] = this.#latest[key];
    this.#values[this.#used] = value;
    this.#latest[key] = this.#used++;
  }

  /** Appends the values under one of `keys` to `list`, the latest first, and returns `list`. */
  collect(key: number, list: number[]): number[] {
    for (let entry = this.#latest[key]; entry !== 0; entry = this.#earlier[entry]) list.push(this.#values[entry]);
    return list;
  }

  /** The value under one of `keys`, if it has only one. */
  only(key: number): number | undefined {
    const entry = this.#latest[key];
    return this.#earlier[entry] === 0 ? this.#values[entry] : undefined;
  }

  /** Empties every list. */
  clear(): void {
    while (this.keys.length > 0) this.#latest[this.keys.pop() as number] = 0;
    this.#used = 1;
  }
}
