/** Variables from the one most recently in a conflict to the least, as a linked list. The search tries them so. */
export class DecisionOrder {
  readonly #older: number[] = [];
  readonly #newer: number[] = [];
  readonly #stamps: number[] = [];
  #newest = -1;
  #oldest = -1;
  #clock = 0;
  /** Every variable newer than this one has a value. */
  #cursor = -1;

  /** Adds the next variable, as the last to try. */
  add(): void {
    const variable = this.#stamps.length;
    this.#older.push(-1);
    this.#newer.push(this.#oldest);
    this.#stamps.push(-variable);
    if (variable === 0) this.#newest = variable;
    else this.#older[this.#oldest] = variable;
    this.#oldest = variable;
    if (this.#cursor < 0) this.#cursor = variable;
  }

  /** Moves variables, which must have values, to the front. They keep their order among themselves. */
  promote(variables: number[]): void {
    for (const variable of variables.sort((a, b) => this.#stamps[a] - this.#stamps[b])) {
      this.#stamps[variable] = ++this.#clock;
      if (variable === this.#newest) continue;
      const [older, newer] = [this.#older[variable], this.#newer[variable]];
      if (this.#cursor === variable) this.#cursor = newer;
      this.#older[newer] = older;
      if (older >= 0) this.#newer[older] = newer;
      else this.#oldest = newer;
      this.#older[variable] = this.#newest;
      this.#newer[variable] = -1;
      this.#newer[this.#newest] = variable;
      this.#newest = variable;
    }
  }

  /** Notes that a variable has lost its value. */
  release(variable: number): void {
    if (this.#cursor < 0 || this.#stamps[variable] > this.#stamps[this.#cursor]) this.#cursor = variable;
  }

  /** The first variable that has been in a conflict and is wanted, or -1. Those before it are passed over for now. */
  nextInConflict(isWanted: (variable: number) => boolean): number {
    const isLast = (variable: number): boolean => this.#stamps[variable] <= 0;
    const variable = this.next((each) => !isLast(each) && !isWanted(each));
    return variable < 0 || isLast(variable) ? -1 : variable;
  }

  /** The first variable that has no value, or -1. */
  next(hasValue: (variable: number) => boolean): number {
    while (this.#cursor >= 0 && hasValue(this.#cursor)) this.#cursor = this.#older[this.#cursor];
    return this.#cursor;
  }
}
