import type { IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import { LabelTable } from "./label-table.js";

/** The label of an edge that reads nothing. */
export const EPSILON = -1;

/** How many edges take the memory that one state of a `Budget` stands for. */
const EDGES_PER_STATE = 8;

/**
 * The states and edges of an automaton, in flat arrays that never change. From one state to another there is at most
 * one ε-edge and one other edge. A state's ε-edges come first, and the rest follow in the order of their least characters.
 */
export interface Graph {
  /** The characters that words are made of. */
  readonly alphabet: IntervalSet;
  /** The set of each label. They are distinct; those on edges are not empty, and lie inside the alphabet. */
  readonly sets: readonly IntervalSet[];
  readonly initial: number;
  /** One entry for each state, of which there is at least one. */
  readonly accepting: readonly boolean[];
  /** The edges of `state` are numbered from `offsets[state]` up to `offsets[state + 1]`. */
  readonly offsets: readonly number[];
  readonly labels: readonly number[];
  readonly targets: readonly number[];
}

/** Writes a `Graph` state by state: the edges of state 0, `endState`, the edges of state 1, and so on. */
export class GraphWriter {
  readonly table: LabelTable;
  readonly #budget: Budget;
  readonly #accepting: boolean[] = [];
  readonly #offsets: number[] = [0];
  readonly #labels: number[] = [];
  readonly #targets: number[] = [];
  /** The latest edge into each state, by `2 * target`, plus 1 for an ε-edge. */
  #latestEdge = new Int32Array(16).fill(-1);
  /** All the labels of those edges of the open state that were added more than once. */
  readonly #parallelLabels = new Map<number, number[]>();

  /** The `known` sets keep their indexes as labels. */
  constructor(budget: Budget, known?: readonly IntervalSet[]) {
    this.#budget = budget;
    this.table = new LabelTable(budget, known);
  }

  /** The number of states that are ended, which is also the number of the open one. */
  get size(): number {
    return this.#accepting.length;
  }

  /** Adds an edge from the open state. It is merged with an earlier one to the same target. */
  addEdge(label: number, target: number): void {
    const key = 2 * target + (label === EPSILON ? 1 : 0);
    if (key >= this.#latestEdge.length) {
      const grown = new Int32Array(2 * key).fill(-1);
      grown.set(this.#latestEdge);
      this.#latestEdge = grown;
    }
    const twin = this.#latestEdge[key];
    if (twin < this.#offsets[this.size]) {
      this.#latestEdge[key] = this.#labels.push(label) - 1;
      if (this.#targets.push(target) % EDGES_PER_STATE === 0) this.#budget.addStates();
    } else if (this.#labels[twin] !== label) {
      const labels = this.#parallelLabels.get(twin);
      if (labels) labels.push(label);
      else this.#parallelLabels.set(twin, [this.#labels[twin], label]);
    }
    this.#budget.tick();
  }

  /** Adds an edge that reads a character of `set`, unless that is empty. */
  addEdgeOn(set: IntervalSet, target: number): void {
    if (!set.isEmpty) this.addEdge(this.table.labelOf(set), target);
  }

  /** Ends the open state and opens the next. */
  endState(accepting: boolean): void {
    this.#budget.addStates();
    if (this.#parallelLabels.size > 0) {
      for (const [edge, labels] of this.#parallelLabels) this.#labels[edge] = this.table.union(labels);
      this.#parallelLabels.clear();
    }
    this.#sortEdges(this.#offsets[this.size]);
    this.#accepting.push(accepting);
    this.#offsets.push(this.#labels.length);
  }

  /** The graph. Every target must be an ended state. */
  finish(alphabet: IntervalSet, initial = 0): Graph {
    return {
      alphabet,
      sets: this.table.sets,
      initial,
      accepting: this.#accepting,
      offsets: this.#offsets,
      labels: this.#labels,
      targets: this.#targets,
    };
  }

  #rank(label: number): number {
    return label === EPSILON ? -1 : this.table.sets[label].bounds[0];
  }

  #sortEdges(first: number): void {
    const labels = this.#labels;
    let edge = first + 1;
    while (edge < labels.length && this.#rank(labels[edge - 1]) <= this.#rank(labels[edge])) edge++;
    if (edge >= labels.length) return;
    const edges = labels.slice(first).map((label, index) => ({ label, target: this.#targets[first + index] }));
    edges.sort((left, right) => this.#rank(left.label) - this.#rank(right.label));
    edges.forEach(({ label, target }, index) => {
      labels[first + index] = label;
      this.#targets[first + index] = target;
    });
  }
}

/** Gives numbers from 0 up to the states of a search, in the order in which it meets them. */
export class Numbering<Key> {
  /** The key of each number. Iterating over it also visits the keys that are met meanwhile. */
  readonly keys: Key[] = [];
  readonly #numbers = new Map<Key, number>();

  constructor(first: Key) {
    this.numberOf(first);
  }

  /** The number of `key`, which is the next free one if `key` is new. */
  numberOf(key: Key): number {
    let number = this.#numbers.get(key);
    if (number === undefined) {
      number = this.keys.push(key) - 1;
      this.#numbers.set(key, number);
    }
    return number;
  }
}

/** The edges of a graph by target: those into `state` are from `offsets[state]` up to `offsets[state + 1]`. */
export interface IncomingEdges {
  readonly offsets: Int32Array;
  readonly labels: Int32Array;
  readonly sources: Int32Array;
}

/** Sorts the edges by target, in linear time. */
export function incomingEdges(graph: Graph): IncomingEdges {
  const size = graph.accepting.length;
  const offsets = new Int32Array(size + 1);
  for (const target of graph.targets) offsets[target]++;
  for (let state = 1; state <= size; state++) offsets[state] += offsets[state - 1];
  const labels = new Int32Array(graph.targets.length);
  const sources = new Int32Array(graph.targets.length);
  for (let state = 0; state < size; state++) {
    for (let edge = graph.offsets[state]; edge < graph.offsets[state + 1]; edge++) {
      const place = --offsets[graph.targets[edge]];
      labels[place] = graph.labels[edge];
      sources[place] = state;
    }
  }
  return { offsets, labels, sources };
}

/** The states whose flag is set, in order. */
export function statesWith(flags: readonly boolean[]): number[] {
  const states: number[] = [];
  for (let state = 0; state < flags.length; state++) if (flags[state]) states.push(state);
  return states;
}
