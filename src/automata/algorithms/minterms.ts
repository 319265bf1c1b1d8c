import { countAtMost, IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import type { LabelTable } from "../graph/label-table.js";
import { ListTable, NUMBERS_PER_STATE, sortNumbers } from "../graph/list-table.js";

/** How many groups of pieces take the memory that one state of a `Budget` stands for. */
const GROUPS_PER_STATE = 4;

/** A greatest set of characters that some labels do not tell apart. */
export interface Minterm {
  /** The label of the set. */
  readonly label: number;
  /** Those of the labels that hold it: at least one. */
  readonly holders: readonly number[];
}

/**
 * Splits lists of labels into their minterms, and remembers the results. The states of an automaton share few lists,
 * and each list has far fewer minterms than all labels together have.
 */
export class MintermCache {
  readonly #table: LabelTable;
  readonly #budget: Budget;
  readonly #lists: ListTable;
  readonly #results: (readonly Minterm[])[] = [];

  constructor(table: LabelTable, budget: Budget) {
    this.#table = table;
    this.#budget = budget;
    this.#lists = new ListTable(budget);
  }

  /** The minterms of distinct labels, in the order of their least characters. It sorts `labels`. */
  mintermsOf(labels: number[]): readonly Minterm[] {
    const id = this.#lists.intern(sortNumbers(labels));
    if (id === this.#results.length) {
      const minterms = this.#ifApart(labels) ?? this.#split(labels);
      this.#budget.addStates(minterms.length >> 1);
      this.#results.push(minterms);
    }
    return this.#results[id];
  }

  /** Labels that each end before the next starts, as in a list of words, are their own minterms. */
  #ifApart(labels: readonly number[]): Minterm[] | undefined {
    const { sets } = this.#table;
    const ordered = labels.toSorted((left, right) => sets[left].bounds[0] - sets[right].bounds[0]);
    for (let at = 1; at < ordered.length; at++) {
      if ((sets[ordered[at - 1]].max as number) >= sets[ordered[at]].bounds[0]) return undefined;
    }
    return ordered.map((label) => ({ label, holders: [label] }));
  }

  #split(labels: readonly number[]): Minterm[] {
    const { sets } = this.#table;
    const allBounds: number[] = [];
    for (const label of labels) for (const bound of sets[label].bounds) allBounds.push(bound);
    this.#budget.tick(allBounds.length);
    const cuts = sortNumbers(allBounds).filter((bound, at) => bound !== allBounds[at + 1]);

    // A piece runs from one cut to the next. Label by label, each group of pieces that the label meets gets a new
    // group for the pieces inside the label, so a group's chain of parents spells its holders. Group 0 has none.
    const groupOfPiece = new Array<number>(cuts.length).fill(0);
    const groups = [{ parent: 0, holder: -1, child: 0 }];
    for (const label of labels) {
      const { bounds } = sets[label];
      const firstNew = groups.length;
      for (let at = 0; at < bounds.length; at += 2) {
        for (let piece = countAtMost(cuts, bounds[at]) - 1; cuts[piece] < bounds[at + 1]; piece++) {
          const parent = groupOfPiece[piece];
          if (groups[parent].child < firstNew) {
            groups[parent].child = groups.push({ parent, holder: label, child: 0 }) - 1;
            if (groups.length % GROUPS_PER_STATE === 0) this.#budget.addStates();
          }
          groupOfPiece[piece] = groups[parent].child;
          this.#budget.tick();
        }
      }
    }

    // Some label starts or ends at each cut, so pieces of one group never touch.
    const boundsOfGroup = new Map<number, number[]>();
    groupOfPiece.forEach((group, piece) => {
      if (group === 0) return;
      const bounds = boundsOfGroup.get(group);
      if (bounds) bounds.push(cuts[piece], cuts[piece + 1]);
      else boundsOfGroup.set(group, [cuts[piece], cuts[piece + 1]]);
    });
    const minterms: Minterm[] = [];
    for (const [group, bounds] of boundsOfGroup) {
      const holders: number[] = [];
      for (let link = group; link !== 0; link = groups[link].parent) holders.push(groups[link].holder);
      this.#budget.addStates(Math.floor(holders.length / NUMBERS_PER_STATE));
      minterms.push({ label: this.#table.labelOf(new IntervalSet(bounds)), holders });
    }
    return minterms;
  }
}
