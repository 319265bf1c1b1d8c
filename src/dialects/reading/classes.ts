import type { Interval, IntervalSet } from "../../core/interval-set.js";
import type { SharedErrorKind } from "./errors.js";
import type { Scanner } from "./scanner.js";

/** A dash that makes a range, which the last one in a class does not. */
const RANGE_DASH = /-(?=[^\]])/y;

/** How a dialect reads what stands in a class. */
export interface ClassMembers {
  /** Reads a set that has a name, such as `\d`, if one comes next. */
  namedSet(): IntervalSet | undefined;
  /** Reads one character. */
  character(): number;
  /** Whether a named set beside a dash is an error. If not, a dash after one is a member. */
  readonly forbidsSetInRange: boolean;
}

/** What a class lists, before case is folded. */
export interface ClassContents {
  readonly negated: boolean;
  readonly ranges: readonly Interval[];
  readonly sets: readonly IntervalSet[];
}

/** Class = "[" "^"? (NamedSet | Character ("-" Character)?)+ "]", where a "]" that comes first is a member. */
export function readClass(scanner: Scanner<SharedErrorKind>, members: ClassMembers): ClassContents | undefined {
  const start = scanner.at;
  if (!scanner.eat("[")) return undefined;
  const negated = scanner.eat("^");
  const ranges: Interval[] = [];
  const sets = new Set<IntervalSet>();
  const { forbidsSetInRange } = members;
  do {
    if (scanner.done) throw scanner.error("ClassUnclosed", start, start + 1);
    const from = scanner.at;
    const first = members.namedSet() ?? members.character();
    if (typeof first !== "number" && !(forbidsSetInRange && scanner.match(RANGE_DASH))) {
      sets.add(first);
      continue;
    }
    const isRange = typeof first !== "number" || scanner.match(RANGE_DASH);
    const last = isRange ? (forbidsSetInRange && members.namedSet()) || members.character() : first;
    if (typeof first !== "number" || typeof last !== "number") throw scanner.error("ClassRangeLiteral", from);
    if (last < first) throw scanner.error("ClassRangeInvalid", from);
    ranges.push({ start: first, end: last });
  } while (!scanner.eat("]"));
  return { negated, ranges, sets: [...sets] };
}
