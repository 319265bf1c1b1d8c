// What one condition says can shorten the others.
import { NO_CHARACTERS } from "../../../core/characters.js";
import { IntervalSet } from "../../../core/interval-set.js";
import type { LengthWindow } from "../../../engine/domain.js";
import { factorsOf, foldParts, type Part } from "../../../engine/parts/part.js";
import { searchOfAnchored } from "../parts/anchoring.js";
import type { PartBuilder } from "../parts/builder.js";
import type { Condition } from "./condition.js";

/** The characters that a string can have if it meets a condition, or `undefined` if that leaves some of it unread. */
export function charactersAllowedBy({ search, negated }: Condition): IntervalSet | undefined {
  if (negated || !search.pinsStart || !search.pinsEnd) return undefined;
  return foldParts<IntervalSet>(search, (part, sets) => {
    if (part.kind === "chars") return part.set;
    return part.kind === "look" ? NO_CHARACTERS : IntervalSet.unionAll(sets);
  });
}

/**
 * One condition lists the characters that a string can have. In the others, a class with all of those is as good as
 * "any character", and one with none of them never matches. So `^.*\d` is `\d` where no line break is allowed.
 */
export function withinAllowedCharacters(build: PartBuilder, conditions: readonly Condition[]): Condition[] {
  const sets = conditions.map(charactersAllowedBy);
  const sizes = sets.map((set) => set?.size ?? Infinity);
  const strictest = sizes.reduce((best, size, index) => (size < sizes[best] ? index : best), 0);
  const allowed = sets[strictest];
  return conditions.map(({ search, negated }, index) => {
    const widened = build.rewrite(search, (part) => {
      if (allowed === undefined || index === strictest || part.kind !== "chars") return part;
      return !allowed.overlaps(part.set) ? build.nothing : allowed.isSubsetOf(part.set) ? build.any : part;
    });
    return { search: searchOfAnchored(build, widened), negated };
  });
}

/** The conditions without the counts that only bound the length of the whole string, and those bounds. */
export function withoutLengths(
  build: PartBuilder,
  conditions: readonly Condition[],
): LengthWindow & { conditions: Condition[] } {
  let [minLength, maxLength] = [0, Infinity];
  const loosened = conditions.map((condition): Condition => {
    const { search, negated } = condition;
    if (asksOnlyLength(build, search)) {
      if (negated) maxLength = Math.min(maxLength, search.minLength - 1);
      else minLength = Math.max(minLength, search.minLength);
      return { search: build.empty, negated: false };
    }
    if (negated) {
      // (?!.{0,7}$)
      const isShort =
        search === build.concat([build.textStart, build.repeat(build.any, 0, search.maxLength), build.textEnd]);
      if (!isShort || search.maxLength === Infinity) return condition;
      minLength = Math.max(minLength, search.maxLength + 1);
      return { search: build.empty, negated: false };
    }
    const uncounted = withoutCount(build, search);
    if (uncounted === undefined) return condition;
    minLength = Math.max(minLength, search.minLength);
    maxLength = Math.min(maxLength, search.maxLength);
    return { search: searchOfAnchored(build, uncounted), negated };
  });
  return { minLength, maxLength, conditions: loosened };
}

/** Whether a search body is found in all strings from some length on, as `^.{8}` is if `.` is any character. */
function asksOnlyLength(build: PartBuilder, search: Part): boolean {
  const isAnyRun = (item: Part): boolean => (item.kind === "repeat" ? item.body : item) === build.any;
  const wide = factorsOf(search).filter((item, index) => index > 0 || item !== build.textStart);
  return wide.every(isAnyRun);
}

/** ^p x{m,n} s$ is ^p x* s$ and a length, if p, x and s each have one length. */
function withoutCount(build: PartBuilder, search: Part): Part | undefined {
  if (!search.pinsStart || !search.pinsEnd) return undefined;
  const items = factorsOf(search);
  const wide = items.filter((item) => item.maxLength > 0);
  const candidates = wide.length === 1 ? wide : wide.filter((item) => item.minLength < item.maxLength);
  const [run] = candidates;
  if (candidates.length !== 1 || run.kind !== "repeat" || run.body.minLength < run.body.maxLength) return undefined;
  if (run.min <= 1 && (run.max === 1 || run.max === Infinity)) return undefined;
  const uncounted = build.repeat(run.body, run.body === build.any ? 0 : Math.min(run.min, 1), Infinity);
  return build.concat(items.with(items.indexOf(run), uncounted));
}
