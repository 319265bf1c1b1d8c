import { showPattern } from "../../core/abbreviation.js";
import { nodesOf } from "../../pattern/tree.js";
import { readPcreTree } from "./read.js";

/** What is plain text up to 10.42, and a quantifier from 10.43 on. */
const LOOSE_QUANTIFIER = /\{[\t ]*(?:\d+[\t ]*(?:,[\t ]*(?:\d+[\t ]*)?)?|,[\t ]*\d+[\t ]*)\}/y;

/** Why a pattern means something else in other releases of PCRE2, as words that follow its name. */
export function findReleaseWarning(source: string, flags: string): string | undefined {
  if (!/\{[\d,]*[\t ]|\{,\d/.test(source)) return undefined;
  for (const { kind, start, end } of nodesOf(readPcreTree(source, flags).written)) {
    LOOSE_QUANTIFIER.lastIndex = start;
    const found = kind === "chars" && end > start && LOOSE_QUANTIFIER.exec(source);
    if (found) {
      return `has ${showPattern(found[0], 40)}, which is read as plain text, as PCRE2 10.42 does; from 10.43 on it is a repeat`;
    }
  }
  return undefined;
}
