import { SURROGATES } from "../../core/characters.js";
import type { IntervalSet } from "../../core/interval-set.js";
import { checkStringLength, MAX_STRING_LENGTH } from "../../core/limits.js";
import type { Random } from "../../core/random.js";
import { type Domain, type LengthWindow, shortestLengthWithin } from "../domain.js";
import { exploreDerivatives } from "../graph/explorer.js";
import { PRINTABLE } from "../terms/readability.js";
import type { TermStore } from "../terms/store.js";
import { type Term, UNBOUNDED } from "../terms/term.js";
import { Endings } from "./endings.js";
import { enumerateMembers } from "./enumerate.js";
import { RandomWalker } from "./random-walker.js";
import { preferredAlphabet } from "./readable-characters.js";

/** What the samples must be. */
export interface SampleRequest extends LengthWindow {
  readonly domain: Domain;
  /** Keep to printable ASCII and these characters, unless no member does. Without it, no character is preferred. */
  readonly named: IntervalSet | undefined;
}

/** Draws members of a term. */
export interface WordSampler {
  /** Whether a seed gives the same samples however many were drawn before. If not, use a new sampler for each seed. */
  readonly isReusable: boolean;
  /** Calls `take` with `count` members, or with none if there is none. With `unique`, with all if there are fewer. */
  draw(count: number, random: Random, unique: boolean, take: (word: readonly number[]) => void): void;
}

/** Like `take`, and throws a `LimitError` once the words are too long together. */
export function withinStringLimit(take: (word: readonly number[]) => void): (word: readonly number[]) => void {
  let characters = 0;
  return (word) => {
    // Each string takes some room even if it is empty.
    characters += word.length + 4;
    checkStringLength(characters);
    take(word);
  };
}

/** How far past the length that covers every branch the samples go, when no `maxLength` is given. */
const SLACK = 12;
/** How far past the shortest length the samples go at most, without a `maxLength` and with one. */
const DEFAULT_SPREAD = 1000;
const MAX_SPREAD = 10_000;
/** How many lengths are drawn for a sample before a shorter one that is possible is taken. */
const LENGTH_DRAWS = 32;
const LENGTH_DRAWS_IN_LARGE_GRAPH = 6;
const DEAD_ENDS_PER_DRAW = 30;
/** How many repeats in a row show that the strings which are easy to draw have run out. */
const MAX_REPEATS = 40;

/** The members of a term over one alphabet, ready to be drawn. */
interface Source {
  readonly walker: RandomWalker;
  readonly shortest: number;
  readonly longest: number;
  /** The graph is small, and has been built whole. */
  readonly isExplored: boolean;
}

/** The length of the longest sample when no `maxLength` is given. */
export function defaultLongest(shortest: number, coveringLength: number): number {
  return Math.min(Math.max(shortest, coveringLength) + SLACK, shortest + DEFAULT_SPREAD, MAX_STRING_LENGTH);
}

/** Spreads its samples over branches and lengths: first a path through the automaton, then the characters along it. */
export class Sampler implements WordSampler {
  readonly #store: TermStore;
  readonly #term: Term;
  readonly #request: SampleRequest;
  readonly #source: Source | undefined;

