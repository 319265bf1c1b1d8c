import { countAtMost, type Interval, IntervalSet } from "../core/interval-set.js";
import type { SetTable } from "./set-table.js";

interface CaseClasses {
  /** The characters that match some other character, in order. */
  readonly cased: Int32Array;
  /** For each of `cased`, all the characters that match it, itself included. */
  readonly classes: readonly (readonly number[])[];
}

/** A set with more bounds than this is likely to be a property, which will be asked for again. */
const LARGE_SET = 32;

/** Which characters match each other when case is ignored. Nothing is decoded before the first use. */
export class CaseTable {
  readonly #offsets: SetTable;
  readonly #closures = new WeakMap<IntervalSet, IntervalSet>();
  #decoded: CaseClasses | undefined;

  /** Each set of `offsets` is named by the number that takes its members to their canonical forms. */
  constructor(offsets: SetTable) {
    this.#offsets = offsets;
  }

  /** The characters that match some member of `set`. */
  close(set: IntervalSet): IntervalSet {
    if (set.bounds.length <= LARGE_SET) return this.#close(set);
    const closure = this.#closures.get(set) ?? this.#close(set);
    this.#closures.set(set, closure);
    return closure;
  }

  #close(set: IntervalSet): IntervalSet {
    this.#decoded ??= decodeClasses(this.#offsets);
    const { cased, classes } = this.#decoded;
    // Each range of the set is a slice of `cased`. Only the smaller side, members or others, is visited.
    const cuts = set.bounds.map((bound) => countAtMost(cased, bound - 1));
    let members = 0;
    for (let i = 0; i < cuts.length; i += 2) members += cuts[i + 1] - cuts[i];

    const added: Interval[] = [];
    if (members * 2 <= cased.length) {
      forEachInSlices(cuts, (index) => {
        for (const partner of classes[index]) if (partner !== cased[index] && !set.has(partner)) append(added, partner);
      });
    } else {
      forEachInSlices([0, ...cuts, cased.length], (index) => {
        if (classes[index].some((partner) => set.has(partner))) append(added, cased[index]);
      });
    }
    return set.union(IntervalSet.fromRanges(added));
  }
}

function forEachInSlices(cuts: readonly number[], visit: (index: number) => void): void {
  for (let i = 0; i < cuts.length; i += 2) {
    for (let index = cuts[i]; index < cuts[i + 1]; index++) visit(index);
  }
}

function append(ranges: Interval[], member: number): void {
  const last = ranges.at(-1);
  if (last?.end === member - 1) ranges[ranges.length - 1] = { start: last.start, end: member };
  else ranges.push({ start: member, end: member });
}

function decodeClasses(offsets: SetTable): CaseClasses {
  const classOf = new Map<number, number[]>();
  for (const [offset, set] of offsets.entries()) {
    for (const member of set) {
      const canonical = member + Number(offset);
      const members = classOf.get(canonical) ?? [canonical];
      members.push(member);
      classOf.set(canonical, members).set(member, members);
    }
  }
  const cased = Int32Array.from(classOf.keys()).sort();
  return { cased, classes: Array.from(cased, (member) => classOf.get(member) as number[]) };
}
