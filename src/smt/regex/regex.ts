import { describeValue } from "../../core/arguments.js";
import { MAX_SMT_CHARACTER } from "../../core/characters.js";
import { ArgumentError } from "../../core/errors.js";
import { fold } from "../../core/fold.js";
import { Budget, type Limits } from "../../core/limits.js";
import { accepts } from "../../engine/derivatives/step.js";
import { complement } from "../../engine/expression.js";
import { lower } from "../../engine/lower.js";
import { Matcher } from "../../engine/matching/matcher.js";
import { isEmpty } from "../../engine/search/search.js";
import { reverse } from "../../engine/terms/reverse.js";
import { TermStore } from "../../engine/terms/store.js";
import type { Term } from "../../engine/terms/term.js";
import { Alphabet } from "../values/alphabet.js";
import type { AlphabetPartition } from "../values/alphabet-partition.js";
import type { CharRange } from "../values/char-range.js";
import { replaceRegex, replaceRegexAll } from "../values/replace-regex.js";
import { SmtString, type StringLike } from "../values/smt-string.js";
import { derivativeOf } from "./derivative.js";
import { expressionOfRegex } from "./expression.js";
import { printRegex } from "./printer.js";
import type { ReBuilder } from "./re-builder.js";
import { isNullable, operandsOf, type ReOp, reversedOp } from "./re-op.js";
import {
  commonPrefixOf,
  difference,
  exampleOf,
  firstCharactersOf,
  onlyMemberOf,
  type RegexSampleOptions,
  samplesOf,
} from "./term-questions.js";

/** Returns `value` if it is a `Regex`, and throws an `ArgumentError` that names it if not. */
export function requireRegex(value: Regex): Regex {
  if (value instanceof Regex) return value;
  throw new ArgumentError(`expected a Regex, not ${describeValue(value)}`);
}

/** A new engine store for the characters of SMT-LIB, and the term of `regex` in it. */
export function lowerRegex(regex: Regex, limits: Limits | undefined): [store: TermStore, term: Term] {
  const store = new TermStore(new Budget(limits), MAX_SMT_CHARACTER);
  return [store, lower(store, expressionOfRegex(requireRegex(regex)))];
}

/**
 * An immutable term of sort `RegLan`, made by a `ReBuilder`. Within one builder, equal terms are the same object. Every
 * answer about its language is exact, or a `LimitError`.
 */
export class Regex {
  /** The builder that made this term. Only its terms may be combined or compared with this one. */
  readonly builder: ReBuilder;
  /** Unique within the builder, and greater than that of any term inside this one. */
  readonly id: number;
  /** The operation at the root. */
  readonly op: ReOp;
  /** Whether the language holds the empty word. */
  readonly nullable: boolean;
  /** Whether a complement or a difference occurs in the term. */
  readonly containsComplement: boolean;
  /** Whether the term is free of complement, difference and intersection. */
  readonly isSimple: boolean;
  #matcher: Matcher | undefined;

  private constructor(builder: ReBuilder, id: number, op: ReOp) {
    const operands = Object.freeze(operandsOf(op));
    this.builder = builder;
    this.id = id;
    this.op = Object.freeze(op);
    this.nullable = isNullable(op);
    this.containsComplement =
      op.kind === "comp" || op.kind === "diff" || operands.some((sub) => sub.containsComplement);
    this.isSimple = !this.containsComplement && op.kind !== "inter" && operands.every((sub) => sub.isSimple);
  }

  /** @internal Only for the builder's table. */
  static create(builder: ReBuilder, id: number, op: ReOp): Regex {
    return new Regex(builder, id, op);
  }

  /** The terms directly inside this one, in order. */
  get operands(): readonly Regex[] {
    return operandsOf(this.op);
  }

  /** This term and all terms inside it, once each, with every part before the whole. */
  subexpressions(): Regex[] {
    const found = new Set<Regex>([this]);
    for (const term of found) for (const operand of term.operands) found.add(operand);
    return [...found].sort((left, right) => left.id - right.id);
  }

  /** The characters that the term mentions, whether or not its words use them. `any` and `all` mention every one. */
  alphabet(): Alphabet {
    const mentioned = new Set<number | CharRange>();
    for (const { op } of this.subexpressions()) {
      if (op.kind === "any" || op.kind === "all") return Alphabet.ALL;
      if (op.kind === "range") mentioned.add(op.range);
      if (op.kind === "literal") for (let at = 0; at < op.word.length; at++) mentioned.add(op.word.codeAt(at));
    }
    return Alphabet.from(mentioned);
  }

  /** Exactly the characters that start a word. All characters of one range have equivalent derivatives. */
  firstCharacters(limits?: Limits): AlphabetPartition {
    return firstCharactersOf(...lowerRegex(this, limits));
  }

  /** The words as a set of characters, or `undefined` if some word is not exactly one character. */
  asAlphabet(limits?: Limits): Alphabet | undefined {
    const [store, term] = lowerRegex(this, limits);
    return isEmpty(store, difference(store, term, store.any)) ? firstCharactersOf(store, term).toAlphabet() : undefined;
  }

