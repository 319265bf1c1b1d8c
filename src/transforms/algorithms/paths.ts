import type { Budget } from "../../core/limits.js";
import { Heap } from "../../engine/search/heap.js";
import type { CharSet } from "../../engine/terms/char-set.js";

/** An edge over one character of a set, or over none. */
export interface Hop {
  readonly set: CharSet | undefined;
  readonly to: number;
}

/** A character costs more than the penalties of a short text, so that the shorter of two texts is the cheaper. */
const CHARACTER_COST = 2 ** 24;

/** What an edge adds to a witness. */
export function costOf({ set }: Hop): number {
  return CHARACTER_COST + (set?.penalty ?? 0);
}

/** The shortest and most readable way from each state of a graph to an accepting one, by Dijkstra's algorithm. */
export class Completions<Edge extends Hop> {
  /** The cost of each state's way. It is `Infinity` if there is none. */
  readonly costs: number[];
  readonly #first: (Edge | undefined)[];

  constructor(edges: readonly (readonly Edge[])[], accepts: (state: number) => boolean, budget: Budget) {
    const incoming = edges.map((): { from: number; edge: Edge }[] => []);
    for (const [from, list] of edges.entries()) for (const edge of list) incoming[edge.to].push({ from, edge });
    const heap = new Heap<{ state: number; cost: number }>((a, b) => a.cost < b.cost);
    this.#first = edges.map(() => undefined);
    this.costs = edges.map((_, state) => (accepts(state) ? 0 : Infinity));
    for (const [state, cost] of this.costs.entries()) if (cost === 0) heap.push({ state, cost });
    for (let next = heap.pop(); next; next = heap.pop()) {
      if (next.cost > this.costs[next.state]) continue;
      budget.tick(4 + incoming[next.state].length);
      for (const { from, edge } of incoming[next.state]) {
        const cost = next.cost + costOf(edge);
        if (cost >= this.costs[from]) continue;
        this.costs[from] = cost;
        this.#first[from] = edge;
        heap.push({ state: from, cost });
      }
    }
  }

  /** The edges of a state's way. It must have one. */
  from(state: number): Edge[] {
    const path: Edge[] = [];
    for (let edge = this.#first[state]; edge; edge = this.#first[edge.to]) path.push(edge);
    return path;
  }
}
