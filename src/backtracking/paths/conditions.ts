import { remember } from "../../core/remember.js";
import { withoutOverflow } from "../../engine/deep-recursion.js";
import { both } from "../../engine/derivatives/conditions.js";
import { type Choice, determinize, extendChoices, targetsOf } from "../../engine/derivatives/transition-lists.js";
import { derive } from "../../engine/derivatives/transitions.js";
import type { CharSet } from "../../engine/terms/char-set.js";
import type { Context } from "../../engine/terms/context.js";
import type { TermStore } from "../../engine/terms/store.js";
import { BEHIND_FIRST, type Term, type Transition } from "../../engine/terms/term.js";
import type { State } from "../../matches/automaton/state.js";
import { Conditions, StateLanguages } from "../../matches/automaton/state-languages.js";
import type { Step } from "../../matches/automaton/step.js";
import { look, oneOf, repeat, sequence } from "../../pattern/build.js";
import type { PatternNode } from "../../pattern/tree.js";
import { type Search, UNPROVEN } from "./search.js";
import type { Way } from "./ways.js";

/** Names the states in which priority is heeded. To leave some out is to count paths that may not be tried. */
export type Ranking = (state: State) => boolean;

function asTried(step: Step): Step {
  const guards = step.guards.filter((guard) => guard.kind !== "look" || guard.node !== UNPROVEN);
  return guards.length === step.guards.length ? step : { ...step, guards };
}

/** Says what the text must be for a matcher to try a path: its guards hold, and every better path fails. */
export class PathConditions extends Conditions {
  readonly #search: Search;
  readonly #languages: StateLanguages;
  readonly #ofWays = new Map<Ranking, Map<Way, Term>>();
  readonly #transitions = new Map<Context | undefined, Map<Term, readonly Transition[]>>();

  constructor(search: Search, store: TermStore) {
    super(store);
    this.#search = search;
    this.#languages = new StateLanguages(search.automaton, this);
  }

  /** The condition on the place where some ways start, given that they can go on. Making it may add lookbehinds. */
  ofWays(ways: readonly Way[], ranks: Ranking): Term {
    return ways.reduce((all, way) => both(this.store, all, this.#ofWay(way, ranks)), this.store.all);
  }

  #ofWay(way: Way, ranks: Ranking): Term {
    const known = remember(this.#ofWays, ranks, () => new Map<Way, Term>());
    return remember(known, way, () =>
      this.store.intersection(
        way.route.flatMap(([state, index]) => [
          this.#languages.behindGuards(asTried(this.#search.attemptsOf(state)[index] as Step), this.store.all),
          ranks(state)
            ? this.#betterFail(state, index, state.direction === way.from.direction ? way.set : this.store.sets.full)
            : this.store.all,
        ]),
      ),
    );
  }

  /** What is left of a condition after each character. The sets are disjoint, so that one path stays one run. */
  transitionsOf(condition: Term, context: Context): readonly Transition[] {
    const known = remember(this.#transitions, condition.flags & BEHIND_FIRST ? context : undefined, () => new Map());
    return remember(known, condition, () => {
      const { store } = this;
      store.budget.addStates();
      // Member by member, since unions of intersections could nest without end.
      if (condition.kind === "intersection") {
        let choices: Choice[] | undefined;
        for (const member of condition.members)
          choices = extendChoices(store, choices, this.transitionsOf(member, context));
        return (choices ?? []).map((choice) => ({ set: choice.set, target: store.intersection(targetsOf(choice)) }));
      }
      const transitions = withoutOverflow(() => derive(store, condition, context, 0));
      if (condition.kind === "complement") return transitions;
      return determinize(store, transitions, store.sets.full).filter(({ target }) => target !== store.none);
    });
  }

  #betterFail(state: State, index: number, next: CharSet): Term {
    const { store } = this;
    const attempts = this.#search.attemptsOf(state);
    const rivals: Term[] = [];
    store.budget.tick(4 * index);
    for (const rival of attempts.slice(0, index)) {
      if ("body" in rival || (rival.set && !store.sets.overlap(store.sets.from(rival.set), next))) continue;
      rivals.push(state.direction === "ahead" ? this.#languages.ofStep(rival) : this.#ofBackwardStep(rival));
    }
    return store.complement(store.union(rivals));
  }

  /** Where a step of a lookbehind succeeds. The lookbehind has no atomic group or backreference. */
  #ofBackwardStep(step: Step): Term {
    const items: PatternNode[] = step.set ? [oneOf(step.set)] : [];
    for (let state = step.target; state.task !== "accept"; state = state.rest) {
      const { task, node, count } = state;
      if (task === "match") items.push(node);
      else if (task === "loop" && node.kind === "repeat")
        items.push(repeat(node.body, Math.max(node.min - count, 0), node.max - count));
    }
    return this.#languages.behindGuards(step, this.ofNode(look("behind", false, sequence(items.reverse()))));
  }
}
