import type { CharSet } from "../terms/char-set.js";
import type { TermStore } from "../terms/store.js";
import type { Edge } from "./explorer.js";

/** What a transducer writes: a given character, or one of these. A register holds text that is written out of turn. */
export type Write =
  | number
  /** The character that is `shift` higher than the one that is read. */
  | { readonly kind: "copy"; readonly shift: number }
  /** Adds the character that is read to the register. */
  | { readonly kind: "hold"; readonly register: number }
  /** Fills the register with all the input before the character that is read. */
  | { readonly kind: "holdEarlier"; readonly register: number }
  /** Writes what the register holds, and empties it. */
  | { readonly kind: "release"; readonly register: number }
  /** Writes the rest of the input, from the character that is read on. */
  | { readonly kind: "rest" };

/** Writes in order. */
export type Writes = readonly Write[];

/** Writes nothing. */
export const NOTHING: Writes = [];

/** Writes the character that is read. */
export const COPY: Writes = [{ kind: "copy", shift: 0 }];

/** An edge that writes as it reads. */
export interface Step extends Edge {
  readonly writes: Writes;
}

/**
 * A function on texts as a machine, which starts in state 0. It may guess, but all the paths that accept a text write the
 * same. One that writes nothing is an automaton.
 */
export interface Transducer {
  readonly steps: readonly (readonly Step[])[];
  /** What each state writes if the text ends there, or `undefined` if it does not accept. */
  readonly endings: readonly (Writes | undefined)[];
}

/** Adds a step from the state at hand, unless its set is empty. */
export type AddStep<State> = (set: CharSet, writes: Writes, to: State) => void;

/** The same text for the same writes. */
export function keyOfWrites(writes: Writes): string {
  let key = "";
  for (const write of writes) {
    if (typeof write === "number") key += `${write},`;
    else key += `${write.kind}${write.kind === "copy" ? write.shift : write.kind === "rest" ? "" : write.register},`;
  }
  return key;
}

/**
 * The transducer whose states can be reached from `first`, where those with the same key are one. `expand` adds the steps
 * of a state, and gives its ending. Steps that differ only in their sets are joined.
 */
export function buildTransducer<State>(
  store: TermStore,
  first: State,
  keyOf: (state: State) => unknown,
  expand: (state: State, add: AddStep<State>) => Writes | undefined,
): Transducer {
  const { sets, budget } = store;
  const states = [first];
  const numbers = new Map([[keyOf(first), 0]]);
  const steps: Step[][] = [];
  const endings: (Writes | undefined)[] = [];
  const open = new Map<string | number, Step>();
  const add: AddStep<State> = (set, writes, state) => {
    budget.tick(8 + writes.length);
    if (set === sets.empty) return;
    const key = keyOf(state);
    let to = numbers.get(key);
    if (to === undefined) {
      to = states.push(state) - 1;
      numbers.set(key, to);
      budget.addStates();
    }
    const label = writes.length === 0 ? to : `${to} ${keyOfWrites(writes)}`;
    const twin = open.get(label);
    if (twin === undefined) budget.addStates(Number(open.size % 2 === 0) + (writes.length >> 2));
    open.set(label, { set: twin ? sets.union(twin.set, set) : set, to, writes });
  };
  for (const state of states) {
    const ending = expand(state, add);
    budget.addStates((ending?.length ?? 0) >> 2);
    endings.push(ending);
    steps.push([...open.values()]);
    open.clear();
  }
  return { steps, endings };
}
