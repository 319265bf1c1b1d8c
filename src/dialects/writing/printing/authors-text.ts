// An author knows a pattern by its spelling, so that is kept where it means the same in the target.
import { PatternError, UnsupportedError } from "../../../core/errors.js";
import type { IntervalSet } from "../../../core/interval-set.js";
import { nodesOf, type PatternTree } from "../../../pattern/tree.js";
import { isLegible } from "./characters.js";
import type { Speller } from "./print.js";

/** What means the same wherever it stands in a pattern: a class, a shorthand, a letter, or an escape of fixed length. */
const SELF_CONTAINED = /^(?:\[.*\]|\\[dswDSW]|[A-Za-z]|\\x[\dA-Fa-f]{2}|\\u[\dA-Fa-f]{4})$/;
/**
 * What the target may read alike only by the letter: names that its releases differ on, what Python warns of, and `[:`,
 * which Go pairs with a `:]` anywhere later in the pattern.
 */
const FRAGILE = /\\[pPN]|\\u[dD][89a-fA-F]|^\[\^?\[|.\[:|--|&&|\|\||~~/;
/** What may be a letter outside ASCII, on whose case the releases of an engine differ. */
const BEYOND_ASCII = /[^ -~]|\\[uU]|\\x\{/;

/** The characters that the target's reader, `read`, takes a text for, or `undefined` if that text is not safe to copy. */
export function setOfCopy(text: string, ignoreCase: boolean, read: () => PatternTree): IntervalSet | undefined {
  const isPlain = [...text].every((character) => isLegible(character.codePointAt(0) as number));
  if (!isPlain || !SELF_CONTAINED.test(text) || FRAGILE.test(text)) return undefined;
  if (ignoreCase && BEYOND_ASCII.test(text)) return undefined;
  try {
    const [only, other] = nodesOf(read().written).filter(({ kind }) => kind !== "sequence" && kind !== "flags");
    return only?.kind === "chars" && other === undefined ? only.set : undefined;
  } catch (error) {
    if (error instanceof PatternError || error instanceof UnsupportedError) return undefined;
    throw error;
  }
}

/** Like `spell`, but it gives the first of the authors' classes that has just the members of a set, if there is one. */
export function withAuthorsClasses(
  spell: Speller["chars"],
  texts: readonly string[],
  setOf: (text: string) => IntervalSet | undefined,
): Speller["chars"] {
  let sets: (IntervalSet | undefined)[] | undefined;
  return (set) => {
    const spelling = spell(set);
    // A letter or a dot is most likely what the author wrote, even if a class elsewhere has the same members.
    if (spelling === undefined || !/^(?:[[(]|\\[dswDSW])/.test(spelling)) return spelling;
    sets ??= texts.map(setOf);
    return texts[sets.findIndex((each) => each?.equals(set))] ?? spelling;
  };
}

/** The texts of a sequence that ignores case, with each run of letters in the case that its author gave it. */
export function inAuthorsCase(texts: readonly string[], words: ReadonlyMap<string, string>): string[] {
  const joined: string[] = [];
  let run = "";
  for (const text of [...texts, ""]) {
    if (text.length === 1 && text >= "a" && text <= "z") run += text;
    else {
      joined.push(words.get(run) ?? run, text);
      run = "";
    }
  }
  return joined;
}
