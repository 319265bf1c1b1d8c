// Single characters, and the lists of them that stand between brackets.
import { MAX_CODE_POINT, MAX_SMT_CHARACTER, SURROGATES } from "../../../core/characters.js";
import { escapeInvisible } from "../../../core/display.js";
import { type Interval, IntervalSet } from "../../../core/interval-set.js";

/** How a dialect escapes characters in one place. */
export interface Escaping {
  /** The printable ASCII characters that need a backslash. */
  readonly special: string;
  /** The escape of a character above U+00FF. */
  wide(code: number): string;
  /** Whether `\v` is a class of line breaks, and so not the vertical tab. */
  readonly lacksVerticalTab?: boolean;
}

/** What every dialect escapes outside brackets. */
export const SPECIAL_OUTSIDE = "\\^$.*+?()[]{}|";
/** What every dialect escapes inside brackets. `&&`, `~~` and `||` can be operators, but no class lists a character twice. */
export const SPECIAL_INSIDE = "\\^-[]";

const ABOVE_SMT_RANGE = /* @__PURE__ */ IntervalSet.range(MAX_SMT_CHARACTER + 1, MAX_CODE_POINT);
const HIGH_BYTES = /* @__PURE__ */ IntervalSet.range(0x80, 0xff);
const ABOVE_BYTES = /* @__PURE__ */ IntervalSet.range(0x100, MAX_CODE_POINT);
const SHORT_ESCAPES: Readonly<Record<number, string>> = { 9: "\\t", 10: "\\n", 11: "\\v", 12: "\\f", 13: "\\r" };
/** `A-Z`, `a-z` and `0-9`, in the order in which people list them. */
const ALPHANUMERIC_BLOCKS: readonly Interval[] = [
  { start: 0x41, end: 0x5a },
  { start: 0x61, end: 0x7a },
  { start: 0x30, end: 0x39 },
];
/** Nobody knows what lies between two punctuation marks, so up to this many are listed one by one. */
const MAX_LISTED_PUNCTUATION = 7;

/**
 * `set`, with a choice made for the characters that `alphabet` lacks: they go with their neighbours. So `[^a]` and
 * "any character" stay what they are, and `[a-z]` gains nothing.
 */
export function extendBeyond(alphabet: IntervalSet, set: IntervalSet): IntervalSet {
  // What takes every byte outside ASCII takes the UTF-8 of every character there.
  if (alphabet.max === 0xff) return HIGH_BYTES.isSubsetOf(set) ? set.union(ABOVE_BYTES) : set;
  const bridged = alphabet.overlaps(SURROGATES) ? set : bridgeSurrogates(set);
  return alphabet.max === MAX_SMT_CHARACTER && set.has(MAX_SMT_CHARACTER) ? bridged.union(ABOVE_SMT_RANGE) : bridged;
}

/** `set`, with the surrogates if it has the characters on both sides of them. */
export function bridgeSurrogates(set: IntervalSet): IntervalSet {
  return set.has(0xd7ff) && set.has(0xe000) ? set.union(SURROGATES) : set;
}

/** A character as itself if it is legible, and as an escape if not. */
export function writeCharacter(code: number, { special, wide, lacksVerticalTab }: Escaping, asciiOnly = false): string {
  const character = String.fromCodePoint(code);
  if (code >= 0x20 && code < 0x7f) return special.includes(character) ? `\\${character}` : character;
  if (!asciiOnly && isLegible(code)) return character;
  const short = code === 0x0b && lacksVerticalTab ? undefined : SHORT_ESCAPES[code];
  return short ?? (code > 0xff ? wide(code) : `\\x${hexOf(code, 2)}`);
}

/** Whether a character is visible, does not attach itself to the one before, and is no double, as the Kelvin sign is of K. */
export function isLegible(code: number): boolean {
  const character = String.fromCodePoint(code);
  return escapeInvisible(character) === character && !/\p{M}/u.test(character) && character.normalize() === character;
}

/** The inside of a class, in the usual order: `A-Za-z0-9`, then the rest, and last a hyphen, which may stand bare there. */
export function writeRanges(set: IntervalSet, escaping: Escaping, asciiOnly: boolean, hyphen = "-"): string {
  const write = (code: number): string => writeCharacter(code, escaping, asciiOnly);
  const rankOf = ({ start, end }: Interval): number => {
    const block = ALPHANUMERIC_BLOCKS.findIndex((each) => each.start <= start && end <= each.end);
    return block >= 0 ? block : ALPHANUMERIC_BLOCKS.length + Number(isHyphen({ start, end }));
  };
  const ranges = set.ranges().flatMap(withoutObscureEnds);
  return ranges
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map(({ start, end }) => {
      if (start === end) return isHyphen({ start, end }) ? hyphen : write(start);
      return `${write(start)}${end > start + 1 ? "-" : ""}${write(end)}`;
    })
    .join("");
}

function isHyphen({ start, end }: Interval): boolean {
  return start === 0x2d && end === 0x2d;
}

/** Takes a few punctuation marks out of a range: `.-9` is `.`, `/` and `0-9`. */
function withoutObscureEnds(range: Interval): Interval[] {
  if (range.start < 0x20 || range.end >= 0x7f) return [range];
  const whole = IntervalSet.fromRanges([range]);
  const punctuation = whole.subtract(IntervalSet.fromRanges(ALPHANUMERIC_BLOCKS));
  if (punctuation.size > MAX_LISTED_PUNCTUATION) return [range];
  return [...whole.subtract(punctuation).ranges(), ...Array.from(punctuation, (code) => ({ start: code, end: code }))];
}

/** A number in hexadecimal, with at least so many digits. */
export function hexOf(code: number, digits = 1): string {
  return code.toString(16).toUpperCase().padStart(digits, "0");
}
