import type { Value } from "../../smt/script/operations.js";
import { Problem } from "../procedures/problem.js";
import type { Procedure, Solution } from "../procedures/procedure.js";
import { PROCEDURES } from "../procedures/procedures.js";
import { type Expr, isArithmetic } from "../rewriting/expr.js";
import type { Rewriter } from "../rewriting/rewriter.js";
import { holds, type Valuation } from "../rewriting/substitution.js";
import type { Case } from "./cases.js";
import { type Meter, UNFINISHED } from "./meter.js";

/** What is known of a case: a solution, or the procedures that may yet decide it. */
interface Attempt {
  solution?: Solution;
  hopeful: readonly Procedure[];
}

/** Gives cases to the procedures in turns, and remembers what came of each. */
export class Portfolio {
  readonly #make: Rewriter;
  readonly #meter: Meter;
  readonly #attempts = new Map<string, Attempt>();
  /** Whether a procedure ran out of steps in the last call. */
  wantsMore = false;

  constructor(make: Rewriter, meter: Meter) {
    this.#make = make;
    this.#meter = meter;
  }

  /**
   * Premises that cannot hold together, or else `guess` with the values that procedures have found for the cases that
   * it fails. `undefined` if some such case is left open. Each procedure gets so many steps for each case.
   */
  decide(cases: readonly Case[], guess: Valuation, steps: number): readonly Expr[] | Valuation | undefined {
    const found = new Map<Expr, Value>();
    let isOpen = false;
    this.wantsMore = false;
    for (const each of cases) {
      if (holds(this.#make, each.premises, guess)) continue;
      const outcome = this.#attempt(each, guess, steps);
      if (Array.isArray(outcome)) return outcome;
      if (outcome === undefined) isOpen = true;
      else for (const [variable, value] of outcome) found.set(variable, value);
    }
    return isOpen ? undefined : (variable) => found.get(variable) ?? guess(variable);
  }

  #attempt({ premises, literals }: Case, guess: Valuation, steps: number): Expr[] | Solution | undefined {
    const [make, meter] = [this.#make, this.#meter];
    if (literals.includes(make.false)) return [...premises];
    const key = premises
      .map(({ id }) => id)
      .sort()
      .join();
    const attempt = this.#attempts.get(key) ?? { hopeful: PROCEDURES };
    if (!this.#attempts.has(key)) meter.addStates(1 + (premises.length >> 4));
    this.#attempts.set(key, attempt);
    let problem: Problem | undefined;
    for (const procedure of attempt.solution ? [] : attempt.hopeful) {
      const [states, terms] = [meter.states, make.size];
      const outcome = meter.takeTurn(steps, () => {
        problem ??= new Problem(make, literals);
        problem.usesIntegers = false;
        return procedure.decide(problem);
      });
      // All but the terms that it made are free again.
      meter.states = Math.min(meter.states, states + make.size - terms);
      if (outcome === UNFINISHED) {
        this.wantsMore = true;
        continue;
      }
      attempt.hopeful = attempt.hopeful.filter((other) => other !== procedure);
      if (outcome === undefined) continue;
      make.statistics.count(procedure.name);
      if (outcome === "unsat") {
        const isNeeded = problem?.usesIntegers || literals.some((literal) => !premises.includes(literal));
        return premises.filter((premise) => isNeeded || !isArithmetic(premise));
      }
      if (!holds(make, premises, (variable) => outcome.get(variable) ?? guess(variable))) continue;
      attempt.solution = new Map(
        problem?.variables.map((variable) => [variable, outcome.get(variable) ?? guess(variable)]),
      );
      break;
    }
    return attempt.solution;
  }
}
