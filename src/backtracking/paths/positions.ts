// The paths that a matcher may try, as an automaton that reads the text once from left to right, with a run for each path.
// A path goes on into the body of each lookaround that it comes to, so it may turn round and cross one place several
// times. A run keeps the state of each crossing, in the path's order: forwards, backwards, forwards and so on. It guesses
// two new crossings where the path turns from backwards to forwards, and drops two where it turns the other way.
//
// In a search for every match, one chain of paths wins: it goes through each match in turn. A run follows that chain, and
// leaves it for good at a place that only the winner can reach. So the paths that fail never lead back to the scan.
import { fold } from "../../core/fold.js";
import { remember } from "../../core/remember.js";
import type { CharSet, CharSetStore } from "../../engine/terms/char-set.js";
import type { State } from "../../matches/automaton/state.js";
import { childrenOf, type Direction, nodesOf, type PatternNode } from "../../pattern/tree.js";
import { isLoop, isLoopingLookbehind, type Search } from "./search.js";
import { type Way, Ways } from "./ways.js";

/** Where a run is between two characters. */
export interface Position {
  readonly id: number;
  /** The crossings. If their number is even, the path has ended to the left of here, after the last of them. */
  readonly states: readonly State[];
  /** The path has entered a lookaround, so its success does not end the search. */
  readonly isAside: boolean;
  /** In a search for every match, the run follows the path that wins. */
  readonly isWinning: boolean;
}

/** What a run does over one character. Some ways must be tried at the place before it, and some at the place after it. */
interface Passage {
  readonly set: CharSet;
  readonly before: readonly Way[];
  readonly after: readonly Way[];
}

/** A passage to the next position. */
export interface Move extends Passage {
  readonly to: Position;
}

/** A passage of the first few crossings, and their states after it. */
interface PartialMove extends Passage {
  readonly states: readonly State[];
}

/** The automaton of one search, as far as its paths can still come to one of some loops. */
export class Positions {
  readonly search: Search;
  readonly start: Position;
  readonly #sets: CharSetStore;
  readonly #ways: Ways;
  readonly #maxCrossings: number;
  readonly #backward: readonly Way[];
  readonly #positions = new Map<string, Position>();
  readonly #moves = new Map<Position, readonly Move[]>();

  constructor(search: Search, loops: ReadonlySet<PatternNode>, sets: CharSetStore) {
    this.search = search;
    this.#sets = sets;
    this.#ways = new Ways(search, loops, sets);
    this.#maxCrossings = 1 + turnsIn(search.root);
    this.#backward = this.#maxCrossings > 1 ? this.#ways.backwardBranches() : [];
    this.start = this.#positionOf([search.start], false, search.tree.global);
  }

