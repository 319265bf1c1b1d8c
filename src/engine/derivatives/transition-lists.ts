import type { CharSet } from "../terms/char-set.js";
import type { TermStore } from "../terms/store.js";
import type { Term, Transition } from "../terms/term.js";
import { MAX_ABSORBERS } from "../terms/union-rules.js";

/** Joins transitions with one target, and takes from each the characters on which another leads to a superset. */
export function tidy(store: TermStore, transitions: readonly Transition[]): readonly Transition[] {
  if (transitions.length <= 1) return transitions;
  const { sets } = store;
  const joined: Transition[] = [];
  const find = (target: Term): Transition | undefined =>
    target.slot < joined.length && joined[target.slot].target === target ? joined[target.slot] : undefined;
  let mayAbsorb = false;
  for (const transition of transitions) {
    const { set, target } = transition;
    const twin = find(target);
    if (twin) joined[target.slot] = { set: sets.union(twin.set, set), target };
    else target.slot = joined.push(transition) - 1;
    mayAbsorb ||= target.absorber !== undefined || target === store.all;
  }
  if (!mayAbsorb) return joined;

  const toAll = find(store.all)?.set ?? sets.empty;
  const kept: Transition[] = [];
  for (const transition of joined) {
    const { target } = transition;
    let set = target === store.all || toAll === sets.empty ? transition.set : sets.subtract(transition.set, toAll);
    let absorber = target.absorber;
    for (let hops = 0; absorber !== undefined && hops < MAX_ABSORBERS; hops++, absorber = absorber.absorber) {
      const wider = find(absorber);
      if (wider) set = sets.subtract(set, wider.set);
    }
    if (set !== sets.empty) kept.push(set === transition.set ? transition : { set, target });
  }
  return kept;
}

interface Block {
  set: CharSet;
  targets: Term[];
}

/**
 * Transitions on disjoint sets that cover exactly `within`, each to the union of the targets that its characters had.
 * Characters that had none lead to `none`.
 */
export function determinize(store: TermStore, transitions: readonly Transition[], within: CharSet): Transition[] {
  const { sets } = store;
  const blocks: Block[] = [];
  let uncovered = within;
  for (const group of groupBySet(store, transitions, within)) {
    const fresh = sets.intersect(group.set, uncovered);
    if (fresh !== group.set) splitBlocks(store, blocks, group);
    if (fresh === sets.empty) continue;
    blocks.push({ set: fresh, targets: group.targets });
    uncovered = sets.subtract(uncovered, fresh);
  }
  const result = blocks.map(({ set, targets }) => ({ set, target: store.union(targets) }));
  if (uncovered !== sets.empty) result.push({ set: uncovered, target: store.none });
  return result;
}

function groupBySet(store: TermStore, transitions: readonly Transition[], within: CharSet): Block[] {
  const groups: Block[] = [];
  for (const transition of transitions) {
    const set = store.sets.intersect(transition.set, within);
    if (set === store.sets.empty) continue;
    if (set.slot < groups.length && groups[set.slot].set === set) groups[set.slot].targets.push(transition.target);
    else set.slot = groups.push({ set, targets: [transition.target] }) - 1;
  }
  store.budget.tick(transitions.length);
  return groups;
}

function splitBlocks(store: TermStore, blocks: Block[], group: Block): void {
  const { sets } = store;
  const count = blocks.length;
  store.budget.tick(count);
  for (let i = 0; i < count; i++) {
    const block = blocks[i];
    const shared = sets.intersect(block.set, group.set);
    if (shared === sets.empty) continue;
    const targets = block.targets.concat(group.targets);
    store.budget.tick(targets.length >> 2);
    if (shared === block.set) block.targets = targets;
    else {
      store.budget.addStates(targets.length >> 5);
      block.set = sets.subtract(block.set, shared);
      blocks.push({ set: shared, targets });
    }
  }
}

/** One transition from each of several lists, and the characters that they share. The latest choice comes first. */
export interface Choice {
  readonly set: CharSet;
  readonly target: Term;
  readonly earlier: Choice | undefined;
}

/** Extends each choice by each transition that shares a character with it. `undefined` is the start: no choice yet. */
export function extendChoices(
  store: TermStore,
  choices: readonly Choice[] | undefined,
  transitions: readonly Transition[],
): Choice[] {
  if (choices === undefined) return transitions.map(({ set, target }) => ({ set, target, earlier: undefined }));
  const { sets, budget } = store;
  const extended: Choice[] = [];
  for (const earlier of choices) {
    budget.tick(transitions.length);
    for (const { set, target } of transitions) {
      const shared = sets.intersect(earlier.set, set);
      // Only a list that is far longer than usual is worth charging for.
      if (shared !== sets.empty && extended.push({ set: shared, target, earlier }) % 1024 === 0) budget.addStates(256);
    }
  }
  return extended;
}

/** The targets of a choice, latest first. */
export function targetsOf(choice: Choice): Term[] {
  const targets: Term[] = [];
  for (let link: Choice | undefined = choice; link !== undefined; link = link.earlier) targets.push(link.target);
  return targets;
}
