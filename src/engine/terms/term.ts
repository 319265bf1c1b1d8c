import type { Budget } from "../../core/limits.js";
import type { CharSet } from "./char-set.js";
import type { Context } from "./context.js";

/**
 * Where length bounds saturate, so that they stay small integers. A `maxLength` of `UNBOUNDED` means that no bound is
 * known, and a `minLength` of `UNBOUNDED` means at least that many.
 */
export const UNBOUNDED = 0x3fffffff;

/** The term accepts the empty string. Meaningless with `BEHIND_FIRST`, where the context decides. */
export const NULLABLE = 1;
/** The term matches the empty string whatever stands around it. */
export const EMPTY_ANYWHERE = 2;
/** The term holds a lookahead that can see past the term's own end. */
export const LOOKS_AHEAD = 4;
/** The term holds a lookbehind outside any `scope`. */
export const LOOKS_BEHIND = 8;
/** Such a lookbehind can be reached without reading a character. */
export const BEHIND_FIRST = 16;
/** The term may be empty, and its `minLength` is only a bound. Without this, a best word can be read off it. */
export const OPAQUE = 32;
/** The term may accept other strings when it reads code units than when it reads code points. */
export const SEES_PAIRS = 64;

/** What is known of every term as soon as it is made. */
export interface TermFacts {
  /** Terms are numbered in the order in which they are made, so a part has a lower number than the whole. */
  readonly id: number;
  readonly hash: number;
  /** A hash that ignores upper counts and what is negated. Terms that may include one another tend to share it. */
  readonly looseHash: number;
  readonly flags: number;
  /** Whether the term accepts the empty string. */
  readonly nullable: boolean;
  /** A lower bound on the length of a member; exact unless the term is `OPAQUE`. */
  readonly minLength: number;
  /** An upper bound on the length of a member, or `UNBOUNDED`. */
  readonly maxLength: number;
  /** A lower bound on the weight of a member, where a surrogate weighs 1 and any other character 2. */
  readonly minHalves: number;
  /** A lower bound on the penalty of a member of `minLength` characters. */
  readonly penalty: number;
  /** A suffix `S*·r` of this concatenation that includes it, because all that stands before the suffix lies in `S*`. */
  readonly absorber: Term | undefined;
  next: Term | undefined;
  /** Cached by `transitionsOf`, unless they depend on the context. */
  transitions: readonly Transition[] | undefined;
  /** Cached by `requiredCharacters`. */
  required: CharSet | undefined;
  /** Scratch: an index into whichever list is being grouped by term. It means nothing unless that entry agrees. */
  slot: number;
}

/** From `min` to `max` iterations, where `min ≤ max`, and `max` is at least 1 and may be `Infinity`. */
export interface Counts {
  readonly min: number;
  readonly max: number;
}

/**
 * How a `utf16` term's body reads an astral character: as its two surrogates (`units`), or either whole or as its two
 * surrogates (`fused`). A reversed body meets the low surrogate first.
 */
export type PairReading = "units" | "fused" | "reversedUnits" | "reversedFused";

/**
 * An interned regular term. Within one store, equal terms are the same object.
 *
 * A term matches stretches of a text, and its language is the texts that it matches from start to end. The two differ
 * only through lookarounds. An intersection, complement, scope or `utf16` term is a *barrier*: it judges its stretch by
 * the languages of its operands, so no lookahead sees out of it. Only a `scope` stops a lookbehind.
 */
