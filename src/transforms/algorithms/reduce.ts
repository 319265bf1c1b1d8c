// Each step multiplies the states of a chain, so they are cut back between steps.
import { determinize } from "../../automata/algorithms/determinize.js";
import { minimize } from "../../automata/algorithms/minimize.js";
import { GraphWriter } from "../../automata/graph/graph.js";
import { withinShare } from "../../core/child-budget.js";
import type { Budget } from "../../core/limits.js";
import { remember } from "../../core/remember.js";
import { digraphOf, reachableFrom, reversed } from "../../engine/graph/digraph.js";
import { Numbering } from "../../engine/graph/explorer.js";
import { buildTransducer, keyOfWrites, NOTHING, type Transducer } from "../../engine/graph/transducer.js";
import type { CharSet } from "../../engine/terms/char-set.js";
import type { TermStore } from "../../engine/terms/store.js";

/** A reduction is given up once it has cost so many steps of work for each step of the machine. */
const EFFORT = 400;

const shareFor = ({ steps }: Transducer) => ({ steps: EFFORT * steps.reduce((sum, list) => sum + list.length, 50) });

/** The minimal deterministic automaton if that is soon found, and else one with no more states than before. */
export function reduceAutomaton(store: TermStore, whole: Transducer): Transducer {
  const automaton = trim(whole);
  const graph = withinShare(store.budget, shareFor(automaton), (budget) => {
    const writer = new GraphWriter(budget);
    for (const [state, list] of automaton.steps.entries()) {
      for (const { set, to } of list) writer.addEdgeOn(set.intervals, to);
      writer.endState(automaton.endings[state] !== undefined);
    }
    return minimize(determinize(writer.finish(store.sets.full.intervals), budget), budget);
  });
  if (graph === undefined) return reduce(store, automaton);
  const { offsets, labels, targets, accepting } = graph;
  const sets = new Map<number, CharSet>();
  return buildTransducer(store, graph.initial, Number, (state, add) => {
    for (let edge = offsets[state]; edge < offsets[state + 1]; edge++) {
      add(
        remember(sets, labels[edge], () => store.sets.from(graph.sets[labels[edge]])),
        NOTHING,
        targets[edge],
      );
    }
    return accepting[state] ? NOTHING : undefined;
  });
}

/** The transducer without its dead states, and with one state for all that read and write alike. */
export function reduce(store: TermStore, whole: Transducer): Transducer {
  const transducer = trim(whole);
  const blocks = withinShare(store.budget, shareFor(transducer), (budget) => blocksOf(store, transducer, budget));
  return buildTransducer(
    store,
    0,
    (state) => blocks?.[state] ?? state,
    (state, add) => {
      for (const { set, writes, to } of transducer.steps[state]) add(set, writes, to);
      return transducer.endings[state];
    },
  );
}

/** The transducer with no step into a state from which no text is accepted. States keep their numbers. */
export function trim({ steps, endings }: Transducer): Transducer {
  const live = reachableFrom(reversed(digraphOf(steps, ({ to }) => to)), endings.map(Boolean));
  return { steps: steps.map((list) => list.filter(({ to }) => live[to])), endings };
}

/** Moore's refinement: a number for each state, which those that are bisimilar share. */
function blocksOf({ sets }: TermStore, { steps, endings }: Transducer, budget: Budget): number[] {
  const outputs = new Numbering("");
  const labels = steps.map((list) => list.map(({ writes }) => outputs.numberOf(keyOfWrites(writes))));
  let blocks = endings.map((ending) => (ending ? outputs.numberOf(keyOfWrites(ending)) : -1));
  for (let count = 0; ; ) {
    const signatures = new Numbering("");
    const refined = steps.map((list, state) => {
      budget.tick(8 + 8 * list.length);
      const joined = new Map<number, CharSet>();
      list.forEach(({ set, to }, at) => {
        const key = blocks[to] * outputs.keys.length + labels[state][at];
        joined.set(key, sets.union(joined.get(key) ?? set, set));
      });
      return signatures.numberOf(`${blocks[state]} ${Array.from(joined, ([key, { id }]) => `${key}:${id}`).sort()}`);
    });
    if (signatures.keys.length === count) return blocks;
    [blocks, count] = [refined, signatures.keys.length];
  }
}
