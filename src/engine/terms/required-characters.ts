import type { CharSet, CharSetStore } from "./char-set.js";
import { type Term, type TermNode, UNBOUNDED } from "./term.js";

/** Past this depth a term's required characters are taken to be any. Long literals gain nothing from counting. */
const MAX_DEPTH = 24;
const SPACE = 0x20;
const LETTER = 0x65;
const DIGIT = 0x31;

/**
 * Raises an intersection's lower bounds by counting: members that need characters from disjoint sets need different
 * characters. So "two digits and two capitals" is known to take four, without trying their orders.
 */
export function raiseByCounting(node: TermNode, members: readonly Term[], sets: CharSetStore): void {
  let demanding = 0;
  for (const member of members) if (demands(member)) demanding++;
  if (demanding === 0) return;

  let taken = sets.empty;
  let length = 0;
  let halves = 0;
  let penalty = 0;
  for (const member of members) {
    if (!demands(member)) continue;
    const required = requiredCharacters(member, sets, 0);
    if (isBroad(required) || sets.overlap(required, taken)) continue;
    taken = sets.union(taken, required);
    length += member.minLength;
    halves += member.minLength * (required.wide.hasSurrogate ? 1 : 2);
    penalty += member.minLength * required.penalty;
  }
  if (length > node.minLength) node.penalty = 0;
  node.minLength = Math.min(UNBOUNDED, Math.max(node.minLength, length));
  // Each character beyond the counted ones weighs at least 1.
  node.minHalves = Math.min(UNBOUNDED, Math.max(node.minHalves, halves + node.minLength - length));
  node.penalty = Math.min(UNBOUNDED, Math.max(node.penalty, penalty));
}

function demands(member: Term): boolean {
  return member.minLength > 0 && (member.kind === "concat" || member.kind === "union");
}

/** A set like that of `.` would crowd out all the narrow ones. Leaving a member out only weakens the bound. */
function isBroad(set: CharSet): boolean {
  return set.has(SPACE) && set.has(LETTER) && set.has(DIGIT);
}

/** A set of which every member of `term` has at least `term.minLength` characters. */
function requiredCharacters(term: Term, sets: CharSetStore, depth: number): CharSet {
  if (term.minLength === 0) return sets.empty;
  if (term.kind === "chars") return term.set;
  if (term.required === undefined) {
    if (depth > MAX_DEPTH) return sets.full;
    // A closure here would be allocated on every call, and most calls end above.
    let required = sets.empty;
    if (term.kind === "concat") {
      required = requiredCharacters(term.head, sets, depth + 1);
      required = sets.union(required, requiredCharacters(term.tail, sets, depth + 1));
    } else if (term.kind === "loop") required = requiredCharacters(term.body, sets, depth + 1);
    else if (term.kind === "union") {
      for (const part of term.members) required = sets.union(required, requiredCharacters(part, sets, depth + 1));
    } else required = sets.full;
    term.required = required;
  }
  return term.required;
}
