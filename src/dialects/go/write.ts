import { SCALAR_VALUES } from "../../core/characters.js";
import { asciiClass } from "../../syntax/ascii-classes.js";
import type { RegularTarget } from "../writing/job.js";
import { betweenCharacters } from "../writing/parts/anchoring.js";
import {
  edgeAnchor,
  flagsOnlyIn,
  hasAnchor,
  type InlineSyntax,
  joinFlags,
  printWithFlags,
} from "../writing/printing/inline-flags.js";
import { checkGrowth } from "../writing/size.js";
import { goClasses } from "./write-class.js";
import { withinGoLimits } from "./write-limits.js";

/** What Go's flags, classes and anchors can say. */
export const GO_SYNTAX: InlineSyntax = {
  alphabet: SCALAR_VALUES,
  patternFlags: ["ignoreCase", "multiline", "dotAll"],
  classFlags: ["ignoreCase", "dotAll"],
  flagsBetween: (from, to) => joinFlags(flagsOnlyIn(to, from), flagsOnlyIn(from, to)),
  classes: goClasses,
  anchor(anchor, mode) {
    if (!("word" in anchor)) return edgeAnchor(anchor, mode, mode.multiline ? "\\z" : "$");
    if (!anchor.word.equals(asciiClass("word"))) return undefined;
    return anchor.type === "wordBoundary" ? "\\b" : anchor.type === "notWordBoundary" ? "\\B" : undefined;
  },
};

/** Patterns for Go's `MatchString`, and for RE2, whose search can try `\B` between the bytes of a character. */
export const GO_TARGET: RegularTarget = {
  hasAnchor: (anchor) => hasAnchor(GO_SYNTAX, anchor),
  print(build, search, job) {
    checkGrowth(job, search);
    return printWithFlags(GO_SYNTAX, withinGoLimits(build, betweenCharacters(build, search)), job);
  },
};
