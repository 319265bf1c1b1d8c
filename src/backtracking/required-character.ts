// An engine may look for a character that every match has, and not run the pattern at all on a text that lacks it.
import { toCodePoints } from "../core/characters.js";
import { type Dialect, dialectNamed } from "../dialects/registry.js";
import { mostReadable } from "../engine/terms/readability.js";
import { orRefusal } from "../pattern/meaning.js";
import type { PatternTree } from "../pattern/tree.js";
import type { Search } from "./paths/search.js";
import { type SlowInput, textOf } from "./slow-input.js";
import { countSteps } from "./step-counter.js";

/** What may stand before the character, so that the pattern still fails. */
const SEPARATORS = ["", "!", "\n", "\n\0"];
/** The size at which two inputs are compared. */
const SIZE = 12;

/** The character that the engine looks for and does not find in a text, if there is one. */
export function missingCharacterOf(tree: PatternTree, text: string): string | undefined {
  const set = dialectNamed(tree.dialect as Dialect).engine?.requiredCharacter?.(tree);
  if (set === undefined || toCodePoints(text).some((code) => set.has(code))) return undefined;
  return String.fromCodePoint(mostReadable(set));
}

/** The input with that character at its end, if it is as slow that way. */
export function withRequiredCharacter(input: SlowInput, search: Search): SlowInput {
  // It must come after each place at which the slow part starts.
  const rest = input.slice(input.findIndex(({ repeats }) => repeats));
  const character = missingCharacterOf(search.tree, textOf(rest, 1));
  if (character === undefined) return input;
  const stepsOn = (each: SlowInput) => countSteps(search, textOf(each, SIZE));
  const last = input[input.length - 1];
  const endingWith = (text: string): SlowInput =>
    last.repeats ? [...input, { text, repeats: false }] : input.with(-1, { ...last, text: last.text + text });
  const found = orRefusal(() => {
    const steps = stepsOn(input);
    return SEPARATORS.map((separator) => endingWith(separator + character)).find((each) => stepsOn(each) >= steps);
  });
  return Array.isArray(found) ? found : input;
}
