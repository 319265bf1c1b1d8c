import { ArgumentError } from "../../core/errors.js";
import { fold } from "../../core/fold.js";
import type { Budget } from "../../core/limits.js";
import { elementAt } from "../../smt/script/enumerations.js";
import { NO_OPERANDS, type ScriptTerm } from "../../smt/script/script-term.js";
import { boundsOf } from "./bounds.js";
import { Terms } from "./terms.js";

/** A range between two numbers is expanded this many times further than one whose end is not known. */
const KNOWN_RANGE_FACTOR = 32n;

/** Whether a part helps its assertion by being true (1), by being false (-1), or may do either (0). */
type Polarity = 1 | -1 | 0;

/** A part of an assertion where it stands. */
interface Occurrence {
  readonly term: ScriptTerm;
  readonly polarity: Polarity;
}

/** A `forall` that may range over more values than it was expanded for. */
export interface Remainder {
  readonly quantifier: ScriptTerm;
  /** True where the instances cover the range. `undefined` if the range has no bounds. */
  readonly isCovered: ScriptTerm | undefined;
}

/**
 * Removes quantifiers. An `exists` becomes new constants, and a `forall` its first `width` instances. What is left of its
 * range is taken to hold or to fail, as `assumesRest` says. With that true the result follows from the assertion, and with
 * it false the assertion follows from the result.
 */
export class QuantifierElimination {
  /** If this stays empty, each result is satisfiable just when its assertion is. */
  readonly remainders: Remainder[] = [];
  readonly #width: bigint;
  readonly #assumesRest: boolean;
  readonly #budget: Budget;
  #occurrences = new Map<ScriptTerm, Occurrence[]>();

  constructor(width: bigint, assumesRest: boolean, budget: Budget) {
    this.#width = width;
    this.#assumesRest = assumesRest;
    this.#budget = budget;
  }

  /** An assertion without quantifiers. */
  eliminate(assertion: ScriptTerm): ScriptTerm {
    if (!assertion.hasBound) return assertion;
    this.#occurrences = new Map();
    const definitions: ScriptTerm[] = [];
    const names = new Map<Occurrence, ScriptTerm>();
    const result = fold<Occurrence, ScriptTerm>(
      this.#occurrence(assertion, 1),
      (occurrence) => {
        const { term, polarity } = occurrence;
        if (!term.hasBound) return [];
        if (term.operator === "bound") throw new ArgumentError("a quantified variable is used outside its quantifier");
        if (!term.isQuantifier)
          return term.operands.map((each, i) => this.#occurrence(each, polarityOf(occurrence, i)));
        const terms = new Terms(term, this.#budget);
        if (polarity !== 0) return [this.#occurrence(this.#step(term, polarity, terms), polarity)];
        const name = terms.variable("Bool");
        names.set(occurrence, name);
        return [this.#occurrence(terms.all([terms.formula("=>", name, term), terms.formula("=>", term, name)]), 1)];
      },
      (occurrence, operands) => {
        const [{ term }, name] = [occurrence, names.get(occurrence)];
        if (name !== undefined) definitions.push(operands[0]);
        return name ?? (term.isQuantifier ? operands[0] : term.hasBound ? term.withOperands(operands) : term);
      },
    );
    return new Terms(assertion, this.#budget).all([result, ...definitions]);
  }

  #occurrence(term: ScriptTerm, polarity: Polarity): Occurrence {
    this.#budget.addStates();
    const known = this.#occurrences.get(term) ?? [];
    this.#occurrences.set(term, known);
    known[polarity + 1] ??= { term, polarity };
    return known[polarity + 1];
  }

  /** A formula to stand for a quantifier. It may still hold others. */
  #step(quantifier: ScriptTerm, polarity: 1 | -1, terms: Terms): ScriptTerm {
    const [body, ...variables] = quantifier.operands;
    if (polarity === -1) {
      const dual = quantifier.operator === "forall" ? "exists" : "forall";
      return terms.formula("not", terms.apply(dual, "Bool", [terms.formula("not", body), ...variables]));
    }
    if (quantifier.operator === "forall") return this.#expand(quantifier, terms);
    const constants = variables.map(
      (each) => [each, each.derive("variable", each.declaredSort ?? each.sort, NO_OPERANDS)] as const,
    );
    return terms.substitute(body, new Map(constants), (part) => part.hasBound);
  }

  /** The instances of a `forall` for one of its variables. */
  #expand(quantifier: ScriptTerm, terms: Terms): ScriptTerm {
    const [body, ...variables] = quantifier.operands;
    for (const variable of variables) {
      const range = this.#rangeOf(variable, quantifier, terms);
      if (range === undefined) continue;
      const others = variables.filter((other) => other !== variable);
      const instances = range.values.map((value) => {
        const instance = terms.substitute(body, new Map([[variable, value]]), (part) => part.hasBound);
        return others.length === 0 ? instance : terms.apply("forall", "Bool", [instance, ...others]);
      });
      if (range.isCovered !== undefined) instances.push(this.#rest(quantifier, range.isCovered, terms));
      return terms.all(instances);
    }
    return this.#rest(quantifier, undefined, terms);
  }

  #rest(quantifier: ScriptTerm, isCovered: ScriptTerm | undefined, terms: Terms): ScriptTerm {
    this.remainders.push({ quantifier, isCovered });
    return this.#assumesRest || isCovered === undefined ? terms.literal(this.#assumesRest) : isCovered;
  }

  /** Values to try, and when they are all that matter, unless that is always so. */
  #rangeOf(
    variable: ScriptTerm,
    quantifier: ScriptTerm,
    terms: Terms,
  ): { values: ScriptTerm[]; isCovered?: ScriptTerm } | undefined {
    if (variable.sort === "Bool") return { values: [terms.literal(false), terms.literal(true)] };
    const constructors = variable.declaredSort?.constructors;
    if (constructors !== undefined) return { values: constructors.map((_, index) => terms.literal(elementAt(index))) };
    if (variable.sort !== "Int") return undefined;
    const { lower, upper } = boundsOf(variable, quantifier, terms);
    if (lower.length === 0 || upper.length === 0) return undefined;
    const isNumber = (bound: bigint | ScriptTerm): bound is bigint => typeof bound === "bigint";
    const first = lower.filter(isNumber).sort((a, b) => Number(b - a))[0] ?? lower[0];
    const last: bigint | undefined = upper.filter(isNumber).sort((a, b) => Number(a - b))[0];
    const size = isNumber(first) && last !== undefined ? last - first + 1n : undefined;
    const isWhole = size !== undefined && size <= this.#width * (upper.every(isNumber) ? KNOWN_RANGE_FACTOR : 1n);
    const valueAt = (offset: bigint): ScriptTerm =>
      isNumber(first) ? terms.literal(first + offset) : terms.integer("+", first, terms.literal(offset));
    const values: ScriptTerm[] = [];
    for (let offset = 0n; offset < (isWhole ? size : this.#width); offset++) values.push(valueAt(offset));
    if (isWhole) return { values };
    const ends = upper.map((end) => terms.formula("<", isNumber(end) ? terms.literal(end) : end, valueAt(this.#width)));
    return { values, isCovered: terms.apply("or", "Bool", ends) };
  }
}

function polarityOf({ term: { operator, operands }, polarity }: Occurrence, index: number): Polarity {
  if (polarity === 0 || operator === "and" || operator === "or" || (operator === "ite" && index > 0)) return polarity;
  if (operator === "=>" && index === operands.length - 1) return polarity;
  return operator === "not" || operator === "=>" ? (-polarity as Polarity) : 0;
}
