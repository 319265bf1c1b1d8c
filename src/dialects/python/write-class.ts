import { CODE_POINTS, MAX_CODE_POINT } from "../../core/characters.js";
import { IntervalSet } from "../../core/interval-set.js";
import { foldAsciiCase } from "../../syntax/ascii-classes.js";
import { foldPythonCase } from "../../unicode/python-unicode.js";
import { hexOf, SPECIAL_INSIDE, SPECIAL_OUTSIDE } from "../writing/printing/characters.js";
import { type ClassSyntax, withNegation } from "../writing/printing/class-writer.js";
import type { WrittenFlags } from "../writing/printing/modes.js";
import { shorthandSet } from "./characters.js";

/** All the characters outside ASCII that have a case are among these. */
const FROM_MICRO_SIGN = /* @__PURE__ */ IntervalSet.range(0xb5, MAX_CODE_POINT);

const wide = (code: number): string => (code > 0xffff ? `\\U${hexOf(code, 8)}` : `\\u${hexOf(code, 4)}`);

/** Python's classes in one mode. */
export function pythonClasses({ ignoreCase, ascii }: WrittenFlags): ClassSyntax {
  const foldsUnicode = ignoreCase && !ascii;
  const shorthands = () => [
    ...withNegation("\\d", shorthandSet("digit", ascii), CODE_POINTS),
    ...(foldsUnicode ? [] : withNegation("\\w", shorthandSet("word", ascii), CODE_POINTS)),
    ...withNegation("\\s", shorthandSet("space", ascii), CODE_POINTS),
  ];
  return {
    universe: CODE_POINTS,
    negates: true,
    closeCase: ignoreCase ? (ascii ? foldAsciiCase : foldPythonCase) : undefined,
    outside: { special: SPECIAL_OUTSIDE, wide },
    inside: { special: SPECIAL_INSIDE, wide },
    subtraction: "lookahead",
    smallNames: () => (ascii ? shorthands() : []),
    largeNames: () => (ascii ? [] : shorthands()),
    isSound: (text, set) => !ignoreCase || foldsAlikeInAllReleases(text, set),
  };
}

/** In a class, 3.11 misses an astral capital, and tries a range that ends past U+FFFF on the upper case, even under `a`. */
function foldsAlikeInAllReleases(text: string, set: IntervalSet): boolean {
  if (set.size === 1 || !set.overlaps(FROM_MICRO_SIGN) || FROM_MICRO_SIGN.isSubsetOf(set)) return true;
  return !/\\U|[\u{10000}-\u{10ffff}]/u.test(text.replace("\\U00010000-\\U0010FFFF", ""));
}
