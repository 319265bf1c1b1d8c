import { MAX_CODE_POINT, MAX_SMT_CHARACTER, SURROGATES } from "../../../core/characters.js";
import { escapeInvisible } from "../../../core/display.js";
import { IntervalSet } from "../../../core/interval-set.js";
import type { Budget } from "../../../core/limits.js";
import { type ClassName, type Cover, coverOf } from "./class-cover.js";

/** How a dialect writes sets of characters under some flags. */
export interface ClassSyntax {
  /** What a negated class is taken from, or `undefined` if classes cannot be negated. */
  readonly universe: IntervalSet | undefined;
  /** The characters that match some member of a set, or `undefined` if case matters. */
  readonly closeCase: ((set: IntervalSet) => IntervalSet) | undefined;
  /** The names that are worth trying for a set. */
  namesFor(set: IntervalSet): readonly ClassName[];
  /** A name as the target's engine really has it, which can be too costly to learn before the name is wanted. */
  confirm(name: ClassName): ClassName;
  /** A character outside brackets. */
  literal(code: number): string;
  /** A class in brackets. */
  bracket(cover: Cover, negated: boolean): string;
}

const ABOVE_SMT_RANGE = /* @__PURE__ */ IntervalSet.range(MAX_SMT_CHARACTER + 1, MAX_CODE_POINT);
const CAPITALS = /* @__PURE__ */ IntervalSet.range(0x41, 0x5a);
/** Up to this size, the members of a set are asked one by one whether they are in lower case. */
const MAX_LOWERCASED = 512;
/** A class with more ranges is a table that nobody reads as text, and all its characters outside ASCII are escaped. */
const MAX_LEGIBLE_RANGES = 12;
/** About what it takes to spell a small class in every way and to check the result. */
const STEPS_PER_CLASS = 1000;
const SHORT_ESCAPES: Readonly<Record<number, string>> = { 9: "\\t", 10: "\\n", 11: "\\v", 12: "\\f", 13: "\\r" };

/** The ways to write one character of a set, best first. If case is ignored, the set is closed under it. */
export function spellingsOf(set: IntervalSet, syntax: ClassSyntax, budget: Budget): string[] {
  const lone = set.size <= 4 ? representativesOf(set, syntax) : set;
  if (lone.size === 1) return [syntax.literal(lone.bounds[0])];
  budget.tick(STEPS_PER_CLASS);
  const names = syntax.namesFor(set);
  const spellings: string[] = [];
  for (const listed of syntax.universe ? [set, syntax.universe.subtract(set)] : [set]) {
    if (listed.isEmpty) continue;
    const negated = listed !== set;
    for (const needed of new Set([representativesOf(listed, syntax), listed])) {
      const wanted = coverOf(needed, listed, names, budget).names;
      for (const offered of wanted.length > 0 ? [wanted.map(syntax.confirm), []] : [[]]) {
        const cover = coverOf(needed, listed, offered, budget);
        const isBare = !negated && cover.names.length === 1 && cover.plus.isEmpty && cover.minus.isEmpty;
        spellings.push(
          isBare && cover.names[0].text[0] === "\\" ? cover.names[0].text : syntax.bracket(cover, negated),
        );
      }
    }
  }
  return spellings.sort((a, b) => effortOf(a) - effortOf(b));
}

/** `[^\n\r]` is easier to read than `[\x00-\t\v\f\x0E-…]`, even where it is the longer. */
function effortOf(spelling: string): number {
  return spelling.length * (/^\[\\x00-.*-/.test(spelling) ? 2 : 1);
}

/** Enough members of a set to stand for all of them, in lower case where there is a choice. */
function representativesOf(set: IntervalSet, { closeCase }: ClassSyntax): IntervalSet {
  if (closeCase === undefined) return set;
  const isLowercase = (code: number): boolean => {
    const character = String.fromCodePoint(code);
    const capital = character.toUpperCase();
    return (capital.length === character.length ? capital : character).toLowerCase() === character;
  };
  const kept = set.size > MAX_LOWERCASED ? set.subtract(CAPITALS) : IntervalSet.of(...[...set].filter(isLowercase));
  return kept.union(set.subtract(closeCase(kept)));
}

/**
 * `set`, with a choice made for the characters that `alphabet` lacks: they go with their neighbours. So `[^a]` and
 * "any character" stay what they are, and `[a-z]` gains nothing.
 */
export function extendBeyond(alphabet: IntervalSet, set: IntervalSet): IntervalSet {
  const bridged = alphabet.overlaps(SURROGATES) ? set : bridgeSurrogates(set);
  return alphabet.max === MAX_SMT_CHARACTER && set.has(MAX_SMT_CHARACTER) ? bridged.union(ABOVE_SMT_RANGE) : bridged;
}

/** `set`, with the surrogates if it has the characters on both sides of them. */
export function bridgeSurrogates(set: IntervalSet): IntervalSet {
  return set.has(0xd7ff) && set.has(0xe000) ? set.union(SURROGATES) : set;
}

/** How a dialect escapes characters in one place. */
export interface Escaping {
  /** The printable ASCII characters that need a backslash. */
  readonly special: string;
  /** The escape of a character above U+00FF. */
  wide(code: number): string;
}

/** A character as itself if it is legible, and as an escape if not. */
export function writeCharacter(code: number, { special, wide }: Escaping, asciiOnly = false): string {
  const character = String.fromCodePoint(code);
  if (code >= 0x20 && code < 0x7f) return special.includes(character) ? `\\${character}` : character;
  if (!asciiOnly && isLegible(code)) return character;
  return SHORT_ESCAPES[code] ?? (code > 0xff ? wide(code) : `\\x${hexOf(code, 2)}`);
}

/** Whether a character is visible, and does not attach itself to the one before. */
function isLegible(code: number): boolean {
  const character = String.fromCodePoint(code);
  return escapeInvisible(character) === character && !/\p{M}/u.test(character);
}

/** The insides of a class that lists a cover's `plus`, and of one that lists its `minus`. */
export function writeLists({ names, plus, minus }: Cover, escaping: Escaping): [plus: string, minus: string] {
  // `[а-я]` is read as text. Corrections to a name, and the ends of long or technical ranges, are read as numbers.
  const isText =
    plus.bounds.length <= 2 * MAX_LEGIBLE_RANGES &&
    names.every(({ certain }) => certain.bounds.length <= 2 * MAX_LEGIBLE_RANGES) &&
    plus.ranges().every(({ start, end }) => end < 0x80 || (isLegible(start) && isLegible(end)));
  return [writeRanges(plus, escaping, !isText), writeRanges(minus, escaping, true)];
}

function writeRanges(set: IntervalSet, escaping: Escaping, asciiOnly: boolean): string {
  const ranges = set.ranges();
  const write = (code: number): string => writeCharacter(code, escaping, asciiOnly);
  const spellings = ranges.map(({ start, end }) => {
    const few = end - start < 7 ? [...IntervalSet.range(start, end)] : undefined;
    // Nobody knows what lies between two punctuation marks.
    const isList = few && (few.length <= 2 || /^[ -/:-@[-`{-~]+$/.test(String.fromCodePoint(...few)));
    return isList ? few.map(write).join("") : `${write(start)}-${write(end)}`;
  });
  return spellings.join("");
}

/** A number in hexadecimal, with at least so many digits. */
export function hexOf(code: number, digits = 1): string {
  return code.toString(16).toUpperCase().padStart(digits, "0");
}
