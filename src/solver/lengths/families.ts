import type { Budget } from "../../core/limits.js";
import { Word } from "../../engine/search/word.js";
import { OPAQUE, type Term, UNBOUNDED } from "../../engine/terms/term.js";
import { EMPTY_WITNESS, joinWitnesses, repeatWitness, type Witness, witnessOfWord } from "../witness.js";
import { lesserBound } from "./length-expression.js";
import { type LengthCondition, leastLength, type Progression } from "./length-search.js";

/** Members of a language, one for each length in a progression. */
export interface Family extends Progression {
  /** The member whose length is `start + step * k`. */
  member(k: bigint): Witness;
}

/** Past these sizes the length graph is the better tool. */
const MAX_FAMILIES = 64;
const MAX_VISITS = 400;

/**
 * Families that have between them every length of the term. They are read off its structure, so a repeat count costs
 * nothing however large it is. `undefined` if the term has a Boolean operation, or lengths with too many gaps.
 */
export function familiesOf(root: Term): Family[] | undefined {
  let visits = 0;
  const visit = (term: Term): Family[] | undefined => {
    if (term.flags & OPAQUE || ++visits > MAX_VISITS) return undefined;
    if (term.minLength === term.maxLength && term.maxLength < UNBOUNDED) {
      return [single(witnessOfWord(new Word([], term, false), term.minLength))];
    }
    if (term.kind === "union") return gather(term.members, visit);
    if (term.kind === "concat") {
      const [heads, tails] = [visit(term.head), visit(term.tail)];
      return heads && tails && gather(heads, (head) => gather(tails, (tail) => concatenate(head, tail)));
    }
    if (term.kind !== "loop") return undefined;
    const bodies = visit(term.body);
    const { min, max } = term.detail;
    return bodies?.length === 1
      ? repeat(bodies[0], BigInt(min), max === Infinity ? undefined : BigInt(max))
      : undefined;
  };
  return visit(root);
}

/** A member whose length meets the conditions, or `undefined` if there is none. */
export function memberOfFamilies(
  families: Iterable<Family>,
  conditions: readonly LengthCondition[],
  budget: Budget,
): Witness | undefined {
  for (const family of families) {
    const length = leastLength(conditions, family, budget);
    if (length !== undefined) return family.member((length - family.start) / family.step);
  }
  return undefined;
}

function gather<Item>(items: readonly Item[], expand: (item: Item) => Family[] | undefined): Family[] | undefined {
  const families: Family[] = [];
  for (const item of items) {
    const more = expand(item);
    if (more === undefined || families.push(...more) > MAX_FAMILIES) return undefined;
  }
  return families;
}

function single(witness: Witness): Family {
  return { start: witness.length(), step: 1n, last: 0n, member: () => witness };
}

function sumOfBounds(left: bigint | undefined, factor: bigint, right: bigint | undefined): bigint | undefined {
  return left === undefined || right === undefined ? undefined : left + factor * right;
}

/** Two progressions add up to one where the finer fills every gap of the coarser. */
function concatenate(head: Family, tail: Family): Family[] | undefined {
  const isHeadFiner = tail.last === 0n || (head.last !== 0n && head.step <= tail.step);
  const [fine, coarse] = isHeadFiner ? [head, tail] : [tail, head];
  const ratio = coarse.last === 0n ? 1n : coarse.step / fine.step;
  const fillsGaps = ratio * fine.step === coarse.step && (fine.last === undefined || fine.last + 1n >= ratio);
  if (coarse.last !== 0n && !fillsGaps) return undefined;
  const member = (k: bigint): Witness => {
    const coarseSteps = lesserBound(k / ratio, coarse.last) as bigint;
    const parts = [fine.member(k - ratio * coarseSteps), coarse.member(coarseSteps)];
    return joinWitnesses(...(isHeadFiner ? parts : parts.reverse()));
  };
  return [
    { start: head.start + tail.start, step: fine.step, last: sumOfBounds(fine.last, ratio, coarse.last), member },
  ];
}

/** From `min` to `max` rounds make one progression where the lengths of n rounds reach up to those of n + 1. */
function repeat(body: Family, min: bigint, max: bigint | undefined): Family[] | undefined {
  const extraRounds = max === undefined ? undefined : max - min;
  if (body.last === 0n) {
    const member = (k: bigint): Witness => repeatWitness(body.member(0n), min + k);
    return [{ start: body.start * min, step: body.start, last: extraRounds, member }];
  }
  if (min === 0n) {
    const some = repeat(body, 1n, max);
    return some && [single(EMPTY_WITNESS), ...some];
  }
  // Below, lengths are counted in steps. A round has from `least` to `least + body.last` of them.
  const least = body.start / body.step;
  const isGapless = least * body.step === body.start && (body.last === undefined || min * body.last + 1n >= least);
  if (!isGapless) return undefined;
  const member = (k: bigint): Witness => {
    const total = least * min + k;
    const needed = body.last === undefined ? 1n : (total + least + body.last - 1n) / (least + body.last);
    const rounds = needed < min ? min : needed;
    const [share, spare] = [total / rounds - least, total % rounds];
    const longer = spare === 0n ? EMPTY_WITNESS : repeatWitness(body.member(share + 1n), spare);
    return joinWitnesses(longer, repeatWitness(body.member(share), rounds - spare));
  };
  const last = max && sumOfBounds(least * (max - min), max, body.last);
  return [{ start: body.start * min, step: body.step, last, member }];
}
