import { showPattern } from "../../core/abbreviation.js";
import { nodesOf, type PatternNode } from "../../pattern/tree.js";
import { readPcreTree } from "./read.js";

/** What is plain text up to 10.42, and a quantifier from 10.43 on. */
const LOOSE_QUANTIFIER = /\{[\t ]*(?:\d+[\t ]*(?:,[\t ]*(?:\d+[\t ]*)?)?|,[\t ]*\d+[\t ]*)\}/y;
const WIDE = /[^\0-\x7f]/u;

/** Why a pattern may not mean what its author thinks, as words that follow its name. */
export function findMistake(source: string, flags: string): string | undefined {
  if (!WIDE.test(source) && !/\{[\d,]{0,12}[\t ]|\{,\d/.test(source)) return undefined;
  const { written, alphabet } = readPcreTree(source, flags);
  for (const node of nodesOf(written)) {
    const character = alphabet.max === 0xff && splitCharacterOf(node, source);
    if (character) {
      return `has ${showPattern(character, 40)} in a class or a repeat, which takes its bytes apart; the modifier u keeps it whole`;
    }
    LOOSE_QUANTIFIER.lastIndex = node.start;
    const found = node.kind === "chars" && node.end > node.start && LOOSE_QUANTIFIER.exec(source);
    if (found) {
      return `has ${showPattern(found[0], 40)}, which is read as plain text, as PCRE2 10.42 does; from 10.43 on it is a repeat`;
    }
  }
  return undefined;
}

function splitCharacterOf(node: PatternNode, source: string): string | undefined {
  const set = node.kind === "repeat" ? node.body : node;
  const takesOneByte = set.kind === "chars" && (set !== node || set.notation?.form === "class");
  return takesOneByte ? WIDE.exec(source.slice(set.start, set.end))?.[0] : undefined;
}
