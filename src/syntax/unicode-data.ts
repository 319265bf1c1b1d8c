import { wrongArgument } from "../core/arguments.js";
import { ArgumentError } from "../core/errors.js";
import { IntervalSet } from "../core/interval-set.js";
import type { UnicodeGroup, UnicodeGroupName } from "../unicode/group.js";
import type { UnicodeFailure } from "../unicode/rust-unicode.js";
import { RustUnicode } from "../unicode/rust-unicode.js";
import { requireCharacter, requireList } from "./arguments.js";

/** Where `reglang/syntax/lite` gets its Unicode data. */
export interface UnicodeOptions {
  /** Groups from `reglang/unicode`. Without them there is no data. */
  readonly unicodeData?: Iterable<UnicodeGroup>;
}

/** The look-ups over the groups that a caller has passed. */
export function unicodeOf(options: UnicodeOptions | undefined): RustUnicode {
  const groups = requireList("unicodeData", options?.unicodeData ?? []);
  for (const group of groups) {
    if (!group?.tables) throw wrongArgument("each item of unicodeData", "a group from reglang/unicode", group);
  }
  return new RustUnicode(groups);
}

/** Tells a caller how to supply a group. */
export function adviceFor(group: UnicodeGroupName): string {
  return `pass the group "${group}" from reglang/unicode in the unicodeData option`;
}

/** The set that a look-up gave. Outside a pattern there is no span to blame, so missing data is an `ArgumentError`. */
export function requireData(found: IntervalSet | UnicodeFailure, group: UnicodeGroupName): IntervalSet {
  if (found instanceof IntervalSet) return found;
  throw new ArgumentError(`Unicode data is missing; ${adviceFor(group)}`);
}

/** Whether `\w` matches a character, by this data. */
export function isWordIn(unicode: RustUnicode, character: string | number): boolean {
  return requireData(unicode.perlClass("word"), "perl").has(requireCharacter(character));
}
