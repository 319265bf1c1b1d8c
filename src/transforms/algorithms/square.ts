// Two machines read one text side by side, and one is ahead of the other by some output: its lead. If they always write
// the same, each pair of states from which both can end has just one lead (Béal, Carton, Prieur and Sakarovitch, *Squaring
// transducers*). A write is a given character or a shifted copy, so what holds of two characters of a set holds of all.
import { Numbering } from "../../engine/graph/explorer.js";
import { NOTHING, type Writes } from "../../engine/graph/transducer.js";
import { Heap } from "../../engine/search/heap.js";
import type { CharSet } from "../../engine/terms/char-set.js";
import type { TermStore } from "../../engine/terms/store.js";
import { writeOn } from "./compose.js";
import { Completions, costOf, type Hop } from "./paths.js";
import { StepIndex } from "./step-index.js";

/** A plain transducer that may write without reading, and may have several outputs for one text. */
export interface Relation {
  readonly steps: readonly (readonly (Hop & { readonly writes: Writes })[])[];
  readonly endings: readonly (Writes | undefined)[];
}

/** A text, with an output of each of two machines for it. They differ. */
export interface Disagreement {
  readonly text: number[];
  readonly outputs: readonly [number[], number[]];
}

type Both<Item> = readonly [Item, Item];

interface PairStep extends Hop {
  readonly writes: Both<Writes>;
}

/** A path from the start. Of its two leads, at most one is not empty, unless the outputs differ for good. */
interface Run {
  readonly earlier: Run | undefined;
  readonly step: PairStep;
  readonly code: number | undefined;
  readonly cost: number;
  readonly leads: Both<readonly number[]>;
}

/** A short text for which an output of `left` differs from one of `right`, if there is any. */
export function findDisagreement(store: TermStore, left: Relation, right: Relation): Disagreement | undefined {
  const { budget } = store;
  const steps = squareOf(store, left, right);
  const completions = new Completions(steps, (pair) => pair === END, budget);
  const { costs } = completions;
  const extend = (earlier: Run, step: PairStep, code: number | undefined): Run => {
    const [first, second] = earlier.leads.map((lead, side) => [...lead, ...charactersOf(step.writes[side], code)]);
    let shared = 0;
    while (shared < first.length && first[shared] === second[shared]) shared++;
    budget.tick(16 + first.length + second.length);
    return {
      earlier,
      step,
      code,
      cost: earlier.cost + costOf(step),
      leads: [first.slice(shared), second.slice(shared)],
    };
  };
  const completed = (run: Run): Run =>
    completions.from(run.step.to).reduce((all, step) => extend(all, step, step.set?.representative), run);

  const firstRuns = new Map<number, Run>();
  const runs = new Heap<Run>((a, b) => a.cost + costs[a.step.to] < b.cost + costs[b.step.to]);
  const start = { set: undefined, to: START, writes: [NOTHING, NOTHING] } as const;
  if (costs[START] < Infinity)
    runs.push({ earlier: undefined, step: start, code: undefined, cost: 0, leads: [[], []] });
  for (let run = runs.pop(); run; run = runs.pop()) {
    const { to: pair } = run.step;
    const first = firstRuns.get(pair);
    if (first && String(first.leads[0]) === String(run.leads[0]) && String(first.leads[1]) === String(run.leads[1]))
      continue;
    if (first || run.leads.every(({ length }) => length > 0) || (pair === END && differs(run))) {
      // One and the same ending cannot make up for two different leads.
      return disagreementOf([first ?? run, run].map(completed).find(differs) as Run);
    }
    firstRuns.set(pair, run);
    for (const step of steps[pair]) {
      if (costs[step.to] === Infinity) continue;
      const copies = step.writes.some((writes) => writes.some((write) => typeof write === "object"));
      for (const code of step.set ? membersOf(store, step.set, copies ? 2 : 1) : [undefined]) {
        const next = extend(run, step, code);
        budget.addStates(1 + ((next.leads[0].length + next.leads[1].length) >> 4));
        runs.push(next);
      }
    }
  }
  return undefined;
}

/** The most readable member of a set and, if two are wanted and it has them, the next. */
export function membersOf({ sets }: TermStore, set: CharSet, count: 1 | 2): number[] {
  const others = count === 1 ? sets.empty : sets.subtract(set, sets.single(set.representative));
  return others === sets.empty ? [set.representative] : [set.representative, others.representative];
}

/** The numbers of the pair of first states, and of a state that all endings lead to. */
const [END, START] = [0, 1];

function squareOf(store: TermStore, left: Relation, right: Relation): PairStep[][] {
  const { budget } = store;
  const index = new StepIndex(store, right.steps);
  const size = right.steps.length;
  const pairs = new Numbering(-1);
  pairs.numberOf(0);
  const steps: PairStep[][] = [[]];
  while (steps.length < pairs.keys.length) {
    const pair = pairs.keys[steps.length];
    const [first, second] = [Math.floor(pair / size), pair % size];
    const list: PairStep[] = [];
    const add = (set: CharSet | undefined, to: number, ...writes: Both<Writes>): void => {
      budget.addStates();
      list.push({ set, to: pairs.numberOf(to), writes });
    };
    for (const { set, to, writes } of left.steps[first]) {
      if (set === undefined) add(set, to * size + second, writes, NOTHING);
      else index.meeting(second, set, (other, shared) => add(shared, to * size + other.to, writes, other.writes));
    }
    budget.tick(right.steps[second].length);
    for (const { set, to, writes } of right.steps[second])
      if (set === undefined) add(set, first * size + to, NOTHING, writes);
    if (left.endings[first] && right.endings[second]) add(undefined, -1, left.endings[first], right.endings[second]);
    budget.addStates();
    steps.push(list);
  }
  return steps;
}

const differs = ({ leads }: Run): boolean => leads.some(({ length }) => length > 0);

function charactersOf(writes: Writes, code: number | undefined): number[] {
  return writes.map((write) => writeOn(write, code as number) as number);
}

function disagreementOf(last: Run): Disagreement {
  const path: Run[] = [];
  for (let run: Run | undefined = last; run; run = run.earlier) path.push(run);
  path.reverse();
  const outputOf = (side: number) => path.flatMap(({ step, code }) => charactersOf(step.writes[side], code));
  return { text: path.flatMap(({ code }) => code ?? []), outputs: [outputOf(0), outputOf(1)] };
}
