import { ChildBudget } from "../../core/child-budget.js";
import type { Assignment } from "../assignment.js";
import { turnLengths } from "../task.js";
import type { Constraint, Formulas, Proposition } from "../translation/formula.js";
import { ConstraintTheory } from "./constraint-theory.js";
import { isWide } from "./covering.js";
import { Encoding, isConstraint } from "./encoding.js";
import { findWitness } from "./find-witness.js";
import { SatSolver } from "./sat-solver.js";

/** Splitting gets this many times the steps of searching a wide regex whole. */
const SPLITTING_ADVANTAGE = 8;

/** Whether the conjuncts of a component can all hold. If so, adds values for its variables to `assignment`. */
export function satisfy(formulas: Formulas, component: readonly Proposition[], assignment: Assignment): boolean {
  const encoding = component.every(isConstraint) ? undefined : new Encoding(formulas, component, false);
  const constraints = encoding ? [...encoding.constraints.values()] : (component as readonly Constraint[]);
  const searchWhole = (): boolean => {
    if (encoding) return solveEncoding(formulas, encoding, assignment);
    const word = findWitness(formulas.store, constraints);
    if (word !== undefined) assignment.words.set(constraints[0].variable, word);
    return word !== undefined;
  };
  if (!constraints.some((each) => each.kind === "membership" && isWide(each.language))) return searchWhole();

  // The product of many patterns can have too many states, and splitting on them too many cases. So they take turns.
  const { store } = formulas;
  const [whole, share] = [store.budget, new ChildBudget(store.budget)];
  let split: Encoding | undefined;
  const searchSplit = (): boolean => {
    split ??= new Encoding(formulas, component, true);
    return solveEncoding(formulas, split, assignment);
  };
  try {
    store.budget = share;
    for (const lengths = turnLengths(); ; ) {
      const steps = lengths.next().value;
      let attempt = share.withinSteps(searchWhole, steps);
      if (!attempt.isDone) attempt = share.withinSteps(searchSplit, SPLITTING_ADVANTAGE * steps);
      if (attempt.isDone) return attempt.value;
    }
  } finally {
    [store.budget, whole.states] = [whole, share.states];
  }
}

function solveEncoding({ store }: Formulas, encoding: Encoding, assignment: Assignment): boolean {
  const { clauses, constraints, flags, variableCount } = encoding;
  const theory = new ConstraintTheory(store, constraints, flags.values());
  const solver = new SatSolver(theory, store.budget);
  for (let i = 0; i < variableCount; i++) solver.addVariable();
  for (const clause of clauses) solver.addClause(clause);
  if (!solver.solve()) return false;
  for (const [variable, word] of theory.words()) assignment.words.set(variable, word);
  for (const [{ variable }, literal] of flags) {
    if (variable !== undefined) assignment.flags.set(variable, solver.isTrue(literal));
  }
  return true;
}
