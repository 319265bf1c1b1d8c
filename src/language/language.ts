import type { Dfa } from "../automata/dfa.js";
import { describeValue, optionsOf, requireBound, requireCount, requireString } from "../core/arguments.js";
import { CODE_POINTS, toCodePoints } from "../core/characters.js";
import { ArgumentError } from "../core/errors.js";
import { IntervalSet } from "../core/interval-set.js";
import { Budget, type Limits } from "../core/limits.js";
import type { ReadOptions } from "../dialects/dialect.js";
import { type Dialect, isRegExp, type Source, treeOf } from "../dialects/registry.js";
import type { Checks } from "../dialects/writing/checks/checks.js";
import { type JsonSchema, schemaOf } from "../dialects/writing/checks/json-schema.js";
import { canBeGiven, type Domain } from "../engine/domain.js";
import { chars, type Expression, repeat } from "../engine/expression.js";
import { hasFinitelyManyMembers } from "../engine/generation/finiteness.js";
import type { Matcher } from "../engine/matching/matcher.js";
import type { PatternTree } from "../pattern/tree.js";
import { singleCharactersOf } from "./alphabets.js";
import { type ChecksTarget, checksOf, dfaOf, smtTermOf, sourceOf } from "./conversion.js";
import { countStrings, type DrawOptions, type LengthOptions, listStrings, SampleSource } from "./generation.js";
import { commonDomain, Query } from "./query.js";
import {
  combineFormulas,
  type Formula,
  formulaOf,
  isWide,
  matcherOf,
  requireExpression,
  type WideFormula,
} from "./references/formula.js";
import { joinStrings, repeatStrings } from "./seams.js";

/** What a question takes: a language, or a pattern as it is written, which stands for the strings in which it finds a match. */
export type Pattern = Source | Language;

/** The options of `Language.sample`. */
export interface SampleOptions extends DrawOptions {
  /**
   * The only characters to use: those of a string, or those that a pattern accepts on their own. By default samples
   * keep to printable ASCII and the characters that the pattern names, unless no string of the language does.
   */
  readonly alphabet?: string | Pattern;
}

/**
 * An immutable set of JavaScript strings, made by `fromJs`, `fromRust` or `fromSmt`. Combining languages is cheap: the
 * work is done when a question is asked. A question ranges over the strings that all its operands can be given, lengths
 * count code points, and each answer is exact or else an error.
 */
export class Language {
  readonly #formula: Formula;
  /** @internal The strings that this language can be given. */
  readonly domain: Domain;
  #matcher: Pick<Matcher, "matches"> | undefined = undefined;
  #samples: SampleSource | undefined = undefined;

  private constructor(formula: Formula, domain: Domain) {
    this.#formula = formula;
    this.domain = domain;
  }

