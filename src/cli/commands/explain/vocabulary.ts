import { escapeInvisible } from "../../../core/display.js";

// The words for what the two dialects have in common.

const CLASS_NAMES = { digit: "digit", space: "white-space character", word: "word character" } as const;

/** A quantifier. `max` may be `Infinity`. */
export function describeRepeat(min: number, max: number, isGreedy: boolean): string {
  if (min === max) return `exactly ${min === 1 ? "once" : `${min} times`}`;
  const count = max === Infinity ? `${min} or more times` : max === 1 ? "optional" : `${min} to ${max} times`;
  return isGreedy ? count : `${count}, lazy`;
}

/** A capturing group. */
export function describeCapture(index: number, name: string | undefined): string {
  return `group ${index}${name === undefined ? "" : `, named ${escapeInvisible(name)}`}`;
}

/** A group that does not capture, with the flags that it sets. */
export function describeGroup(flags: string): string {
  return flags === "" ? "group" : `group with flags ${flags}`;
}

/** `^` or `$`. */
export function describeEdge(side: "start" | "end", isMultiline: boolean): string {
  return `${side} of ${isMultiline ? "a line" : "the text"}`;
}

/** `\b` or `\B`. */
export function describeBoundary(isNegated: boolean): string {
  return isNegated ? "not a word boundary" : "word boundary";
}

/** `.` */
export function describeDot(matchesAll: boolean): string {
  return matchesAll ? "any character" : "any character but a line end";
}

/** `\d`, `\s`, `\w` and their negations. */
export function describeShorthand(name: keyof typeof CLASS_NAMES, isNegated: boolean, isAscii: boolean): string {
  return `${isNegated ? "any but " : ""}${isAscii ? "an ASCII" : "a Unicode"} ${CLASS_NAMES[name]}`;
}

/** `\p{…}` or `\P{…}`. */
export function describeProperty(isNegated: boolean): string {
  return `a character ${isNegated ? "without" : "with"} the property`;
}

/** `[…]` or `[^…]`. */
export function describeClass(isNegated: boolean, ignoresCase: boolean): string {
  return `${isNegated ? "any character but" : "one of"} the class${ignoresCase ? ", in any case" : ""}`;
}

/** `|` */
export function describeChoice(branches: number): string {
  return `one of ${branches} branches`;
}
