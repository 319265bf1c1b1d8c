// Fills in the facts of a new term from those of its parts, in time that does not depend on their depth.
import type { CharSet, CharSetStore } from "./char-set.js";
import type { Context } from "./context.js";
import { mix } from "./hash-table.js";
import { EXOTIC_PENALTY } from "./readability.js";
import { raiseByCounting } from "./required-characters.js";
import {
  BEHIND_FIRST,
  type Counts,
  EMPTY_ANYWHERE,
  headOf,
  LOOKS_AHEAD,
  LOOKS_BEHIND,
  NULLABLE,
  OPAQUE,
  repeatedSetOf,
  SEES_PAIRS,
  starredSetOf,
  type Term,
  type TermNode,
  UNBOUNDED,
} from "./term.js";

const EMPTY_FLAGS = NULLABLE | EMPTY_ANYWHERE;
const BEHIND_FLAGS = LOOKS_BEHIND | BEHIND_FIRST;
const INHERITED_FLAGS = LOOKS_AHEAD | LOOKS_BEHIND | OPAQUE | SEES_PAIRS;

function saturate(value: number): number {
  return value < UNBOUNDED ? value | 0 : UNBOUNDED;
}

/** A barrier's stretch is all that it sees, so whether it matches an empty one does not depend on the place. */
function barrierFlags(flags: number): number {
  const decided = flags & BEHIND_FIRST ? 0 : flags & NULLABLE;
  return (flags & (BEHIND_FLAGS | SEES_PAIRS)) | (decided ? EMPTY_FLAGS : 0) | OPAQUE;
}

/** A sequence can cut a surrogate pair in two. Only stars are known not to mind. */
function sequenceFlags(flags: number): number {
  return (flags & INHERITED_FLAGS) | (flags & OPAQUE ? SEES_PAIRS : 0);
}

function copyLowerBounds(node: TermNode, from: Term): void {
  node.minLength = from.minLength;
  node.penalty = from.penalty;
}

function compareLowerBounds(a: TermNode | Term, b: Term): number {
  return a.minLength - b.minLength || a.penalty - b.penalty;
}

/** Whether `term` lies in `set*`, as far as a glance shows. */
export function liesInStar(sets: CharSetStore, term: Term, set: CharSet): boolean {
  if (set === sets.full || term.maxLength === 0) return true;
  const own = repeatedSetOf(term);
  return own !== undefined && sets.isSubset(own, set);
}

/** The facts of one character of `set`. */
export function describeChars(node: TermNode, set: CharSet): void {
  node.looseHash = node.hash;
  node.flags = set.wide.touchesPairs ? SEES_PAIRS : 0;
  node.minLength = 1;
  node.maxLength = 1;
  node.minHalves = set.wide.hasSurrogate ? 1 : 2;
  node.penalty = set.penalty;
}

/** The facts of `head·tail`. */
export function describeConcat(node: TermNode, head: Term, tail: Term, sets: CharSetStore): void {
  const behindFirst = (head.minLength === 0 ? head.flags | tail.flags : head.flags) & BEHIND_FIRST;
  node.looseHash = mix(head.looseHash, tail.looseHash);
  node.flags = sequenceFlags(head.flags | tail.flags) | (head.flags & tail.flags & EMPTY_FLAGS) | behindFirst;
  node.minLength = saturate(head.minLength + tail.minLength);
  node.maxLength = saturate(head.maxLength + tail.maxLength);
  node.minHalves = saturate(head.minHalves + tail.minHalves);
  node.penalty = saturate(head.penalty + tail.penalty);
  if (tail.maxLength === UNBOUNDED) {
    const suffix = starredSetOf(headOf(tail)) ? tail : tail.absorber;
    if (suffix && liesInStar(sets, head, starredSetOf(headOf(suffix)) as CharSet)) node.absorber = suffix;
  }
}