export type Term = TermFacts &
  (
    | { readonly kind: "none" | "epsilon" }
    | { readonly kind: "chars"; readonly set: CharSet }
    | { readonly kind: "concat"; readonly head: Term; readonly tail: Term }
    | { readonly kind: "loop"; readonly body: Term; readonly detail: Counts }
    /** At least two members, in order of `id`, none of them of the same kind as the whole. */
    | { readonly kind: "union"; readonly members: readonly Term[] }
    | { readonly kind: "intersection"; readonly members: readonly Term[] }
    | { readonly kind: "complement"; readonly body: Term }
    /** Holds where the whole rest of the text is in the body's language. */
    | { readonly kind: "ahead"; readonly body: Term }
    /** Holds where the body matches (or does not match) the whole text so far. The body holds no barrier. */
    | { readonly kind: "behind" | "notBehind"; readonly body: Term }
    /** The body, with the text so far summed up in a context for its lookbehinds. */
    | { readonly kind: "scope"; readonly body: Term; readonly detail: Context }
    | { readonly kind: "utf16"; readonly body: Term; readonly detail: PairReading }
  );

/** The terms of the given kinds. */
export type TermOf<Kind extends Term["kind"]> = Term & { readonly kind: Kind };

/** On a character of `set`, the rest of the text may be in `target`. Neither is empty. */
export interface Transition {
  readonly set: CharSet;
  readonly target: Term;
}

/** The one class behind every kind of `Term`, so that reading a field is never polymorphic. */
export class TermNode implements TermFacts {
  readonly kind: Term["kind"];
  readonly hash: number;
  id = 0;
  looseHash = 0;
  flags = 0;
  minLength = 0;
  maxLength = 0;
  minHalves = 0;
  penalty = 0;
  slot = 0;
  set: CharSet | undefined = undefined;
  head: Term | undefined = undefined;
  tail: Term | undefined = undefined;
  body: Term | undefined = undefined;
  members: readonly Term[] | undefined = undefined;
  detail: Counts | Context | PairReading | undefined = undefined;
  absorber: Term | undefined = undefined;
  next: Term | undefined = undefined;
  transitions: readonly Transition[] | undefined = undefined;
  required: CharSet | undefined = undefined;

  constructor(kind: Term["kind"], hash: number) {
    this.kind = kind;
    this.hash = hash;
  }

  get nullable(): boolean {
    return (this.flags & NULLABLE) !== 0;
  }
}

/** The first factor of a concatenation, or the whole of any other term. */
export function headOf(term: Term): Term {
  return term.kind === "concat" ? term.head : term;
}

/** The members of a union, or else the term alone. */
export function alternativesOf(term: Term): readonly Term[] {
  return term.kind === "union" ? term.members : [term];
}

/** The terms directly inside `term`. */
export function partsOf(term: Term): readonly Term[] {
  switch (term.kind) {
    case "none":
    case "epsilon":
    case "chars":
      return [];
    case "concat":
      return [term.head, term.tail];
    case "union":
    case "intersection":
      return term.members;
    default:
      return [term.body];
  }
}

/** `term` and all that is inside it, once each, with every part before the whole. */
export function subtermsOf(term: Term, budget: Budget): Term[] {
  const seen = new Set([term]);
  for (const each of seen) {
    budget.tick();
    for (const part of partsOf(each)) seen.add(part);
  }
  return [...seen].sort((a, b) => a.id - b.id);
}

/** The set `S` of a term `S` or `S{m,n}`. */
export function repeatedSetOf(term: Term): CharSet | undefined {
  const unit = term.kind === "loop" ? term.body : term;
  return unit.kind === "chars" ? unit.set : undefined;
}

/** The set `S` of a term `S*`. */
export function starredSetOf(term: Term): CharSet | undefined {
  if (term.kind !== "loop" || term.body.kind !== "chars") return undefined;
  return term.detail.min === 0 && term.detail.max === Infinity ? term.body.set : undefined;
}

const ONCE: Counts = { min: 1, max: 1 };

/** The counts of a loop. Any other term is one iteration of itself. */
export function countsOf(term: Term): Counts {
  return term.kind === "loop" ? term.detail : ONCE;
}

/** Whether `members`, which are in order of `id`, hold `term`. */
export function hasMember(members: readonly Term[], term: Term): boolean {
  let low = 0;
  let high = members.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (members[middle].id < term.id) low = middle + 1;
    else high = middle;
  }
  return low < members.length && members[low] === term;
}
