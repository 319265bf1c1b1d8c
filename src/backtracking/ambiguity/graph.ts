import type { Budget } from "../../core/limits.js";
import { componentsOf as componentsOfDigraph, digraphOf, findPath } from "../../engine/graph/digraph.js";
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

/** The strongly connected components, each before those that it leads to. */
export function componentsOf<Node extends Linked<Node>>(nodes: readonly Node[], budget: Budget): Node[][] {
  const graph = digraphOf(
    nodes.map(({ edges }) => edges),
    ({ to }) => to.id,
  );
  return componentsOfDigraph(graph, budget).map((ids) => {
    const component = ids.map((id) => nodes[id]);
    for (const member of component) member.component = component;
    return component;
  });
}

/** Whether a path can iterate in the component. */
export function isCyclic<Node extends Linked<Node>>(component: readonly Node[]): boolean {
  return component.length > 1 || component[0].edges.some(({ to }) => to === component[0]);
}

/** The edges of a shortest path to a goal, if there is one. Readable characters are tried first. */
export function shortestPath<Node>(
  from: Node,
  edgesOf: (node: Node) => readonly Edge<Node>[],
  isGoal: (node: Node) => boolean,
  budget: Budget,
): Edge<Node>[] | undefined {
  return findPath(from, (node) => edgesOf(node).toSorted((a, b) => a.set.penalty - b.set.penalty), isGoal, budget);
}

/** The most readable word along a path. */
export function wordOf(path: readonly Edge<unknown>[]): number[] {
  return path.map(({ set }) => set.representative);
}
