import type { TermStore } from "../../engine/terms/store.js";
import { applyFunction, Unspecified, type Value } from "./operations.js";
import { flattenOperands, NO_OPERANDS, type PatternLanguage, type ScriptTerm } from "./script-term.js";
import { TermFold } from "./term-fold.js";

/** The terms from whose values that of `term` is computed. */
export function effectiveOperands(term: ScriptTerm): readonly ScriptTerm[] {
  switch (term.operator) {
    case "foreign":
    case "forall":
    case "exists":
      return NO_OPERANDS;
    case "apply":
      return term.operands.slice(1);
    case "re.++":
      // A literal is put straight in front of what follows it, rather than built alone and then again.
      return flattenOperands(term).map((item) =>
        item.operator === "str.to_re" && item.uses === 1 && item.isGround ? item.operands[0] : item,
      );
    case "re.union":
    case "re.inter":
    case "str.++":
    case "and":
    case "or":
    case "+":
      return flattenOperands(term);
    default:
      return term.operands;
  }
}

/**
 * Computes the values of terms, with regexes as terms of `store`, whose budget it charges. What is unspecified spreads
 * upwards, except through a connective or an `ite` that does not depend on it.
 */
export class Evaluator extends TermFold<Value | Unspecified> {
  readonly store: TermStore;

  /** The store must have the characters of SMT-LIB. */
  constructor(store: TermStore) {
    super();
    this.store = store;
  }

  /** The value of a term. Shared parts are computed once for all calls. */
  evaluate(term: ScriptTerm): Value | Unspecified {
    return this.fold(term);
  }

  protected operandsOf(term: ScriptTerm): readonly ScriptTerm[] {
    return effectiveOperands(term);
  }

  protected combine(term: ScriptTerm, operands: (Value | Unspecified)[]): Value | Unspecified {
    if (term.operator === "literal") return term.value as Value;
    this.store.budget.tick();
    const unspecified = operands.find((operand) => operand instanceof Unspecified);
    switch (term.operator) {
      case "variable":
      case "parameter":
      case "bound":
      case "apply":
        return new Unspecified(term, "a variable has no value");
      case "forall":
      case "exists":
        return new Unspecified(term, "a quantifier cannot be evaluated");
      case "pattern":
        return (term.value as PatternLanguage)(this.store);
      case "foreign":
        return new Unspecified(term, `${term.value} is not supported`);
      case "and":
        return operands.includes(false) ? false : (unspecified ?? true);
      case "or":
        return operands.includes(true) ? true : (unspecified ?? false);
      case "=>":
        return operands.some((operand, i) => operand === (i === operands.length - 1)) ? true : (unspecified ?? false);
      case "ite": {
        const [condition, ifTrue, ifFalse] = operands;
        if (condition instanceof Unspecified) return ifTrue === ifFalse ? ifTrue : condition;
        return condition ? ifTrue : ifFalse;
      }
      default:
        return unspecified ?? applyFunction(this.store, term, operands as Value[]);
    }
  }
}
