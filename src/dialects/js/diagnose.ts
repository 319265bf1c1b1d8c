import type { RegExpSyntaxError } from "@eslint-community/regexpp";
import type { PatternError } from "../../core/errors.js";
import { jsStringProperty } from "../../unicode/js-unicode.js";
import type { Flags } from "./flags.js";
import { type Progress, traceProgress } from "./progress.js";
import { type Extent, type JsErrorKind, syntaxError } from "./syntax-error.js";

type Fault = readonly [kind: JsErrorKind, place: Extent, earlier?: Extent];

// The shapes of the tokens that can be at fault. Each also takes a token that is cut short.
const CHARACTER = /./suy;
const ESCAPE = /\\(?:[pPu]\{[^{}[\]()\\|]*\}?|[ux][\dA-Fa-f]{0,3}|\d+|.)?/suy;
const NAMED = /(?:\(\?|\\k)<[^<>()[\]|]*>?/y;
const GROUP_OPENING = /\(\?(?:[A-Za-z-]+:?|.)?/suy;
const QUANTIFIER = /[*+?]|\{\d*,?\d*\}?/y;
const CLASS_PUNCTUATION = /(.)\1?/suy;

/** Turns regexpp's error into one with a stable kind, and a span that covers the fault. */
export function diagnose(source: string, flags: Flags, error: RegExpSyntaxError): PatternError {
  const cause = error.message.slice(error.message.lastIndexOf(": ") + 2);
  const [kind, place, earlier] = findFault(source, flags, cause, error.index, traceProgress(source, flags));
  return syntaxError(kind, source, place, earlier);
}

function findFault(source: string, flags: Flags, cause: string, index: number, progress: Progress): Fault {
  const { accepted, open, atoms, groups, references } = progress;
  const innermost = open.at(-1) ?? 0;
  const token = (shape: RegExp, start: number) => tokenAt(source, shape, start);
  const range = () => ({ start: atoms.at(flags.unicodeSets ? -2 : -3) ?? 0, end: index });
  // The parser passes over a set operator without telling, so a bad escape is looked for from the last whole token on.
  const lastEscape = () => token(ESCAPE, source.indexOf("\\", accepted));

  switch (cause.replace(/ '.+'$/su, "")) {
    case "Nothing to repeat":
      return ["RepetitionMissing", token(QUANTIFIER, accepted)];
    case "Incomplete quantifier":
      return ["RepetitionCountUnclosed", token(QUANTIFIER, accepted)];
    case "numbers out of order in {} quantifier":
      return ["RepetitionCountInvalid", token(QUANTIFIER, accepted)];
    case "Invalid group":
      return ["GroupInvalid", token(GROUP_OPENING, innermost)];
    case "Duplicated flag":
      return ["FlagDuplicate", token(GROUP_OPENING, innermost)];
    case "Invalid empty flags":
      return ["FlagsEmpty", token(GROUP_OPENING, innermost)];
    case "Invalid capture group name":
      return ["GroupNameInvalid", token(NAMED, accepted)];
    case "Duplicate capture group name": {
      const earlier = groups.get(source.slice(accepted + "(?<".length, index - ">".length));
      return ["GroupNameDuplicate", token(NAMED, accepted), earlier === undefined ? earlier : token(NAMED, earlier)];
    }
    case "Invalid named reference":
      return ["BackreferenceNameMissing", lastEscape()];
    case "Invalid named capture referenced":
      return ["BackreferenceInvalid", [...references].filter(([name]) => !groups.has(name))[0][1]];
    case "Range out of order in character class":
      return ["ClassRangeInvalid", range()];
    case "Invalid character class":
      return ["ClassRangeLiteral", range()];
    case "Negated character class may contain strings":
      return ["ClassNegatedStrings", { start: innermost, end: index }];
    case "Invalid unicode escape":
      return ["EscapeUnicodeInvalid", token(ESCAPE, index - "\\u".length)];
    case "Invalid property name": {
      const place = lastEscape();
      const holdsStrings = flags.unicodeSets && jsStringProperty(source.slice(place.start + 3, place.end - 1));
      return [holdsStrings && source[place.end - 1] === "}" ? "ClassNegatedStrings" : "UnicodePropertyNotFound", place];
    }
    case "Invalid escape":
      return escapeFault(source, lastEscape(), source[innermost] === "[" && open.length > 0);
    case "Lone quantifier brackets":
      return ["BracketUnescaped", token(CHARACTER, accepted)];
    default:
      return faultAtStop(source, index, open.at(-1));
  }
}

/** The parser met the end, or a character that fits nowhere. Its message then blames whatever was open. */
function faultAtStop(source: string, index: number, innermost: number | undefined): Fault {
  const opener = innermost === undefined ? undefined : source[innermost];
  if (innermost !== undefined && index >= source.length) {
    if (opener === "\\") return ["ClassStringUnclosed", { start: innermost, end: innermost + "\\q{".length }];
    return [opener === "(" ? "GroupUnclosed" : "ClassUnclosed", tokenAt(source, CHARACTER, innermost)];
  }
  const inClass = opener === "[" || opener === "\\";
  if (source[index] === "\\") return escapeFault(source, tokenAt(source, ESCAPE, index), inClass);
  if (inClass) return ["ClassCharacterInvalid", tokenAt(source, CLASS_PUNCTUATION, index)];
  return [source[index] === ")" ? "GroupUnopened" : "BracketUnescaped", tokenAt(source, CHARACTER, index)];
}

function escapeFault(source: string, place: Extent, inClass: boolean): Fault {
  const letter = source[place.start + 1];
  if (letter === undefined) return ["EscapeUnexpectedEof", place];
  return [!inClass && letter >= "1" && letter <= "9" ? "BackreferenceInvalid" : "EscapeUnrecognized", place];
}

function tokenAt(source: string, shape: RegExp, start: number): Extent {
  shape.lastIndex = start;
  return { start, end: shape.test(source) ? shape.lastIndex : Math.min(start + 1, source.length) };
}
