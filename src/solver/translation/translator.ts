import { TermNode } from "../../engine/terms/term.js";
import { Evaluator, effectiveOperands } from "../../smt/script/evaluator.js";
import { applyFunction, divisionByZero, Unspecified, type Value } from "../../smt/script/operations.js";
import { flattenOperands, NO_OPERANDS, type Operator, type ScriptTerm } from "../../smt/script/script-term.js";
import { TermFold } from "../../smt/script/term-fold.js";
import { SmtString } from "../../smt/values/smt-string.js";
import { type ChoiceOptions, Choices, isChoice } from "./choices.js";
import { type Formula, type Formulas, obstacleOf } from "./formula.js";
import { arithmetic, comparison, type Integer, measureFramed } from "./length-atoms.js";
import { Framed, type Meaning } from "./meaning.js";
import { concatenateFramed, stringAtom, substringOf } from "./string-atoms.js";

const OUTSIDE = "the term is outside the supported fragment";

function isValue(meaning: Meaning): meaning is Value {
  return typeof meaning !== "object" || meaning instanceof SmtString || meaning instanceof TermNode;
}

function isUnderstood(meaning: Meaning): boolean {
  return !(meaning instanceof Unspecified) && obstacleOf(meaning as Formula) === undefined;
}

/** The parts of `(str.len (str.++ …))`, whose lengths can be added even where their concatenation has no meaning. */
function measuredParts(term: ScriptTerm): readonly ScriptTerm[] {
  const [text] = term.operands;
  return text.operator === "str.++" && text.uses === 1 ? flattenOperands(text) : term.operands;
}

/** Finds the meanings of terms. An atom outside the fragment becomes a free flag, so `unsat` stays right. */
export class Translator extends TermFold<Meaning> {
  readonly #formulas: Formulas;
  readonly #choices: Choices;
  readonly #evaluator: Evaluator;
  readonly #variables = new Map<ScriptTerm, Meaning>();
  /** For the body of each definition, the variable that it defines. */
  readonly #namesOfBodies = new Map<ScriptTerm, ScriptTerm>();

  constructor(formulas: Formulas, options?: ChoiceOptions) {
    super();
    this.#formulas = formulas;
    this.#choices = new Choices(formulas, options);
    this.#evaluator = new Evaluator(formulas.store);
  }

  /** Whether some term has been left out for having too many cases. */
  get hasGivenUp(): boolean {
    return this.#choices.hasGivenUp;
  }

  /** How many rows of tables have been left out, which `freesConditions` would take in. */
  get rowsLeftOut(): number {
    return this.#choices.rowsLeftOut;
  }

  /** The meaning of a term. */
  translate(term: ScriptTerm): Meaning {
    return this.fold(term);
  }

  /** Gives a variable that no translated term holds yet the meaning of `body`. False if that is outside the fragment. */
  define(variable: ScriptTerm, body: ScriptTerm): boolean {
    const meaning = this.fold(body);
    if (!isUnderstood(meaning)) return false;
    this.#variables.set(variable, meaning);
    this.#namesOfBodies.set(body, variable);
    return true;
  }

