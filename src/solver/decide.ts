import { MAX_SMT_CHARACTER } from "../core/characters.js";
import type { Budget } from "../core/limits.js";
import { TermStore } from "../engine/terms/store.js";
import type { Unspecified } from "../smt/script/operations.js";
import type { ScriptTerm } from "../smt/script/script-term.js";
import type { Assignment } from "./assignment.js";
import { splitIntoComponents } from "./search/components.js";
import { satisfy } from "./search/satisfy.js";
import { applyDefinitions } from "./translation/definitions.js";
import { type Formula, Formulas, obstacleOf } from "./translation/formula.js";
import { Translator } from "./translation/translator.js";

/**
 * Values under which some assertions hold, or `undefined` if there are none. If only a term outside the fragment could
 * tell, that term.
 */
export type Verdict = Assignment | Unspecified | undefined;

/** The work of one check. It has a term store of its own, so that a long script does not fill one. */
export class Decision {
  readonly #formulas: Formulas;
  readonly #translator: Translator;

  constructor(budget: Budget) {
    this.#formulas = new Formulas(new TermStore(budget, MAX_SMT_CHARACTER));
    this.#translator = new Translator(this.#formulas);
  }

  /** Adds values to `assignment`, which has none for these variables. No two calls may have a variable in common. */
  decide(assertions: readonly ScriptTerm[], assignment: Assignment): Verdict {
    const formulas = this.#formulas;
    applyDefinitions(assertions, this.#translator, assignment.definitions, formulas.store.budget);
    const conjuncts: Formula[] = [];
    for (const assertion of assertions) {
      const formula = this.#translator.translate(assertion) as Formula;
      if (formula === false) return undefined;
      conjuncts.push(formula);
    }
    const components = splitIntoComponents(formulas, conjuncts);
    if (!components?.every((component) => satisfy(formulas, component, assignment))) return undefined;
    return obstacleOf(conjuncts.find(obstacleOf) ?? true) ?? assignment;
  }
}
