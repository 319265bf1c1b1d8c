import { LimitError } from "../core/errors.js";
import type { Limits } from "../core/limits.js";
import { restrict, searchWithin, shortestLengthWithin } from "../engine/domain.js";
import { hasFinitelyManyMembers } from "../engine/generation/finiteness.js";
import { type Term, UNBOUNDED } from "../engine/terms/term.js";
import type { Language } from "../language/language.js";
import { Query } from "../language/query.js";

/** Exact facts on the lengths of a language's strings. The limits apply to all its questions together. */
export class Lengths {
  readonly #query: Query;
  readonly #term: Term;

  constructor(language: Language, limits: Limits) {
    this.#query = new Query(language.domain, limits);
    this.#term = this.#query.term(language);
  }

  /** The least length from `minLength` up that a string has. */
  shortest(minLength = 0): number | undefined {
    const { store, domain } = this.#query;
    // Where even the lower bound is too great, the search would only use up the limits.
    if (this.#term.kind !== "none") exact(this.#term.minLength);
    return exact(shortestLengthWithin(store, this.#term, domain, { minLength, maxLength: Infinity }));
  }

  /** The greatest length up to `maxLength` that a string has, which is `Infinity` if there is no end to them. */
  longest(maxLength = Infinity): number | undefined {
    const { store, domain } = this.#query;
    if (maxLength === Infinity && !hasFinitelyManyMembers(store, this.#term, domain)) return Infinity;
    let high = Math.min(maxLength, this.#term.maxLength < UNBOUNDED ? this.#term.maxLength : Infinity);
    let found = this.#someLength(0, high);
    if (found === undefined) return undefined;
    // No length is above `high`. A known bound is usually reached, so it is tried before halving.
    for (let from = high; found < high; from = Math.ceil((found + high) / 2)) {
      if (from === Infinity) from = 2 * found + 1;
      const length = this.#someLength(from, high);
      if (length === undefined) high = from - 1;
      else found = length;
    }
    return found;
  }

  #someLength(minLength: number, maxLength: number): number | undefined {
    const { store, domain } = this.#query;
    const window = restrict(store, this.#term, domain, { minLength, maxLength });
    return exact(searchWithin(store, window, domain, "any")?.length);
  }
}

/** The engine's lengths stop growing at `UNBOUNDED`. */
function exact(length: number | undefined): number | undefined {
  if (length === undefined || length < UNBOUNDED) return length;
  throw new LimitError(`lengths are measured only below ${UNBOUNDED} characters`, "measuredLength", UNBOUNDED);
}