  /** The ways on from a position. */
  movesOf(position: Position): readonly Move[] {
    return remember(this.#moves, position, () => {
      const moves: Move[] = [];
      const add = ({ set, before, after, states }: PartialMove): void => {
        if (position !== this.start && before.some((way) => this.#ways.needsTextStart(way))) return;
        const isAside = position.isAside || states.length !== 1 || this.#ways.entersLook(before[0]);
        moves.push({ set, before, after, to: this.#positionOf(states, isAside) });
        this.search.automaton.budget.addStates();
      };
      this.#crossForwards({ set: this.#sets.full, before: [], after: [], states: [] }, position.states, add);
      return this.search.tree.global ? moves.flatMap((move) => this.#copiesOf(move, position)) : moves;
    });
  }

  /** A move to the winning copy of its target, to the failing one, or to both. */
  #copiesOf(move: Move, from: Position): Move[] {
    const { search } = this;
    const { states, isAside } = move.to;
    const canWin = (state?: State): state is State => state !== undefined && search.restartsAfter(state);
    const mustWin = (state?: State) => canWin(state) && (search.isBeforeMatch(state) || search.alwaysSucceeds(state));
    const isFromWinner = mustWin(from.states[0]) || (move.before.length > 0 && this.#ways.restarts(move.before[0]));
    const copies = isFromWinner === from.isWinning && !mustWin(states[0]) ? [move] : [];
    if (from.isWinning && canWin(states[0])) copies.push({ ...move, to: this.#positionOf(states, isAside, true) });
    return copies;
  }

  /** The sets of turns by which all the crossings but the last are joined here, so that the run stands for a whole path. */
  joinsAt({ states }: Position): (readonly Way[])[] {
    let joins: Way[][] = [[]];
    for (let i = 0; i + 1 < states.length; i += 2) {
      const turns = this.#turnsBetween(states[i], states[i + 1]);
      joins = joins.flatMap((earlier) => turns.map((turn) => [...earlier, turn]));
    }
    return joins;
  }

  /** Whether only one path that is tried can be here. */
  isExclusive({ states, isAside, isWinning }: Position): boolean {
    return !isAside && (isWinning || this.search.alwaysSucceeds(states[0]));
  }

  /** Takes the crossings that are `left` over the character. The first of them runs forwards. */
  #crossForwards(move: PartialMove, left: readonly State[], add: (move: PartialMove) => void): void {
    const [state, next] = left;
    // The path has ended, or does so here. A lone path is not ended: it counts at each of its places.
    if (state === undefined || (next === undefined && move.states.length > 0)) add(move);
    if (state === undefined) return;
    for (const turn of this.#turnsBetween(state, next)) {
      this.#crossForwards({ ...move, before: [...move.before, turn] }, left.slice(2), add);
    }
    this.#branchFrom(state, move, left.slice(1), add);
  }

  #branchFrom(state: State, move: PartialMove, left: readonly State[], add: (move: PartialMove) => void): void {
    for (const branch of this.#ways.of(state).branches) {
      const set = this.#sets.intersect(move.set, branch.set);
      if (set === this.#sets.empty) continue;
      const onward = {
        set,
        before: [...move.before, branch],
        after: move.after,
        states: [...move.states, branch.target],
      };
      this.#crossBackwards(onward, left, add);
    }
  }

  /** The same where the first that is left runs backwards. New crossings may come before it. */
  #crossBackwards(move: PartialMove, left: readonly State[], add: (move: PartialMove) => void): void {
    if (left.length === 0) add(move);
    this.search.automaton.budget.tick(1 + this.#backward.length);
    for (const branch of this.#backward) {
      const set = this.#sets.intersect(move.set, branch.set);
      if (set === this.#sets.empty || move.states.length >= this.#maxCrossings) continue;
      const onward = {
        set,
        before: move.before,
        after: [...move.after, branch],
        states: [...move.states, branch.from],
      };
      if (branch.target === left[0]) this.#crossForwards(onward, left.slice(1), add);
      if (left.length === 0) add(onward);
      if (onward.states.length >= this.#maxCrossings) continue;
      for (const turn of this.#ways.of(branch.target).turns) {
        this.#branchFrom(turn.target, { ...onward, before: [...onward.before, turn] }, left, add);
      }
    }
  }

  #turnsBetween(from: State, to: State | undefined): Way[] {
    return this.#ways.of(from).turns.filter(({ target }) => target === to);
  }

  #positionOf(states: readonly State[], isAside: boolean, isWinning = false): Position {
    const key = `${states.map(({ id }) => id)} ${isAside} ${isWinning}`;
    return remember(this.#positions, key, () => ({ id: this.#positions.size, states, isAside, isWinning }));
  }
}

/** How often a path can turn round on its way to a loop. */
function turnsIn(root: PatternNode): number {
  if (!nodesOf(root).some(isLoopingLookbehind)) return 0;
  // For each direction in which a node may be come to. It is -Infinity if the node has no loop.
  const combine = (node: PatternNode, inner: Record<Direction, number>[]): Record<Direction, number> => {
    const most = (direction: Direction) =>
      inner.reduce((turns, each) => Math.max(turns, each[direction]), isLoop(node) ? 0 : -Infinity);
    if (node.kind !== "look") return { ahead: most("ahead"), behind: most("behind") };
    const turns = most(node.direction);
    return { ahead: turns + 1, behind: turns + 1, [node.direction]: turns };
  };
  return fold(root, childrenOf, combine).ahead;
}