  /** The only word of the language, or `undefined` if it has none or several. */
  constantWord(limits?: Limits): SmtString | undefined {
    return onlyMemberOf(...lowerRegex(this, limits));
  }

  /** The longest string that every word starts with, or `undefined` if there is no word. */
  prefix(limits?: Limits): SmtString | undefined {
    return commonPrefixOf(...lowerRegex(this, limits));
  }

  /** The longest string that every word ends with, or `undefined` if there is no word. */
  suffix(limits?: Limits): SmtString | undefined {
    const [store, term] = lowerRegex(this, limits);
    return commonPrefixOf(store, reverse(store, term))?.reverse();
  }

  /** `str.in_re`: whether the whole of `word` is in the language. It never backtracks. */
  accepts(word: StringLike, limits?: Limits): boolean {
    const characters = SmtString.from(word);
    const text = characters.toText();
    // The matcher keeps its states from call to call, but reads only what a JavaScript string can hold.
    if (text === undefined) return accepts(...lowerRegex(this, limits), characters.toCodePoints());
    this.#matcher ??= new Matcher(expressionOfRegex(this), new Budget(limits));
    return this.#matcher.matches(text, limits);
  }

  /** The term for what may follow a character or a word. Its new parts are simplified, whatever the builder. */
  derivative(word: StringLike | number, limits?: Limits): Regex {
    const budget = new Budget(limits);
    const characters = SmtString.from(typeof word === "number" ? [word] : word);
    return derivativeOf(this, characters, this.builder.simplifierWithin(budget), budget);
  }

  /** The term for each word backwards. */
  reverse(): Regex {
    return fold<Regex, Regex>(
      this,
      (term) => term.operands,
      ({ op }, operands) => this.builder.make(reversedOp(op, operands)),
    );
  }

  /** Whether there is no word. If there is, `example` gives one. */
  isEmpty(limits?: Limits): boolean {
    return isEmpty(...lowerRegex(this, limits));
  }

  /** Whether every string is a word. If not, `counterexample` gives one that is not. */
  isUniversal(limits?: Limits): boolean {
    const [store, term] = lowerRegex(this, limits);
    return isEmpty(store, store.complement(term));
  }

  /** Whether the empty word is the only one. */
  isEpsilon(limits?: Limits): boolean {
    return this.nullable && this.constantWord(limits) !== undefined;
  }

  /** Whether `other` has every word of this term. If not, `exampleNotIn` gives one that it lacks. */
  isSubsetOf(other: Regex, limits?: Limits): boolean {
    const [store, own, theirs] = this.#lowerWith(other, limits);
    return isEmpty(store, difference(store, own, theirs));
  }

  /** Whether both have the same words. If not, `distinguishingWord` gives one that only one has. */
  isEquivalentTo(other: Regex, limits?: Limits): boolean {
    const [store, own, theirs] = this.#lowerWith(other, limits);
    return isEmpty(store, difference(store, own, theirs)) && isEmpty(store, difference(store, theirs, own));
  }

  /** A shortest word. */
  example(limits?: Limits): SmtString | undefined {
    return exampleOf(...lowerRegex(this, limits));
  }

  /** A shortest string that is no word. */
  counterexample(limits?: Limits): SmtString | undefined {
    const [store, term] = lowerRegex(this, limits);
    return exampleOf(store, store.complement(term));
  }

  /** A shortest word that `other` lacks. */
  exampleNotIn(other: Regex, limits?: Limits): SmtString | undefined {
    const [store, own, theirs] = this.#lowerWith(other, limits);
    return exampleOf(store, difference(store, own, theirs));
  }

  /** A shortest string that is a word of exactly one of the terms. */
  distinguishingWord(other: Regex, limits?: Limits): SmtString | undefined {
    const [store, own, theirs] = this.#lowerWith(other, limits);
    return exampleOf(store, store.union([difference(store, own, theirs), difference(store, theirs, own)]));
  }

  /** `count` words drawn at random, or none if no word fits the options. */
  sample(count: number, options?: RegexSampleOptions): SmtString[] {
    return samplesOf(expressionOfRegex(this), count, options);
  }

  /** Like `sample`, for strings that are no words. */
  sampleNonMembers(count: number, options?: RegexSampleOptions): SmtString[] {
    return samplesOf(complement(expressionOfRegex(this)), count, options);
  }

  /** @internal Behind `SmtString.replaceRe` and `replaceReAll`. */
  replaceIn(text: SmtString, replacement: SmtString, matches: "first" | "all", limits?: Limits): SmtString {
    const [store, term] = lowerRegex(this, limits);
    return (matches === "first" ? replaceRegex : replaceRegexAll)(store, text, term, replacement);
  }

  /** The term in SMT-LIB 2.6. `builder.parse` reads it back. */
  toString(): string {
    return printRegex(this);
  }

  #lowerWith(other: Regex, limits: Limits | undefined): [store: TermStore, own: Term, theirs: Term] {
    const expression = expressionOfRegex(this.builder.requireOwn(other));
    const [store, own] = lowerRegex(this, limits);
    return [store, own, lower(store, expression)];
  }
}
