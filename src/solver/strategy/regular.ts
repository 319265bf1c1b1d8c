import { MAX_SMT_CHARACTER } from "../../core/characters.js";
import { ChildBudget, withinShare } from "../../core/child-budget.js";
import { TermStore } from "../../engine/terms/store.js";
import type { ScriptTerm } from "../../smt/script/script-term.js";
import { AssertionGraph } from "../assertion-graph.js";
import { Assignment } from "../assignment.js";
import { type Result, refuted, solved, UNKNOWN } from "../result.js";
import { splitIntoComponents } from "../search/components.js";
import { satisfy } from "../search/satisfy.js";
import { type Method, type Task, turnLengths } from "../task.js";
import { applyDefinitions, conjunctsOf } from "../translation/definitions.js";
import { type Formula, Formulas, obstacleOf } from "../translation/formula.js";
import { Translator } from "../translation/translator.js";

/** About twice the steps of the cases that `REGULAR` has given up after. A shorter turn could not get further. */
const FIRST_TURN_OF_CASES = 1_000_000;
/** The other steps do well on tables with fewer rows. Each row adds so many steps to the one turn of `TABLES`. */
const MANY_ROWS = 32;
const STEPS_PER_ROW = 1000;

function satisfyAll(formulas: Formulas, conjuncts: readonly Formula[], assignment: Assignment): boolean {
  return splitIntoComponents(formulas, conjuncts)?.every((each) => satisfy(formulas, each, assignment)) ?? false;
}

/** Decides the conjuncts that are connected to none outside the regular fragment. The rest stay open. */
function decideRegular(task: Task): Result<Assignment, ScriptTerm> {
  const { assertions, translator, budget } = task;
  // If a limit ends this step, the others must not see a part of its values.
  const assignment = new Assignment();
  applyDefinitions(assertions, translator, assignment.definitions, budget);
  const conjuncts = conjunctsOf(assertions, budget);
  const regular: Formula[] = [];
  const open = new Map<number, ScriptTerm>();
  let graph: AssertionGraph | undefined;
  for (const [index, conjunct] of conjuncts.entries()) {
    const formula = open.has(index) ? true : (translator.translate(conjunct) as Formula);
    if (formula === false) return refuted(assertions);
    regular.push(formula);
    if (obstacleOf(formula) === undefined) continue;
    graph ??= AssertionGraph.of(conjuncts);
    for (const entry of graph.groupOf(graph.entryAt(index))) {
      open.set(entry.index, entry.assertion);
      assignment.forget(entry.owned);
    }
  }
  const settled = regular.filter((_, index) => !open.has(index));
  if (!satisfyAll(task.formulas, settled, assignment)) return refuted(assertions);
  if (open.size === 0) return solved(assignment);
  task.assignment.adopt(assignment);
  task.assertions = [...open.values()];
  return UNKNOWN;
}

/** Decides the regular fragment in one turn, but for terms whose `ite` make very many cases. */
export const REGULAR: Method = {
  name: "regular",
  // biome-ignore lint/correctness/useYield: it ends in its first turn
  *run(task) {
    return decideRegular(task);
  },
};

/** Goes through the cases that were too many for `REGULAR`. Each turn starts anew, so none holds memory between turns. */
export const ALL_CASES: Method = {
  name: "all-cases",
  *run(task) {
    if (!task.translator.hasGivenUp) return UNKNOWN;
    for (const lengths = turnLengths(FIRST_TURN_OF_CASES); ; yield "working") {
      const attempt = new ChildBudget(task.budget).withinSteps((budget) => {
        const formulas = new Formulas(new TermStore(budget, MAX_SMT_CHARACTER));
        const translator = new Translator(formulas, { maxCases: Infinity });
        return decideRegular({ ...task, assignment: new Assignment(), budget, formulas, translator });
      }, lengths.next().value);
      if (attempt.isDone) return attempt.value;
    }
  },
};

/**
 * Lets each atom outside the regular fragment be true or false at will. If the assertions are contradictory even so,
 * this finds that out however long their strings are. It never finds a solution.
 */
export const RELAXATION: Method = {
  name: "relaxation",
  *run({ assertions, formulas, translator, budget }) {
    const share = new ChildBudget(budget, { states: budget.maxStates / 2 });
    const translate = (assertion: ScriptTerm): Formula => translator.translate(assertion) as Formula;
    for (const steps of turnLengths()) {
      formulas.store.budget = share;
      const attempt = share.attempt(() => satisfyAll(formulas, assertions.map(translate), new Assignment()), steps);
      formulas.store.budget = budget;
      if (attempt.isDone && !attempt.value) return refuted(assertions);
      if (attempt.isDone || attempt.limit !== "steps") break;
      yield "working";
    }
    return UNKNOWN;
  },
};

/** Like `RELAXATION`, and lets a long table of strings take any of its rows. So a value that no row has is refuted at once. */
export const TABLES: Method = {
  name: "tables",
  *run(task) {
    const { assertions, budget } = task;
    const { rowsLeftOut } = task.translator;
    if (rowsLeftOut < MANY_ROWS) return UNKNOWN;
    const isSatisfiable = withinShare(budget, { steps: STEPS_PER_ROW * rowsLeftOut }, (share) => {
      const formulas = new Formulas(new TermStore(share, MAX_SMT_CHARACTER));
      const translator = new Translator(formulas, { freesConditions: true });
      applyDefinitions(assertions, translator, new Map(), share);
      const conjuncts = assertions.map((assertion) => translator.translate(assertion) as Formula);
      return satisfyAll(formulas, conjuncts, new Assignment());
    });
    return isSatisfiable === false ? refuted(assertions) : UNKNOWN;
  },
};
