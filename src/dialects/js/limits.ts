import { checkLimit, LIMITS } from "../reading/limits.js";

/**
 * Checks the limits that protect the readers, which recurse on nesting. regexpp also takes quadratic time over names. An
 * invalid pattern may pass.
 */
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
