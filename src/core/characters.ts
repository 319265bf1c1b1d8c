import { IntervalSet } from "./interval-set.js";

/** The greatest Unicode code point. */
export const MAX_CODE_POINT = 0x10ffff;
/** The greatest character of the SMT-LIB theory of strings. */
export const MAX_SMT_CHARACTER = 0x2ffff;

/** The empty set. */
export const NO_CHARACTERS: IntervalSet = /* @__PURE__ */ new IntervalSet([]);
/** The one line terminator of Rust, Go and Python. */
export const LINE_FEED: IntervalSet = /* @__PURE__ */ IntervalSet.of(0x0a);
/** The characters at which JavaScript's `.` stops, and its `^` and `$` hold under the `m` flag. */
export const LINE_TERMINATORS: IntervalSet = /* @__PURE__ */ new IntervalSet([0xa, 0xb, 0xd, 0xe, 0x2028, 0x202a]);
/** Every code point, surrogates included: the characters of a JavaScript string. */
export const CODE_POINTS: IntervalSet = /* @__PURE__ */ IntervalSet.range(0, MAX_CODE_POINT);
/** Every UTF-16 code unit. */
export const CODE_UNITS: IntervalSet = /* @__PURE__ */ IntervalSet.range(0, 0xffff);
/** Every code point but the surrogates: the characters of a Rust string. */
export const SCALAR_VALUES: IntervalSet = /* @__PURE__ */ new IntervalSet([0, 0xd800, 0xe000, MAX_CODE_POINT + 1]);
/** The characters of an SMT-LIB string. */
export const SMT_CHARACTERS: IntervalSet = /* @__PURE__ */ IntervalSet.range(0, MAX_SMT_CHARACTER);
/** Both kinds of surrogate. */
export const SURROGATES: IntervalSet = /* @__PURE__ */ IntervalSet.range(0xd800, 0xdfff);
/** The first halves of surrogate pairs. */
export const HIGH_SURROGATES: IntervalSet = /* @__PURE__ */ IntervalSet.range(0xd800, 0xdbff);
/** The second halves of surrogate pairs. */
export const LOW_SURROGATES: IntervalSet = /* @__PURE__ */ IntervalSet.range(0xdc00, 0xdfff);
/** The code points that take two code units. */
export const ASTRAL: IntervalSet = /* @__PURE__ */ IntervalSet.range(0x10000, MAX_CODE_POINT);

/** Whether `code` is the first half of a surrogate pair. */
export function isHighSurrogate(code: number): boolean {
  return code >= 0xd800 && code <= 0xdbff;
}

/** Whether `code` is the second half of a surrogate pair. */
export function isLowSurrogate(code: number): boolean {
  return code >= 0xdc00 && code <= 0xdfff;
}

/** The first code unit of an astral code point. */
export function highSurrogateOf(codePoint: number): number {
  return 0xd800 + ((codePoint - 0x10000) >> 10);
}

/** The second code unit of an astral code point. */
export function lowSurrogateOf(codePoint: number): number {
  return 0xdc00 + (codePoint & 0x3ff);
}

/** The code point that a surrogate pair stands for. */
export function joinSurrogates(high: number, low: number): number {
  return 0x10000 + ((high - 0xd800) << 10) + (low - 0xdc00);
}

/** The code points of a string. A lone surrogate is one. */
export function toCodePoints(text: string): number[] {
  const codePoints: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const codePoint = text.codePointAt(at) as number;
    codePoints.push(codePoint);
    if (codePoint > 0xffff) at++;
  }
  return codePoints;
}

/** The string with these code points, however many there are. */
export function fromCodePoints(codePoints: readonly number[]): string {
  const chunk = 4096;
  if (codePoints.length <= chunk) {
    // `fromCharCode` is several times as fast.
    let bits = 0;
    for (let at = 0; at < codePoints.length; at++) bits |= codePoints[at];
    return bits >>> 16 === 0 ? String.fromCharCode(...codePoints) : String.fromCodePoint(...codePoints);
  }
  let text = "";
  for (let at = 0; at < codePoints.length; at += chunk) text += fromCodePoints(codePoints.slice(at, at + chunk));
  return text;
}

/** The UTF-16 code units of a string. */
export function toCodeUnits(text: string): number[] {
  return Array.from({ length: text.length }, (_, at) => text.charCodeAt(at));
}
