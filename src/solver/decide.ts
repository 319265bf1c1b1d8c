import { MAX_SMT_CHARACTER } from "../core/characters.js";
import { LimitError } from "../core/errors.js";
import type { Budget } from "../core/limits.js";
import { TermStore } from "../engine/terms/store.js";
import type { Unspecified } from "../smt/script/operations.js";
import type { ScriptTerm } from "../smt/script/script-term.js";
import { AssertionGraph } from "./assertion-graph.js";
import { Assignment } from "./assignment.js";
import { GeneralSolver } from "./general/general-solver.js";
import { Meter, UNFINISHED } from "./general/meter.js";
import { splitIntoComponents } from "./search/components.js";
import { satisfy } from "./search/satisfy.js";
import type { Statistics } from "./statistics.js";
import { applyDefinitions, conjunctsOf } from "./translation/definitions.js";
import { type Formula, Formulas, obstacleOf } from "./translation/formula.js";
import { Translator } from "./translation/translator.js";

/** Values under which some assertions hold, or `undefined` if there are none. If that is not known, the term to blame. */
export type Verdict = Assignment | Unspecified | undefined;

/** The work of one check. It has a term store of its own, so that a long script does not fill one. */
export class Decision {
  readonly #formulas: Formulas;
  readonly #translator: Translator;
  readonly #statistics: Statistics;
  readonly #budget: Budget;

  constructor(statistics: Statistics, budget: Budget) {
    this.#formulas = new Formulas(new TermStore(budget, MAX_SMT_CHARACTER));
    this.#translator = new Translator(this.#formulas);
    this.#statistics = statistics;
    this.#budget = budget;
  }

  /** Adds values to `assignment`, which has none for these variables. No two calls may have a variable in common. */
  decide(assertions: readonly ScriptTerm[], assignment: Assignment): Verdict {
    applyDefinitions(assertions, this.#translator, assignment.definitions, this.#budget);
    const conjuncts = conjunctsOf(assertions, this.#budget);
    const regular: Formula[] = [];
    const general: ScriptTerm[] = [];
    let graph: AssertionGraph | undefined;
    // Conjuncts that are connected to one outside the regular fragment go with it, and need no translation.
    const taken = new Set<number>();
    for (const [index, conjunct] of conjuncts.entries()) {
      const formula = taken.has(index) ? true : (this.#translator.translate(conjunct) as Formula);
      if (formula === false) return undefined;
      regular.push(formula);
      if (obstacleOf(formula) === undefined) continue;
      graph ??= AssertionGraph.of(conjuncts);
      for (const entry of graph.groupOf(graph.entryAt(index))) {
        taken.add(entry.index);
        general.push(entry.assertion);
        assignment.forget(entry.owned);
      }
    }
    const apart = regular.filter((_, index) => !taken.has(index));
    if (!this.#satisfy(apart, assignment)) return undefined;
    return general.length === 0 ? assignment : this.#decideInGeneral(general, assignment);
  }

  #satisfy(conjuncts: readonly Formula[], assignment: Assignment): boolean {
    const components = splitIntoComponents(this.#formulas, conjuncts);
    return components?.every((component) => satisfy(this.#formulas, component, assignment)) ?? false;
  }

  /**
   * Between the general solver's turns, the regular one gets some too. The assertions may be contradictory even if each
   * atom outside its fragment is free to be true or false, and it finds that out whatever the lengths.
   */
  #decideInGeneral(assertions: readonly ScriptTerm[], assignment: Assignment): Verdict {
    const meter = new Meter(this.#budget);
    const translate = (assertion: ScriptTerm): Formula => this.#translator.translate(assertion) as Formula;
    let isOpen = true;
    const isRefuted = (steps: number): boolean => {
      if (!isOpen) return false;
      const isSatisfiable = meter.takeTurn(steps, () => this.#satisfy(assertions.map(translate), new Assignment()));
      isOpen = isSatisfiable === UNFINISHED;
      return isSatisfiable === false;
    };
    this.#formulas.store.budget = meter;
    try {
      for (const turns = new GeneralSolver(assertions, this.#statistics, meter).turns(); ; ) {
        const { done, value } = turns.next();
        if (value instanceof Assignment) return assignment.adopt(value);
        if (value === "unsat" || isRefuted(done ? Infinity : value)) return undefined;
        if (done) return value;
      }
    } catch (error) {
      if (!(error instanceof LimitError) || error.limit === "timeoutMs") throw error;
      // The general solver's memory is free again.
      meter.states = this.#budget.states;
      if (isRefuted(Infinity)) return undefined;
      throw error;
    } finally {
      this.#formulas.store.budget = this.#budget;
    }
  }
}
