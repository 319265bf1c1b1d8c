import type { TermStore } from "../../engine/terms/store.js";
import type { ScriptTerm } from "../../smt/script/script-term.js";
import type { Constraint } from "../translation/formula.js";
import { EMPTY_WITNESS, type Witness } from "../witness.js";
import { findUncovered } from "./covering.js";
import { findWitness, isKnownWitness } from "./find-witness.js";
import type { Literal, Theory } from "./sat-solver.js";

/** Trying all pairs of a variable's constraints pays only if they are few. */
const MAX_RIVALS = 16;

/** The constraints in force on one string variable. */
interface Domain {
  /** Every literal on the variable, and those that are true. */
  readonly candidates: Literal[];
  readonly literals: Literal[];
  word: Witness;
  /** How many of the literals, from the first on, `word` is known to meet. */
  met: number;
}

/**
 * The meaning of the literals that stand for constraints. A true one imposes its constraint, and a false one imposes
 * nothing. No constraint has two variables, so each variable is checked alone.
 */
export class ConstraintTheory implements Theory {
  readonly #store: TermStore;
  readonly #constraints: ReadonlyMap<Literal, Constraint>;
  readonly #flags: ReadonlySet<Literal>;
  readonly #domains = new Map<ScriptTerm, Domain>();
  /** Holds every domain whose word may fail one of its literals. */
  readonly #unchecked: Domain[] = [];

  constructor(store: TermStore, constraints: ReadonlyMap<Literal, Constraint>, flags: Iterable<Literal>) {
    this.#flags = new Set(flags);
    this.#store = store;
    this.#constraints = constraints;
    for (const [literal, { variable }] of constraints) {
      const domain = this.#domains.get(variable) ?? { candidates: [], literals: [], word: EMPTY_WITNESS, met: 0 };
      domain.candidates.push(literal);
      this.#domains.set(variable, domain);
    }
  }

  /** A value for each variable. They meet all the true literals if `findConflict` has just found nothing. */
  *words(): Iterable<[ScriptTerm, Witness]> {
    for (const [variable, { word }] of this.#domains) yield [variable, word];
  }

  assume(literal: Literal): void {
    const domain = this.#domainOf(literal);
    if (domain === undefined) return;
    if (domain.met === domain.literals.length) this.#unchecked.push(domain);
    domain.literals.push(literal);
  }

  retract(literal: Literal): void {
    const domain = this.#domainOf(literal);
    if (domain === undefined) return;
    domain.literals.pop();
    domain.met = Math.min(domain.met, domain.literals.length);
  }

  /** Any other literal is made true only where a clause needs it, since it may bring in constraints. */
  isFree(literal: Literal): boolean {
    return this.#flags.has(literal);
  }

  rivalsOf(literal: Literal): readonly Literal[] {
    const candidates = this.#domainOf(literal)?.candidates ?? [];
    return candidates.length <= MAX_RIVALS ? candidates : [];
  }

  findConflict(): Literal[] | undefined {
    for (let domain = this.#unchecked.at(-1); domain !== undefined; domain = this.#unchecked.at(-1)) {
      const { literals, word } = domain;
      while (
        domain.met < literals.length &&
        isKnownWitness(this.#store, word, this.#constraintOf(literals[domain.met]))
      ) {
        domain.met++;
      }
      if (domain.met < literals.length) {
        const result = findUncovered(
          this.#store,
          literals.map((literal) => this.#constraintOf(literal)),
        );
        if (result.answer === "unsat") {
          const premises = new Set(result.premises);
          return this.#minimalConflict(literals.filter((literal) => premises.has(this.#constraintOf(literal))));
        }
        domain.word = result.solution;
        domain.met = literals.length;
      }
      this.#unchecked.pop();
    }
    return undefined;
  }

  /** Each round finds by bisection the shortest prefix that clashes with the core. Its last literal joins the core. */
  #minimalConflict(literals: readonly Literal[]): Literal[] {
    const core: Literal[] = [];
    for (let clashing = literals.length; ; ) {
      let consistent = 0;
      while (clashing - consistent > 1) {
        const middle = (consistent + clashing) >> 1;
        if (this.#solve(core.concat(literals.slice(0, middle))) === undefined) clashing = middle;
        else consistent = middle;
      }
      core.push(literals[--clashing]);
      if (clashing === 0 || this.#solve(core) === undefined) return core;
    }
  }

  #solve(literals: readonly Literal[]): Witness | undefined {
    const constraints = literals.map((literal) => this.#constraintOf(literal));
    return findWitness(this.#store, constraints);
  }

  #constraintOf(literal: Literal): Constraint {
    return this.#constraints.get(literal) as Constraint;
  }

  #domainOf(literal: Literal): Domain | undefined {
    const constraint = this.#constraints.get(literal);
    return constraint && this.#domains.get(constraint.variable);
  }
}