  /** @internal */
  get wide(): WideFormula | undefined {
    return isWide(this.#formula) ? this.#formula : undefined;
  }

  /** @internal Throws an `UnsupportedError` if a wide backreference takes part. */
  get expression(): Expression {
    return requireExpression(this.#formula);
  }

  /** @internal */
  static of(formula: Formula, alphabet: IntervalSet): Language {
    return new Language(formula, { alphabet, joinsPairs: true });
  }

  /** @internal */
  static ofTree(tree: PatternTree, whole: boolean): Language {
    return Language.of(formulaOf(tree, whole), tree.alphabet);
  }

  /** @internal */
  static read(pattern: Source, whole: boolean, options?: ReadOptions): Language {
    return Language.ofTree(treeOf(pattern, options), whole);
  }

  /** @internal */
  static from(pattern: Pattern): Language {
    if (pattern instanceof Language) return pattern;
    if (isRegExp(pattern) || Object(pattern).dialect !== undefined) return Language.read(pattern, false);
    const advice = typeof pattern === "string" ? "; read it with fromJs, fromRust or fromSmt" : "";
    throw new ArgumentError(`a pattern must be a RegExp or a Language, not ${describeValue(pattern)}${advice}`);
  }

  /** Whether `text` is in the language. The time is linear in the text, or polynomial with a wide backreference. */
  matches(text: string, limits?: Limits): boolean {
    requireString("text", text);
    this.#matcher ??= matcherOf(this.#formula, new Budget(limits));
    return this.#matcher.matches(text, limits) && canBeGiven(this.domain, text);
  }

  /** The strings in this language and in every one of the patterns. */
  and(...patterns: Pattern[]): Language {
    return this.#combine(patterns, (items) => combineFormulas("all", items));
  }

  /** The strings in this language or in any of the patterns. */
  or(...patterns: Pattern[]): Language {
    return this.#combine(patterns, (items) => combineFormulas("any", items));
  }

  /** The strings in this language and not in the pattern. */
  minus(pattern: Pattern): Language {
    return this.and(Language.from(pattern).not());
  }

  /** The strings that this language can be given and does not hold. */
  not(): Language {
    return new Language(combineFormulas("none", [this.#formula]), this.domain);
  }

  /** A string of this language joined to one of each pattern. An anchor or lookaround sees only its own part. */
  concat(...patterns: Pattern[]): Language {
    return this.#combine(patterns, (items, domain) => joinStrings(items.map(requireExpression), domain));
  }

  /** From `min` to `max` strings of this language, joined. Without `max` there is no upper bound. */
  repeat(min: number, max?: number): Language {
    return new Language(
      repeatStrings(this.expression, requireCount("min", min), requireBound("max", max), this.domain),
      this.domain,
    );
  }

  /**
   * The strings of this language with their code points in reverse order. It cannot be given a string in which a lone low
   * surrogate stands before a lone high one, because in the reverse of that string they are one character.
   */
  reverse(): Language {
    return new Language({ kind: "reverse", body: this.expression }, { ...this.domain, joinsReversedPairs: true });
  }

  /** The strings of this language that have from `min` to `max` code points. Without `max` there is no upper bound. */
  withLength(min: number, max?: number): Language {
    const window = repeat(chars(CODE_POINTS), requireCount("min", min), requireBound("max", max));
    return new Language(combineFormulas("all", [this.#formula, window]), this.domain);
  }

  /** Whether the language holds no string. */
  isEmpty(limits?: Limits): boolean {
    return !new Query(this.domain, limits).hasString([this]);
  }

  /** Whether the language holds every string that it can be given. */
  isUniversal(limits?: Limits): boolean {
    return this.not().isEmpty(limits);
  }

  /** Whether the language holds only finitely many strings. */
  isFinite(limits?: Limits): boolean {
    const query = new Query(this.domain, limits);
    return hasFinitelyManyMembers(query.store, query.term(this), query.domain);
  }

  /** Whether the pattern holds the same strings. */
  equals(pattern: Pattern, limits?: Limits): boolean {
    const other = Language.from(pattern);
    const query = new Query(commonDomain([this, other]), limits);
    return !query.hasString([this], [other]) && !query.hasString([other], [this]);
  }

  /** Whether the pattern holds every string of this language. */
  isSubsetOf(pattern: Pattern, limits?: Limits): boolean {
    return this.minus(pattern).isEmpty(limits);
  }

  /** Whether some string is in both this language and the pattern. */
  overlaps(pattern: Pattern, limits?: Limits): boolean {
    return !this.and(pattern).isEmpty(limits);
  }

  /** A shortest string of the language, with letters and digits preferred, or `undefined` if it is empty. */
  example(limits?: Limits): string | undefined {
    return new Query(this.domain, limits).findString([this]);
  }

  /** `count` random strings of the language, spread over its lengths and branches, or `[]` if none fits the options. */
  sample(count: number, options: SampleOptions = {}): string[] {
    const { alphabet } = optionsOf(options);
    let characters: IntervalSet | undefined;
    if (typeof alphabet === "string") {
      characters = IntervalSet.fromRanges(toCodePoints(alphabet).map((code) => ({ start: code, end: code })));
    } else if (alphabet !== undefined) characters = singleCharactersOf(Language.from(alphabet), options);
    this.#samples ??= new SampleSource(this);
    return this.#samples.draw(requireCount("count", count), characters, options);
  }

  /** The strings of the language, lazily, by length and then by code point. `timeoutMs` applies to each string. */
  strings(options?: LengthOptions): Iterable<string> {
    return listStrings(this, options);
  }

  /** The exact number of strings in the language. */
  count(options?: LengthOptions): bigint | "infinite" {
    return countStrings(this, options);
  }

  /**
   * A pattern that is found in the same strings, among those that the dialect can be given. Its groups and the places of its
   * matches are not promised.
   */
  toSource(dialect: Dialect, limits?: Limits): { source: string; flags: string } {
    return sourceOf(this, dialect, limits);
  }

  /** A `RegExp` whose `test` is true on the same strings. Its groups and the places of its matches are not promised. */
  toRegExp(limits?: Limits): RegExp {
    const { source, flags } = this.toSource("js", limits);
    return new RegExp(source, flags);
  }

  /** A pattern for Rust's `regex` crate that matches the same strings, among those with no lone surrogate. */
  toRust(limits?: Limits): string {
    return this.toSource("rust", limits).source;
  }

  /** A pattern for Go's `regexp` and for RE2 that matches the same strings, among those with no lone surrogate. */
  toGo(limits?: Limits): string {
    return this.toSource("go", limits).source;
  }

  /** A pattern, with its flags inline, that Python's `re.search` finds in the same strings. */
  toPython(limits?: Limits): string {
    return this.toSource("python", limits).source;
  }

  /**
   * Lengths and short patterns without lookarounds that together pass the same strings, among those with no lone
   * surrogate. It is one pattern where that is shorter. A `portable` pattern is what a JSON Schema needs.
   */
  toChecks(target: ChecksTarget, limits?: Limits): Checks {
    return checksOf(this, target, limits);
  }

  /** The `portable` checks as a JSON Schema. */
  toJsonSchema(limits?: Limits): JsonSchema {
    return schemaOf(this.toChecks("portable", limits));
  }

  /** An SMT-LIB `RegLan` term that holds the same strings, among those with no character above U+2FFFF. */
  toSmt(limits?: Limits): string {
    return smtTermOf(this, limits);
  }

  /** The minimal deterministic automaton that accepts the same strings, read whole and by code point. */
  toDfa(limits?: Limits): Dfa {
    return dfaOf(this, limits);
  }

  #combine(patterns: readonly Pattern[], join: (items: readonly Formula[], domain: Domain) => Formula): Language {
    const operands = [this, ...patterns.map(Language.from)];
    const domain = commonDomain(operands);
    return new Language(
      join(
        operands.map((operand) => operand.#formula),
        domain,
      ),
      domain,
    );
  }
}