  protected operandsOf(term: ScriptTerm): readonly ScriptTerm[] {
    if (term.isGround) return NO_OPERANDS;
    // So the equality that made a definition is seen to hold, and its body is not translated again.
    if (term.operator === "=") return term.operands.map((operand) => this.#namesOfBodies.get(operand) ?? operand);
    return term.operator === "str.len" ? measuredParts(term) : effectiveOperands(term);
  }

  protected combine(term: ScriptTerm, operands: Meaning[]): Meaning {
    this.#formulas.store.budget.tick(4);
    if (term.isGround || term.operator === "foreign" || term.operator === "apply")
      return this.#admit(term, this.#evaluator.evaluate(term));
    const formulas = this.#formulas;
    const items = operands as Formula[];
    switch (term.operator) {
      case "variable":
        return this.#variables.get(term) ?? this.#freeVariable(term);
      case "not":
        return formulas.not(items[0]);
      case "and":
        return formulas.and(items);
      case "or":
        return formulas.or(items);
      case "=>":
        return formulas.or(items.map((item, i) => (i < items.length - 1 ? formulas.not(item) : item)));
      case "xor":
        return items.reduce((left, right) => formulas.choose(left, formulas.not(right), right));
      case "ite":
        if (term.sort === "Bool") return formulas.choose(items[0], items[1], items[2]);
        return this.#choices.choose(items[0], operands[1], operands[2]);
      case "distinct":
        return this.#distinct(term, operands);
      case "=":
      case "<":
      case "<=":
      case ">":
      case ">=":
      case "str.<":
      case "str.<=":
        return formulas.and(operands.slice(1).map((right, i) => this.#relate(term, term.operator, operands[i], right)));
      case "str.len":
        return operands
          .map((part) => this.#apply(term, "str.len", [part]))
          .reduce((left, right) => this.#apply(term, "+", [left, right]));
      case "-":
        return this.#reduce(term, operands.length === 1 ? [0n, operands[0]] : operands);
      case "+":
      case "*":
      case "div":
        return this.#reduce(term, operands);
      case "str.++":
        return operands.some(isChoice) ? this.#reduce(term, operands) : this.#apply(term, "str.++", operands);
      default:
        return this.#apply(term, term.operator, operands);
    }
  }

  #freeVariable(variable: ScriptTerm): Meaning {
    let meaning: Meaning;
    if (variable.sort === "String") meaning = new Framed(SmtString.EMPTY, variable, SmtString.EMPTY);
    else if (variable.sort === "Bool") meaning = { kind: "flag", variable, obstacle: undefined };
    else meaning = new Unspecified(variable, `no asserted equality defines a constant of sort ${variable.sort}`);
    this.#variables.set(variable, meaning);
    return meaning;
  }

  /** Two operands at a time, so that equal partial results of choices are merged. */
  #reduce(term: ScriptTerm, operands: readonly Meaning[]): Meaning {
    return operands.reduce((left, right) => this.#apply(term, term.operator, [left, right]));
  }

  #relate(term: ScriptTerm, operator: Operator, left: Meaning, right: Meaning): Formula {
    if (operator === "=" && left === right && isUnderstood(left)) return true;
    if (term.operands[0].sort === "Bool") return this.#formulas.same(left as Formula, right as Formula);
    return this.#apply(term, operator, [left, right]) as Formula;
  }

  #distinct(term: ScriptTerm, operands: readonly Meaning[]): Formula {
    const values = operands.filter(isValue);
    const conditions = [this.#apply(term, "distinct", values) as Formula];
    const earlier: Meaning[] = values;
    for (const operand of operands.filter((operand) => !isValue(operand))) {
      this.#formulas.store.budget.addStates(earlier.length);
      for (const other of earlier) conditions.push(this.#formulas.not(this.#relate(term, "=", operand, other)));
      earlier.push(operand);
    }
    return this.#formulas.and(conditions);
  }

  /** Applies a function that has the sort of `term`, and is `term`'s own or a step towards it. */
  #apply(term: ScriptTerm, operator: Operator, operands: readonly Meaning[]): Meaning {
    const meaning = this.#choices.distribute(operands, term.sort === "Bool", (plain) => {
      const result = plain.every(isValue)
        ? applyFunction(this.#formulas.store, term, plain, operator)
        : (plain.find((operand) => operand instanceof Unspecified) ?? this.#applyToVariable(term, operator, plain));
      return this.#admit(term, result ?? new Unspecified(term, OUTSIDE));
    });
    return meaning ?? this.#admit(term, new Unspecified(term, OUTSIDE));
  }

  /** `undefined` outside the fragment. */
  #applyToVariable(term: ScriptTerm, operator: Operator, operands: readonly Meaning[]): Meaning | undefined {
    const formulas = this.#formulas;
    const [left, right] = operands as readonly Integer[];
    if (operands.some((operand) => operand instanceof Framed)) {
      if (operator === "str.len") return measureFramed(formulas, this.#choices, operands[0] as Framed);
      if (operator === "str.at" || operator === "str.substr")
        return substringOf(operands[0], operands[1], operands[2] ?? 1n);
      if (operator === "str.++") return concatenateFramed(formulas.store, operands);
      return term.sort === "Bool" ? stringAtom(formulas, operator, operands[0], operands[1]) : undefined;
    }
    switch (operator) {
      case "+":
      case "-":
      case "*":
        return arithmetic(formulas, operator, left, right);
      case "div":
      case "mod":
        return right === 0n ? divisionByZero(term) : arithmetic(formulas, operator, left, right);
      case "divisible": {
        if (right === 0n) return divisionByZero(term);
        const remainder = arithmetic(formulas, "mod", left, right);
        return remainder === undefined ? undefined : this.#apply(term, "=", [remainder, 0n]);
      }
      case "abs": {
        const isNegative = comparison(formulas, "<", left, 0n) as Formula;
        return this.#choices.choose(isNegative, arithmetic(formulas, "-", 0n, left) as Integer, left);
      }
      default:
        return term.sort === "Bool" ? comparison(formulas, operator, left, right) : undefined;
    }
  }

  /** Turns a Boolean term that has no meaning into a free flag, which names the whole atom. */
  #admit(term: ScriptTerm, meaning: Meaning): Meaning {
    if (term.sort !== "Bool" || !(meaning instanceof Unspecified)) return meaning;
    return { kind: "flag", variable: undefined, obstacle: new Unspecified(term, meaning.reason) };
  }
}
