// The outcomes of a loop whose groups are read after it, or in a later iteration.
import { EMPTY_STRING, type Expression, NOTHING, repeat, union } from "../../engine/expression.js";
import type { Allowance } from "../allowance.js";
import type { NodeOf } from "../tree.js";
import { type Captures, keyOf, type Outcomes } from "./captures.js";
import { type Case, Cases } from "./cases.js";
import type { Split } from "./consumed.js";

/** A loop, and what is needed to join its iterations. */
export interface Loop {
  readonly node: NodeOf<"repeat">;
  /** The captures before the first iteration. */
  readonly initial: Captures;
  /** Whether an iteration past the least count may consume nothing, if it is the last. */
  readonly mayEndEmpty: boolean;
  readonly allowance: Allowance;
  /** The outcomes of one iteration after the given captures. */
  iteration(captures: Captures): Outcomes;
  split(expression: Expression): Split;
  /** Joins what is matched earlier with what is matched later. */
  join(earlier: Expression, later: Expression): Expression;
}

/** Where no iteration sees or keeps the captures of the one before it, all iterations are alike, and only the last leaves any. */
export function outcomesOfLastIteration({
  node,
  initial,
  mayEndEmpty,
  allowance,
  iteration,
  split,
  join,
}: Loop): Outcomes {
  const { min, max } = node;
  const iterations = iteration(initial);
  const anyIteration = union(iterations.map(({ expression }) => expression));
  const cases = new Cases(keyOf, allowance);
  if (min === 0) cases.add(initial, EMPTY_STRING);
  for (const { label, expression } of iterations) {
    const addAfter = (least: number, most: number, lastIteration: Expression) => {
      if (least < 0 || least > most) return;
      cases.add(label, join(most === 0 ? EMPTY_STRING : repeat(anyIteration, least, most), lastIteration));
    };
    const optional = mayEndEmpty ? expression : split(expression).nonEmpty;
    if (optional === expression) {
      addAfter(Math.max(min - 1, 0), max - 1, expression);
    } else {
      addAfter(min - 1, min - 1, expression);
      addAfter(min, max - 1, optional);
    }
  }
  return cases.toArray();
}

/** In general, the captures are the states of an automaton, and the iterations are its edges. */
export function outcomesOfAllIterations(loop: Loop): Outcomes {
  const { node, initial, mayEndEmpty, allowance, iteration, split, join } = loop;
  const after = (outcomes: Outcomes, part: (expression: Expression) => Expression): Outcomes => {
    const cases = new Cases(keyOf, allowance);
    for (const earlier of outcomes) {
      for (const later of iteration(earlier.label))
        cases.add(later.label, join(earlier.expression, part(later.expression)));
    }
    return cases.toArray();
  };
  const all = new Cases(keyOf, allowance);
  const keep = (outcomes: Outcomes): void => {
    for (const { label, expression } of outcomes) all.add(label, expression);
  };

  let reached: Outcomes = [{ label: initial, expression: EMPTY_STRING }];
  for (let done = 0; done < node.min && reached.length > 0; done++) reached = after(reached, (each) => each);
  if (node.max === Infinity) reached = closure(loop, reached);
  keep(reached);
  for (let done = node.min; done < node.max && reached.length > 0; done++) {
    if (mayEndEmpty) keep(after(reached, (each) => split(each).empty));
    if (node.max === Infinity) break;
    reached = after(reached, (each) => split(each).nonEmpty);
    keep(reached);
  }
  return all.toArray();
}

/** The outcomes after any number of further iterations that consume, by Kleene's algorithm. */
function closure({ allowance, iteration, split, join }: Loop, start: Outcomes): Outcomes {
  const states = new Map(start.map(({ label }) => [keyOf(label), label]));
  const edges = new Map<string, Map<string, Expression>>();
  for (const [key, captures] of states) {
    const iterations = iteration(captures);
    edges.set(key, new Map(iterations.map(({ label, expression }) => [keyOf(label), split(expression).nonEmpty])));
    for (const { label } of iterations) states.set(keyOf(label), label);
    allowance.checkCases(states.size);
  }
  const fromStart = new Map(start.map(({ label, expression }) => [keyOf(label), expression]));
  const or = (known: Expression = NOTHING, added: Expression) => (known === NOTHING ? added : union([known, added]));
  for (const [via, row] of edges) {
    const onward = [...row];
    const cycle = row.get(via) ?? NOTHING;
    for (const other of [fromStart, ...edges.values()]) {
      const into = other.get(via) ?? NOTHING;
      if (into === NOTHING) continue;
      const through = cycle === NOTHING ? into : join(into, repeat(cycle, 0, Infinity));
      allowance.spend(onward.length);
      for (const [to, edge] of onward) other.set(to, to === via ? through : or(other.get(to), join(through, edge)));
    }
  }
  return Array.from(
    fromStart,
    ([key, expression]): Case<Captures> => ({ label: states.get(key) as Captures, expression }),
  );
}
