import type { Budget } from "../../core/limits.js";
import { REFERENCE_COST, Scope, type ScopeMark } from "../../smt/script/scope.js";
import type { ScriptTerm } from "../../smt/script/script-term.js";
import { Checker } from "../incremental/checker.js";
import { readEcmaPattern } from "../patterns.js";
import { type Finding, type Objective, Optimization } from "../reduction/optimization.js";
import { type Decide, decideReduced, needsReduction, type ReducedDecision } from "../reduction/reduce.js";
import type { Statistics } from "../statistics.js";
import type { Note } from "./transcript.js";

/** The state that a `push` saved. */
interface Level {
  /** How many levels the stack had before. One `push` of many levels makes one entry. */
  readonly depth: number;
  readonly names: ScopeMark;
  readonly assertions: number;
  readonly objectives: number;
  readonly rejection: Note | undefined;
}

/** The names and assertions in scope, with `push` and `pop`. */
export class AssertionStack {
  readonly scope: Scope;
  readonly assertions: ScriptTerm[] = [];
  /** Each with its text, as `get-objectives` prints it. */
  readonly objectives: (Objective & { readonly written?: string })[] = [];
  /** By an assertion's place on the stack: its `:named` label, and its text if the script has asked to keep that. */
  readonly labels: Map<number, string> = new Map();
  readonly texts: Map<number, string> = new Map();
  /** The first assertion in scope that could not be read. While there is one, no answer is `sat`. */
  rejection: Note | undefined;
  /** A command that was not understood. It may have been any, so no `pop` undoes it, and no check has an answer. */
  confusion: Note | undefined;
  /** The `:global-declarations` option: names outlive their level. */
  keepsNames = false;
  /** How many levels have been pushed. */
  depth = 0;
  readonly #levels: Level[];
  readonly #checker = new Checker();
  /** The place of the first assertion that the checker cannot take as it is, and what it was last given instead. */
  #firstToReduce = Infinity;
  #reduced: readonly ScriptTerm[] = [];

  constructor(maxStates: number | undefined) {
    this.scope = new Scope(maxStates, readEcmaPattern);
    this.#levels = [this.#save()];
  }

  /** Adds an assertion to the top level. */
  assert(term: ScriptTerm): void {
    this.scope.charge(REFERENCE_COST);
    term.uses++;
    if (needsReduction(term)) this.#firstToReduce = Math.min(this.#firstToReduce, this.assertions.length);
    this.assertions.push(term);
  }

  /** Runs `action` with some more assertions on the stack. */
  assuming<Result>(terms: readonly ScriptTerm[], action: () => Result): Result {
    const [count, mark] = [this.assertions.length, this.scope.mark()];
    try {
      for (const term of terms) this.assert(term);
      return action();
    } finally {
      this.#truncate(count);
      this.scope.restore(mark);
    }
  }

  /** Decides the assertions that could be read, and optimizes the objectives. A model is good until the next check. */
  check(statistics: Statistics, budget: Budget): Finding {
    const decide = (): ReducedDecision => this.#decide(statistics, budget);
    if (this.objectives.length > 0) {
      return new Optimization(this.assertions, (more) => this.assuming(more, decide), budget).run(this.objectives);
    }
    const decision = decide();
    if (decision.answer !== "sat") return decision;
    return { answer: "sat", solution: { assignment: decision.solution, reduced: decision.reduced, optima: [] } };
  }

  #decide(statistics: Statistics, budget: Budget): ReducedDecision {
    if (this.#firstToReduce === Infinity) {
      const decision = this.#checker.check(this.assertions, statistics, budget);
      return decision.answer === "sat" ? { ...decision, reduced: this.assertions } : decision;
    }
    const decide: Decide = (reduced) => {
      const changed = reduced.findIndex((term, index) => index >= this.#firstToReduce && term !== this.#reduced[index]);
      if (changed >= 0) this.#checker.truncate(changed);
      this.#reduced = reduced;
      return this.#checker.check(reduced, statistics, budget);
    };
    return decideReduced(this.assertions, decide, budget);
  }

  /** Opens levels. */
  push(count: number): void {
    if (count === 0) return;
    this.#levels.push(this.#save());
    this.scope.charge(1);
    this.depth += count;
  }

  /** Closes levels, of which there must be enough. */
  pop(count: number): void {
    if (count === 0) return;
    this.depth -= count;
    const index = this.#levels.findLastIndex((level) => level.depth <= this.depth);
    const level = this.#levels[index];
    this.#levels.length = level.depth < this.depth ? index + 1 : index;
    this.#restore(level);
  }

  /** Closes every level, and empties the first. */
  clear(): void {
    this.depth = 0;
    this.confusion = undefined;
    this.#levels.length = 1;
    this.#restore(this.#levels[0]);
  }

  #save(): Level {
    const { depth, rejection } = this;
    return {
      depth,
      names: this.scope.mark(),
      assertions: this.assertions.length,
      objectives: this.objectives.length,
      rejection,
    };
  }

  #restore(level: Level): void {
    if (this.keepsNames) this.scope.restoreKeepingNames(level.names);
    else this.scope.restore(level.names);
    this.#truncate(level.assertions);
    this.objectives.length = level.objectives;
    this.rejection = level.rejection;
  }

  #truncate(count: number): void {
    for (let index = count; index < this.assertions.length; index++) {
      this.labels.delete(index);
      this.texts.delete(index);
    }
    this.assertions.length = count;
    if (this.#firstToReduce >= count) this.#firstToReduce = Infinity;
    this.#checker.truncate(count);
  }
}