/** The facts of `body{min,max}`. */
export function describeLoop(node: TermNode, body: Term, { min, max }: Counts): void {
  node.looseHash = mix(body.looseHash, min + 1);
  node.flags =
    sequenceFlags(body.flags) | (body.flags & BEHIND_FIRST) | (min === 0 ? EMPTY_FLAGS : body.flags & NULLABLE);
  // A star that takes every surrogate and every astral character takes a pair in either form.
  if (min === 0 && max === Infinity && body.kind === "chars" && body.set.wide.coversPairs) node.flags &= ~SEES_PAIRS;
  node.minLength = saturate(body.minLength * min);
  node.maxLength = saturate(body.maxLength * max);
  node.minHalves = saturate(body.minHalves * min);
  node.penalty = saturate(body.penalty * min);
}

/** The facts of a union. */
export function describeUnion(node: TermNode, members: readonly Term[]): void {
  copyLowerBounds(node, members[0]);
  node.minHalves = UNBOUNDED;
  for (const member of members) {
    node.looseHash = (node.looseHash + member.looseHash) & UNBOUNDED;
    node.flags |= member.flags;
    if (compareLowerBounds(node, member) > 0) copyLowerBounds(node, member);
    node.maxLength = Math.max(node.maxLength, member.maxLength);
    node.minHalves = Math.min(node.minHalves, member.minHalves);
  }
}

/** The facts of an intersection. Its `minLength` may come out above its `maxLength`, and then it is empty. */
export function describeIntersection(node: TermNode, members: readonly Term[], sets: CharSetStore): void {
  let some = 0;
  let every = NULLABLE;
  node.looseHash = 1;
  node.maxLength = UNBOUNDED;
  for (const member of members) {
    node.looseHash = (node.looseHash + member.looseHash) & UNBOUNDED;
    some |= member.flags;
    every &= member.flags;
    if (compareLowerBounds(node, member) < 0) copyLowerBounds(node, member);
    node.maxLength = Math.min(node.maxLength, member.maxLength);
    node.minHalves = Math.max(node.minHalves, member.minHalves);
  }
  node.flags = barrierFlags((some & ~NULLABLE) | every);
  raiseByCounting(node, members, sets);
}

/** The facts of a complement. */
export function describeComplement(node: TermNode, body: Term): void {
  node.looseHash = 0x2545f491;
  node.flags = barrierFlags(body.flags ^ NULLABLE);
  node.minLength = node.flags & (NULLABLE | BEHIND_FIRST) ? 0 : 1;
  node.maxLength = UNBOUNDED;
  node.minHalves = node.minLength;
}

/** The facts of a lookahead or lookbehind. */
export function describeLook(node: TermNode, body: Term): void {
  // What a lookbehind leaves pending is a condition on the rest of the text, so its lookaheads count as the term's own.
  const direction = node.kind === "ahead" ? LOOKS_AHEAD : BEHIND_FLAGS;
  node.looseHash = node.hash;
  node.flags = direction | (body.flags & (NULLABLE | LOOKS_AHEAD | BEHIND_FLAGS)) | OPAQUE | SEES_PAIRS;
}

/** The facts of `body` in `context`. */
export function describeScope(node: TermNode, body: Term, context: Context): void {
  node.looseHash = mix(body.looseHash, context.id);
  node.flags = barrierFlags(SEES_PAIRS | (context.acceptsEnd(body) ? NULLABLE : 0));
  copyLowerBounds(node, body);
  node.maxLength = body.maxLength;
  node.minHalves = body.minHalves;
}

/** The facts of a term whose body reads surrogate pairs in halves. */
export function describeUtf16(node: TermNode, body: Term): void {
  node.looseHash = mix(body.looseHash, 16);
  node.flags = barrierFlags(body.flags | SEES_PAIRS);
  node.minLength = Math.min(body.minLength, (body.minHalves + 1) >> 1);
  node.maxLength = body.maxLength;
  node.minHalves = body.minHalves;
  // To be shorter than the body's shortest word, a member needs a pair for each character that it saves.
  const pairs = body.minLength - node.minLength;
  node.penalty = pairs > 0 ? saturate(pairs * EXOTIC_PENALTY) : Math.min(body.penalty, EXOTIC_PENALTY);
  // Where pairs save nothing and the body's best word is ASCII, it is this term's best word too.
  if (node.penalty < EXOTIC_PENALTY && !(body.flags & OPAQUE)) node.flags &= ~OPAQUE;
}
