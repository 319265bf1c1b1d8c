import { LimitError } from "../../core/errors.js";
import type { Budget } from "../../core/limits.js";
import { Unspecified } from "../../smt/script/operations.js";
import type { ScriptTerm } from "../../smt/script/script-term.js";
import { Assignment } from "../assignment.js";
import { Model } from "../model.js";
import { extendsToRay } from "./ray.js";
import type { ReducedDecision } from "./reduce.js";
import { Terms } from "./terms.js";

/** An objective that has improved by 2 to this power is taken to have no optimum that can be reached. */
const MAX_DOUBLINGS = 256;
/** After these numbers of improvements, the last one is tried as the start of an endless series. */
const RAY_TRIALS = [3, 6, 12, 24];

/** An integer term to make small or large. */
export interface Objective {
  readonly goal: "minimize" | "maximize";
  readonly term: ScriptTerm;
}

/** The optimum is from `low` to `high`, where `undefined` is no bound. Both are the same once it is proved. */
export type Optimum = { readonly low: bigint | undefined; readonly high: bigint | undefined } | "unbounded";

/** A model, and what is known of the optimum of each objective. */
export interface Solution {
  readonly assignment: Assignment;
  /** The assertions in the form that the model was found for. */
  readonly reduced: readonly ScriptTerm[];
  readonly optima: readonly Optimum[];
}

/** The result of a check. An `unknown` has a solution if all that is missing is the proof that it is the best. */
export type Finding =
  | { readonly answer: "sat"; readonly solution: Solution }
  | Extract<ReducedDecision, { answer: "unsat" }>
  | { readonly answer: "unknown"; readonly obstacle: Unspecified; readonly solution?: Solution };

type Found = Extract<ReducedDecision, { answer: "sat" }>;

/** Optimizes objectives in the order given, each among the best solutions for those before it. */
export class Optimization {
  readonly #assertions: readonly ScriptTerm[];
  readonly #check: (assumptions: readonly ScriptTerm[]) => ReducedDecision;
  readonly #budget: Budget;
  /** What names the objectives, and holds the earlier ones at their optima. */
  readonly #assumptions: ScriptTerm[] = [];
  readonly #optima: Optimum[] = [];
  #best!: Found;

  /** `check` decides the assertions together with some more. */
  constructor(
    assertions: readonly ScriptTerm[],
    check: (assumptions: readonly ScriptTerm[]) => ReducedDecision,
    budget: Budget,
  ) {
    this.#assertions = assertions;
    this.#check = check;
    this.#budget = budget;
  }

  /** The answer is `sat` only if each optimum is proved, up to the first objective that is proved to have none. */
  run(objectives: readonly Objective[]): Finding {
    const costs = objectives.map(({ goal, term }) => {
      const terms = new Terms(term, this.#budget);
      const cost = terms.variable("Int");
      this.#assumptions.push(terms.formula("=", cost, goal === "minimize" ? term : terms.integer("-", term)));
      this.#optima.push({ low: undefined, high: undefined });
      return cost;
    });
    const first = this.#check(this.#assumptions);
    if (first.answer !== "sat") return first;
    this.#keep(first);
    for (const [index, cost] of costs.entries()) {
      const reason = this.#minimize(index, cost, objectives[index].goal);
      if (reason !== undefined) {
        const obstacle = new Unspecified(cost, `the best value found is not proved to be optimal, since ${reason}`);
        return { answer: "unknown", obstacle, solution: this.#solution() };
      }
      if (this.#optima[index] === "unbounded") break;
    }
    return { answer: "sat", solution: this.#solution() };
  }

  #solution(): Solution {
    return { assignment: this.#best.solution, reduced: this.#best.reduced, optima: this.#optima };
  }

  /** The next check changes the assignment that it is given. */
  #keep(found: Found): void {
    this.#best = { ...found, solution: new Assignment().adopt(found.solution), reduced: [...found.reduced] };
  }

  /** Asks for ever larger improvements until one is impossible, and then bisects. Returns what stopped it early. */
  #minimize(index: number, cost: ScriptTerm, goal: Objective["goal"]): string | undefined {
    const budget = this.#budget;
    const terms = new Terms(cost, budget);
    const states = budget.states;
    let low: bigint | undefined;
    try {
      for (let doublings = 0; ; ) {
        budget.states = states;
        const high = new Model(this.#best.solution, budget).evaluate(cost);
        if (typeof high !== "bigint") return (high as Unspecified).reason;
        this.#optima[index] =
          goal === "minimize" ? { low, high } : { low: -high, high: low === undefined ? low : -low };
        if (low === high) break;
        if (doublings > MAX_DOUBLINGS) return "the objective seems to have no bound";
        const target = low === undefined ? high - (1n << BigInt(doublings++)) : low + (high - 1n - low) / 2n;
        const decision = this.#check([...this.#assumptions, terms.formula("<=", cost, terms.literal(target))]);
        if (decision.answer === "unknown") return decision.obstacle.reason;
        if (decision.answer === "unsat") {
          low = target + 1n;
          continue;
        }
        const previous = this.#best.solution;
        this.#keep(decision);
        if (low !== undefined || !RAY_TRIALS.includes(doublings)) continue;
        if (extendsToRay([...this.#assertions, ...this.#assumptions], previous, this.#best.solution, terms)) {
          this.#optima[index] = "unbounded";
          return undefined;
        }
      }
      this.#assumptions.push(terms.formula("<=", cost, terms.literal(low)));
      return undefined;
    } catch (error) {
      if (error instanceof LimitError) return error.message;
      throw error;
    }
  }
}
