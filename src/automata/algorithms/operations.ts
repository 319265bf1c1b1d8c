import type { IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import { EPSILON, reversed, statesWith } from "../../engine/graph/digraph.js";
import { Numbering } from "../../engine/graph/explorer.js";
import { type Graph, GraphWriter } from "../graph/graph.js";
import { StateSet } from "../graph/state-set.js";
import { liveStates } from "../graph/trim.js";
import { determinize } from "./determinize.js";

/** Whether there is no word. */
export function isEmpty(graph: Graph): boolean {
  return !liveStates(graph)[graph.initial];
}

/** The words of one character, over the alphabet `set`. */
export function oneOf(set: IntervalSet, budget: Budget): Graph {
  const writer = new GraphWriter(budget);
  writer.addEdgeOn(set, 1);
  writer.endState(false);
  writer.endState(true);
  return writer.finish(set);
}

/** The same states and language, without ε-edges. */
export function removeEpsilons(graph: Graph, budget: Budget): Graph {
  const writer = new GraphWriter(budget, graph.sets);
  const closure = new StateSet(graph, budget);
  for (let state = 0; state < graph.accepting.length; state++) {
    const members = closure.closureOf([state]);
    for (const member of members) {
      for (let edge = graph.offsets[member]; edge < graph.offsets[member + 1]; edge++) {
        if (graph.labels[edge] !== EPSILON) writer.addEdge(graph.labels[edge], graph.targets[edge]);
      }
    }
    writer.endState(members.some((member) => graph.accepting[member]));
  }
  return writer.finish(graph.alphabet, graph.initial);
}

/** Each word backwards. The states keep their numbers, and a new last one is initial. */
export function reverse(graph: Graph, budget: Budget): Graph {
  const { offsets, labels, targets: sources } = reversed(graph);
  const writer = new GraphWriter(budget, graph.sets);
  const size = graph.accepting.length;
  for (let state = 0; state < size; state++) {
    for (let edge = offsets[state]; edge < offsets[state + 1]; edge++) writer.addEdge(labels[edge], sources[edge]);
    writer.endState(state === graph.initial);
  }
  for (const state of statesWith(graph.accepting)) writer.addEdge(EPSILON, state);
  writer.endState(false);
  return writer.finish(graph.alphabet, size);
}

/** Writes the states of `graph` next. With `exit`, the accepting ones lead there by an ε-edge instead of accepting. */
function append(writer: GraphWriter, graph: Graph, exit?: number): void {
  const shift = writer.size;
  const labelOf = graph.sets.map((set) => writer.table.labelOf(set));
  graph.accepting.forEach((accepting, state) => {
    if (accepting && exit !== undefined) writer.addEdge(EPSILON, exit);
    for (let edge = graph.offsets[state]; edge < graph.offsets[state + 1]; edge++) {
      const label = graph.labels[edge];
      writer.addEdge(label === EPSILON ? EPSILON : labelOf[label], shift + graph.targets[edge]);
    }
    writer.endState(accepting && exit === undefined);
  });
}

/** The words of either graph, over both alphabets. */
export function union(left: Graph, right: Graph, budget: Budget): Graph {
  const writer = new GraphWriter(budget);
  writer.addEdge(EPSILON, 1 + left.initial);
  writer.addEdge(EPSILON, 1 + left.accepting.length + right.initial);
  writer.endState(false);
  append(writer, left);
  append(writer, right);
  return writer.finish(left.alphabet.union(right.alphabet));
}

/** A word of `left`, then a word of `right`, over both alphabets. */
export function concatenate(left: Graph, right: Graph, budget: Budget): Graph {
  const writer = new GraphWriter(budget);
  append(writer, left, left.accepting.length + right.initial);
  append(writer, right);
  return writer.finish(left.alphabet.union(right.alphabet), left.initial);
}

/** Any number of words of `graph`, one after another. */
export function star(graph: Graph, budget: Budget): Graph {
  const writer = new GraphWriter(budget);
  writer.addEdge(EPSILON, 1 + graph.initial);
  writer.endState(true);
  append(writer, graph, 0);
  return writer.finish(graph.alphabet);
}

/** The reachable part of the product, over the characters of both alphabets. It is deterministic if both graphs are. */
export function intersect(left: Graph, right: Graph, budget: Budget): Graph {
  const writer = new GraphWriter(budget);
  const width = right.accepting.length;
  const pairs = new Numbering(left.initial * width + right.initial);
  const sharedLabels = new Map<number, number>();
  const sharedLabel = (leftLabel: number, rightLabel: number): number | undefined => {
    const key = leftLabel * right.sets.length + rightLabel;
    const [own, other] = [left.sets[leftLabel], right.sets[rightLabel]];
    if (sharedLabels.has(key)) return sharedLabels.get(key);
    budget.tick(Math.min(own.bounds.length, other.bounds.length));
    if (!own.overlaps(other)) return undefined;
    budget.addStates();
    return sharedLabels.set(key, writer.table.labelOf(own.intersect(other))).get(key);
  };
  const addEdge = (label: number | undefined, leftTarget: number, rightTarget: number): void => {
    if (label !== undefined) writer.addEdge(label, pairs.numberOf(leftTarget * width + rightTarget));
  };

  for (const pair of pairs.keys) {
    const [own, other] = [Math.floor(pair / width), pair % width];
    let firstReading = right.offsets[other];
    const end = right.offsets[other + 1];
    for (; firstReading < end && right.labels[firstReading] === EPSILON; firstReading++) {
      addEdge(EPSILON, own, right.targets[firstReading]);
    }
    for (let edge = left.offsets[own]; edge < left.offsets[own + 1]; edge++) {
      if (left.labels[edge] === EPSILON) {
        addEdge(EPSILON, left.targets[edge], other);
        continue;
      }
      budget.tick(end - firstReading);
      for (let partner = firstReading; partner < end; partner++) {
        addEdge(sharedLabel(left.labels[edge], right.labels[partner]), left.targets[edge], right.targets[partner]);
      }
    }
    writer.endState(left.accepting[own] && right.accepting[other]);
  }
  return writer.finish(left.alphabet.intersect(right.alphabet));
}

/** A deterministic `graph` in which every state reads every character, with a new last state if any edge was missing. */
export function complete(graph: Graph, budget: Budget): Graph {
  const writer = new GraphWriter(budget, graph.sets);
  const sink = graph.accepting.length;
  const restOf = new Map<number, IntervalSet>();
  let needsSink = false;
  graph.accepting.forEach((accepting, state) => {
    const labels = graph.labels.slice(graph.offsets[state], graph.offsets[state + 1]);
    for (const [index, label] of labels.entries()) writer.addEdge(label, graph.targets[graph.offsets[state] + index]);
    const read = writer.table.union(labels);
    const rest = restOf.get(read) ?? graph.alphabet.subtract(writer.table.sets[read]);
    restOf.set(read, rest);
    needsSink ||= !rest.isEmpty;
    writer.addEdgeOn(rest, sink);
    writer.endState(accepting);
  });
  if (!needsSink) return graph;
  writer.addEdgeOn(graph.alphabet, sink);
  writer.endState(false);
  return writer.finish(graph.alphabet, graph.initial);
}

/** The other words over the alphabet of a deterministic `graph`. */
export function complement(graph: Graph, budget: Budget): Graph {
  const total = complete(graph, budget);
  return { ...total, accepting: total.accepting.map((accepting) => !accepting) };
}

/** The words of `left` that `right` lacks, over the alphabet of `left`. It is deterministic if `left` is. */
export function subtract(left: Graph, right: Graph, budget: Budget): Graph {
  const widened = { ...determinize(right, budget), alphabet: left.alphabet.union(right.alphabet) };
  return intersect(left, complement(widened, budget), budget);
}
