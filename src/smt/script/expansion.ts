import { REFERENCE_COST, type Scope, type UserFunction } from "./scope.js";
import { NO_OPERANDS, ScriptTerm } from "./script-term.js";
import { TermFold } from "./term-fold.js";

/** Copies the part of a body that depends on parameters, and shares the rest. */
class Substitution extends TermFold<ScriptTerm> {
  readonly #replacements: ReadonlyMap<ScriptTerm, ScriptTerm>;
  readonly #scope: Scope;

  constructor(replacements: ReadonlyMap<ScriptTerm, ScriptTerm>, scope: Scope) {
    super();
    this.#replacements = replacements;
    this.#scope = scope;
  }

  applyTo(body: ScriptTerm): ScriptTerm {
    return this.fold(body);
  }

  protected operandsOf(term: ScriptTerm): readonly ScriptTerm[] {
    return term.hasParameter ? term.operands : NO_OPERANDS;
  }

  protected combine(term: ScriptTerm, operands: ScriptTerm[]): ScriptTerm {
    if (operands.length === 0) return this.#replacements.get(term) ?? term;
    this.#scope.charge(1 + operands.length * REFERENCE_COST);
    return new ScriptTerm(term.operator, term.sort, operands, term.value, term.source, term.start, term.end);
  }
}

/** The body of a defined function, with the operands of a call in place of its parameters. */
export function expandCall(
  definition: UserFunction,
  body: ScriptTerm,
  operands: readonly ScriptTerm[],
  scope: Scope,
): ScriptTerm {
  if (definition.parameters.every((parameter, i) => parameter === operands[i])) return body;
  // Sharing a repeated call keeps a chain of functions that each call the last one twice from doubling.
  const { lastCall } = definition;
  if (lastCall?.operands.every((operand, i) => operand === operands[i])) return lastCall.result;
  const replacements = new Map(definition.parameters.map((parameter, i) => [parameter, operands[i]]));
  const result = new Substitution(replacements, scope).applyTo(body);
  definition.lastCall = { operands, result };
  return result;
}
