import { MAX_SMT_CHARACTER } from "../core/characters.js";
import type { Budget } from "../core/limits.js";
import { TermStore } from "../engine/terms/store.js";
import type { Unspecified } from "../smt/script/operations.js";
import type { ScriptTerm } from "../smt/script/script-term.js";
import type { Assignment } from "./model.js";
import { splitIntoComponents } from "./search/components.js";
import { satisfy } from "./search/satisfy.js";
import { applyDefinitions } from "./translation/definitions.js";
import { type Formula, Formulas, obstacleOf } from "./translation/formula.js";
import { Translator } from "./translation/translator.js";

/**
 * Values under which all the assertions hold, or `undefined` if there are none. If only a term outside the fragment
 * could tell, that term. Each call has a term store of its own, so nothing is kept from one to the next.
 */
export function decide(assertions: readonly ScriptTerm[], budget: Budget): Assignment | Unspecified | undefined {
  const formulas = new Formulas(new TermStore(budget, MAX_SMT_CHARACTER));
  const translator = new Translator(formulas);
  const definitions = applyDefinitions(assertions, translator, budget);
  const conjuncts: Formula[] = [];
  for (const assertion of assertions) {
    const formula = translator.translate(assertion) as Formula;
    if (formula === false) return undefined;
    conjuncts.push(formula);
  }
  const components = splitIntoComponents(formulas, conjuncts);
  const assignment: Assignment = { words: new Map(), flags: new Map(), definitions };
  if (!components?.every((component) => satisfy(formulas, component, assignment))) return undefined;
  return obstacleOf(conjuncts.find(obstacleOf) ?? true) ?? assignment;
}
