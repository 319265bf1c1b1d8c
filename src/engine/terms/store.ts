import { MAX_CODE_POINT } from "../../core/characters.js";
import { IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import { type CharSet, CharSetStore } from "./char-set.js";
import { Context, type Lookbehind } from "./context.js";
import { buildComplement, buildIntersection } from "./intersection-rules.js";
import { buildConcat, buildLoop } from "./sequence-rules.js";
import { headOf, LOOKS_AHEAD, LOOKS_BEHIND, type PairReading, SEES_PAIRS, type Term } from "./term.js";
import { TermTable } from "./term-table.js";
import { buildUnion } from "./union-rules.js";

/**
 * Makes, simplifies and owns terms. It belongs to one query, language or solver, and is freed with it. Terms of two
 * stores must not be mixed. A `LimitError` leaves the store usable: give it a new `budget` and go on.
 */
export class TermStore {
  /** What all work on this store is charged to. */
  budget: Budget;
  /** The alphabet is the characters from 0 to this. */
  readonly maxCharacter: number;
  readonly sets: CharSetStore;
  readonly table: TermTable;
  /** No string. */
  readonly none: Term;
  /** The empty string. */
  readonly epsilon: Term;
  /** Any one character. */
  readonly any: Term;
  /** Every string. */
  readonly all: Term;
  #start: Context | undefined = undefined;
  #contexts: Map<string, Context> | undefined = undefined;

  constructor(budget: Budget, maxCharacter: number = MAX_CODE_POINT) {
    this.budget = budget;
    this.maxCharacter = maxCharacter;
    this.sets = new CharSetStore(this, maxCharacter);
    this.table = new TermTable(this, this.sets);
    this.none = this.table.none;
    this.epsilon = this.table.epsilon;
    this.any = this.table.chars(this.sets.full);
    this.all = this.table.loop(this.any, 0, Infinity);
  }

  /** One character of an interned set. */
  oneOf(set: CharSet): Term {
    return set === this.sets.empty ? this.none : this.table.chars(set);
  }

  /** One character of `intervals`. */
  chars(intervals: IntervalSet): Term {
    return this.oneOf(this.sets.from(intervals));
  }

  /** One character from `start` to `end`; none if `start` is the greater. */
  range(start: number, end: number): Term {
    return start === end ? this.oneOf(this.sets.single(start)) : this.chars(IntervalSet.range(start, end));
  }

  /** The given characters, and then `tail`. */
  literal(codePoints: ArrayLike<number>, tail: Term = this.epsilon): Term {
    let term = tail;
    for (let i = codePoints.length - 1; i >= 0; i--)
      term = this.concat(this.oneOf(this.sets.single(codePoints[i])), term);
    return term;
  }

  /** `head` and then `tail`. Sequences simplify best when they are built from the right. */
  concat(head: Term, tail: Term): Term {
    return buildConcat(this, head, tail);
  }

  /** From `min` to `max` iterations of `body`; none if `min` is the greater. `max` may be `Infinity`. */
  loop(body: Term, min: number, max: number): Term {
    return buildLoop(this, body, min, max);
  }

  /** Any one of the terms. It takes time linear in their members, so pass a long list at once. */
  union(terms: readonly Term[]): Term {
    return buildUnion(this, terms);
  }

  /** All of the terms at once. It takes time linear in their members, so pass a long list at once. */
  intersection(terms: readonly Term[]): Term {
    return buildIntersection(this, terms);
  }

  /** Every string that `term` lacks. */
  complement(term: Term): Term {
    return buildComplement(this, term);
  }

  /** Holds where the whole rest of the text is in `rest`. */
  ahead(rest: Term): Term {
    if (rest === this.all) return this.epsilon;
    return rest.kind === "none" ? rest : this.table.unary("ahead", rest);
  }

  /** Holds where `prefix` matches the whole text so far, or where it does not. */
  behind(prefix: Term, negated: boolean): Term {
    if (prefix === this.all) return negated ? this.none : this.epsilon;
    if (prefix.kind === "none") return negated ? this.epsilon : prefix;
    return this.table.unary(negated ? "notBehind" : "behind", prefix);
  }

  /** The context at the start of a text. */
  get start(): Context {
    this.#start ??= new Context(0, new Map());
    return this.#start;
  }

  /** The interned context in which the lookbehinds have these remainders. */
  context(lookbehinds: readonly Lookbehind[], remainders: readonly Term[]): Context {
    const key = lookbehinds.map((lookbehind, i) => `${lookbehind.id}:${remainders[i].id}`).join();
    this.budget.tick(lookbehinds.length * 4);
    this.#contexts ??= new Map();
    let context = this.#contexts.get(key);
    if (context === undefined) {
      this.budget.addStates(6 + (lookbehinds.length >> 2));
      context = new Context(this.#contexts.size + 1, new Map(lookbehinds.map((each, i) => [each, remainders[i]])));
      this.#contexts.set(key, context);
    }
    return context;
  }

  /** `body`, with its lookbehinds bound to a context. */
  scope(context: Context, body: Term): Term {
    return body.flags & LOOKS_BEHIND ? this.table.wrapper(context, body) : body;
  }

  /** The language of `term`, as a term that may be followed by others without its lookaheads seeing them. */
  seal(term: Term): Term {
    return term.flags & LOOKS_AHEAD ? this.table.wrapper(this.start, term) : term;
  }

  /** The language of `term`, with a leading lookahead turned into an intersection, where more rules apply. */
  close(term: Term): Term {
    return term.flags & LOOKS_AHEAD && headOf(term).kind === "ahead" ? this.intersection([term]) : term;
  }

  /** The strings that `body` accepts when it reads their astral characters in the given way. */
  utf16(reading: PairReading, body: Term): Term {
    return body.flags & SEES_PAIRS ? this.table.wrapper(reading, body) : body;
  }
}
