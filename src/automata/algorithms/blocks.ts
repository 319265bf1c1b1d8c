/** A partition of the states into blocks, in which splitting a block costs only the states that leave it. */
export class Blocks {
  /** The block of each state. */
  readonly blockOf: Int32Array;
  /** The states, block by block: `block` is from `starts[block]` up to `ends[block]`. */
  readonly states: Int32Array;
  readonly starts: number[] = [0];
  readonly ends: number[];
  /** The index of each state in `states`. */
  readonly #places: Int32Array;
  /** How many states of each block are marked. They stand at its start. */
  readonly #marked: number[] = [0];
  readonly #touched: number[] = [];

  /** Starts with all states in block 0. */
  constructor(size: number) {
    this.blockOf = new Int32Array(size);
    this.states = new Int32Array(size);
    for (let state = 0; state < size; state++) this.states[state] = state;
    this.#places = this.states.slice();
    this.ends = [size];
  }

  /** The number of blocks. */
  get size(): number {
    return this.starts.length;
  }

  /**
   * Splits each block into its states that are among `chosen`, which are distinct, and the others. The smaller part
   * gets the next free number, and the larger keeps the old one.
   */
  split(chosen: readonly number[]): void {
    for (const state of chosen) this.#mark(state);
    for (let block = this.#touched.pop(); block !== undefined; block = this.#touched.pop()) {
      const start = this.starts[block];
      const end = this.ends[block];
      const middle = start + this.#marked[block];
      this.#marked[block] = 0;
      if (middle === end) continue;
      if (middle - start <= end - middle) {
        this.starts[block] = middle;
        this.#addBlock(start, middle);
      } else {
        this.ends[block] = middle;
        this.#addBlock(middle, end);
      }
    }
  }

  #mark(state: number): void {
    const block = this.blockOf[state];
    if (this.#marked[block] === 0) this.#touched.push(block);
    const place = this.starts[block] + this.#marked[block]++;
    const displaced = this.states[place];
    this.states[this.#places[state]] = displaced;
    this.#places[displaced] = this.#places[state];
    this.states[place] = state;
    this.#places[state] = place;
  }

  #addBlock(start: number, end: number): void {
    for (let place = start; place < end; place++) this.blockOf[this.states[place]] = this.size;
    this.starts.push(start);
    this.ends.push(end);
    this.#marked.push(0);
  }
}
