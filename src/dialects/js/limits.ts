import { LimitError } from "../../core/errors.js";

/**
 * The fixed limits on a JavaScript pattern, each with the words for what it counts. regexpp recurses on nesting and takes
 * quadratic time over names, so the first five are checked before it runs.
 */
const LIMITS = {
  patternLength: [1_000_000, "code units"],
  nestingDepth: [250, "levels of groups and classes"],
  capturingGroups: [32_767, "capturing groups"],
  namedGroups: [500, "named groups"],
  backreferences: [1_000, "backreferences"],
  repeatCount: [Number.MAX_SAFE_INTEGER, "repeats in one quantifier"],
  classSize: [5_000_000, "ranges and string characters in its distinct classes"],
} as const;

/** Throws a `LimitError` if `amount` is past the limit. */
export function checkLimit(limit: keyof typeof LIMITS, amount: number): void {
  const [value, what] = LIMITS[limit];
  if (amount > value) throw new LimitError(`the pattern is past the limit of ${value} ${what}`, limit, value);
}

/** Checks the limits that protect the parser. An invalid pattern may pass. */
export function checkPatternSize(source: string, unicodeSets: boolean): void {
  // The lowest of the limits cannot be passed in fewer characters than its value.
  if (source.length <= LIMITS.nestingDepth[0]) return;
  checkLimit("patternLength", source.length);
  let groupDepth = 0;
  let classDepth = 0;
  let capturingGroups = 0;
  let namedGroups = 0;
  let backreferences = 0;
  for (let at = 0; at < source.length; at++) {
    const character = source[at];
    if (character === "\\") {
      const next = source[++at];
      if (classDepth === 0 && (next === "k" || (next >= "1" && next <= "9"))) {
        checkLimit("backreferences", ++backreferences);
      }
    } else if (character === "[" && (unicodeSets || classDepth === 0)) {
      checkLimit("nestingDepth", groupDepth + ++classDepth);
    } else if (classDepth > 0) {
      if (character === "]") classDepth--;
    } else if (character === "(") {
      checkLimit("nestingDepth", ++groupDepth);
      const isNamed = source.startsWith("?<", at + 1) && !"=!".includes(source[at + 3]);
      if (isNamed) checkLimit("namedGroups", ++namedGroups);
      if (isNamed || source[at + 1] !== "?") checkLimit("capturingGroups", ++capturingGroups);
    } else if (character === ")") {
      groupDepth--;
    }
  }
}
