import { CODE_POINTS } from "../../core/characters.js";
import { searchWithLookaheads } from "../writing/from-booleans.js";
import type { Job } from "../writing/job.js";
import { searchWithFixedLookbehinds, withFixedLookbehinds } from "../writing/lookarounds/fixed-lookbehinds.js";
import { inlineWriter, type PatternWriter } from "../writing/pattern-writer.js";
import { hasAnchor, type InlineSyntax, printWithFlags } from "../writing/printing/inline-flags.js";
import { edgeAnchor, flagsOnlyIn, joinFlags, wordBoundary } from "../writing/printing/modes.js";
import { Rewriter } from "../writing/rewriter.js";
import { hasCountAbove, pastLimit } from "../writing/size.js";
import { shorthandSet } from "./characters.js";
import { MAX_COUNT } from "./limits.js";
import { readPythonTree } from "./read.js";
import { withoutReleaseDifferences } from "./releases.js";
import { pythonClasses } from "./write-class.js";

/** Python's parser takes two of the interpreter's 1,000 frames for each level, and its caller needs some too. */
const MAX_DEPTH = 400;

/** What Python's flags, classes and anchors can say. */
const PYTHON_SYNTAX: InlineSyntax = {
  alphabet: CODE_POINTS,
  patternFlags: ["ignoreCase", "multiline", "dotAll", "ascii"],
  // A search skips to its first class by the flags of the whole pattern, so `(?a:\W)` would miss `é`.
  classFlags: ["ignoreCase", "dotAll"],
  flagsBetween(from, to) {
    const characters = from.ascii === to.ascii ? "" : to.ascii ? "a" : "u";
    return joinFlags(characters + flagsOnlyIn(to, from), flagsOnlyIn(from, to));
  },
  classes: pythonClasses,
  read: readPythonTree,
  anchor(anchor, mode) {
    if (anchor.type === "lastLineEnd") return mode.multiline ? undefined : "$";
    return "word" in anchor ? wordBoundary(anchor, shorthandSet("word", mode.ascii)) : edgeAnchor(anchor, mode, "\\Z");
  },
};

/** Writes patterns for Python's `re`, with their flags inline. */
export const PYTHON_WRITER: PatternWriter = /* @__PURE__ */ inlineWriter(PYTHON_SYNTAX, {
  namedGroup: "(?P<",
  namedReference: (name) => `(?P=${name})`,
  // Three digits are an octal escape.
  maxReference: 99,
  hasLookarounds: true,
  avoidQuirks: withoutReleaseDifferences,
  fixLookbehinds: withFixedLookbehinds,
});

/** A pattern that Python's `re.search` finds in the members of a language. */
export function writePython(job: Job): string {
  const rewriter = new Rewriter(job);
  const { build } = rewriter;
  let body = searchWithLookaheads(rewriter, job.expression, (pattern) =>
    searchWithFixedLookbehinds(rewriter, pattern, (anchor) => hasAnchor(PYTHON_SYNTAX, anchor)),
  );
  if (body.minLength === 0) {
    // Before Python 3.14, `\B` fails in the empty string.
    body = build.rewrite(body, (part) =>
      part.kind === "anchor" && part.anchor.type === "notWordBoundary"
        ? build.look("ahead", true, build.anchor({ ...part.anchor, type: "wordBoundary" }))
        : part,
    );
  }
  if (hasCountAbove(body, MAX_COUNT)) {
    throw pastLimit("Python", MAX_COUNT, "repeats in one quantifier", "repeatCount");
  }
  if (body.depth > MAX_DEPTH) throw pastLimit("Python", MAX_DEPTH, "levels of nesting", "nestingDepth");
  return printWithFlags(PYTHON_SYNTAX, body, job);
}
