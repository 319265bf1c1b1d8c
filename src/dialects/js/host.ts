// What the running engine means by a class. Its Unicode version need not be the standard's, so it is asked.
import { fromCodePoints, NO_CHARACTERS } from "../../core/characters.js";
import { type Interval, IntervalSet } from "../../core/interval-set.js";
import { remember } from "../../core/remember.js";
import { jsProperty } from "../../unicode/js-unicode.js";

/** Characters are tried in blocks, so that no run is long and no high surrogate meets a low one. */
const BLOCK = 0x400;
const END = 0x110000;

/** By flags and name. Only the standard's property names get here, so it is bounded. */
const knownProperties = /* @__PURE__ */ new Map<string, IntervalSet | undefined>();

/** Puts questions to the host's `RegExp` during one conversion. */
export class Host {
  #blocks: string[] | undefined = undefined;
  #cased: number[] | undefined = undefined;

  /** The characters that `\p{…}` or `\P{…}` matches under flags with `u`, or `undefined` if the name is unknown. */
  property(text: string, flags: string): IntervalSet | undefined {
    return remember(knownProperties, flags + text, () => {
      try {
        return this.#scan(new RegExp(`${text}+`, `${flags}g`));
      } catch (error) {
        if (error instanceof SyntaxError) return undefined;
        throw error;
      }
    });
  }

  /** Whether a class, under flags with `i`, agrees with `set` on each character that has case here or in the standard. */
  foldsAlike(text: string, flags: string, set: IntervalSet): boolean {
    // The case partners of ASCII letters are the same in every version.
    if (!/[^ -~]|\\[uxpP]/.test(text)) return true;
    this.#cased ??= [...(this.property("\\p{CWCM}", "u") ?? NO_CHARACTERS).union(jsProperty("CWCM") ?? NO_CHARACTERS)];
    const regex = new RegExp(text, flags);
    const greatest = flags.includes("u") ? END : 0xffff;
    return this.#cased.every((code) => code > greatest || regex.test(String.fromCodePoint(code)) === set.has(code));
  }

  #scan(runs: RegExp): IntervalSet {
    this.#blocks ??= Array.from({ length: END / BLOCK }, (_, block) => textOfBlock(block * BLOCK));
    const ranges: Interval[] = [];
    for (const text of this.#blocks) {
      for (const [run] of text.matchAll(runs)) {
        const start = run.codePointAt(0) as number;
        ranges.push({ start, end: start + run.length / (text.length / BLOCK) - 1 });
      }
    }
    return IntervalSet.fromRanges(ranges);
  }
}

function textOfBlock(start: number): string {
  const codes: number[] = [];
  for (let code = start; code < start + BLOCK; code++) codes.push(code);
  return fromCodePoints(codes);
}
