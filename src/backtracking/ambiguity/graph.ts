import type { Budget } from "../../core/limits.js";
import type { CharSet } from "../../engine/terms/char-set.js";

/** Leads to a node over any one character of `set`. */
export interface Edge<Node> {
  readonly set: CharSet;
  readonly to: Node;
}

/** A node of a graph whose nodes are numbered from 0. */
export interface Linked<Node> {
  readonly id: number;
  readonly edges: readonly Edge<Node>[];
  /** Set by `componentsOf`: the same list for all the nodes that reach one another. */
  component: readonly Node[];
}

/** What `component` is until it is known. */
export const NO_COMPONENT: readonly never[] = [];

/** The strongly connected components, each before those that it leads to. It is Tarjan's method, with no recursion. */
export function componentsOf<Node extends Linked<Node>>(nodes: readonly Node[], budget: Budget): Node[][] {
  const order = new Int32Array(nodes.length);
  const lowest = new Int32Array(nodes.length);
  const nextEdge = new Int32Array(nodes.length);
  const components: Node[][] = [];
  const open: Node[] = [];
  let visited = 0;
  for (const root of nodes) {
    for (const path = order[root.id] === 0 ? [root] : []; path.length > 0; ) {
      budget.tick();
      const node = path[path.length - 1];
      const { id, edges } = node;
      if (order[id] === 0) {
        order[id] = lowest[id] = ++visited;
        open.push(node);
      }
      if (nextEdge[id] < edges.length) {
        const { to } = edges[nextEdge[id]];
        if (order[to.id] === 0) {
          path.push(to);
          continue;
        }
        if (to.component === NO_COMPONENT) lowest[id] = Math.min(lowest[id], lowest[to.id]);
        nextEdge[id]++;
        continue;
      }
      path.pop();
      if (lowest[id] < order[id]) continue;
      const component = open.splice(open.lastIndexOf(node)).sort((a, b) => a.id - b.id);
      for (const member of component) member.component = component;
      components.push(component);
    }
  }
  return components.reverse();
}

/** Whether a path can go round in the component. */
export function isCyclic<Node extends Linked<Node>>(component: readonly Node[]): boolean {
  return component.length > 1 || component[0].edges.some(({ to }) => to === component[0]);
}

/** A search frees its nodes when it ends, so only a large one is charged for them. */
const UNCHARGED_NODES = 4096;

/** The edges of a shortest path to a goal, if there is one. Nodes are told apart as the keys of a `Map` are. */
export function shortestPath<Node>(
  from: Node,
  edgesOf: (node: Node) => readonly Edge<Node>[],
  isGoal: (node: Node) => boolean,
  budget: Budget,
): Edge<Node>[] | undefined {
  const arrivals = new Map<Node, { readonly edge: Edge<Node>; readonly from: Node } | undefined>([[from, undefined]]);
  let charged = UNCHARGED_NODES;
  for (const node of arrivals.keys()) {
    if (arrivals.size > charged) {
      budget.addStates(UNCHARGED_NODES >> 1);
      charged += UNCHARGED_NODES;
    }
    if (isGoal(node)) {
      const path: Edge<Node>[] = [];
      for (let arrival = arrivals.get(node); arrival; arrival = arrivals.get(arrival.from)) path.push(arrival.edge);
      return path.reverse();
    }
    const edges = edgesOf(node).toSorted((a, b) => a.set.penalty - b.set.penalty);
    budget.tick(edges.length);
    for (const edge of edges) if (!arrivals.has(edge.to)) arrivals.set(edge.to, { edge, from: node });
  }
  return undefined;
}

/** The most readable word along a path. */
export function wordOf(path: readonly Edge<unknown>[]): number[] {
  return path.map(({ set }) => set.representative);
}
