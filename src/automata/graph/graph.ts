import type { IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import { type Digraph, EPSILON } from "../../engine/graph/digraph.js";
import { LabelTable } from "./label-table.js";

/** How many edges take the memory that one state of a `Budget` stands for. */
const EDGES_PER_STATE = 8;

/**
 * The states and edges of an automaton, in flat arrays that never change. From one state to another there is at most
 * one ε-edge and one other edge. A state's ε-edges come first, and the rest follow in the order of their least characters.
 */
export interface Graph extends Digraph {
  /** The characters that words are made of. */
  readonly alphabet: IntervalSet;
  /** The set of each label. They are distinct; those on edges are not empty, and lie inside the alphabet. */
  readonly sets: readonly IntervalSet[];
  readonly initial: number;
  /** One entry for each state, of which there is at least one. */
  readonly accepting: readonly boolean[];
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
