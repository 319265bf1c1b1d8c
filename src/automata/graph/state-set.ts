import type { Budget } from "../../core/limits.js";
import { EPSILON } from "../../engine/graph/digraph.js";
import type { Graph } from "./graph.js";

/** A set of states of one graph, reused from step to step: clearing takes constant time. */
export class StateSet {
  /** The members, in the order of their coming. `clear` starts a new array, so the old one may be kept. */
  members: number[] = [];
  readonly #graph: Graph;
  readonly #budget: Budget;
  /** A state is a member if its stamp is the current one. */
  readonly #stamps: number[];
  #stamp = 1;

  constructor(graph: Graph, budget: Budget) {
    this.#graph = graph;
    this.#budget = budget;
    this.#stamps = new Array<number>(graph.accepting.length).fill(0);
  }

  /** Removes all members. */
  clear(): void {
    this.members = [];
    this.#stamp++;
  }

  /** Adds `state` unless it is a member. */
  add(state: number): void {
    if (this.#stamps[state] === this.#stamp) return;
    this.#stamps[state] = this.#stamp;
    this.members.push(state);
  }

  /** Adds every state that ε-edges lead to, and returns the members. */
  close(): number[] {
    const { offsets, labels, targets } = this.#graph;
    let steps = 1;
    for (let at = 0; at < this.members.length; at++) {
      const state = this.members[at];
      for (let edge = offsets[state]; edge < offsets[state + 1] && labels[edge] === EPSILON; edge++, steps++) {
        this.add(targets[edge]);
      }
    }
    this.#budget.tick(steps + this.members.length);
    return this.members;
  }

  /** Becomes the ε-closure of `states`, and returns the members. */
  closureOf(states: readonly number[]): number[] {
    this.clear();
    for (const state of states) this.add(state);
    return this.close();
  }

  /** Becomes the ε-closure of the states that the members reach by reading `code`. */
  read(code: number): void {
    const { offsets, labels, targets, sets } = this.#graph;
    const sources = this.members;
    this.clear();
    for (const state of sources) {
      this.#budget.tick(offsets[state + 1] - offsets[state]);
      for (let edge = offsets[state]; edge < offsets[state + 1]; edge++) {
        if (labels[edge] !== EPSILON && sets[labels[edge]].has(code)) this.add(targets[edge]);
      }
    }
    this.close();
  }
}
