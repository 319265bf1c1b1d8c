import { remember } from "../core/remember.js";
import { MAX_DEPTH, Postponed, withoutOverflow } from "../engine/deep-recursion.js";
import type { State } from "../matches/automaton/state.js";
import type { Guard } from "../matches/automaton/step.js";
import { anchorHolds, characterAfter, characterBefore } from "../matches/execution/anchors.js";
import type { Search } from "./paths/search.js";

/** What comes of one state at one place. */
interface Outcome {
  readonly succeeds: boolean;
  readonly steps: number;
}

/**
 * How often a search tries a character, a lookaround or an end on `text`, at the least. It works out each state at each
 * place once, so it can count far more steps than it takes.
 */
export function countSteps(search: Search, text: string): number {
  const { automaton, tree } = search;
  const known = new Map<number, Outcome>();

  const holds = (guard: Guard, at: number, depth: number): boolean =>
    guard.kind === "anchor"
      ? anchorHolds(guard.node.anchor, text, at, tree.codeUnits)
      : run(guard.start, at, depth).succeeds !== (guard.kind === "cut" || guard.node.negated);

  const run = (state: State, at: number, depth: number): Outcome =>
    remember(known, state.id * (text.length + 1) + at, () => {
      if (depth > MAX_DEPTH) throw new Postponed(() => run(state, at, 0));
      if (known.size % 4 === 0) automaton.budget.addStates();
      const isAhead = state.direction === "ahead";
      const code = (isAhead ? characterAfter : characterBefore)(text, at, tree.codeUnits);
      let steps = 0;
      for (const attempt of search.attemptsOf(state)) {
        automaton.budget.tick(4);
        if (!attempt.guards.every((guard) => holds(guard, at, depth + 1))) continue;
        steps++;
        if ("body" in attempt) steps += run(attempt.body, at, depth + 1).steps;
        else if (attempt.set === undefined) return { succeeds: true, steps };
        else if (attempt.set.has(code)) {
          const onward = run(
            automaton.targetOf(attempt, code),
            at + (code > 0xffff ? 2 : 1) * (isAhead ? 1 : -1),
            depth + 1,
          );
          steps += onward.steps;
          if (onward.succeeds) return { succeeds: true, steps };
        }
      }
      return { succeeds: false, steps };
    });

  return withoutOverflow(() => run(search.start, 0, 0)).steps;
}
