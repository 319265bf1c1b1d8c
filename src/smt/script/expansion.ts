import { REFERENCE_COST, type Scope, type UserFunction } from "./scope.js";
import { NO_OPERANDS, type ScriptTerm } from "./script-term.js";
import { TermFold } from "./term-fold.js";

/** Replaces variables. It copies the part of a term that may hold one, and shares the rest. */
export class Substitution extends TermFold<ScriptTerm> {
  readonly #replacements: ReadonlyMap<ScriptTerm, ScriptTerm>;
  readonly #mayChange: (term: ScriptTerm) => boolean;
  readonly #charge: (nodes: number) => void;

  constructor(
    replacements: ReadonlyMap<ScriptTerm, ScriptTerm>,
    mayChange: (term: ScriptTerm) => boolean,
    charge: (nodes: number) => void,
  ) {
    super();
    this.#replacements = replacements;
    this.#mayChange = mayChange;
    this.#charge = charge;
  }

  /** The term with the replacements made. */
  applyTo(term: ScriptTerm): ScriptTerm {
    return this.fold(term);
  }

  protected operandsOf(term: ScriptTerm): readonly ScriptTerm[] {
    // A call within the argument of a call puts a quantifier inside a copy of itself.
    const isShadowed = term.isQuantifier && term.operands.some((each, i) => i > 0 && this.#replacements.has(each));
    return this.#mayChange(term) && !isShadowed ? term.operands : NO_OPERANDS;
  }

  protected combine(term: ScriptTerm, operands: ScriptTerm[]): ScriptTerm {
    if (operands.length === 0) return this.#replacements.get(term) ?? term;
    this.#charge(1 + operands.length * REFERENCE_COST);
    return term.withOperands(operands);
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
  const result = new Substitution(
    replacements,
    (term) => term.hasParameter,
    (nodes) => scope.charge(nodes),
  ).applyTo(body);
  definition.lastCall = { operands, result };
  return result;
}
