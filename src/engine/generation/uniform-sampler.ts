import { checkStringLength } from "../../core/limits.js";
import type { Random } from "../../core/random.js";
import { remember } from "../../core/remember.js";
import { type Domain, type LengthWindow, shortestLengthWithin } from "../domain.js";
import { type Explorer, exploreDerivatives } from "../graph/explorer.js";
import type { CharSet } from "../terms/char-set.js";
import type { TermStore } from "../terms/store.js";
import type { Term } from "../terms/term.js";
import { CharacterPool } from "./character-pool.js";
import { countPaths, type PathCounts } from "./count.js";
import { Endings } from "./endings.js";
import { hasFinitelyManyMembers } from "./finiteness.js";
import { defaultLongest, type WordSampler, withinStringLimit } from "./sampler.js";

/** The members of one length that end in one state. Their ranks start at `firstRank`. */
interface Ending {
  readonly length: number;
  readonly state: number;
  readonly firstRank: bigint;
}

/** An edge, seen from its target. */
interface IncomingEdge {
  readonly from: number;
  readonly pool: CharacterPool;
}

/** The hexadecimal digits of a count that take the memory of one state of a `Budget`. */
const DIGITS_PER_STATE = 400;

/**
 * Draws each member of a term in a window equally often. It numbers the members by counting the paths of the DFA, draws a
 * number, and follows the counts back from the end to spell the member that has it (unranking).
 */
export class UniformSampler implements WordSampler {
  isReusable = true;
  readonly #graph: Explorer<Term>;
  readonly #minLength: number;
  readonly #uncounted: Iterator<[length: number, counts: PathCounts], void>;
  readonly #countsByLength: PathCounts[] = [];
  readonly #endings: Ending[] = [];
  readonly #incoming = new Map<number, IncomingEdge[]>();
  readonly #linked = new Set<number>();
  readonly #pools = new Map<CharSet, CharacterPool>();
  #total = 0n;

  /** Infinitely many strings cannot all be equally likely. The window then ends where it does for a `Sampler`. */
  constructor(store: TermStore, term: Term, domain: Domain, lengths: LengthWindow) {
    const isKnownFinite = lengths.maxLength < Infinity || hasFinitelyManyMembers(store, term, domain);
    this.#graph = exploreDerivatives(store, term, "dfa", domain);
    this.#minLength = lengths.minLength;
    this.#uncounted = countPaths(this.#graph, lengths.maxLength);
    const longest = isKnownFinite ? Infinity : longestByDefault(store, term, domain, lengths);
    while (this.#countsByLength.length <= longest && this.#countNextLength());
  }

  draw(count: number, random: Random, unique: boolean, take: (word: readonly number[]) => void): void {
    // Only a window that was cut by default can grow. A later draw without `unique` must not see that.
    while (unique && this.#total < count && this.#countNextLength()) this.isReusable = false;
    const { budget } = this.#graph.store;
    const wanted = this.#total === 0n || (unique && this.#total < count) ? Number(this.#total) : count;
    const takeWithinLimit = withinStringLimit(take);
    const seen = new Set<string>();
    for (let taken = 0; taken < wanted; ) {
      budget.tick(8);
      const rank = randomBelow(this.#total, random);
      if (unique && seen.size === seen.add(rank.toString(32)).size) continue;
      if (unique) budget.addStates(taken % 2);
      takeWithinLimit(this.#memberAt(rank));
      taken++;
    }
  }

  /** Takes in the strings that are one character longer, and tells whether there can be any. */
  #countNextLength(): boolean {
    const { done, value } = this.#uncounted.next();
    if (done) return false;
    const [length, counts] = value;
    checkStringLength(length);
    for (const state of this.#countsByLength.at(-1)?.keys() ?? []) this.#link(state);
    this.#countsByLength.push(counts);
    let sum = this.#total;
    for (const [state, paths] of counts) {
      sum += paths;
      if (!this.#graph.keys[state].nullable || length < this.#minLength) continue;
      this.#endings.push({ length, state, firstRank: this.#total });
      this.#total += paths;
    }
    // A count, and perhaps a rank, is kept for each state. Neither is above the sum.
    const statesEach = 0.5 + (2 * sum.toString(16).length) / DIGITS_PER_STATE;
    this.#graph.store.budget.addStates(1 + Math.ceil(counts.size * statesEach));
    return true;
  }

  #link(from: number): void {
    if (this.#linked.size === this.#linked.add(from).size) return;
    const edges = this.#graph.edgesOf(from);
    this.#graph.store.budget.addStates(1 + (edges.length >> 2));
    for (const { set, to } of edges) {
      const pool = remember(this.#pools, set, () => new CharacterPool(set.intervals));
      remember(this.#incoming, to, () => []).push({ from, pool });
    }
  }

  #memberAt(rank: bigint): number[] {
    let { length, state, firstRank } = this.#endingAt(rank);
    let rest = rank - firstRank;
    const backwards: number[] = [];
    while (length-- > 0) {
      for (const { from, pool } of this.#incoming.get(state) as IncomingEdge[]) {
        this.#graph.store.budget.tick(2 + (length >> 6));
        const size = BigInt(pool.size);
        const throughEdge = (this.#countsByLength[length].get(from) ?? 0n) * size;
        if (rest < throughEdge) {
          backwards.push(pool.at(Number(rest % size)));
          rest /= size;
          state = from;
          break;
        }
        rest -= throughEdge;
      }
    }
    return backwards.reverse();
  }

  #endingAt(rank: bigint): Ending {
    let low = 0;
    for (let high = this.#endings.length; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if (this.#endings[middle].firstRank <= rank) low = middle;
      else high = middle;
    }
    return this.#endings[low];
  }
}

/** The term has infinitely many members, so some are long enough. */
function longestByDefault(store: TermStore, term: Term, domain: Domain, lengths: LengthWindow): number {
  const shortest = shortestLengthWithin(store, term, domain, lengths) as number;
  const reachability = new Endings(exploreDerivatives(store, term, "nfa", domain)).analyze();
  return defaultLongest(shortest, reachability?.coveringLength ?? 0);
}

/** Draws as many hexadecimal digits as `bound` has, again and again until they are below it. */
function randomBelow(bound: bigint, random: Random): bigint {
  const digits = bound.toString(16);
  for (;;) {
    let drawn = random.below(Number.parseInt(digits[0], 16) + 1).toString(16);
    while (drawn.length < digits.length) drawn += random.below(0x1000000).toString(16).padStart(6, "0");
    const value = BigInt(`0x${drawn.slice(0, digits.length)}`);
    if (value < bound) return value;
  }
}
