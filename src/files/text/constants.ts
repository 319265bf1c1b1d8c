// Constant text in source code, with the places that spell it. Each language's finder builds its strings from these.
import { joinParts, type Part, type Range, readOnlyParts } from "./parts.js";
import { readOnly } from "./quoting.js";

const MAX_CONSTANT_LENGTH = 1_000_000;
const NAMED = "the text comes from a constant, which other code may share";
const COMPUTED = "the text is computed, and no literal spells it";
const IMPORTED = "the text comes from another file";
/** A text of more parts is kept as one, so that a constant which doubles itself stays small. */
const MAX_PARTS = 2_000;
/** How much text all the patterns of one file may have. A few lines of constants can stand for gigabytes. */
const MAX_FILE_TEXT = 4_000_000;

/** Why a pattern is passed over if `joinTexts` or a `TextAllowance` refuses it. */
export const TOO_LONG = "its text is too long";

/** The length of the text that some parts spell. */
export function lengthOf(parts: readonly Part[]): number {
  return parts.reduce((length, part) => length + part.value.length, 0);
}

/** Text that the expression at a place computes, as `re.escape("a.b")` does. No fix rewrites it. */
export function computedText(value: string, { start, end }: Range, lock = COMPUTED): Part[] {
  return [{ start, end, value, quoting: readOnly(lock), isComputed: true }];
}

/** The text of a constant, as a name for it gives it: at its own places, and read-only. Keep the result for each name. */
export function namedText(parts: readonly Part[]): Part[] {
  return readOnlyParts(parts, NAMED);
}

/** Text from another file, placed at the expression in this file that refers to it. */
export function importedText(parts: readonly Part[], at: Range): Part[] {
  return computedText(joinParts(parts), at, IMPORTED);
}

/** The texts that the expression at a place joins, or `undefined` if the result is too long. */
export function joinTexts(texts: readonly (readonly Part[])[], at: Range): Part[] | undefined {
  let [length, count] = [0, 0];
  for (const text of texts) {
    length += lengthOf(text);
    count += text.length;
    if (length > MAX_CONSTANT_LENGTH) return undefined;
  }
  if (count <= MAX_PARTS) return texts.flat();
  return computedText(
    texts.reduce((value, text) => value + joinParts(text), ""),
    at,
  );
}

/** The operands of a sum of any length, in order and without recursion. `split` takes one `+` apart, and nothing else. */
export function operandsOf<Node>(sum: Node, split: (node: Node) => readonly Node[] | undefined): Node[] {
  const operands: Node[] = [];
  const pending = [sum];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const inner = split(node);
    if (inner === undefined) operands.push(node);
    else for (const each of inner.toReversed()) pending.push(each);
  }
  return operands;
}

/** Limits the text of all the patterns of one file. */
export class TextAllowance {
  #left = MAX_FILE_TEXT;

  /** Counts a pattern's text, unless it does not fit. A part costs as much memory as some dozens of characters. */
  take(parts: readonly Part[]): boolean {
    const cost = lengthOf(parts) + 20 * (parts.length - 1);
    if (cost > this.#left) return false;
    this.#left -= cost;
    return true;
  }
}
