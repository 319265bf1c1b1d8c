// How fast the number of paths on one word can grow in a graph (Weber and Seidl, 1991). It is exponential if a vertex has
// two cycles on one word. Otherwise its degree is the length of the longest chain of links: a link is two vertices with a
// cycle each, and a path from the first to the second, all three on one word.
import type { Budget } from "../../core/limits.js";
import { remember } from "../../core/remember.js";
import type { CharSetStore } from "../../engine/terms/char-set.js";
import { componentsOf, type Edge, isCyclic, type Linked, NO_COMPONENT, shortestPath, wordOf } from "./graph.js";

/** A vertex, with what is known of it beyond its edges. */
export interface Vertex<Self> extends Linked<Self> {
  /** A cycle through it may be taken any number of times. */
  readonly isUnbounded: boolean;
  /** No two paths can be here at once, nor can one come here while another that it has left is still going. */
  readonly isExclusive: boolean;
}

/** A word that multiplies paths each time that it is repeated. */
export interface Link<Node> {
  readonly from: Node;
  readonly to: Node;
  readonly word: readonly number[];
  /** The vertices on the cycles of `from` and of `to`. */
  readonly cycles: readonly [readonly Node[], readonly Node[]];
  /** The link before it in a longest chain. */
  readonly earlier: Link<Node> | undefined;
  /** How many links that chain has, or `Infinity` if the word leads from `to` back to `from`. */
  readonly count: number;
}

/** Two paths that have read the same word since they were at one vertex. */
interface Pair<Node> extends Linked<Pair<Node>> {
  readonly first: Node;
  readonly second: Node;
  edges: PairEdge<Node>[];
  /** The latest edge that leads here. Most such edges are alike, and share it, since pairs can run into millions. */
  entry: PairEdge<Node> | undefined;
}

type PairEdge<Node> = Edge<Pair<Node>> & { readonly differs: boolean };

/** Finds the links of one graph. */
export class Ambiguity<Node extends Vertex<Node>> {
  readonly #vertices: readonly Node[];
  readonly #sets: CharSetStore;
  readonly #budget: Budget;

  constructor(vertices: readonly Node[], sets: CharSetStore, budget: Budget) {
    this.#vertices = vertices;
    this.#sets = sets;
    this.#budget = budget;
  }

  /**
   * For each component that `isLive` and that a link leads to, links that include the end of a longest chain. Whatever
   * leads to a live vertex must be live.
   */
  *links(isLive: (vertex: Node) => boolean): Generator<Link<Node>> {
    /** The longest chain that ends in each component, and that which ends in it or before it. */
    const into = new Map<readonly Node[], Link<Node>>();
    const upTo = new Map<readonly Node[], Link<Node>>();
    const offer = (known: typeof into, { component }: Node, link: Link<Node>) => {
      if (link.count > (known.get(component)?.count ?? 0)) known.set(component, link);
    };
    for (const component of componentsOf(this.#vertices, this.#budget)) {
      const earlier = upTo.get(component);
      if (earlier) for (const { edges } of component) for (const { to } of edges) offer(upTo, to, earlier);
      if (!isCyclic(component) || !component.some(({ isUnbounded }) => isUnbounded) || !isLive(component[0])) continue;
      const pairs = this.#pairsFrom(component);
      for (const cycles of componentsOf(pairs, this.#budget).reverse()) {
        const pair = cycles.find(({ first, second }) => first.isUnbounded && second.isUnbounded);
        if (!pair || !isCyclic(cycles)) continue;
        const isInside = pair.second.component === component;
        const count = isInside ? Infinity : (earlier?.count ?? 0) + 1;
        if (count <= (into.get(pair.second.component)?.count ?? 0) || !isLive(pair.second)) continue;
        const meeting = cycles.find(({ first, second }) => first === second);
        const path = meeting ? this.#twoCycles(meeting, pairs) : this.#crossing(pair, pairs);
        if (!path) continue;
        const { first: from, second: to } = meeting ?? pair;
        const passed = [path.map((edge) => edge.to.first), path.map((edge) => edge.to.second)] as const;
        const link = { from, to, word: wordOf(path), cycles: passed, earlier: isInside ? undefined : earlier, count };
        offer(into, to, link);
        offer(upTo, to, link);
        yield link;
      }
    }
  }

  /** The pairs whose first path stays in the component. */
  #pairsFrom(component: readonly Node[]): Pair<Node>[] {
    const pairs: Pair<Node>[] = [];
    const none: PairEdge<Node>[] = [];
    const known = new Map<number, Pair<Node>>();
    const pairOf = (first: Node, second: Node): Pair<Node> =>
      remember(known, first.id * this.#vertices.length + second.id, () => {
        pairs.push({ id: pairs.length, first, second, edges: none, entry: undefined, component: NO_COMPONENT });
        return pairs[pairs.length - 1];
      });
    for (const vertex of component) pairOf(vertex, vertex);
    for (const pair of pairs) {
      const { first, second } = pair;
      const edges: PairEdge<Node>[] = [];
      for (const one of first.edges) {
        if (one.to.component !== component) continue;
        this.#budget.tick(second.edges.length);
        for (const other of second.edges) {
          if (other.to.isExclusive || !this.#sets.overlap(one.set, other.set)) continue;
          const set = this.#sets.intersect(one.set, other.set);
          const to = pairOf(one.to, other.to);
          const differs = one !== other;
          if (to.entry?.set !== set || to.entry.differs !== differs) to.entry = { set, to, differs };
          edges.push(to.entry);
        }
      }
      // A copy has no spare room.
      pair.edges = edges.slice();
      this.#budget.addStates(1 + (edges.length >> 2));
    }
    return pairs;
  }

  /** A shortest cycle of a pair on which its paths differ. A node is a pair's number, doubled, plus one once they have. */
  #twoCycles(start: Pair<Node>, pairs: readonly Pair<Node>[]): Edge<Pair<Node>>[] | undefined {
    const edgesOf = (node: number) =>
      pairs[node >> 1].edges
        .filter(({ to }) => to.component === start.component)
        .map(({ set, to, differs }) => ({ set, to: 2 * to.id + (differs ? 1 : node & 1) }));
    const path = shortestPath(2 * start.id, edgesOf, (node) => node === 2 * start.id + 1, this.#budget);
    return path?.map(({ set, to }) => ({ set, to: pairs[to >> 1] }));
  }

  /**
   * A shortest cycle of a pair on whose word a third path leads from its first vertex to its second. Either every pair of
   * a component has one, or none has. A node holds the numbers of a pair and of the third path's vertex.
   */
  #crossing(start: Pair<Node>, pairs: readonly Pair<Node>[]): Edge<Pair<Node>>[] | undefined {
    const nodeOf = (pair: Pair<Node>, third: Node): number => third.id * pairs.length + pair.id;
    const edgesOf = (node: number): Edge<number>[] => {
      const edges: Edge<number>[] = [];
      const third = this.#vertices[Math.floor(node / pairs.length)];
      for (const { set, to } of pairs[node % pairs.length].edges) {
        if (to.component !== start.component) continue;
        this.#budget.tick(third.edges.length);
        for (const edge of third.edges) {
          if (this.#sets.overlap(set, edge.set))
            edges.push({ set: this.#sets.intersect(set, edge.set), to: nodeOf(to, edge.to) });
        }
      }
      return edges;
    };
    const goal = nodeOf(start, start.second);
    const path = shortestPath(nodeOf(start, start.first), edgesOf, (node) => node === goal, this.#budget);
    return path?.map(({ set, to }) => ({ set, to: pairs[to % pairs.length] }));
  }
}
