import { wrongArgument } from "../../core/arguments.js";
import { requireList } from "../arguments.js";
import { isValidUtf8 } from "../utf8.js";
import type { ClassBytes, ClassUnicode } from "./classes.js";
import type { Hir } from "./hir.js";
import { type Look, type LookSet, NO_LOOKS } from "./look.js";

/** Where lengths stop, as they do in Rust on a 64-bit machine: a minimum stays here, and a maximum becomes unknown. */
const LENGTH_CEILING = 2 ** 64;

type Draft = { -readonly [Key in keyof Properties]: Properties[Key] };

/** Facts about an HIR that are worked out as it is built, so reading them costs nothing. */
export class Properties {
  /** A lower bound on a match's length in bytes. It is `undefined` if the expression holds an empty class. */
  readonly minimumLength: number | undefined = 0;
  /** An upper bound on a match's length in bytes. It is `undefined` if there is none, or with `minimumLength`. */
  readonly maximumLength: number | undefined = 0;
  /** Whether every literal and class matches only valid UTF-8. */
  readonly isUtf8: boolean = true;
  /** The number of capturing groups. */
  readonly explicitCaptures: number = 0;
  /** The number of groups that take part in a match, if that is the same for every match. */
  readonly staticExplicitCaptures: number | undefined = 0;
  /** Whether the expression is a literal. */
  readonly isLiteral: boolean = false;
  /** Whether the expression is a literal, an alternation of literals, or a concatenation of those. */
  readonly isAlternationLiteral: boolean = false;
  /** Every look in the expression. */
  readonly lookSet: LookSet = NO_LOOKS;
  /** Looks that hold where any match starts. */
  readonly lookSetPrefix: LookSet = NO_LOOKS;
  /** Looks that hold where any match ends. */
  readonly lookSetSuffix: LookSet = NO_LOOKS;
  /** Looks that the expression can begin with, on some path. */
  readonly lookSetPrefixAny: LookSet = NO_LOOKS;
  /** Looks that the expression can end with, on some path. */
  readonly lookSetSuffixAny: LookSet = NO_LOOKS;

  private constructor() {}

  /**
   * The properties of the empty string, for the functions of this module to adjust before anyone else sees them.
   * @internal
   */
  static draft(): Draft {
    return new Properties();
  }

  /** The properties that an alternation of expressions with these properties has, before any simplification. */
  static union(all: Iterable<Properties>): Properties {
    const subs = requireList("properties", all).map((properties) => {
      if (properties instanceof Properties) return { properties };
      throw wrongArgument("each item of properties", "the properties of an HIR", properties);
    });
    return alternationProperties(subs);
  }
}

/** The properties of a literal with these bytes. */
export function literalProperties(bytes: Uint8Array): Properties {
  const result = Properties.draft();
  result.minimumLength = result.maximumLength = bytes.length;
  result.isUtf8 = isValidUtf8(bytes);
  result.isLiteral = result.isAlternationLiteral = true;
  return result;
}

/** The properties of a class. */
export function classProperties(members: ClassUnicode | ClassBytes): Properties {
  const result = Properties.draft();
  result.minimumLength = members.minimumLength;
  result.maximumLength = members.maximumLength;
  result.isUtf8 = members.isUtf8;
  return result;
}

/** The properties of a look. */
export function lookProperties(look: Look): Properties {
  const result = Properties.draft();
  result.lookSet = result.lookSetPrefix = result.lookSetSuffix = NO_LOOKS.insert(look);
  result.lookSetPrefixAny = result.lookSetSuffixAny = result.lookSet;
  return result;
}

/** The properties of a repetition whose `max` is not 0. */
export function repetitionProperties(sub: Properties, min: number, max: number | undefined): Properties {
  const result = inheritFrom(sub);
  if (sub.minimumLength !== undefined) result.minimumLength = asMinimum(sub.minimumLength * min);
  result.maximumLength =
    sub.maximumLength === undefined || max === undefined ? undefined : asMaximum(sub.maximumLength * max);
  if (min === 0) {
    result.lookSetPrefix = result.lookSetSuffix = NO_LOOKS;
    if (sub.staticExplicitCaptures !== 0) result.staticExplicitCaptures = undefined;
  }
  return result;
}

