import type { Budget } from "../../core/limits.js";
import { Substitution } from "../../smt/script/expansion.js";
import { NO_OPERANDS, type Operator, type ScriptTerm } from "../../smt/script/script-term.js";
import { SmtString } from "../../smt/values/smt-string.js";

/** Makes terms that no script wrote. They are charged to a budget, and a message about one shows `origin`. */
export class Terms {
  readonly budget: Budget;
  readonly #origin: ScriptTerm;

  constructor(origin: ScriptTerm, budget: Budget) {
    this.#origin = origin;
    this.budget = budget;
  }

  /** A function of the theories, with the given sort of result. */
  apply(operator: Operator, sort: string, operands: readonly ScriptTerm[]): ScriptTerm {
    this.budget.addStates(1 + (operands.length >> 2));
    return this.#origin.derive(operator, sort, operands);
  }

  /** A function that gives a Boolean. */
  formula(operator: Operator, ...operands: ScriptTerm[]): ScriptTerm {
    return this.apply(operator, "Bool", operands);
  }

  /** A function that gives an integer. */
  integer(operator: Operator, ...operands: ScriptTerm[]): ScriptTerm {
    return this.apply(operator, "Int", operands);
  }

  /** The conjunction of any number of formulas. */
  all(formulas: readonly ScriptTerm[]): ScriptTerm {
    return formulas.length > 1 ? this.apply("and", "Bool", formulas) : (formulas[0] ?? this.literal(true));
  }

  /** A value as a term. */
  literal(value: boolean | bigint | SmtString): ScriptTerm {
    this.budget.addStates();
    const sort = value instanceof SmtString ? "String" : typeof value === "bigint" ? "Int" : "Bool";
    return this.#origin.derive("literal", sort, NO_OPERANDS, value);
  }

  /** A new constant. */
  variable(sort: string): ScriptTerm {
    return this.apply("variable", sort, NO_OPERANDS);
  }

  /** `term` with variables replaced. They occur only in the parts for which `mayChange` is true. */
  substitute(
    term: ScriptTerm,
    replacements: ReadonlyMap<ScriptTerm, ScriptTerm>,
    mayChange: (part: ScriptTerm) => boolean,
  ): ScriptTerm {
    return new Substitution(replacements, mayChange, (nodes) => this.budget.addStates(Math.ceil(nodes))).applyTo(term);
  }
}
