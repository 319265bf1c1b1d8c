import { CODE_UNITS } from "../../core/characters.js";
import type { Anchor } from "../../engine/expression.js";
import { searchWithLookaheads } from "../writing/from-booleans.js";
import type { Job } from "../writing/job.js";
import { inlineWriter, type PatternWriter } from "../writing/pattern-writer.js";
import { hintedProperties, shortCategoryName } from "../writing/printing/categories.js";
import { hexOf, SPECIAL_INSIDE, SPECIAL_OUTSIDE } from "../writing/printing/characters.js";
import { type ClassSyntax, withNegation } from "../writing/printing/class-writer.js";
import { hasAnchor, type InlineSyntax, printWithFlags } from "../writing/printing/inline-flags.js";
import { edgeAnchor, flagsOnlyIn, joinFlags, type WrittenFlags, wordBoundary } from "../writing/printing/modes.js";
import type { StyleHints } from "../writing/printing/style-hints.js";
import { Rewriter } from "../writing/rewriter.js";
import { hasCountAbove, pastLimit } from "../writing/size.js";
import { MAX_COUNT } from "./parser.js";
import { readDotnetTree } from "./read.js";
import { boundaryWordSet, categorySet, foldCase, shorthandSet } from "./sets.js";
import { inNaturalUnits, searchInUnits } from "./write-units.js";

const wide = (code: number): string => `\\u${hexOf(code, 4)}`;

/** What .NET's flags, classes and anchors can say. */
const DOTNET_SYNTAX: InlineSyntax = {
  alphabet: CODE_UNITS,
  patternFlags: ["ignoreCase", "multiline", "dotAll"],
  classFlags: ["ignoreCase", "dotAll"],
  flagsBetween: (from, to) => joinFlags(flagsOnlyIn(to, from), flagsOnlyIn(from, to)),
  classes: dotnetClasses,
  read: readDotnetTree,
  anchor(anchor, mode) {
    if (anchor.type === "lastLineEnd") return mode.multiline ? "\\Z" : "$";
    return "word" in anchor ? wordBoundary(anchor, boundaryWordSet()) : edgeAnchor(anchor, mode, "\\z");
  },
};

/** Writes patterns for `Regex`, with their options inline. */
export const DOTNET_WRITER: PatternWriter = /* @__PURE__ */ inlineWriter(DOTNET_SYNTAX, {
  namedGroup: "(?<",
  namedReference: (name) => `\\k<${name}>`,
  numbersNamesLast: true,
  hasLookarounds: true,
  atomicParts: "groups",
  hasConditionals: true,
  avoidQuirks: inNaturalUnits,
});

/** A pattern that `Regex.IsMatch` finds in the members of a language. */
export function writeDotnet(job: Job): string {
  const rewriter = new Rewriter(job);
  const isNative = (anchor: Anchor): boolean => hasAnchor(DOTNET_SYNTAX, anchor);
  const search = searchWithLookaheads(rewriter, job.expression, (pattern) =>
    rewriter.searchWithOwnLines(pattern, isNative),
  );
  if (hasCountAbove(search, MAX_COUNT - 1))
    throw pastLimit(".NET", MAX_COUNT - 1, "repeats in one quantifier", "repeatCount");
  const body = job.alphabet === CODE_UNITS ? search : searchInUnits(search, job);
  return printWithFlags(DOTNET_SYNTAX, body, { ...job, alphabet: CODE_UNITS });
}

function dotnetClasses({ ignoreCase }: WrittenFlags, hints: StyleHints): ClassSyntax {
  const categories = () =>
    hintedProperties(hints).flatMap((name) => {
      const short = shortCategoryName(name);
      const set = short && categorySet(short, ignoreCase);
      return set ? withNegation(`\\p{${short}}`, set, CODE_UNITS) : [];
    });
  const shorthands = () =>
    (["digit", "word", "space"] as const).flatMap((name) =>
      withNegation(`\\${name[0]}`, shorthandSet(name), CODE_UNITS),
    );
  return {
    universe: CODE_UNITS,
    negates: true,
    closeCase: ignoreCase ? foldCase : undefined,
    outside: { special: SPECIAL_OUTSIDE, wide },
    inside: { special: SPECIAL_INSIDE, wide },
    subtraction: "negation",
    smallNames: () => [],
    largeNames: () => [...shorthands(), ...categories()],
    // An escaped dash cannot start a range.
    isSound: (text) => !/\\--[^\]]/.test(text),
  };
}