/** The properties of a capturing group. */
export function captureProperties(sub: Properties): Properties {
  const result = inheritFrom(sub);
  result.explicitCaptures++;
  if (result.staticExplicitCaptures !== undefined) result.staticExplicitCaptures++;
  return result;
}

/** The properties of a concatenation. It is never a literal, since neighbouring literals are joined. */
export function concatProperties(subs: readonly Hir[]): Properties {
  const result = Properties.draft();
  result.isAlternationLiteral = true;
  for (const { properties: sub } of subs) {
    include(result, sub);
    result.isAlternationLiteral &&= sub.isAlternationLiteral;
    // A look is at an end of the whole while all between it and that end is empty.
    if (result.maximumLength === 0) {
      result.lookSetPrefix = result.lookSetPrefix.union(sub.lookSetPrefix);
      result.lookSetPrefixAny = result.lookSetPrefixAny.union(sub.lookSetPrefixAny);
    }
    const isEmpty = sub.maximumLength === 0;
    result.lookSetSuffix = isEmpty ? result.lookSetSuffix.union(sub.lookSetSuffix) : sub.lookSetSuffix;
    result.lookSetSuffixAny = isEmpty ? result.lookSetSuffixAny.union(sub.lookSetSuffixAny) : sub.lookSetSuffixAny;
    result.minimumLength = asMinimum(sum(result.minimumLength, sub.minimumLength));
    result.maximumLength = asMaximum(sum(result.maximumLength, sub.maximumLength));
    result.staticExplicitCaptures = sum(result.staticExplicitCaptures, sub.staticExplicitCaptures);
  }
  return result;
}

/** The properties of an alternation. */
export function alternationProperties(subs: readonly Pick<Hir, "properties">[]): Properties {
  const result = subs.length > 0 ? inheritFrom(subs[0].properties) : Properties.draft();
  if (subs.length === 0) result.minimumLength = result.maximumLength = result.staticExplicitCaptures = undefined;
  result.explicitCaptures = 0;
  result.isAlternationLiteral = true;
  for (const { properties: sub } of subs) {
    include(result, sub);
    result.isAlternationLiteral &&= sub.isLiteral;
    result.lookSetPrefix = result.lookSetPrefix.intersect(sub.lookSetPrefix);
    result.lookSetSuffix = result.lookSetSuffix.intersect(sub.lookSetSuffix);
    result.lookSetPrefixAny = result.lookSetPrefixAny.union(sub.lookSetPrefixAny);
    result.lookSetSuffixAny = result.lookSetSuffixAny.union(sub.lookSetSuffixAny);
    result.minimumLength = pick(Math.min, result.minimumLength, sub.minimumLength);
    result.maximumLength = pick(Math.max, result.maximumLength, sub.maximumLength);
    if (result.staticExplicitCaptures !== sub.staticExplicitCaptures) result.staticExplicitCaptures = undefined;
  }
  return result;
}

/** What a node shares with its only child: everything but being a literal. */
function inheritFrom(sub: Properties): Draft {
  const result = Properties.draft();
  include(result, sub);
  result.minimumLength = sub.minimumLength;
  result.maximumLength = sub.maximumLength;
  result.staticExplicitCaptures = sub.staticExplicitCaptures;
  result.lookSetPrefix = sub.lookSetPrefix;
  result.lookSetSuffix = sub.lookSetSuffix;
  result.lookSetPrefixAny = sub.lookSetPrefixAny;
  result.lookSetSuffixAny = sub.lookSetSuffixAny;
  return result;
}

/** Adds the facts that depend only on what a node holds, not on how it is arranged. */
function include(result: Draft, sub: Properties): void {
  result.isUtf8 &&= sub.isUtf8;
  result.explicitCaptures += sub.explicitCaptures;
  result.lookSet = result.lookSet.union(sub.lookSet);
}

function sum(left: number | undefined, right: number | undefined): number | undefined {
  return left === undefined || right === undefined ? undefined : left + right;
}

function pick(choose: typeof Math.min, left: number | undefined, right: number | undefined): number | undefined {
  return left === undefined || right === undefined ? undefined : choose(left, right);
}

function asMinimum(length: number | undefined): number | undefined {
  return length !== undefined && length > LENGTH_CEILING ? LENGTH_CEILING : length;
}

function asMaximum(length: number | undefined): number | undefined {
  return length !== undefined && length < LENGTH_CEILING ? length : undefined;
}
