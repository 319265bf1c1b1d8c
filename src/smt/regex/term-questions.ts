// What a Regex asks of the engine beyond emptiness.

import { requireCount } from "../../core/arguments.js";
import { MAX_SMT_CHARACTER, SMT_CHARACTERS } from "../../core/characters.js";
import { Budget } from "../../core/limits.js";
import { Random } from "../../core/random.js";
import { step } from "../../engine/derivatives/step.js";
import { deterministicTransitionsOf, transitionsOf } from "../../engine/derivatives/transitions.js";
import type { Expression } from "../../engine/expression.js";
import { namedCharacters } from "../../engine/generation/readable-characters.js";
import { Sampler } from "../../engine/generation/sampler.js";
import { lower } from "../../engine/lower.js";
import { findWord, isEmpty } from "../../engine/search/search.js";
import { TermStore } from "../../engine/terms/store.js";
import type { Term } from "../../engine/terms/term.js";
import { type CharSetLike, setOf } from "../values/alphabet.js";
import { AlphabetPartition } from "../values/alphabet-partition.js";
import { rangesOf } from "../values/char-range.js";
import { SmtString } from "../values/smt-string.js";
import { lengthsOf, type SampleOptions } from "./sampling.js";

/** Which words of a `Regex` to draw. */
export interface RegexSampleOptions extends SampleOptions {
  /** The characters to draw from. By default, printable ASCII and those that the term names are preferred. */
  readonly alphabet?: CharSetLike;
  /** Gives no word twice, and so fewer words if there are fewer. */
  readonly unique?: boolean;
}

/** A shortest member. */
export function exampleOf(store: TermStore, term: Term): SmtString | undefined {
  const word = findWord(store, term);
  return word && SmtString.ofCodes(word);
}

/** The members of `left` that `right` lacks. */
export function difference(store: TermStore, left: Term, right: Term): Term {
  return store.intersection([left, store.complement(right)]);
}

/** The characters that start a member, in ranges within which all characters have one derivative. */
export function firstCharactersOf(store: TermStore, term: Term): AlphabetPartition {
  const live = deterministicTransitionsOf(store, term).filter(({ target }) => !isEmpty(store, target));
  return new AlphabetPartition(live.flatMap(({ set }) => rangesOf(set.intervals)));
}

/** The longest word that starts every member, if there is a member. */
export function commonPrefixOf(store: TermStore, term: Term): SmtString | undefined {
  const member = findWord(store, term, "any");
  if (member === undefined) return undefined;
  // It is a prefix of any one member, and ends where another member ends or turns off.
  let length = 0;
  for (let state = term; !state.nullable; state = step(store, state, member[length++])) {
    const next = store.sets.single(member[length]);
    if (transitionsOf(store, state).some(({ set, target }) => set !== next && !isEmpty(store, target))) break;
  }
  return SmtString.ofCodes(member.slice(0, length));
}

/** The only member, if there is exactly one. */
export function onlyMemberOf(store: TermStore, term: Term): SmtString | undefined {
  const member = findWord(store, term, "any");
  return member && isEmpty(store, difference(store, term, store.literal(member)))
    ? SmtString.ofCodes(member)
    : undefined;
}

/** `count` members drawn at random, or none if there is none. */
export function samplesOf(expression: Expression, count: number, options?: RegexSampleOptions): SmtString[] {
  requireCount("count", count);
  const random = new Random(options?.seed);
  const store = new TermStore(new Budget(options), MAX_SMT_CHARACTER);
  const alphabet = options?.alphabet;
  const named = alphabet === undefined ? namedCharacters(expression, store.budget) : undefined;
  const domain = { alphabet: alphabet === undefined ? SMT_CHARACTERS : setOf(alphabet), joinsPairs: false };
  const samples: SmtString[] = [];
  const sampler = new Sampler(store, lower(store, expression), { ...lengthsOf(options), domain, named });
  sampler.draw(count, random, options?.unique ?? false, (word) => {
    store.budget.addStates(samples.push(SmtString.ofCodes(word)) % 2);
  });
  return samples;
}
