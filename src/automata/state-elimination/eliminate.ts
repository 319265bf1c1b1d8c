import { type Budget, checkStringLength } from "../../core/limits.js";
import { EPSILON } from "../../engine/graph/digraph.js";
import type { Part } from "../../engine/parts/part.js";
import { Heap } from "../../engine/search/heap.js";
import type { Graph } from "../graph/graph.js";
import type { KleeneAlgebra } from "./kleene-algebra.js";

/** A state whose edges carry expressions. */
interface Node {
  readonly number: number;
  readonly incoming: Map<Node, Part>;
  readonly outgoing: Map<Node, Part>;
  loop: Part | undefined;
  /** The total costs of `incoming` and of `outgoing`. */
  incomingCost: number;
  outgoingCost: number;
  /** Its latest entry in the queue, if it is still to be removed. */
  turn: Turn | undefined;
}

interface Turn {
  readonly node: Node;
  /** By how much removing the node would lengthen all edges together. */
  readonly growth: number;
  /** The cost of its edges. Among equals the cheapest goes first, so a chain is joined by halves. */
  readonly cost: number;
}

/**
 * The expression of the language of a trimmed graph that has a word. States are removed one by one, each time the one that
 * adds the least text: the weight of Delgado and Morais.
 */
export function eliminateStates(graph: Graph, algebra: KleeneAlgebra, budget: Budget): Part {
  const { table } = algebra;
  const link = (from: Node, to: Node, expression: Part): void => {
    const known = from === to ? from.loop : from.outgoing.get(to);
    const joined = known ? algebra.union(known, expression) : expression;
    checkStringLength(joined.cost);
    budget.tick(16);
    if (!known) budget.addStates();
    if (from === to) from.loop = joined;
    else setEdge(from, to, joined);
  };

  const nodes = graph.accepting.map((_, state) => newNode(state));
  const [entry, exit] = [newNode(-1), newNode(-1)];
  const expressions: Part[] = [];
  link(entry, nodes[graph.initial], table.empty);
  nodes.forEach((node, state) => {
    if (graph.accepting[state]) link(node, exit, table.empty);
    for (let edge = graph.offsets[state]; edge < graph.offsets[state + 1]; edge++) {
      const label = graph.labels[edge];
      if (label !== EPSILON) expressions[label] ??= table.chars(graph.sets[label]);
      link(node, nodes[graph.targets[edge]], label === EPSILON ? table.empty : expressions[label]);
    }
  });

  const queue = new Heap<Turn>((a, b) => (a.growth - b.growth || a.cost - b.cost || b.node.number - a.node.number) < 0);
  for (const node of nodes) queue.push(newTurn(node));
  for (let turn = queue.pop(); turn; turn = queue.pop()) {
    const { node } = turn;
    if (node.turn !== turn) continue;
    const [incoming, outgoing] = [[...node.incoming], [...node.outgoing]];
    const iterations = node.loop ? algebra.star(node.loop) : table.empty;
    for (const [from] of incoming) setEdge(from, node, undefined);
    for (const [to] of outgoing) setEdge(node, to, undefined);
    for (const [from, before] of incoming) {
      for (const [to, after] of outgoing) link(from, to, algebra.concat([before, iterations, after]));
    }
    for (const [neighbour] of [...incoming, ...outgoing]) if (neighbour.turn) queue.push(newTurn(neighbour));
  }
  return entry.outgoing.get(exit) as Part;
}

function newNode(number: number): Node {
  const edges = { incoming: new Map(), outgoing: new Map(), loop: undefined };
  return { number, ...edges, incomingCost: 0, outgoingCost: 0, turn: undefined };
}

function setEdge(from: Node, to: Node, expression: Part | undefined): void {
  const change = (expression?.cost ?? 0) - (from.outgoing.get(to)?.cost ?? 0);
  from.outgoingCost += change;
  to.incomingCost += change;
  if (expression) {
    from.outgoing.set(to, expression);
    to.incoming.set(from, expression);
  } else {
    from.outgoing.delete(to);
    to.incoming.delete(from);
  }
}

function newTurn(node: Node): Turn {
  const { incoming, outgoing, incomingCost, outgoingCost, loop } = node;
  const growth =
    incomingCost * (outgoing.size - 1) +
    outgoingCost * (incoming.size - 1) +
    (loop?.cost ?? 0) * (incoming.size * outgoing.size - 1);
  node.turn = { node, growth, cost: incomingCost + outgoingCost };
  return node.turn;
}
