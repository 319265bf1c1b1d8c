import { MAX_SMT_CHARACTER } from "../../core/characters.js";
import type { Budget } from "../../core/limits.js";
import { TermStore } from "../../engine/terms/store.js";
import type { ScriptTerm } from "../../smt/script/script-term.js";
import { AssertionGraph, type Entry } from "../assertion-graph.js";
import { Assignment } from "../assignment.js";
import { Decider, type Decision } from "../decide.js";
import { type Refutation, solved } from "../result.js";
import type { Statistics } from "../statistics.js";
import { STRATEGY } from "../strategy/strategy.js";
import { RecentModels } from "./recent-models.js";

/** A value can keep alive all the terms of the check that found it. Past this many states, all values are dropped. */
const MAX_KEPT_STATES = 250_000;
/** A store with more terms than this is made anew. Not every step charges its terms to the check. */
const MAX_KEPT_TERMS = 50_000;
/** With more assertions than this, their graph would take too much of the heap. */
const MAX_LINKED_ASSERTIONS = 250_000;

/** Values for the groups of connected assertions that have been decided, and the groups that have not. */
class Progress {
  readonly recent = new RecentModels();
  readonly #graph = new AssertionGraph();
  readonly #assignment = new Assignment();
  /** The regexes of earlier checks, with the parts of their automata that have been explored. */
  #store: TermStore | undefined;
  /** An entry of each group that the assignment may fail, with the latest changes last. It may have popped ones too. */
  #open: Entry[] = [];
  /** A refutation, and the last entry among its premises. */
  #refuted: { readonly refutation: Refutation<ScriptTerm>; readonly last: Entry } | undefined;

  /** Catches up with a stack of which the first `kept` assertions have not changed. */
  update(assertions: readonly ScriptTerm[], kept: number): void {
    const graph = this.#graph;
    while (graph.size > kept) {
      // What remains of the group is decided anew, since its values may be definitions that this assertion made.
      const { owned, neighbours } = graph.pop();
      this.#assignment.forget(owned);
      for (const neighbour of neighbours) this.#open.push(neighbour);
    }
    while (graph.size < assertions.length) this.#open.push(graph.push(assertions[graph.size]));
    if (this.#open.length > 2 * graph.size) this.#open = [...new Set(this.#open)].filter((entry) => graph.has(entry));
  }

  /** Decides the open groups. The latest come first, since they are the likeliest to be contradictory. */
  decide(statistics: Statistics, budget: Budget): Decision {
    if (this.#refuted !== undefined && this.#graph.has(this.#refuted.last)) return this.#refuted.refutation;
    if (this.#store === undefined || this.#store.table.size > MAX_KEPT_TERMS)
      this.#store = new TermStore(budget, MAX_SMT_CHARACTER);
    const decider = new Decider(statistics, budget, STRATEGY, this.#store);
    const seen = new Set<Entry>();
    const stillOpen: Entry[] = [];
    let outcome: Decision = solved(this.#assignment);
    try {
      for (let entry = this.#open.pop(); entry !== undefined; entry = this.#open.pop()) {
        if (seen.has(entry) || !this.#graph.has(entry)) continue;
        stillOpen.push(entry);
        const group = this.#graph.groupOf(entry);
        for (const member of group) {
          seen.add(member);
          this.#assignment.forget(member.owned);
        }
        const assertions = group.map(({ assertion }) => assertion);
        const variables = group.flatMap(({ owned }) => owned.filter(({ operator }) => operator === "variable"));
        const reused = this.recent.find(assertions, variables, budget);
        const decision = reused ? solved(reused) : decider.decide(assertions);
        if (decision.answer === "unsat") {
          this.#refuted = { refutation: decision, last: group[group.length - 1] };
          return decision;
        }
        if (decision.answer === "unknown") {
          outcome = decision;
          continue;
        }
        stillOpen.pop();
        this.#assignment.adopt(decision.solution);
        if (reused) statistics.count("reused-models");
        else this.recent.add(decision.solution);
      }
      return outcome;
    } finally {
      for (const entry of stillOpen.reverse()) this.#open.push(entry);
    }
  }
}

/** Checks a stack of assertions again and again, and each time decides only what is connected to a change. */
export class Checker {
  /** `undefined` before the first check. Most scripts have no second, and so need no graph. */
  #progress: Progress | undefined;
  /** How many assertions, from the first on, are the same as at the last check. */
  #kept = 0;
  #keptStates = 0;

  /** Notes that the stack has been cut down to this many assertions. */
  truncate(count: number): void {
    this.#kept = Math.min(this.#kept, count);
  }

  /** The decision on the whole stack. An assignment is good until the next check. */
  check(assertions: readonly ScriptTerm[], statistics: Statistics, budget: Budget): Decision {
    if (this.#progress === undefined || assertions.length > MAX_LINKED_ASSERTIONS) {
      const { recent } = this.#startOver();
      const decision = new Decider(statistics, budget).decide(assertions);
      if (decision.answer === "sat") recent.add(decision.solution);
      this.#keptStates = budget.states;
      return decision;
    }
    if (this.#keptStates > MAX_KEPT_STATES) this.#startOver();
    this.#progress.update(assertions, this.#kept);
    this.#kept = assertions.length;
    try {
      return this.#progress.decide(statistics, budget);
    } finally {
      this.#keptStates += budget.states;
    }
  }

  #startOver(): Progress {
    this.#progress = new Progress();
    this.#keptStates = 0;
    return this.#progress;
  }
}
