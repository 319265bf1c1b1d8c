import { ASTRAL, CODE_POINTS } from "../../core/characters.js";
import { IntervalSet } from "../../core/interval-set.js";
import { asciiClass, foldAsciiCase } from "../../syntax/ascii-classes.js";
import { requireData } from "../../syntax/unicode-data.js";
import { fullRustUnicode } from "../../unicode/full.js";
import { hexOf, SPECIAL_INSIDE, SPECIAL_OUTSIDE } from "../writing/printing/characters.js";
import { type ClassSyntax, withNegation } from "../writing/printing/class-writer.js";
import type { Mode } from "../writing/printing/inline-flags.js";

const LETTERS_I = /* @__PURE__ */ IntervalSet.of(0x49, 0x69, 0x130, 0x131);
const property = (name: string): IntervalSet => fullRustUnicode.property(name) as IntervalSet;
let unicodeWord: IntervalSet | undefined;

const wide = (code: number): string => (code > 0xffff ? `\\U${hexOf(code, 8)}` : `\\u${hexOf(code, 4)}`);

/** The set of `\w`. */
export function wordOf(ascii: boolean): IntervalSet {
  if (ascii) return asciiClass("word");
  unicodeWord ??= IntervalSet.unionAll([property("L"), property("N"), IntervalSet.of(0x5f)]);
  return unicodeWord;
}

/** Python's classes in one mode. */
export function pythonClasses({ ignoreCase, ascii }: Mode): ClassSyntax {
  const foldsUnicode = ignoreCase && !ascii;
  const namesOf = (digit: IntervalSet, space: IntervalSet) => [
    ...withNegation("\\d", digit, CODE_POINTS),
    ...(foldsUnicode ? [] : withNegation("\\w", wordOf(ascii), CODE_POINTS)),
    ...withNegation("\\s", space, CODE_POINTS),
  ];
  return {
    universe: CODE_POINTS,
    negates: true,
    closeCase: ignoreCase ? (ascii ? foldAsciiCase : foldUnicodeCase) : undefined,
    outside: { special: SPECIAL_OUTSIDE, wide },
    inside: { special: SPECIAL_INSIDE, wide },
    subtraction: "lookahead",
    smallNames: () => (ascii ? namesOf(asciiClass("digit"), asciiClass("space")) : []),
    largeNames: () => (ascii ? [] : namesOf(property("Nd"), property("space").union(IntervalSet.range(0x1c, 0x1f)))),
    // Releases of Python differ on the case of astral characters in a class.
    isSound: (text, set) => !foldsUnicode || !set.overlaps(ASTRAL) || !/\\U|[\u{10000}-\u{10ffff}]/u.test(text),
  };
}

function foldUnicodeCase(set: IntervalSet): IntervalSet {
  return requireData(fullRustUnicode.caseFold(set.overlaps(LETTERS_I) ? set.union(LETTERS_I) : set), "caseFolding");
}
