import { checkStringLength } from "../core/limits.js";
import type { Word } from "../engine/search/word.js";
import { SmtString } from "../smt/smt-string.js";

/** The value of a string variable. It is written out only on demand, and may be too long for that. */
export interface Witness {
  /** The number of characters. */
  length(): bigint;
  /** The string. Throws a `LimitError` if it is too long. */
  spell(): SmtString;
}

/** Some characters, `times` times over. */
export interface Run {
  readonly codes: readonly number[];
  readonly times: bigint;
}

/** The runs one after another. */
export function witnessOfRuns(runs: readonly Run[]): Witness {
  const length = runs.reduce((sum, { codes, times }) => sum + BigInt(codes.length) * times, 0n);
  return {
    length: () => length,
    spell() {
      checkStringLength(Number(length));
      return SmtString.join(runs.map(({ codes, times }) => SmtString.ofCodes(codes).repeat(Number(times))));
    },
  };
}

/** A word that the engine found. */
export function witnessOfWord(word: Word): Witness {
  let text: SmtString | undefined;
  const spell = (): SmtString => (text ??= SmtString.ofCodes(word.spell()));
  return { length: () => BigInt(spell().length), spell };
}

/** The empty string. */
export const EMPTY_WITNESS: Witness = /* @__PURE__ */ witnessOfRuns([]);
