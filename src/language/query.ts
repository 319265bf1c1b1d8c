import { fromCodePoints } from "../core/characters.js";
import { Budget, type Limits } from "../core/limits.js";
import { type Domain, searchWithin } from "../engine/domain.js";
import type { Expression } from "../engine/expression.js";
import { lower } from "../engine/lower.js";
import { combine, subtract } from "../engine/terms/combine.js";
import { TermStore } from "../engine/terms/store.js";
import type { Term } from "../engine/terms/term.js";

/** What a question needs to know of a language. */
export interface Operand {
  readonly expression: Expression;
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

  constructor(domain: Domain, limits: Limits | undefined) {
    this.store = new TermStore(new Budget(limits));
    this.domain = domain;
  }

  /** The term of an operand. */
  term({ expression }: Operand): Term {
    return lower(this.store, expression);
  }

  /** The strings in both terms. */
  both(left: Term, right: Term): Term {
    return combine(this.store, "intersection", [left, right]);
  }

  /** The strings in `left` and not in `right`. */
  only(left: Term, right: Term): Term {
    return subtract(this.store, left, right);
  }

  /** A shortest, most readable string of the term. */
  witness(term: Term): string | undefined {
    const word = searchWithin(this.store, term, this.domain, "shortest");
    return word && fromCodePoints(word.spell());
  }

  /** Whether the term has no string. */
  isEmpty(term: Term): boolean {
    return searchWithin(this.store, term, this.domain, "any") === undefined;
  }
}
