import type { Budget } from "../../core/limits.js";
import { transitionsOf } from "../../engine/derivatives/transitions.js";
import type { TermStore } from "../../engine/terms/store.js";
import type { Term } from "../../engine/terms/term.js";

/** The automaton of a language, as far as lengths go. State 0 is the start. States can be taken out. */
export class LengthGraph {
  readonly #store: TermStore;
  readonly #terms: Term[];
  /** By state, the states left that it leads to, and those that lead to it. */
  successors: number[][] = [];
  predecessors: number[][] = [];
  /** The states left. Each is on a path from the start to an accepting state. */
  states: number[];

  constructor(store: TermStore, language: Term) {
    this.#store = store;
    this.#terms = [language];
    const numbers = new Map([[language, 0]]);
    for (const term of this.#terms) {
      const targets = transitionsOf(store, term).map(({ target }) => {
        if (!numbers.has(target)) numbers.set(target, this.#terms.push(target) - 1);
        return numbers.get(target) as number;
      });
      store.budget.addStates(1 + (targets.length >> 3));
      this.successors.push(targets);
      this.predecessors.push([]);
    }
    for (const [state, targets] of this.successors.entries()) {
      for (const target of targets) this.predecessors[target].push(state);
    }
    this.states = this.#terms.map((_, state) => state);
    this.remove(new Set());
  }

  /** What work on the graph is charged to. */
  get budget(): Budget {
    return this.#store.budget;
  }

  /** Whether a path may end here. */
  accepts(state: number): boolean {
    return this.#terms[state].nullable;
  }

  /** Characters that lead along a path. */
  spell(path: readonly number[]): number[] {
    return path.slice(1).map((next, i) => {
      const transitions = transitionsOf(this.#store, this.#terms[path[i]]);
      this.budget.tick(transitions.length);
      return transitions.find(({ target }) => target === this.#terms[next])?.set.representative as number;
    });
  }

  /** Takes states out, and with them all that are then on no accepting path. */
  remove(removed: ReadonlySet<number>): void {
    const reached = this.#closure([0], this.successors, (state) => !removed.has(state));
    const ends = this.states.filter((state) => this.accepts(state));
    const kept = this.#closure(ends, this.predecessors, (state) => reached[state] === 1);
    const isKept = (state: number): boolean => kept[state] === 1;
    this.states = this.states.filter(isKept);
    for (const edges of [this.successors, this.predecessors]) {
      for (const state of this.states) if (!edges[state].every(isKept)) edges[state] = edges[state].filter(isKept);
    }
  }

  /** The states in an order in which every edge goes forwards. Those on or after a cycle are left out. */
  acyclicPart(): number[] {
    const waiting = new Int32Array(this.#terms.length);
    for (const state of this.states) waiting[state] = this.predecessors[state].length;
    const order = this.states.filter((state) => waiting[state] === 0);
    for (const state of order) {
      for (const target of this.successors[state]) if (--waiting[target] === 0) order.push(target);
    }
    return order;
  }

  /** The states of a short cycle, in order, given an `acyclicPart` that is not the whole. */
  findCycle(acyclicPart: readonly number[]): number[] {
    // Each of the other states has a predecessor among them, so walking backwards must come round.
    const acyclic = new Set(acyclicPart);
    const isCyclic = (state: number): boolean => !acyclic.has(state);
    const walked = new Set<number>();
    let origin = this.states.find(isCyclic) as number;
    for (; !walked.has(origin); origin = this.predecessors[origin].find(isCyclic) as number) walked.add(origin);

    const towardsOrigin = new Map<number, number>();
    const queue = [origin];
    for (let i = 0; !towardsOrigin.has(origin); i++) {
      for (const source of this.predecessors[queue[i]]) {
        if (towardsOrigin.has(source)) continue;
        towardsOrigin.set(source, queue[i]);
        queue.push(source);
      }
    }
    const cycle = [origin];
    for (let at = towardsOrigin.get(origin); at !== origin; at = towardsOrigin.get(at as number))
      cycle.push(at as number);
    return cycle;
  }

  /** Marks the allowed states that `edges` lead to from `roots`. */
  #closure(roots: number[], edges: readonly number[][], isAllowed: (state: number) => boolean): Uint8Array {
    const marks = new Uint8Array(this.#terms.length);
    for (let state = roots.pop(); state !== undefined; state = roots.pop()) {
      this.budget.tick();
      if (marks[state] === 1 || !isAllowed(state)) continue;
      marks[state] = 1;
      for (const next of edges[state]) roots.push(next);
    }
    return marks;
  }
}
