import { LimitError } from "../../../core/errors.js";
import type { Budget } from "../../../core/limits.js";
import { Heap } from "../../../engine/search/heap.js";
import type { Languages, States } from "./languages.js";
import { accelerate, allLengths, includes, type LinearSet, setBefore } from "./length-sets.js";
import { applyMove, type Move, movesOf, type System, sizeOf } from "./system.js";

/** Numbers below this are exact, and so is the sum of two. */
const MAX_LENGTH = 2 ** 52;

/** A system that moves lead to. */
interface Node {
  readonly system: System;
  readonly states: States;
  readonly size: number;
  /** Nodes are numbered in the order in which they are met. */
  readonly number: number;
  readonly entries: { readonly source: Node; readonly move: Move }[];
  found: Finding[];
}

/** Lengths that the solutions of a node have, because a move leads to a node whose solutions have those of `origin`. */
interface Finding {
  readonly node: Node;
  readonly set: LinearSet;
  readonly origin?: { readonly finding: Finding; readonly move: Move };
}

/**
 * Sets of lengths that solutions of a system have, with `undefined` between steps of work. It follows moves forwards,
 * and carries lengths back from the system that has no equation. If it ends, each solution in which the unknowns are in
 * their languages has its lengths in one of the sets.
 */
export function* lengthsOfSolutions(
  budget: Budget,
  first: System,
  languages: Pick<Languages, "first" | "after">,
): Generator<LinearSet | undefined> {
  const unknowns = languages.first.length;
  const nodes = new Map<string, Node>();
  const unexplored = new Heap<Node>((a, b) => (a.size - b.size || a.number - b.number) < 0);
  const pending: Finding[] = [];
  const nodeOf = (system: System, states: States): Node => {
    const key = system.length === 0 ? "" : `${states};${system.map(([left, right]) => `${left}=${right}`).join(";")}`;
    let node = nodes.get(key);
    budget.tick(key.length >> 1);
    if (node === undefined) {
      budget.addStates(2 + system.length + (key.length >> 5));
      node = { system, states, size: sizeOf(system), number: nodes.size, entries: [], found: [] };
      nodes.set(key, node);
      if (system.length > 0) unexplored.push(node);
      else {
        budget.addStates((unknowns * unknowns) >> 4);
        pending.push({ node, set: allLengths(unknowns) });
      }
    }
    return node;
  };
  const carryBack = (finding: Finding, source: Node, move: Move): void => {
    const carried = { node: source, set: setBefore(budget, finding.set, move), origin: { finding, move } };
    if (source.found.some(({ set }) => includes(budget, set, carried.set))) return;
    const repeated = repeatCycle(budget, carried);
    for (const set of repeated ? [repeated, carried.set] : [carried.set]) {
      budget.addStates(2 + ((unknowns * set.periods.length) >> 5));
      if ([set.base, ...set.periods].some((lengths) => lengths.some((length) => length > MAX_LENGTH))) {
        throw new LimitError("a solution is too long", "stringLength", MAX_LENGTH);
      }
      pending.push({ ...carried, set });
    }
  };

  const expand = (source: Node): void => {
    for (const move of movesOf(source.system)) {
      const choices = languages.after(source.states, move);
      const system = choices.length > 0 ? applyMove(budget, source.system, move) : undefined;
      for (const target of system ? choices.map((states) => nodeOf(system, states)) : []) {
        target.entries.push({ source, move });
        for (const finding of target.found) carryBack(finding, source, move);
      }
    }
  };

  const root = nodeOf(first, languages.first);
  for (let taken = 0; ; ) {
    const node = unexplored.pop();
    if (node !== undefined) expand(node);
    const finding = pending.at(taken);
    if (finding === undefined) {
      if (node === undefined) return;
      yield;
      continue;
    }
    taken++;
    const { found, entries } = finding.node;
    const isNew = !found.some(({ set }) => includes(budget, set, finding.set));
    if (isNew) {
      finding.node.found = [...found.filter(({ set }) => !includes(budget, finding.set, set)), finding];
      for (const { source, move } of entries) carryBack(finding, source, move);
    }
    yield isNew && finding.node === root ? finding.set : undefined;
  }
}

/** If a finding comes of an earlier one at the same node, the lengths from going round that cycle any number of times. */
function repeatCycle(budget: Budget, last: Finding): LinearSet | undefined {
  const cycle: Move[] = [];
  for (let { origin } = last; origin?.move.goesOn; origin = origin.finding.origin) {
    budget.tick();
    cycle.push(origin.move);
    if (origin.finding.node === last.node) return accelerate(budget, origin.finding.set, cycle.reverse());
  }
  return undefined;
}
