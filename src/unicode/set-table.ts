import { IntervalSet } from "../core/interval-set.js";
import { decodeNumbers } from "./encoding.js";
import { looseName } from "./loose-name.js";

interface Row {
  readonly names: readonly string[];
  readonly gaps: string;
  set?: IntervalSet;
}

/**
 * Named sets of code points. Nothing is read before the first look-up, and each set is decoded once.
 *
 * A line of the text is `name,alias,…:gaps`, where `gaps` encodes the distances between the bounds of a set. In a table
 * with a base, that set is the symmetric difference from the base's set of the same name, so shared data is stored once.
 */
export class SetTable {
  readonly #text: string;
  readonly #base: SetTable | undefined;
  #rows: readonly Row[] | undefined;
  #byName: ReadonlyMap<string, Row> | undefined;
  #byLooseName: ReadonlyMap<string, Row> | undefined;

  constructor(text: string, base?: SetTable) {
    this.#text = text;
    this.#base = base;
  }

  /** The set with exactly this name or alias. */
  get(name: string): IntervalSet | undefined {
    const row = this.#rowNamed(name);
    return row && this.#decode(row);
  }

  /** The set with a name or alias whose `looseName` is `key`. */
  getLoosely(key: string): IntervalSet | undefined {
    this.#byLooseName ??= this.#index(looseName);
    const row = this.#byLooseName.get(key);
    return row && this.#decode(row);
  }

  /** The first name of every set. */
  firstNames(): string[] {
    return this.#readRows().map(({ names }) => names[0]);
  }

  /** Every set, with its first name. */
  entries(): [name: string, set: IntervalSet][] {
    return this.#readRows().map((row) => [row.names[0], this.#decode(row)]);
  }

  #rowNamed(name: string): Row | undefined {
    this.#byName ??= this.#index((alias) => alias);
    return this.#byName.get(name);
  }

  #readRows(): readonly Row[] {
    this.#rows ??= this.#text
      .trim()
      .split("\n")
      .map((line) => {
        const [names, gaps] = line.split(":");
        return { names: names.split(","), gaps };
      });
    return this.#rows;
  }

  #index(keyOf: (name: string) => string): Map<string, Row> {
    return new Map(this.#readRows().flatMap((row) => row.names.map((name) => [keyOf(name), row] as const)));
  }

  #decode(row: Row): IntervalSet {
    if (row.set) return row.set;
    const bounds = decodeNumbers(row.gaps);
    for (let i = 1; i < bounds.length; i++) bounds[i] += bounds[i - 1];
    const stored = new IntervalSet(bounds);
    row.set = this.#base?.get(row.names[0])?.symmetricDifference(stored) ?? stored;
    return row.set;
  }
}
