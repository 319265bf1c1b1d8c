import { fold } from "../../core/fold.js";
import { remember } from "../../core/remember.js";
import type { CharSet, CharSetStore } from "../../engine/terms/char-set.js";
import type { State } from "../../matches/automaton/state.js";
import type { Guard } from "../../matches/automaton/step.js";
import { childrenOf, type PatternNode } from "../../pattern/tree.js";
import { accepts, restOf, type Search, UNKNOWN } from "./search.js";

/** How a path leaves a state. */
export interface Way {
  readonly from: State;
  /** Its attempts, through any lookarounds that it enters and into any next search: each as a state, and a place in that state's order. */
  readonly route: readonly (readonly [state: State, index: number])[];
  /** What the next character in the direction of `from` must be. */
  readonly set: CharSet;
  readonly target: State;
}

/** The ways out of one state. */
export interface WaysOut {
  /** Each consumes a character. */
  readonly branches: Way[];
  /** Each consumes nothing, and leads to the body of a lookaround that runs in the other direction. */
  readonly turns: Way[];
}

const isUnknown = (guard: Guard) => guard.kind === "look" && guard.node === UNKNOWN;
const isTextStart = (guard: Guard) => guard.kind === "anchor" && guard.node.anchor.type === "textStart";

/** The ways of a search's paths, as far as they can still come to one of some loops. */
export class Ways {
  readonly #search: Search;
  readonly #sets: CharSetStore;
  readonly #loops: ReadonlySet<PatternNode>;
  readonly #holdsLoop = new Map<PatternNode, boolean>();
  readonly #leadsToLoop = new Map<State, boolean>();
  readonly #known = new Map<State, WaysOut>();

  constructor(search: Search, loops: ReadonlySet<PatternNode>, sets: CharSetStore) {
    this.#search = search;
    this.#sets = sets;
    this.#loops = loops;
  }

  /** The ways out of a state. */
  of(state: State): WaysOut {
    return remember(this.#known, state, () => {
      const ways: WaysOut = { branches: [], turns: [] };
      this.#collect(state, state, [], ways);
      return ways;
    });
  }

  /** Whether a way is open only at the start of the text, by its form. */
  needsTextStart({ route }: Way): boolean {
    return route.some(([state, index]) => this.#search.attemptsOf(state)[index].guards.some(isTextStart));
  }

  /** Whether a way ends a match, and goes on with the next search. */
  restarts({ route: [[state, index]] }: Way): boolean {
    return accepts(this.#search.attemptsOf(state)[index]);
  }

  /** Whether a way enters a lookaround. */
  entersLook({ route }: Way): boolean {
    return route.some(([state, index]) => "body" in this.#search.attemptsOf(state)[index]);
  }

  /** Every branch that a path inside a lookbehind can take. */
  backwardBranches(): Way[] {
    const states = new Set([this.#search.start]);
    for (const state of states) {
      const { branches, turns } = this.of(state);
      for (const { target } of [...branches, ...turns]) states.add(target);
    }
    return [...states].flatMap((state) => (state.direction === "behind" ? this.of(state).branches : []));
  }

  /** It recurses as deep as lookarounds nest, which each backtracking dialect bounds. */
  #collect(from: State, state: State, outer: Way["route"], ways: WaysOut): void {
    const search = this.#search;
    const { automaton, resume } = search;
    const mayRestart = search.restartsAfter(state);
    for (const [index, attempt] of search.attemptsOf(state).entries()) {
      const leadsOn = "body" in attempt ? this.#leadsOn(attempt.body) : mayRestart || this.#leadsOn(attempt.target);
      if (!leadsOn || attempt.guards.some(isUnknown)) continue;
      const route: Way["route"] = [...outer, [state, index]];
      automaton.budget.addStates(1 + (route.length >> 2));
      if (mayRestart && accepts(attempt)) {
        // After an empty match, the next search starts a character later.
        if (search.isBeforeMatch(state)) ways.branches.push({ from, route, set: this.#sets.full, target: resume });
        else this.#collect(from, resume, route, ways);
      } else if ("body" in attempt) {
        const target = attempt.body;
        if (target.direction !== from.direction) ways.turns.push({ from, route, set: this.#sets.full, target });
        this.#collect(from, target, route, ways);
      } else if (state.direction === from.direction && attempt.set) {
        const add = (set: CharSet, target: State) => ways.branches.push({ from, route, set, target });
        if (attempt.spells)
          for (const code of attempt.set) add(this.#sets.single(code), automaton.targetOf(attempt, code));
        else add(this.#sets.from(attempt.set), attempt.target);
      }
    }
  }

  #leadsOn(top: State): boolean {
    const holdsLoop = (root: PatternNode) =>
      fold(root, childrenOf, (node, inner) => this.#loops.has(node) || inner.includes(true), this.#holdsLoop);
    const combine = ({ task, node }: State, [rest]: boolean[]) =>
      rest || ((task === "match" || task === "loop") && holdsLoop(node));
    return fold(top, restOf, combine, this.#leadsToLoop);
  }
}
