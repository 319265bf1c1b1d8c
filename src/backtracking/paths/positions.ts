// The paths that a matcher may try, as an automaton that reads the text once from left to right. Each run of it stands for
// one path. The body of a lookahead is a side branch. That of a lookbehind runs backwards, so a run guesses where such a
// path ends, retraces it beside the path that leads to the lookbehind, and counts only if the two join there.
import { fold } from "../../core/fold.js";
import { remember } from "../../core/remember.js";
import type { CharSet, CharSetStore } from "../../engine/terms/char-set.js";
import type { State } from "../../matches/automaton/state.js";
import type { Guard } from "../../matches/automaton/step.js";
import { childrenOf, nodesOf, type PatternNode } from "../../pattern/tree.js";
import { isLoopingLookbehind, restOf, type Search, UNKNOWN } from "./search.js";

/** The attempts by which a path leaves a state, through any lookarounds: each with its state and its place in the order. */
export type Route = readonly (readonly [state: State, index: number])[];

/** One path over one character. */
export interface Branch {
  readonly from: State;
  readonly route: Route;
  readonly set: CharSet;
  readonly target: State;
}

/** A path that comes to a lookbehind, whose body is run from the state `body`. */
export interface Join {
  readonly route: Route;
  readonly set: CharSet;
  readonly body: State;
}

/** Where a run is between two characters. */
export interface Position {
  readonly id: number;
  /** That of the forward path, or `undefined` once it has joined the backward one. */
  readonly state: State | undefined;
  /** That of the backward path, if one is being retraced. */
  readonly behind: State | undefined;
  /** The run has entered a lookaround, so its success does not end the search. */
  readonly isAside: boolean;
}

/** A run's way over one character. `forward` must be tried before that character, and `backward` after it. */
export interface Move {
  readonly set: CharSet;
  readonly to: Position;
  readonly forward?: Branch | Join;
  readonly backward?: Branch;
}

interface Ways {
  readonly branches: Branch[];
  readonly joins: Join[];
}

/** The automaton of one search, as far as its paths can still come to one of some loops. */
export class Positions {
  readonly search: Search;
  readonly start: Position;
  readonly #sets: CharSetStore;
  readonly #loops: ReadonlySet<PatternNode>;
  readonly #holdsLoop = new Map<PatternNode, boolean>();
  readonly #leadsToLoop = new Map<State, boolean>();
  readonly #ways = new Map<State, Ways>();
  readonly #positions = new Map<string, Position>();
  readonly #moves = new Map<Position, readonly Move[]>();
  /** The backward branches by their targets, and all of them under `undefined`. */
  readonly #backward = new Map<State | undefined, Branch[]>();

  constructor(search: Search, loops: ReadonlySet<PatternNode>, sets: CharSetStore) {
    this.search = search;
    this.#sets = sets;
    this.#loops = loops;
    this.start = this.#positionOf(search.start, undefined, false);
    if (nodesOf(search.root).some(isLoopingLookbehind)) this.#findBackwardBranches();
  }

  /** The ways on from a position. */
  movesOf(position: Position): readonly Move[] {
    return remember(this.#moves, position, () => {
      const { state, behind, isAside } = position;
      const joined = this.#positionOf(undefined, undefined, true);
      if (state === undefined) return [{ set: this.#sets.full, to: joined }];
      const moves: Move[] = this.joinsAt(position).map((forward) => ({ set: forward.set, to: joined, forward }));
      for (const forward of this.#waysOf(state).branches) {
        const { set, target, route } = forward;
        if (!behind) moves.push({ set, to: this.#positionOf(target, undefined, isAside || route.length > 1), forward });
        for (const backward of this.#backward.get(behind) ?? []) {
          this.search.automaton.budget.tick();
          const shared = this.#sets.intersect(set, backward.set);
          if (shared !== this.#sets.empty)
            moves.push({ set: shared, to: this.#positionOf(target, backward.from, true), forward, backward });
        }
      }
      this.search.automaton.budget.addStates(1 + (moves.length >> 1));
      return moves;
    });
  }

  /** The ways in which the forward path starts the backward one here. */
  joinsAt({ state, behind }: Position): Join[] {
    return state && behind ? this.#waysOf(state).joins.filter(({ body }) => body === behind) : [];
  }

  #positionOf(state: State | undefined, behind: State | undefined, isAside: boolean): Position {
    const key = `${state?.id} ${behind?.id} ${isAside}`;
    return remember(this.#positions, key, () => ({ id: this.#positions.size, state, behind, isAside }));
  }

  #waysOf(state: State): Ways {
    return remember(this.#ways, state, () => {
      const ways: Ways = { branches: [], joins: [] };
      this.#collect(state, state, [], ways);
      return ways;
    });
  }

  /** It recurses as deep as lookarounds nest, which each backtracking dialect bounds. */
  #collect(from: State, state: State, outer: Route, ways: Ways): void {
    const { automaton, start } = this.search;
    const isClosed = (guard: Guard) =>
      guard.kind === "anchor"
        ? guard.node.anchor.type === "textStart" && from !== start && from.direction === "ahead"
        : guard.kind === "look" && guard.node === UNKNOWN;
    for (const [index, attempt] of this.search.attemptsOf(state).entries()) {
      if (!this.#leadsOn("body" in attempt ? attempt.body : attempt.target) || attempt.guards.some(isClosed)) continue;
      const route: Route = [...outer, [state, index]];
      automaton.budget.addStates(1 + (route.length >> 2));
      if ("body" in attempt) {
        const { body } = attempt;
        if (body.direction === from.direction) this.#collect(from, body, route, ways);
        else if (body.direction === "behind") ways.joins.push({ route, set: this.#sets.full, body });
      } else if (attempt.set && !attempt.spells) {
        ways.branches.push({ from, route, set: this.#sets.from(attempt.set), target: attempt.target });
      } else {
        for (const code of attempt.set ?? [])
          ways.branches.push({ from, route, set: this.#sets.single(code), target: automaton.targetOf(attempt, code) });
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

  #findBackwardBranches(): void {
    const states = new Set([this.search.start]);
    for (const state of states) {
      const { branches, joins } = this.#waysOf(state);
      for (const { body } of joins) states.add(body);
      for (const branch of branches) {
        states.add(branch.target);
        if (state.direction === "ahead") continue;
        for (const key of [branch.target, undefined]) remember(this.#backward, key, () => []).push(branch);
      }
    }
  }
}
