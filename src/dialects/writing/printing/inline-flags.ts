// Rust, Go and Python set flags in the pattern: for all of it, as in `(?i)`, or for a group, as in `(?-i:…)`.
import { LINE_FEED } from "../../../core/characters.js";
import type { IntervalSet } from "../../../core/interval-set.js";
import type { Budget } from "../../../core/limits.js";
import { remember } from "../../../core/remember.js";
import { allPartsOf, type Part } from "../../../engine/parts/part.js";
import type { Assertion, PatternTree } from "../../../pattern/tree.js";
import type { Job } from "../job.js";
import { inAuthorsCase, setOfCopy, withAuthorsClasses } from "./authors-text.js";
import { extendBeyond } from "./characters.js";
import { type ClassSyntax, ClassWriter } from "./class-writer.js";
import { NO_FLAGS, variantsOf, type WrittenFlags } from "./modes.js";
import { type AlternativesSpeller, leastBy, printPattern, readingCostOf, type Speller, shortest } from "./print.js";
import { type StyleHints, styleHintsOf } from "./style-hints.js";

/** What a dialect with inline flags can say. */
export interface InlineSyntax {
  readonly alphabet: IntervalSet;
  /** The mode of a pattern without flags. The default has all off. */
  readonly plainMode?: WrittenFlags;
  /** The characters at which `.` stops. The default is the line feed. */
  readonly lineTerminators?: IntervalSet;
  /** The flags that are worth setting for a whole pattern. */
  readonly patternFlags: readonly (keyof WrittenFlags)[];
  /** The flags that a group around a class can change. */
  readonly classFlags: readonly (keyof WrittenFlags)[];
  /** The flags that lead from one mode to another, as in `i-u`. */
  flagsBetween(from: WrittenFlags, to: WrittenFlags): string;
  /** It depends only on `ignoreCase` and `ascii`. */
  classes(mode: WrittenFlags, hints: StyleHints): ClassSyntax;
  /** An anchor in a mode, or `undefined` if that mode has no way to say it. */
  anchor(anchor: Assertion, mode: WrittenFlags): string | undefined;
  /** The dialect's reader. With it, the author's classes and capitals are kept where they mean the same here. */
  read?(source: string, flags: string): PatternTree;
  /** Makes the speller of one pattern's alternatives, if they need one. */
  alternatives?(): AlternativesSpeller;
}

/** Whether a dialect can say an anchor in some mode. */
export function hasAnchor(syntax: InlineSyntax, anchor: Assertion): boolean {
  return variantsOf(NO_FLAGS, ["multiline", "ascii"]).some((mode) => syntax.anchor(anchor, mode) !== undefined);
}

/** The speller of each mode. What a mode cannot say goes in a group with flags of its own. */
export function inlineSpellers(
  syntax: InlineSyntax,
  hints: StyleHints,
  budget: Budget,
): (mode: WrittenFlags) => Speller {
  const writers = new Map<string, ClassWriter>();
  const alternatives = syntax.alternatives?.();
  const notNewline = syntax.alphabet.subtract(syntax.lineTerminators ?? LINE_FEED);
  const classIn = (mode: WrittenFlags, set: IntervalSet): string | undefined => {
    const writer = remember(
      writers,
      `${mode.ignoreCase},${mode.ascii}`,
      () => new ClassWriter(syntax.classes(mode, hints), hints, budget),
    );
    const isDot = set.equals(mode.dotAll ? syntax.alphabet : notNewline);
    if (isDot) return writer.canMatch(set) ? "." : undefined;
    return set.equals(syntax.alphabet) ? undefined : writer.write(set);
  };

  return (mode) => {
    const write = (
      flags: readonly (keyof WrittenFlags)[],
      writeIn: (mode: WrittenFlags) => string | undefined,
    ): string | undefined =>
      writeIn(mode) ??
      shortest(
        variantsOf(mode, flags).flatMap((inner) => {
          const text = writeIn(inner);
          return text === undefined ? [] : `(?${syntax.flagsBetween(mode, inner)}:${text})`;
        }),
      );
    const flags = syntax.classFlags.filter((flag) => flag !== "ignoreCase" || hints.ignoresCase || mode.ignoreCase);
    return {
      nothing: mode.ascii && flags.includes("ascii") ? "(?u:[^\\s\\S])" : "[^\\s\\S]",
      anchor: (anchor) => write(["multiline", "ascii"], (inner) => syntax.anchor(anchor, inner)),
      chars: (set) => write(flags, (inner) => classIn(inner, set)),
      alternatives,
    };
  };
}

/** The text of a search body, under the flags that make it plainest. */
export function printWithFlags(syntax: InlineSyntax, body: Part, job: Job): string {
  const { alphabet, budget } = job;
  const hints = styleHintsOf(job);
  const parts = allPartsOf(body);
  const mayHelp: Record<keyof WrittenFlags, boolean> = {
    ignoreCase: hints.ignoresCase,
    multiline: parts.some((part) => part.kind === "anchor" && "terminators" in part.anchor),
    dotAll: parts.some((part) => part.kind === "chars" && part.set.equals(alphabet)),
    ascii: true,
  };
  const spellerOf = inlineSpellers(syntax, hints, budget);
  const useful = syntax.patternFlags.filter((flag) => mayHelp[flag]);
  const texts = variantsOf(NO_FLAGS, useful).map((mode) => {
    const speller = inAuthorsStyle(syntax, spellerOf(mode), mode, hints);
    const chars: Speller["chars"] = (set) => speller.chars(extendBeyond(alphabet, set).intersect(syntax.alphabet));
    const lastLineEnd = syntax.anchor({ type: "lastLineEnd" }, mode);
    return withInlineFlags(syntax, printPattern(body, { ...speller, chars, lastLineEnd }, budget), mode);
  });
  return leastBy(texts, readingCostOf) as string;
}

function inAuthorsStyle(syntax: InlineSyntax, speller: Speller, mode: WrittenFlags, hints: StyleHints): Speller {
  const { read, alphabet } = syntax;
  if (read === undefined) return speller;
  const setOf = (text: string): IntervalSet | undefined =>
    setOfCopy(text, mode.ignoreCase, () => read(withInlineFlags(syntax, text, mode), ""))?.intersect(alphabet);
  return {
    ...speller,
    chars: withAuthorsClasses(speller.chars, hints.classes, setOf),
    respell: (texts) => (mode.ignoreCase ? inAuthorsCase(texts, hints.words) : texts),
  };
}

/** A text with the flags of a mode before it. */
export function withInlineFlags(syntax: InlineSyntax, text: string, mode: WrittenFlags): string {
  const flags = syntax.flagsBetween(syntax.plainMode ?? NO_FLAGS, mode);
  return (flags && `(?${flags})`) + (text || "(?:)");
}
