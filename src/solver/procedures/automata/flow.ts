import { checkStringLength } from "../../../core/limits.js";
import type { FormulaSearch } from "../../arithmetic/formula-search.js";
import type { Expr } from "../../rewriting/expr.js";
import type { Integer, Rewriter } from "../../rewriting/rewriter.js";
import type { Automaton, Edge } from "./automaton.js";

/** An edge, and how often the path takes it. */
interface CountedEdge extends Edge {
  readonly from: number;
  count: Expr;
}

/**
 * An accepting path of an automaton, known only by how often it takes each edge (its Parikh image). Counts are those
 * of a path exactly if each state is left as often as it is entered, but for the two ends, and the edges that are taken
 * can be reached along one another. The first is built into the counts. The second is added where a model breaks it.
 */
export class Flow {
  /** What the counts must meet. */
  readonly conditions: Expr[] = [];
  readonly #make: Rewriter;
  readonly #edges: readonly (readonly CountedEdge[])[];

  constructor(make: Rewriter, { edges, accepting }: Automaton) {
    this.#make = make;
    const zero = make.literal(0n);
    this.#edges = edges.map((list, from) => list.map((edge) => ({ ...edge, from, count: zero })));
    // Only the edges outside a spanning tree get variables. The edge into a state then makes up its balance.
    const tree = new Map<number, CountedEdge | undefined>([[0, undefined]]);
    const entering = edges.map((): Expr[] => []);
    for (const state of tree.keys()) {
      for (const edge of this.#edges[state]) {
        if (tree.has(edge.to)) {
          edge.count = make.variable("Int");
          entering[edge.to].push(edge.count);
        } else tree.set(edge.to, edge);
      }
    }
    const ends = [...tree.keys()].filter((state) => accepting[state]);
    const stops = new Map(ends.slice(1).map((state) => [state, make.variable("Int")]));
    stops.set(ends[0], make.minus(1n, make.sum([...stops.values()])));
    for (const [state, edge] of [...tree].reverse()) {
      const leaving = make.sum([stops.get(state) ?? 0n, ...this.#edges[state].map(({ count }) => count)]);
      if (edge !== undefined) edge.count = make.minus(leaving, make.sum(entering[state]));
    }
    for (const count of new Set([...stops.values(), ...this.#edges.flat().map((edge) => edge.count)])) {
      this.conditions.push(make.atMost(0n, count));
    }
  }

  /** The length of the path. */
  get length(): Expr {
    return this.#make.sum(this.#edges.flat().map(({ count }) => count));
  }

  /** What the path adds to a counter. */
  totalOf(counter: Expr): Integer {
    const edges = this.#edges.flat().filter(({ gain }) => gain !== undefined);
    this.#make.store.budget.tick(4 * this.#edges.length);
    return this.#make.sum(
      edges.map(({ count }) => count),
      edges.map(({ gain }) => amountOf(gain, counter)),
    );
  }

  /** A formula that holds of every path and not of the model's counts, unless those are a path's. */
  findCut(model: FormulaSearch): Expr | undefined {
    const make = this.#make;
    const isTaken = ({ count }: CountedEdge): boolean => model.valueOf(count) > 0n;
    const reach = (first: number): Set<number> => {
      const states = new Set([first]);
      for (const state of states) for (const edge of this.#edges[state]) if (isTaken(edge)) states.add(edge.to);
      return states;
    };
    const [edges, reached] = [this.#edges.flat(), reach(0)];
    make.store.budget.tick(8 * edges.length);
    const stray = edges.find((edge) => !reached.has(edge.from) && isTaken(edge));
    if (stray === undefined) return undefined;
    // The stray edges form cycles. A path that leaves a state of one has entered that cycle from outside.
    const cycle = reach(stray.from);
    const isUsed = (list: readonly CountedEdge[]): Expr => make.below(0n, make.sum(list.map(({ count }) => count)));
    return make.implies(
      isUsed(edges.filter(({ from }) => cycle.has(from))),
      isUsed(edges.filter(({ from, to }) => !cycle.has(from) && cycle.has(to))),
    );
  }

  /** A word whose path has the model's counts, by Hierholzer's algorithm. `findCut` must have found nothing. */
  spell(model: FormulaSearch): number[] {
    const length = Number(model.valueOf(this.length));
    checkStringLength(length);
    this.#make.store.budget.addStates(length >> 3);
    const unused = this.#edges.map((list) => list.map(({ count }) => Number(model.valueOf(count))));
    const [path, codes]: [Edge[], number[]] = [[], []];
    for (;;) {
      const state = path.at(-1)?.to ?? 0;
      const next = unused[state].findIndex((count) => count > 0);
      this.#make.store.budget.tick(1 + (unused[state].length >> 3));
      if (next >= 0) {
        unused[state][next]--;
        path.push(this.#edges[state][next]);
      } else if (path.length > 0) codes.push((path.pop() as Edge).set.representative);
      else return codes.reverse();
    }
  }
}

/** What a gain adds to one counter. */
export function amountOf(gain: Expr | undefined, counter: Expr): bigint {
  return gain?.coefficients[gain.summands.indexOf(counter)] ?? 0n;
}
