import { type Expr, subexprsOf } from "../../rewriting/expr.js";
import type { Rewriter } from "../../rewriting/rewriter.js";
import type { Automaton } from "../automata/automaton.js";
import { isUnknown } from "../words.js";
import { advance, type Branch, type Goal } from "./branch.js";

/** A branch whose cases are being tried. */
interface Frame {
  readonly branch: Branch;
  readonly cases: Iterator<Branch>;
  /** The states that were charged before it, less those of terms. */
  readonly states: number;
  /** The unknowns whose languages the cases so far have failed on, unless one of them has met all its goals. */
  causes: Set<Expr> | undefined;
}

/** Goals that cannot all be met while some unknowns have these languages, whatever else a branch says. */
interface Failure {
  readonly goal: Goal;
  readonly languages: ReadonlyMap<Expr, Automaton | undefined>;
}

/**
 * The latest failure at each place and state. With it, a concatenation of unknowns that have nothing else to do with
 * each other takes time for each pair of a place and a state, and not for each path through them.
 */
class Failures {
  readonly #byAutomaton = new WeakMap<Automaton, Map<number, Failure>>();

  add({ goals, languages }: Branch, causes: ReadonlySet<Expr>): void {
    if (goals === undefined) return;
    const failures = this.#byAutomaton.get(goals.automaton) ?? new Map<number, Failure>();
    const failure = { goal: goals, languages: new Map([...causes].map((each) => [each, languages.get(each)])) };
    this.#byAutomaton.set(goals.automaton, failures.set(keyOf(goals), failure));
  }

  /** The causes of a failure that the branch would repeat. */
  find({ goals, languages }: Branch): Set<Expr> | undefined {
    const failure = goals && this.#byAutomaton.get(goals.automaton)?.get(keyOf(goals));
    if (failure === undefined || failure.goal.word !== goals?.word || failure.goal.next !== goals.next)
      return undefined;
    for (const [unknown, language] of failure.languages) if (languages.get(unknown) !== language) return undefined;
    return new Set(failure.languages.keys());
  }
}

function keyOf({ at, from, automaton }: Goal): number {
  return at * automaton.edges.length + from;
}

/**
 * Works off goals, depth first, and asks `settle` about each branch that has none left. Its answer is either the cases
 * of that branch, or the result. The result is `"unsat"` if every case fails.
 */
export function searchBranches<Result extends object | undefined>(
  make: Rewriter,
  root: Branch,
  settle: (branch: Branch) => Iterable<Branch> | Result,
): Result | "unsat" {
  const { budget } = make.store;
  const failures = new Failures();
  const stack: Frame[] = [];
  const blame = (causes: ReadonlySet<Expr> | undefined): void => {
    const top = stack.at(-1);
    budget.tick(4 * (causes?.size ?? 0));
    if (top !== undefined && causes === undefined) top.causes = undefined;
    for (const cause of causes ?? []) top?.causes?.add(cause);
  };
  for (let branch: Branch | undefined = root; ; ) {
    budget.tick(32);
    const [states, known] = [budget.states - make.size, branch && failures.find(branch)];
    if (branch === undefined) {
      const frame = stack.pop() as Frame;
      // All but the terms that were made below here are free again.
      budget.states = Math.min(budget.states, frame.states + make.size);
      if (frame.causes) failures.add(frame.branch, frame.causes);
      blame(frame.causes);
    } else if (known !== undefined) {
      blame(known);
    } else if (branch.goals !== undefined) {
      const symbol = branch.goals.word.at(branch.goals.at);
      const causes = new Set(typeof symbol === "object" ? [...subexprsOf([symbol])].filter(isUnknown) : []);
      stack.push({ branch, cases: advance(make, branch, branch.goals)[Symbol.iterator](), states, causes });
    } else {
      const outcome = settle(branch);
      if (outcome === undefined || !(Symbol.iterator in outcome)) return outcome;
      stack.push({ branch, cases: outcome[Symbol.iterator](), states, causes: undefined });
    }
    if (stack.length === 0) return "unsat";
    branch = stack[stack.length - 1].cases.next().value;
  }
}
