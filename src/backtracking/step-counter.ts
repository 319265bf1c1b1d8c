import { MAX_DEPTH, Postponed, withoutOverflow } from "../engine/deep-recursion.js";
import type { State } from "../matches/automaton/state.js";
import type { Guard } from "../matches/automaton/step.js";
import { anchorHolds, characterAfter, characterBefore } from "../pattern/anchors.js";
import type { PatternNode } from "../pattern/tree.js";
import type { Search } from "./paths/search.js";

/** What comes of one state at one place. */
interface Outcome {
  /** Where the next search starts, or `FAILED`. */
  readonly next: number;
  readonly steps: number;
}

const FAILED = -1;

/**
 * How often a search from `index` tries a character, a lookaround or an end on `text`, at the least. It works out each
 * state at each place once, so it can count far more steps than it takes. The steps inside the repeats `uncounted` are
 * left out.
 */
export function countSteps(search: Search, text: string, index = 0, uncounted?: ReadonlySet<PatternNode>): number {
  const { automaton, tree } = search;
  const known = new Map<number, Outcome>();

  const holds = (guard: Guard, at: number, depth: number): boolean =>
    guard.kind === "anchor"
      ? anchorHolds(guard.node.anchor, text, at, tree.codeUnits)
      : (run(guard.start, at, depth).next !== FAILED) !== (guard.kind === "cut" || guard.node.negated);

  // These two stand apart, since a closure inside the hot functions would be paid for on each call.
  const allHold = (guards: readonly Guard[], at: number, depth: number): boolean => {
    for (const guard of guards) if (!holds(guard, at, depth)) return false;
    return true;
  };
  const postponed = (state: State, at: number) => new Postponed(() => run(state, at, 0));

  const run = (state: State, at: number, depth: number): Outcome => {
    const key = state.id * (text.length + 1) + at;
    let outcome = known.get(key);
    if (outcome) return outcome;
    if (depth > MAX_DEPTH) throw postponed(state, at);
    outcome = tryInTurn(state, at, depth + 1);
    if (known.set(key, outcome).size % 4 === 0) automaton.budget.addStates();
    return outcome;
  };

  const tryInTurn = (state: State, at: number, depth: number): Outcome => {
    const isAhead = state.direction === "ahead";
    const code = (isAhead ? characterAfter : characterBefore)(text, at, tree.codeUnits);
    const past = at + (code > 0xffff ? 2 : 1) * (isAhead ? 1 : -1);
    const attempts = search.attemptsOf(state);
    automaton.budget.tick(4 * attempts.length);
    const cost = state.task === "loop" && uncounted?.has(state.node) ? 0 : 1;
    let steps = 0;
    for (const attempt of attempts) {
      if (!allHold(attempt.guards, at, depth)) continue;
      steps += cost;
      if ("body" in attempt) steps += run(attempt.body, at, depth).steps;
      else if (attempt.set === undefined) return { next: search.isBeforeMatch(state) ? past : at, steps };
      else if (attempt.set.has(code)) {
        const onward = run(automaton.targetOf(attempt, code), past, depth);
        steps += onward.steps;
        if (onward.next !== FAILED) return { next: onward.next, steps };
      }
    }
    return { next: FAILED, steps };
  };

  let { next, steps } = withoutOverflow(() => run(search.start, index, 0));
  while (tree.global && next !== FAILED && next <= text.length) {
    const later = withoutOverflow(() => run(search.resume, next, 0));
    [next, steps] = [later.next, steps + later.steps];
  }
  return steps;
}
