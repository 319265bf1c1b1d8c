import type { Budget } from "../../core/limits.js";

/** The label of an edge that reads nothing. */
export const EPSILON = -1;

/** All that the algorithms here need of an automaton. Its states are the numbers from 0 up. */
export interface Digraph {
  /** The edges of `state` are numbered from `offsets[state]` up to `offsets[state + 1]`. */
  readonly offsets: ArrayLike<number>;
  readonly targets: ArrayLike<number>;
  readonly labels?: ArrayLike<number>;
}

/** The graph that has these lists of edges. */
export function digraphOf<Edge>(lists: readonly (readonly Edge[])[], targetOf: (edge: Edge) => number): Digraph {
  const [offsets, targets]: number[][] = [[0], []];
  for (const list of lists) {
    for (const edge of list) targets.push(targetOf(edge));
    offsets.push(targets.length);
  }
  return { offsets, targets };
}

/** The graph with each edge turned round, in linear time. */
export function reversed(graph: Digraph): Required<Digraph> {
  const [size, count] = [graph.offsets.length - 1, graph.targets.length];
  const [offsets, labels, targets] = [new Int32Array(size + 1), new Int32Array(count), new Int32Array(count)];
  for (let edge = 0; edge < count; edge++) offsets[graph.targets[edge]]++;
  for (let state = 1; state <= size; state++) offsets[state] += offsets[state - 1];
  for (let state = 0; state < size; state++) {
    for (let edge = graph.offsets[state]; edge < graph.offsets[state + 1]; edge++) {
      const place = --offsets[graph.targets[edge]];
      if (graph.labels) labels[place] = graph.labels[edge];
      targets[place] = state;
    }
  }
  return { offsets, labels, targets };
}

/** The states whose flag is set, in order. */
export function statesWith(flags: readonly boolean[]): number[] {
  const states: number[] = [];
  for (let state = 0; state < flags.length; state++) if (flags[state]) states.push(state);
  return states;
}

/** For each state, whether a path leads to it from a flagged one. On a reversed graph, that finds the live states. */
export function reachableFrom({ offsets, targets }: Digraph, starts: readonly boolean[]): boolean[] {
  const reached = starts.slice();
  const found = statesWith(reached);
  for (const state of found) {
    for (let edge = offsets[state]; edge < offsets[state + 1]; edge++) {
      if (reached[targets[edge]]) continue;
      reached[targets[edge]] = true;
      found.push(targets[edge]);
    }
  }
  return reached;
}

/** For each state, the fewest characters on a path, or `undefined` if there is no path. */
export type Distances = (number | undefined)[];

/** A breadth-first search in which an ε-edge leads to the same layer. */
export function distancesFrom({ offsets, targets, labels }: Digraph, starts: number[], budget: Budget): Distances {
  const distances: Distances = new Array(offsets.length - 1).fill(undefined);
  for (let layer = starts, distance = 0; layer.length > 0; distance++) {
    const next: number[] = [];
    for (const state of layer) {
      if (distances[state] !== undefined) continue;
      distances[state] = distance;
      budget.tick(1 + offsets[state + 1] - offsets[state]);
      for (let edge = offsets[state]; edge < offsets[state + 1]; edge++) {
        (labels?.[edge] === EPSILON ? layer : next).push(targets[edge]);
      }
    }
    layer = next;
  }
  return distances;
}

/** The strongly connected components, each sorted and before those that it leads to. It is Tarjan's algorithm. */
export function componentsOf({ offsets, targets }: Digraph, budget: Budget): number[][] {
  const size = offsets.length - 1;
  // Once a state is in a component its `lowest` is above all others, so edges into it change nothing.
  const [order, lowest, nextEdge] = [new Int32Array(size), new Int32Array(size), Int32Array.from(offsets)];
  const components: number[][] = [];
  const open: number[] = [];
  for (let root = 0, visited = 0; root < size; root++) {
    for (const path = order[root] === 0 ? [root] : []; path.length > 0; ) {
      budget.tick();
      const state = path[path.length - 1];
      if (order[state] === 0) {
        order[state] = lowest[state] = ++visited;
        open.push(state);
      }
      if (nextEdge[state] < offsets[state + 1]) {
        const target = targets[nextEdge[state]];
        if (order[target] === 0) path.push(target);
        else lowest[state] = Math.min(lowest[state], lowest[targets[nextEdge[state]++]]);
        continue;
      }
      path.pop();
      if (lowest[state] < order[state]) continue;
      const component = open.splice(open.lastIndexOf(state)).sort((a, b) => a - b);
      for (const member of component) lowest[member] = size + 1;
      components.push(component);
    }
  }
  return components.reverse();
}

/** A search frees its nodes when it ends, so only a large one is charged for them. */
const UNCHARGED_NODES = 4096;

/** The edges of a shortest path to a goal, in a graph that need not be built. Nodes are compared as a `Map`'s keys are. */
export function findPath<Node, Edge extends { readonly to: Node }>(
  from: Node,
  edgesOf: (node: Node) => readonly Edge[],
  isGoal: (node: Node) => boolean,
  budget: Budget,
): Edge[] | undefined {
  const arrivals = new Map<Node, { readonly edge: Edge; readonly from: Node } | undefined>([[from, undefined]]);
  let charged = UNCHARGED_NODES;
  for (const node of arrivals.keys()) {
    if (arrivals.size > charged) {
      budget.addStates(UNCHARGED_NODES >> 1);
      charged += UNCHARGED_NODES;
    }
    if (isGoal(node)) {
      const path: Edge[] = [];
      for (let arrival = arrivals.get(node); arrival; arrival = arrivals.get(arrival.from)) path.push(arrival.edge);
      return path.reverse();
    }
    const edges = edgesOf(node);
    budget.tick(edges.length);
    for (const edge of edges) if (!arrivals.has(edge.to)) arrivals.set(edge.to, { edge, from: node });
  }
  return undefined;
}