  constructor(store: TermStore, term: Term, request: SampleRequest) {
    this.#store = store;
    this.#term = term;
    this.#request = request;
    for (const alphabet of this.#alphabets()) {
      const domain = { ...request.domain, alphabet };
      const endings = new Endings(exploreDerivatives(store, term, "nfa", domain));
      const reachability = endings.analyze();
      const walker = new RandomWalker(endings, request.named);
      const shortest = reachability
        ? this.#scanForShortest(endings, walker, reachability.liveStates)
        : shortestLengthWithin(store, term, domain, request);
      if (shortest === undefined) continue;
      checkStringLength(shortest);
      const { maxLength } = endings.graph.keys[0];
      const covering = reachability?.coveringLength ?? (maxLength < UNBOUNDED ? maxLength : 0);
      const longest = Math.min(maxLength, this.#longestWanted(shortest, covering));
      this.#source = { walker, shortest, longest, isExplored: reachability !== undefined };
      break;
    }
  }

  get isReusable(): boolean {
    // The order of the edges of a graph that grows as it is walked depends on the walks so far.
    return this.#source?.isExplored ?? true;
  }

  draw(count: number, random: Random, unique: boolean, take: (word: readonly number[]) => void): void {
    const source = this.#source;
    if (source === undefined) return;
    const takeWithinLimit = withinStringLimit(take);
    if (unique) this.#drawUnique(source, count, random, takeWithinLimit);
    else for (let i = 0; i < count; i++) takeWithinLimit(drawOne(source, random));
  }

  #drawUnique(source: Source, count: number, random: Random, take: (word: readonly number[]) => void): void {
    const seen = new Set<string>();
    const offer = (word: readonly number[]): boolean => {
      this.#store.budget.tick(word.length + 1);
      if (seen.size === seen.add(word.join()).size) return false;
      take(word);
      return true;
    };
    for (let repeats = 0; seen.size < count && repeats < MAX_REPEATS; )
      repeats = offer(drawOne(source, random)) ? 0 : repeats + 1;

    const { domain } = this.#request;
    for (const alphabet of [domain.alphabet.intersect(PRINTABLE), ...this.#alphabets()]) {
      if (seen.size >= count) return;
      for (const word of enumerateMembers(this.#store, this.#term, { ...domain, alphabet }, this.#request)) {
        if (offer(word) && seen.size >= count) return;
      }
    }
  }

  #longestWanted(shortest: number, coveringLength: number): number {
    const { maxLength } = this.#request;
    if (maxLength < Infinity) return Math.min(maxLength, shortest + MAX_SPREAD, MAX_STRING_LENGTH);
    return defaultLongest(shortest, coveringLength);
  }

  /** The alphabets to try, from the most welcome to the whole of the domain's. */
  #alphabets(): IntervalSet[] {
    const { domain, named } = this.#request;
    const { alphabet } = domain;
    if (!named) return [alphabet];
    const choices = [
      alphabet.intersect(preferredAlphabet(this.#store, this.#term, named)),
      alphabet.subtract(SURROGATES),
      alphabet,
    ];
    return choices.filter((choice, i) => i === 0 || !choice.equals(choices[i - 1]));
  }

  /** A member that is `liveStates` longer than the least allowed has a cycle that it can do without. */
  #scanForShortest(endings: Endings, walker: RandomWalker, liveStates: number): number | undefined {
    const { minLength, maxLength } = this.#request;
    const last = Math.min(maxLength, minLength + liveStates - 1);
    for (let length = Math.max(minLength, endings.nearestEnd(0)); length <= last; length++) {
      if (endings.mayEndAfter(0, length)) checkStringLength(length);
      if (walker.walk(length, 0)) return length;
    }
    return undefined;
  }
}

function drawOne({ walker, shortest, longest, isExplored }: Source, random: Random): number[] {
  // Half of the samples spread evenly over the branches, and half over the lengths.
  const freeLength = random.below(2) === 0 ? walker.walkFreely(shortest, longest, random) : undefined;
  if (freeLength !== undefined) return walker.spell(freeLength, random);
  const key = random.below(2 ** 31);
  // To show that a large graph has no path of some length can take exponential time, and the shortest is known to have one.
  const [draws, patience] = isExplored ? [LENGTH_DRAWS, Infinity] : [LENGTH_DRAWS_IN_LARGE_GRAPH, DEAD_ENDS_PER_DRAW];
  let length = shortest + random.below(longest - shortest + 1);
  for (let draw = 1; !walker.walk(length, key, length === shortest ? Infinity : patience); draw++) {
    if (draw < draws) length = shortest + random.below(longest - shortest + 1);
    else length = isExplored ? length - 1 : shortest;
  }
  return walker.spell(length, random);
}
