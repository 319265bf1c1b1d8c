import type { IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import type { Part } from "../../engine/parts/part.js";
import type { PatternNode } from "../../pattern/tree.js";
import type { PartBuilder } from "./parts/builder.js";
import { type InlineSyntax, inlineSpellers, withInlineFlags } from "./printing/inline-flags.js";
import type { WrittenFlags } from "./printing/modes.js";
import type { Speller } from "./printing/print.js";
import type { StyleHints } from "./printing/style-hints.js";

/** A pattern's text, and the flags that are given apart from it. */
export interface PatternText {
  source: string;
  flags: string;
}

/** The constructs that a dialect may have or lack. */
export interface Constructs {
  /** What opens a named group, up to the name. */
  readonly namedGroup: string;
  /** Whether all its releases let several groups have one name. */
  readonly sharesNames?: boolean;
  /** Whether it numbers named groups after all others. A group can then be given a number as its name. */
  readonly numbersNamesLast?: boolean;
  /** A backreference by name, if the dialect has backreferences. */
  namedReference?(name: string): string;
  /** The highest number that a backreference can give, if there is one. */
  readonly maxReference?: number;
  readonly hasLookarounds: boolean;
  /** Whether all its releases have `(?>…)` and, with `possessive`, repeats such as `a*+` too. */
  readonly atomicParts?: "groups" | "possessive";
  /** Whether it has `(?(1)a|b)`. */
  readonly hasConditionals?: boolean;
  /** If it takes only some lookbehinds, a part with the same matches and only those, or `undefined` if there is none. */
  fixLookbehinds?(build: PartBuilder, part: Part): Part | undefined;
  /** The tree with the same matches, without what some release of the engine runs otherwise. */
  avoidQuirks?(root: PatternNode): PatternNode;
  /** The greatest product of nested counts, if a greater one must be split up. */
  readonly maxCount?: number;
  /** Whether its engine also tries for an empty match between the halves of an astral character. */
  readonly searchesInsideCharacters?: boolean;
}

/** How to write a pattern tree in a dialect. */
export interface PatternWriter extends Constructs {
  readonly alphabet: IntervalSet;
  /** The flags that are worth setting for a whole pattern. */
  readonly patternFlags: readonly (keyof WrittenFlags)[];
  /** The flags of a group that leads from one mode to another, if groups can have flags. */
  flagsBetween?(from: WrittenFlags, to: WrittenFlags): string;
  spellers(hints: StyleHints, budget: Budget): (mode: WrittenFlags) => Speller;
  /** The pattern that runs a text in a mode. */
  withFlags(text: string, mode: WrittenFlags): PatternText;
}

/** The writer of a dialect that has its flags inline. */
export function inlineWriter(
  syntax: InlineSyntax,
  constructs: Constructs & Partial<Pick<PatternWriter, "patternFlags">>,
): PatternWriter {
  return {
    ...syntax,
    ...constructs,
    spellers: (hints, budget) => inlineSpellers(syntax, hints, budget),
    withFlags: (text, mode) => ({ source: withInlineFlags(syntax, text, mode), flags: "" }),
  };
}
