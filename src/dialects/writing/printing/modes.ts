import { LINE_FEED } from "../../../core/characters.js";
import type { IntervalSet } from "../../../core/interval-set.js";
import type { Assertion } from "../../../pattern/tree.js";
import { applyFlags } from "../../reading/flags.js";

/** The flags that change what a class or an anchor means. */
export interface WrittenFlags {
  readonly ignoreCase: boolean;
  readonly multiline: boolean;
  readonly dotAll: boolean;
  /** Shorthand classes, word boundaries and case keep to ASCII: Rust's `-u` and Python's `a`. */
  readonly ascii: boolean;
}

/** The mode of a pattern with no flags. */
export const NO_FLAGS: WrittenFlags = { ignoreCase: false, multiline: false, dotAll: false, ascii: false };

const FLAG_NAMES = { i: "ignoreCase", m: "multiline", s: "dotAll" } as const;

/** The letters of those of `i`, `m` and `s` that are on in one mode and off in the other. */
export function flagsOnlyIn(mode: WrittenFlags, other: WrittenFlags): string {
  return Object.entries(FLAG_NAMES)
    .map(([letter, flag]) => (mode[flag] && !other[flag] ? letter : ""))
    .join("");
}

/** The flags of a group that sets some and clears others. */
export function joinFlags(set: string, cleared: string): string {
  return set + (cleared && `-${cleared}`);
}

/** `^` or `$` for the ends of the text or of a line, where the mode lets them stand for that. */
export function edgeAnchor(anchor: Assertion, { multiline }: WrittenFlags, endOfText: string): string | undefined {
  if (anchor.type === "textStart") return multiline ? "\\A" : "^";
  if (anchor.type === "textEnd") return endOfText;
  if (!multiline || !("terminators" in anchor) || !anchor.terminators.equals(LINE_FEED)) return undefined;
  return anchor.type === "lineStart" ? "^" : "$";
}

/** `mode`, with each combination of changes to some flags. */
export function variantsOf(mode: WrittenFlags, flags: readonly (keyof WrittenFlags)[]): WrittenFlags[] {
  return flags.reduce((modes, flag) => modes.flatMap((each) => [each, { ...each, [flag]: !each[flag] }]), [mode]);
}

/** `mode`, with those of `i`, `m` and `s` set or cleared that flags such as `i-s` name. */
export function withFlagLetters(mode: WrittenFlags, letters: string): WrittenFlags {
  return applyFlags(mode, letters, FLAG_NAMES);
}

/** `\b` or `\B`, for an anchor that is one of those over `word`. */
export function wordBoundary(anchor: Assertion, word: IntervalSet): string | undefined {
  if (!("word" in anchor) || !anchor.word.equals(word)) return undefined;
  return anchor.type === "wordBoundary" ? "\\b" : anchor.type === "notWordBoundary" ? "\\B" : undefined;
}
