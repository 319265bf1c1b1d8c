import type { Value } from "../../smt/script/operations.js";
import type { ScriptTerm } from "../../smt/script/script-term.js";
import type { FormulaSearch } from "../arithmetic/formula-search.js";
import { Assignment } from "../assignment.js";
import { Problem } from "../procedures/problem.js";
import type { Procedure, Solution } from "../procedures/procedure.js";
import { type Result, refuted, solved, UNKNOWN } from "../result.js";
import type { Expr } from "../rewriting/expr.js";
import { holds } from "../rewriting/substitution.js";
import { type Task, type Turns, turnLengths } from "../task.js";
import { type Case, casesOf } from "./cases.js";
import { Workspace } from "./workspace.js";

/** While the procedures refute case after case, their turn goes on for this many times its length. */
const TURN_EXTENSION = 16;

/** An answer, or else whether some procedure might find one in a longer turn. */
type Progress<Solved, Premise> = Exclude<Result<Solved, Premise>, { answer: "unknown" }> | "working" | "waiting";

/**
 * Gives the search's case to the procedures, and then the next case for as long as they refute each. Once a limit has
 * ended the search, they get what is asserted outright.
 */
export function* analyzeCases(task: Task, procedures: readonly Procedure[]): Turns {
  const space = Workspace.of(task);
  if (space === undefined) return UNKNOWN;
  const analysis = new CaseAnalysis(space, procedures, task.assertions);
  for (const lengths = turnLengths(space.firstTurn); ; ) {
    const steps = lengths.next().value;
    const progress =
      space.withSearch((search) => analysis.takeTurn(search, steps)) ?? analysis.takeTurn(undefined, steps);
    if (typeof progress === "object") return progress;
    yield progress;
  }
}

class CaseAnalysis {
  readonly #space: Workspace;
  readonly #procedures: readonly Procedure[];
  readonly #assertions: readonly ScriptTerm[];
  /** By the premises of a case: its solution, or the procedures that may yet decide it. */
  readonly #known = new Map<string, Solution | Set<Procedure>>();

  constructor(space: Workspace, procedures: readonly Procedure[], assertions: readonly ScriptTerm[]) {
    this.#space = space;
    this.#procedures = procedures;
    this.#assertions = assertions;
  }

  /** Each procedure gets so many steps for each case. */
  takeTurn(search: FormulaSearch | undefined, steps: number): Progress<Assignment, ScriptTerm> {
    const { make, budget, guess } = this.#space;
    const lastStep = budget.steps + TURN_EXTENSION * steps;
    for (let needsCase = search?.isUnused; ; needsCase = true) {
      const end = needsCase ? search?.checkUntil(() => budget.steps > lastStep, []) : "satisfied";
      if (end !== "satisfied") return end === "refuted" ? refuted(this.#assertions) : "working";
      const progress = this.#decideAll(casesOf(make, search ?? { isChosen: () => false }, this.#space.formula), steps);
      if (typeof progress === "string") return progress;
      if (progress.answer === "sat") {
        const valuation = (variable: Expr): Value => progress.solution.get(variable) ?? guess(variable);
        if (search && this.#space.addCongruences(search, valuation)) continue;
        const model = this.#space.evaluate(valuation);
        return model instanceof Assignment ? solved(model) : "waiting";
      }
      if (search === undefined) return refuted(this.#assertions);
      search.addLemma(progress.premises, make.false);
    }
  }

  /** A solution has values only for the cases that the search's own values fail. */
  #decideAll(cases: readonly Case[], steps: number): Progress<Solution, Expr> {
    const solution = new Map<Expr, Value>();
    const open = new Set<"working" | "waiting">();
    for (const each of cases) {
      if (holds(this.#space.make, each.premises, this.#space.guess)) continue;
      const progress = this.#decide(each, steps);
      if (typeof progress === "string") open.add(progress);
      else if (progress.answer === "unsat") return progress;
      else for (const [variable, value] of progress.solution) solution.set(variable, value);
    }
    return open.size === 0 ? solved(solution) : open.has("working") ? "working" : "waiting";
  }

  #decide(given: Case, steps: number): Progress<Solution, Expr> {
    const [{ premises }, literals] = [given, given.literals()];
    const { make, budget, guess } = this.#space;
    if (literals.includes(make.false)) return refuted(premises);
    const key = `${premises.map(({ id }) => id).sort()}`;
    if (!this.#known.has(key)) budget.addStates(1 + (premises.length >> 4));
    const known = this.#known.get(key) ?? new Set(this.#procedures);
    if (!(known instanceof Set)) return solved(known);
    this.#known.set(key, known);
    let problem: Problem | undefined;
    for (const procedure of known) {
      const [states, terms] = [budget.states, make.size];
      const attempt = budget.attempt(() => {
        problem ??= new Problem(make, literals);
        return procedure.decide(problem);
      }, steps);
      // All but the terms that it made are free again.
      budget.states = Math.min(budget.states, states + make.size - terms);
      if (attempt.isDone || attempt.limit !== "steps") known.delete(procedure);
      if (!attempt.isDone || attempt.value.answer === "unknown") continue;
      make.statistics.count(procedure.name);
      const result = attempt.value;
      if (result.answer === "unsat") {
        // A literal that is no premise came of choosing the branch of an `ite`, and may rest on any of them.
        const chosen = new Set(premises);
        return result.premises.every((literal) => chosen.has(literal)) ? result : refuted(premises);
      }
      const valuation = (variable: Expr): Value => result.solution.get(variable) ?? guess(variable);
      if (!holds(make, premises, valuation)) continue;
      const solution = new Map(problem?.variables.map((variable) => [variable, valuation(variable)]));
      this.#known.set(key, solution);
      return solved(solution);
    }
    return known.size > 0 ? "working" : "waiting";
  }
}
