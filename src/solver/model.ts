import { MAX_SMT_CHARACTER } from "../core/characters.js";
import type { Budget } from "../core/limits.js";
import { TermStore } from "../engine/terms/store.js";
import { elementAt } from "../smt/script/enumerations.js";
import { Evaluator } from "../smt/script/evaluator.js";
import { chargeString, Unspecified, type Value } from "../smt/script/operations.js";
import { NO_OPERANDS, type ScriptTerm } from "../smt/script/script-term.js";
import type { Assignment } from "./assignment.js";
import { EMPTY_WITNESS, type Witness } from "./witness.js";

/** Evaluates terms under an assignment, as they were written and apart from the search that found it. */
export class Model extends Evaluator {
  readonly #assignment: Assignment;

  constructor(assignment: Assignment, budget: Budget) {
    super(new TermStore(budget, MAX_SMT_CHARACTER));
    this.#assignment = assignment;
  }

  protected override operandsOf(term: ScriptTerm): readonly ScriptTerm[] {
    if (this.#measuredWord(term) !== undefined) return NO_OPERANDS;
    const definition = term.operator === "variable" ? this.#assignment.definitions.get(term) : undefined;
    return definition === undefined ? super.operandsOf(term) : [definition];
  }

  protected override combine(term: ScriptTerm, operands: (Value | Unspecified)[]): Value | Unspecified {
    if (term.operator === "apply") {
      const unspecified = operands.find((operand) => operand instanceof Unspecified);
      const table = this.#assignment.functions.get(term.operands[0]);
      return unspecified ?? table?.get(operands as Value[]) ?? this.#valueOfSymbol(term);
    }
    if (term.operator !== "variable") return this.#measuredWord(term)?.length() ?? super.combine(term, operands);
    return operands.length > 0 ? operands[0] : this.#valueOfSymbol(term);
  }

  /** The value of a constant that no equality defines. Without one in the assignment, it is the least of its sort. */
  #valueOfSymbol(term: ScriptTerm): Value | Unspecified {
    switch (term.sort) {
      case "String":
        if (term.declaredSort?.constructors !== undefined && !this.#assignment.words.has(term)) return elementAt(0);
        return chargeString(this.store, (this.#assignment.words.get(term) ?? EMPTY_WITNESS).spell());
      case "Bool":
        return this.#assignment.flags.get(term) ?? false;
      case "Int":
        return this.#assignment.integers.get(term) ?? 0n;
      case "RegLan":
        return this.store.none;
      default:
        return new Unspecified(term, `the sort ${term.sort} is not supported`);
    }
  }

  /** The word of which `term` is the length. That is known even if the word is too long to write out. */
  #measuredWord(term: ScriptTerm): Witness | undefined {
    return term.operator === "str.len" ? this.#assignment.words.get(term.operands[0]) : undefined;
  }
}
