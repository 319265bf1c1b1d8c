/** A group as a pattern calls it: by its name or its number. */
export type GroupKey = string | number;

/**
 * .NET numbers the groups without a name first. Then each name gets the least number that is free. A pattern can also give a
 * group any number, and so leave gaps, which a tree does not have: there a group's index is its rank among the numbers.
 */
export class Numbering {
  readonly #indexes = new Map<GroupKey, number>([[0, 0]]);
  readonly count: number;

  /** `keys` are those of all groups, in the order of the pattern. */
  constructor(keys: readonly GroupKey[]) {
    const numbers = new Set(keys.filter((key) => typeof key === "number"));
    const byName = new Map<GroupKey, number>();
    let free = 1;
    for (const name of new Set(keys.filter((key) => typeof key === "string"))) {
      while (numbers.has(free)) free++;
      numbers.add(free);
      byName.set(name, free);
    }
    for (const [rank, number] of [...numbers].sort((a, b) => a - b).entries()) this.#indexes.set(number, rank + 1);
    for (const [name, number] of byName) this.#indexes.set(name, this.#indexes.get(number) as number);
    this.count = numbers.size;
  }

  /** The index of a group, if there is such a one. */
  indexOf(key: GroupKey): number | undefined {
    return this.#indexes.get(key);
  }
}
