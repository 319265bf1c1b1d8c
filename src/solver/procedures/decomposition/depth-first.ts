import { type Expr, subexprsOf } from "../../rewriting/expr.js";
import type { Rewriter } from "../../rewriting/rewriter.js";
import type { Automaton } from "../automata/automaton.js";
import { isUnknown } from "../words.js";
import { advance, type Branch, type Goal } from "./branch.js";

/**
 * Why all the cases of a branch have failed so far: on the languages of these unknowns alone, on some other constraint
 * too, or only because the search of one was cut short.
 */
type Cause = Set<Expr> | "constraints" | "cut-short";

/** What becomes of a branch that has no goals left. With no cases, it has failed. */
export type Settlement<Found> =
  | { readonly kind: "cases"; readonly cases: Iterable<Branch> }
  | { readonly kind: "cut-short" }
  | { readonly kind: "found"; readonly found: Found };

/** How a search ended. It is `"exhausted"` only if every branch was followed to its failure. */
export type BranchesEnd<Found> =
  Exclude<Settlement<Found>, { kind: "cases" }> | { readonly kind: "exhausted"; readonly byLanguagesAlone: boolean };

/** A branch whose cases are being tried. */
interface Frame {
  readonly branch: Branch;
  readonly cases: Iterator<Branch>;
  /** The states that were charged before it, less those of terms. */
  readonly states: number;
  cause: Cause;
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

/** Works off goals, depth first, and asks `settle` about each branch that has none left. */
export function searchBranches<Found>(
  make: Rewriter,
  root: Branch,
  settle: (branch: Branch) => Settlement<Found>,
): BranchesEnd<Found> {
  const { budget } = make.store;
  const failures = new Failures();
  const stack: Frame[] = [{ branch: root, cases: [root].values(), states: Infinity, cause: new Set() }];
  const blame = (cause: Cause): void => {
    const top = stack[stack.length - 1];
    if (typeof cause === "string") {
      if (top.cause !== "cut-short") top.cause = cause;
    } else if (typeof top.cause !== "string") {
      budget.tick(4 * cause.size);
      for (const unknown of cause) top.cause.add(unknown);
    }
  };
  for (;;) {
    const branch: Branch | undefined = stack[stack.length - 1].cases.next().value;
    budget.tick(32);
    const [states, known] = [budget.states - make.size, branch && failures.find(branch)];
    if (branch === undefined) {
      const { branch: failed, states: before, cause } = stack.pop() as Frame;
      if (stack.length === 0)
        return cause === "cut-short"
          ? { kind: cause }
          : { kind: "exhausted", byLanguagesAlone: cause !== "constraints" };
      // All but the terms that were made below here are free again.
      budget.states = Math.min(budget.states, before + make.size);
      if (typeof cause !== "string") failures.add(failed, cause);
      blame(cause);
    } else if (known !== undefined) {
      blame(known);
    } else if (branch.goals !== undefined) {
      const symbol = branch.goals.word.at(branch.goals.at);
      const cause = new Set(typeof symbol === "object" ? [...subexprsOf([symbol])].filter(isUnknown) : []);
      stack.push({ branch, cases: advance(make, branch, branch.goals)[Symbol.iterator](), states, cause });
    } else {
      const settlement = settle(branch);
      if (settlement.kind === "found") return settlement;
      const [cases, cause] =
        settlement.kind === "cases" ? [settlement.cases, "constraints" as const] : [[], settlement.kind];
      stack.push({ branch, cases: cases[Symbol.iterator](), states, cause });
    }
  }
}
