import { MAX_SMT_CHARACTER } from "../core/characters.js";
import { LimitError } from "../core/errors.js";
import type { Budget } from "../core/limits.js";
import { TermStore } from "../engine/terms/store.js";
import { Unspecified } from "../smt/script/operations.js";
import type { ScriptTerm } from "../smt/script/script-term.js";
import { Assignment } from "./assignment.js";
import { GeneralSolver } from "./general/general-solver.js";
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
    const definitions = new Map<ScriptTerm, ScriptTerm>();
    applyDefinitions(assertions, this.#translator, definitions, this.#budget);
    const conjuncts: Formula[] = [];
    for (const conjunct of conjunctsOf(assertions, this.#budget)) {
      const formula = this.#translator.translate(conjunct) as Formula;
      if (formula === false) return undefined;
      if (obstacleOf(formula) !== undefined) return this.#decideInGeneral(assertions, assignment);
      conjuncts.push(formula);
    }
    for (const [variable, body] of definitions) assignment.definitions.set(variable, body);
    return this.#satisfy(conjuncts, assignment) ? assignment : undefined;
  }

  #satisfy(conjuncts: readonly Formula[], assignment: Assignment): boolean {
    const components = splitIntoComponents(this.#formulas, conjuncts);
    return components?.every((component) => satisfy(this.#formulas, component, assignment)) ?? false;
  }

  /** Whether the assertions are contradictory even if each atom outside the regular fragment may be true or false. */
  #isRegularlyRefuted(assertions: readonly ScriptTerm[]): boolean {
    const states = this.#budget.states;
    try {
      return !this.#satisfy(
        assertions.map((assertion) => this.#translator.translate(assertion) as Formula),
        new Assignment(),
      );
    } catch (error) {
      if (!(error instanceof LimitError) || error.limit === "timeoutMs") throw error;
      this.#budget.states = states;
      return false;
    }
  }

  #decideInGeneral(assertions: readonly ScriptTerm[], assignment: Assignment): Verdict {
    let turn = 0;
    try {
      const turns = new GeneralSolver(assertions, this.#statistics, this.#budget).turns();
      for (;;) {
        const { value: verdict } = turns.next();
        if (verdict === "unsat") return undefined;
        if (verdict instanceof Assignment) return assignment.adopt(verdict);
        if (verdict instanceof Unspecified)
          return turn < REGULAR_TURN && this.#isRegularlyRefuted(assertions) ? undefined : verdict;
        if (++turn === REGULAR_TURN && this.#isRegularlyRefuted(assertions)) return undefined;
      }
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      if (error.limit !== "timeoutMs" && turn < REGULAR_TURN && this.#isRegularlyRefuted(assertions)) return undefined;
      throw error;
    }
  }
}

/** After so many turns of the general solver, the regular one tries to refute the assertions. */
const REGULAR_TURN = 4;
