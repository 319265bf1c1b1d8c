import { MAX_SMT_CHARACTER } from "../core/characters.js";
import { LimitError } from "../core/errors.js";
import type { Budget } from "../core/limits.js";
import { TermStore } from "../engine/terms/store.js";
import { Unspecified } from "../smt/script/operations.js";
import type { ScriptTerm } from "../smt/script/script-term.js";
import { Assignment } from "./assignment.js";
import { analyzeCases } from "./general/case-analysis.js";
import { type Result, refuted, solved } from "./result.js";
import type { Statistics } from "./statistics.js";
import { STRATEGY, type Step } from "./strategy/strategy.js";
import type { Task, Turns } from "./task.js";
import { conjunctsOf } from "./translation/definitions.js";
import { Formulas } from "./translation/formula.js";
import { Translator } from "./translation/translator.js";

/** The result for some assertions. The premises of an `unsat` are among them, and an `unknown` has its obstacle. */
export type Decision = Required<Result<Assignment, ScriptTerm>>;

/** Runs a strategy for one check. It may be given the term store of an earlier one, with what that knows of regexes. */
export class Decider {
  readonly #shared: Omit<Task, "assertions" | "assignment">;
  readonly #strategy: readonly Step[];

  constructor(
    statistics: Statistics,
    budget: Budget,
    strategy = STRATEGY,
    store = new TermStore(budget, MAX_SMT_CHARACTER),
  ) {
    store.budget = budget;
    const formulas = new Formulas(store);
    this.#shared = { statistics, budget, formulas, translator: new Translator(formulas) };
    this.#strategy = strategy;
  }

  /** No two calls may have a variable in common. */
  decide(assertions: readonly ScriptTerm[]): Decision {
    const task = { assertions, assignment: new Assignment(), ...this.#shared };
    const result = takeTurns(this.#start(task));
    if (result.answer === "sat") return solved(result.solution.adopt(task.assignment));
    if (result.answer === "unknown") {
      const obstacle = result.obstacle ?? new Unspecified(task.assertions[0], "no step decides the assertion");
      return { answer: "unknown", obstacle };
    }
    if (result.premises === assertions) return result;
    const premises = new Set(result.premises);
    const isPremise = (term: ScriptTerm): boolean => premises.has(term);
    return refuted(assertions.filter((each) => isPremise(each) || conjunctsOf([each], task.budget).some(isPremise)));
  }

  /** The procedures share one turn, in which each case is offered to all of them. */
  #start(task: Task): Set<Turns> {
    const procedures = this.#strategy.filter((step) => "decide" in step);
    const running = new Set<Turns>();
    for (const step of this.#strategy) {
      if ("run" in step) running.add(step.run(task));
      else if (step === procedures[0]) running.add(analyzeCases(task, procedures));
    }
    return running;
  }
}

/** Goes on until a step has an answer, or none can work. A limit that ended a step is thrown if no other says why. */
function takeTurns(running: Set<Turns>): Result<Assignment, ScriptTerm> {
  let reason: Unspecified | LimitError | undefined;
  for (let isWorking = true; isWorking; ) {
    isWorking = false;
    for (const turns of running) {
      try {
        const { done, value } = turns.next();
        isWorking ||= value !== "waiting";
        if (!done) continue;
        if (value.answer !== "unknown") return value;
        reason ??= value.obstacle;
      } catch (error) {
        if (!(error instanceof LimitError) || error.limit === "timeoutMs") throw error;
        reason ??= error;
        isWorking = true;
      }
      running.delete(turns);
    }
  }
  if (reason instanceof LimitError) throw reason;
  return { answer: "unknown", obstacle: reason };
}
