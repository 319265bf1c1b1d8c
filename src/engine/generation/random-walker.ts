import { countAtMost } from "../../core/interval-set.js";
import { type Random, scramble } from "../../core/random.js";
import type { CharSet } from "../terms/char-set.js";
import { Pool, PRINTABLE, readablePart } from "./palette.js";
import type { State, StateGraph } from "./state-graph.js";

/** A state with its edges laid out for drawing. */
interface Junction {
  readonly state: State;
  exits: readonly Exit[] | undefined;
  /** The running sums of the weights of the exits. */
  thresholds: readonly number[];
}

interface Exit {
  readonly pool: Pool;
  readonly to: Junction;
}

/** How many weighted draws a step makes for each of its exits before it takes them in turn. */
const DRAWS_PER_EXIT = 3;
/** A wandering path stops at one in so many of the places where it could. */
const ODDS_AGAINST_STOPPING = 5;

/**
 * Draws paths of an exact length through a graph. Each step ranks its exits by a hash of the walk's key, and takes the
 * first from which the remaining length can be met. So a result depends on the key alone, not on which dead ends
 * earlier walks have already marked.
 */
export class RandomWalker {
  readonly #graph: StateGraph;
  readonly #prefersReadable: boolean;
  readonly #root: Junction;
  readonly #junctions = new Map<State, Junction>();
  readonly #pools = new Map<CharSet, { pool: Pool; weight: number }>();
  readonly #taken: Exit[] = [];
  readonly #attempts: number[] = [];
  #room = 0;

  constructor(graph: StateGraph, prefersReadable: boolean) {
    this.#graph = graph;
    this.#prefersReadable = prefersReadable;
    this.#root = this.#junctionOf(graph.root);
  }

  /** Finds a path of this length for `spell`, if there is one and it takes no more than `patience` dead ends. */
  walk(length: number, key: number, patience = Infinity): boolean {
    const graph = this.#graph;
    const { budget } = graph.store;
    const taken = this.#taken;
    const attempts = this.#attempts;
    if (!graph.mayEndAfter(graph.root, length)) return false;
    this.#makeRoom(length);
    attempts[0] = 0;
    for (let depth = 0, deadEnds = 0; depth < length; ) {
      budget.tick();
      const junction = depth === 0 ? this.#root : taken[depth - 1].to;
      const exit = this.#exitAt(junction, attempts[depth]++, key + Math.imul(depth, 0x9e3779b9));
      if (exit === undefined) {
        graph.markDead(junction.state, length - depth);
        if (depth-- === 0 || ++deadEnds > patience) return false;
      } else if (graph.mayEndAfter(exit.to.state, length - depth - 1)) {
        taken[depth++] = exit;
        attempts[depth] = 0;
      }
    }
    return true;
  }

  /**
   * Takes a path without a set length, so that each branch has its turn however few lengths it has. Gives its length, for
   * `spell`, or `undefined` if it met a dead end.
   */
  wander(shortest: number, longest: number, random: Random): number | undefined {
    this.#makeRoom(longest);
    let junction = this.#root;
    for (let depth = 0; ; depth++) {
      this.#graph.store.budget.tick();
      const mayStop = depth >= shortest && junction.state.term.nullable;
      if (mayStop && random.below(ODDS_AGAINST_STOPPING) === 0) return depth;
      const key = random.below(2 ** 31);
      let exit = this.#exitAt(junction, 0, key);
      for (let attempt = 1; exit !== undefined && depth + exit.to.state.nearestEnd >= longest; attempt++) {
        exit = this.#exitAt(junction, attempt, key);
      }
      if (exit === undefined) return mayStop ? depth : undefined;
      this.#taken[depth] = exit;
      junction = exit.to;
    }
  }

  /** Draws the characters along the path that `walk` or `wander` has just found. */
  spell(length: number, random: Random): number[] {
    const word: number[] = [];
    for (let i = 0; i < length; i++) {
      const { pool } = this.#taken[i];
      word.push(pool.at(pool.size === 1 ? 0 : random.below(pool.size)));
    }
    return word;
  }

  /** Charges for the arrays of a path that is longer than any before it. */
  #makeRoom(length: number): void {
    if (length <= this.#room) return;
    this.#graph.store.budget.addStates((length - this.#room) >> 2);
    this.#room = length;
  }

  #exitAt(junction: Junction, attempt: number, key: number): Exit | undefined {
    const exits = junction.exits ?? this.#layOut(junction);
    const draws = exits.length > 1 ? DRAWS_PER_EXIT * exits.length : 0;
    if (attempt >= draws) return attempt - draws < exits.length ? exits[attempt - draws] : undefined;
    const { thresholds } = junction;
    const fraction = (scramble(scramble(key | 0) + attempt) >>> 0) / 2 ** 32;
    return exits[countAtMost(thresholds, Math.floor(fraction * thresholds[exits.length - 1]))];
  }

  #layOut(junction: Junction): readonly Exit[] {
    const exits: Exit[] = [];
    const thresholds: number[] = [];
    for (const { set, to } of this.#graph.edgesOf(junction.state)) {
      const { pool, weight } = this.#poolOf(set);
      exits.push({ pool, to: this.#junctionOf(to) });
      thresholds.push((thresholds.at(-1) ?? 0) + weight);
    }
    junction.thresholds = thresholds;
    junction.exits = exits;
    return exits;
  }

  /** A wide class counts for more than one letter, but not so much more that the branch of a keyword is never taken. */
  #poolOf(set: CharSet): { pool: Pool; weight: number } {
    let entry = this.#pools.get(set);
    if (entry === undefined) {
      const pool = new Pool(this.#prefersReadable ? readablePart(set.intervals) : set.intervals);
      const isWelcome = !this.#prefersReadable || set.intervals.overlaps(PRINTABLE);
      entry = { pool, weight: isWelcome ? 33 - Math.clz32(pool.size - 1) : 1 };
      this.#pools.set(set, entry);
    }
    return entry;
  }

  #junctionOf(state: State): Junction {
    let junction = this.#junctions.get(state);
    if (junction === undefined) {
      junction = { state, exits: undefined, thresholds: [] };
      this.#junctions.set(state, junction);
    }
    return junction;
  }
}
