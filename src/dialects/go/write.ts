import { SCALAR_VALUES } from "../../core/characters.js";
import { asciiClass } from "../../syntax/ascii-classes.js";
import type { RegularTarget } from "../writing/job.js";
import { betweenCharacters, withShortestEnds } from "../writing/parts/anchoring.js";
import { inlineWriter, type PatternWriter } from "../writing/pattern-writer.js";
import { hasAnchor, type InlineSyntax, printWithFlags } from "../writing/printing/inline-flags.js";
import { edgeAnchor, flagsOnlyIn, joinFlags, wordBoundary } from "../writing/printing/modes.js";
import { checkGrowth, hasCountAbove } from "../writing/size.js";
import { readGoTree } from "./read.js";
import { MAX_COUNT } from "./size.js";
import { goAlternatives } from "./write-alternatives.js";
import { goClasses } from "./write-class.js";
import { withinGoLimits } from "./write-limits.js";

/** What Go's flags, classes and anchors can say. */
const GO_SYNTAX: InlineSyntax = {
  alphabet: SCALAR_VALUES,
  patternFlags: ["ignoreCase", "multiline", "dotAll"],
  classFlags: ["ignoreCase", "dotAll"],
  flagsBetween: (from, to) => joinFlags(flagsOnlyIn(to, from), flagsOnlyIn(from, to)),
  classes: goClasses,
  read: readGoTree,
  alternatives: goAlternatives,
  anchor: (anchor, mode) =>
    wordBoundary(anchor, asciiClass("word")) ?? edgeAnchor(anchor, mode, mode.multiline ? "\\z" : "$"),
};

/** Writes patterns that RE2 and Go, from 1.21 on, take. */
export const GO_WRITER: PatternWriter = /* @__PURE__ */ inlineWriter(GO_SYNTAX, {
  namedGroup: "(?P<",
  sharesNames: true,
  hasLookarounds: false,
  maxCount: MAX_COUNT,
});

/** Patterns for Go's `MatchString`, and for RE2, whose search can try `\B` between the bytes of a character. */
export const GO_TARGET: RegularTarget = {
  hasAnchor: (anchor) => hasAnchor(GO_SYNTAX, anchor),
  print(build, search, job) {
    // A count at an open end is better dropped than split up.
    const body = hasCountAbove(search, MAX_COUNT) ? withShortestEnds(build, search) : search;
    checkGrowth(job, body);
    return printWithFlags(GO_SYNTAX, withinGoLimits(build, betweenCharacters(build, body)), job);
  },
};
