import { fromCodePoints } from "../core/characters.js";
import { Budget, type Limits } from "../core/limits.js";
import { remember } from "../core/remember.js";
import { type Domain, searchWithin } from "../engine/domain.js";
import type { Expression } from "../engine/expression.js";
import { lower } from "../engine/lower.js";
import type { Goal } from "../engine/search/search.js";
import type { Word } from "../engine/search/word.js";
import { combine, subtract } from "../engine/terms/combine.js";
import { TermStore } from "../engine/terms/store.js";
import type { Term } from "../engine/terms/term.js";
import { combineFormulas, type Formula, upperBoundOf, type WideFormula } from "./references/formula.js";
import { findString } from "./references/search.js";

/** What a question needs to know of a language. */
export interface Operand {
  /** A `Language` that is `wide` has none, and throws an `UnsupportedError` here. */
  readonly expression: Expression;
  readonly wide?: WideFormula;
  /** The strings that it can be given. */
  readonly domain: Domain;
}

/** The strings that all the operands can be given. There is at least one operand. */
export function commonDomain(operands: readonly Operand[]): Domain {
  let { alphabet } = operands[0].domain;
  for (const { domain } of operands) if (domain.alphabet !== alphabet) alphabet = alphabet.intersect(domain.alphabet);
  return { alphabet, joinsPairs: true, joinsReversedPairs: operands.some(({ domain }) => domain.joinsReversedPairs) };
}

/** One question to the engine: a store of its own, the limits, and the strings that it ranges over. */
export class Query {
  readonly store: TermStore;
  readonly domain: Domain;
  readonly #terms = new Map<Expression, Term>();

  constructor(domain: Domain, limits: Limits | undefined) {
    this.store = new TermStore(new Budget(limits));
    this.domain = domain;
  }

  /** The term of an operand. Throws an `UnsupportedError` if a wide backreference takes part. */
  term({ expression }: Pick<Operand, "expression">): Term {
    return remember(this.#terms, expression, () => lower(this.store, expression));
  }

  /** A term that has every string of an operand. */
  upperBound(operand: Operand): Term {
    return this.term(operand.wide ? { expression: upperBoundOf(operand.wide) } : operand);
  }

  /** A string that is in all of `inside` and in none of `outside`. It is a shortest one, unless an operand is wide. */
  findString(inside: readonly Operand[], outside: readonly Operand[] = []): string | undefined {
    const found = this.#search(inside, outside, "shortest");
    return typeof found === "object" ? fromCodePoints(found.spell()) : found;
  }

  /** Whether there is such a string. */
  hasString(inside: readonly Operand[], outside: readonly Operand[] = []): boolean {
    return this.#search(inside, outside, "any") !== undefined;
  }

  #search(inside: readonly Operand[], outside: readonly Operand[], goal: Goal): Word | string | undefined {
    const { store, domain } = this;
    if (inside.some(({ wide }) => wide) || outside.some(({ wide }) => wide)) {
      const [all, none] = [inside, outside].map((operands) => operands.map(formulaOfOperand));
      return findString(
        combineFormulas("all", [...all, combineFormulas("none", none)]) as WideFormula,
        domain,
        store.budget,
      );
    }
    const join = (kind: "intersection" | "union", operands: readonly Operand[]): Term =>
      operands.length === 1
        ? this.term(operands[0])
        : combine(
            store,
            kind,
            operands.map((operand) => this.term(operand)),
          );
    const term = join("intersection", inside);
    return searchWithin(
      store,
      outside.length === 0 ? term : subtract(store, term, join("union", outside)),
      domain,
      goal,
    );
  }
}

/** An operand as a formula, whether it is wide or not. */
export function formulaOfOperand(operand: Operand): Formula {
  return operand.wide ?? operand.expression;
}
