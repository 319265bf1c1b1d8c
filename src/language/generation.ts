import { optionsOf, requireBound, requireCount, requireSwitch } from "../core/arguments.js";
import { fromCodePoints } from "../core/characters.js";
import type { IntervalSet } from "../core/interval-set.js";
import { Budget, type Limits } from "../core/limits.js";
import { Random } from "../core/random.js";
import type { Domain, LengthWindow } from "../engine/domain.js";
import { chars, repeat } from "../engine/expression.js";
import { countMembers } from "../engine/generation/count.js";
import { enumerateMembers } from "../engine/generation/enumerate.js";
import { namedCharacters } from "../engine/generation/readable-characters.js";
import { Sampler, type WordSampler } from "../engine/generation/sampler.js";
import { UniformSampler } from "../engine/generation/uniform-sampler.js";
import { type Operand, Query } from "./query.js";
import { combineFormulas, matcherOf, upperBoundOf, type WideFormula } from "./references/formula.js";
import { type Request, sampleFormula } from "./references/sampling.js";

/** Limits, and a window of lengths in code points. */
export interface LengthOptions extends Limits {
  /** The default is 0. */
  readonly minLength?: number;
  /** The default is no bound. */
  readonly maxLength?: number;
}

/** How samples are drawn. */
export interface DrawOptions extends LengthOptions {
  /** Any whole number. One seed gives one result; without one, each call differs. */
  readonly seed?: number;
  /** Give no string twice, and all that there are if they are too few. */
  readonly unique?: boolean;
  /**
   * Draw each string of the window equally often, readable or not. Where there are infinitely many and no `maxLength`,
   * the window ends where samples otherwise do.
   */
  readonly uniform?: boolean;
}

function windowOf(options: LengthOptions | undefined): LengthWindow {
  const { minLength = 0, maxLength } = optionsOf(options);
  return { minLength: requireCount("minLength", minLength), maxLength: requireBound("maxLength", maxLength) };
}

/** The number of strings of a language in a window of lengths. */
export function countStrings(language: Operand, options: LengthOptions | undefined): bigint | "infinite" {
  const query = new Query(language.domain, options);
  return countMembers(query.store, query.term(language), query.domain, windowOf(options));
}

/** The strings of a language in order. Each iteration starts anew, and the time limit applies to each string. */
export function listStrings(language: Operand, options: LengthOptions | undefined): Iterable<string> {
  const lengths = windowOf(options);
  const { timeoutMs, maxStates } = new Budget(options);
  return {
    *[Symbol.iterator](): Iterator<string> {
      const query = new Query(language.domain, { timeoutMs, maxStates });
      const matcher = language.wide && matcherOf(language.wide, query.store.budget);
      for (const word of enumerateMembers(query.store, query.upperBound(language), query.domain, lengths)) {
        const text = fromCodePoints(word);
        if (matcher && !matcher.matches(text, query.store.budget.remainder)) continue;
        yield text;
        query.store.budget.restartClock();
      }
    },
  };
}

/** A sampler that has been charged for more states than this is not kept. */
const MAX_KEPT_STATES = 100_000;

/** Draws samples of one language. It keeps the sampler of the latest request, so that asking again is cheap. */
export class SampleSource {
  readonly #language: Operand;
  #kept:
    | { readonly key: string; readonly query: Query; readonly sampler: WordSampler; readonly states: number }
    | undefined;

  constructor(language: Operand) {
    this.#language = language;
  }

  /** `count` strings, over `alphabet` or else preferring readable characters. */
  draw(count: number, alphabet: IntervalSet | undefined, options: DrawOptions): string[] {
    const { wide, domain } = this.#language;
    const lengths = windowOf(options);
    const random = new Random(options.seed);
    const uniform = requireSwitch("uniform", options.uniform ?? false);
    if (wide && !uniform) return drawWide(wide, domain, count, alphabet, options, random);
    const key = `${uniform} ${lengths.minLength} ${lengths.maxLength} ${alphabet?.bounds}`;
    const kept = this.#kept?.key === key ? this.#kept : undefined;
    const query =
      kept?.query ??
      new Query({ ...domain, alphabet: domain.alphabet.intersect(alphabet ?? domain.alphabet) }, options);
    if (kept) query.store.budget = new Budget(options);
    this.#kept = undefined;

    const sampler = kept?.sampler ?? this.#prepare(query, lengths, uniform, alphabet === undefined);
    const samples: string[] = [];
    sampler.draw(count, random, requireSwitch("unique", options.unique ?? false), (word) =>
      samples.push(fromCodePoints(word)),
    );
    const states = (kept?.states ?? 0) + query.store.budget.states;
    if (sampler.isReusable && states <= MAX_KEPT_STATES) this.#kept = { key, query, sampler, states };
    return samples;
  }

  #prepare(query: Query, lengths: LengthWindow, uniform: boolean, prefersReadable: boolean): WordSampler {
    const { store, domain } = query;
    const term = query.term(this.#language);
    if (uniform) return new UniformSampler(store, term, domain, lengths);
    const named = prefersReadable ? namedCharacters(this.#language.expression, store.budget) : undefined;
    return new Sampler(store, term, { ...lengths, domain, named });
  }
}

function drawWide(
  whole: WideFormula,
  given: Domain,
  count: number,
  alphabet: IntervalSet | undefined,
  options: DrawOptions,
  random: Random,
): string[] {
  const budget = new Budget(options);
  const { minLength, maxLength } = windowOf(options);
  const domain = { ...given, alphabet: given.alphabet.intersect(alphabet ?? given.alphabet) };
  // A set of every character would count as one that the author has named.
  const window = {
    kind: "pattern",
    body: repeat(chars(domain.alphabet), minLength, maxLength),
    codeUnits: false,
    anchoredStart: true,
    anchoredEnd: true,
    named: [],
  } as const;
  const formula = combineFormulas("all", [whole, window]) as WideFormula;
  const request: Request = {
    count,
    random,
    unique: requireSwitch("unique", options.unique ?? false),
    draw: (expression, some) =>
      new SampleSource({ expression, domain: given }).draw(some, alphabet, {
        ...budget.remainder,
        minLength,
        maxLength,
        seed: random.below(2 ** 32),
      }),
    list: () => listStrings({ expression: upperBoundOf(formula), wide: formula, domain }, budget.remainder),
  };
  return sampleFormula(formula, domain, request, budget);
}
