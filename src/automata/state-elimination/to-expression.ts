import { withinStates } from "../../core/child-budget.js";
import type { Budget } from "../../core/limits.js";
import { type Expression, NOTHING } from "../../engine/expression.js";
import { foldParts, type Part } from "../../engine/parts/part.js";
import { determinize } from "../algorithms/determinize.js";
import { minimize } from "../algorithms/minimize.js";
import { concatenate, isEmpty, oneOf, reverse, subtract } from "../algorithms/operations.js";
import type { Graph } from "../graph/graph.js";
import { trim } from "../graph/trim.js";
import { countRuns } from "./counted-runs.js";
import { eliminateStates } from "./eliminate.js";
import { KleeneAlgebra } from "./kleene-algebra.js";

/** A graph from which the language can be read: perhaps backwards, and with any text allowed before or after. */
interface Plan {
  readonly graph: Graph;
  readonly backwards?: boolean;
  readonly anyBefore?: boolean;
  readonly anyAfter?: boolean;
}

/** The states that a side attempt may use: this many, and this many for each state and edge of the graph. */
const TRIAL_STATES = 5000;
const TRIAL_STATES_PER_PART = 4;
/** With more edges than this, only the smallest graph is read. */
const MAX_RIVAL_EDGES = 2000;

/**
 * An expression of `chars`, `concat`, `union` and `repeat` for the language of an automaton, written to be read. Equal
 * parts are one object. Throws a `LimitError` if it would be too long to print.
 *
 * The length of the result depends greatly on the graph that it is read from. `.*a.{9}` has a thousand states forwards and
 * eleven backwards, and `.*abc.*` is tangled both ways. So several graphs are tried, and the shortest result is kept.
 */
export function expressionOfAutomaton({ graph: untrimmed }: { readonly graph: Graph }, budget: Budget): Expression {
  if (isEmpty(untrimmed)) return NOTHING;
  const graph = trim(untrimmed, budget);
  const allowance = TRIAL_STATES + TRIAL_STATES_PER_PART * (graph.accepting.length + graph.targets.length);
  const attempt = <Result>(work: (trial: Budget) => Result): Result[] =>
    withinStates(budget, allowance, (trial) => [work(trial)]) ?? [];

  const plans: Plan[] = [
    ...attempt((trial) => withoutFreeEnds(minimalDfa(graph, trial), trial)),
    ...attempt((trial) => ({ graph: minimalDfa(reverse(graph, trial), trial), backwards: true })),
    { graph },
  ];
  const smallest = leastBy(plans, (plan) => plan.graph.targets.length);
  const rivals = graph.targets.length <= MAX_RIVAL_EDGES ? plans : [];
  const expressions = rivals.flatMap((plan) => attempt((trial) => expressionOf(plan, trial)));
  return expressions.length > 0
    ? leastBy(expressions, (expression) => expression.cost)
    : expressionOf(smallest, budget);
}

function minimalDfa(graph: Graph, budget: Budget): Graph {
  return minimize(determinize(graph, budget), budget);
}

/** Finds the least M for which the language L of a minimal DFA is Σ*·M, M·Σ*, Σ*·M·Σ*, or else just M. */
function withoutFreeEnds(whole: Graph, budget: Budget): Plan {
  const any = oneOf(whole.alphabet, budget);
  let graph = whole;
  // If Σ·L lies in L, then L = Σ*·(L minus Σ·L), and likewise at the other end.
  const [anyBefore, anyAfter] = [concatenate(any, whole, budget), concatenate(whole, any, budget)].map((longer) => {
    const isFree = !whole.alphabet.isEmpty && isEmpty(subtract(longer, whole, budget));
    if (isFree) graph = minimize(subtract(graph, longer, budget), budget);
    return isFree;
  });
  return { graph, anyBefore, anyAfter };
}

function expressionOf({ graph, backwards, anyBefore, anyAfter }: Plan, budget: Budget): Part {
  const algebra = new KleeneAlgebra(budget);
  const { table } = algebra;
  const anything = algebra.star(table.chars(graph.alphabet));
  const core = eliminateStates(graph, algebra, budget);
  const parts = [anyBefore ? [anything] : [], backwards ? mirror(core, algebra) : core, anyAfter ? [anything] : []];
  return countRuns(algebra.concat(parts.flat()), table);
}

function mirror(root: Part, { table }: KleeneAlgebra): Part {
  return foldParts<Part>(root, (part, children) =>
    table.like(part, part.kind === "concat" ? children.reverse() : children),
  );
}

function leastBy<Item>(items: readonly Item[], measure: (item: Item) => number): Item {
  return items.reduce((least, item) => (measure(item) < measure(least) ? item : least));
}
