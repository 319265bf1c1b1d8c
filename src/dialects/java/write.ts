import { ASTRAL, CODE_POINTS, LOW_SURROGATES } from "../../core/characters.js";
import { PatternError } from "../../core/errors.js";
import { allPartsOf, type Part } from "../../engine/parts/part.js";
import { nodesOf, type PatternNode } from "../../pattern/tree.js";
import { searchWithLookaheads } from "../writing/from-booleans.js";
import type { Job } from "../writing/job.js";
import { searchWithFixedLookbehinds, withFixedLookbehinds } from "../writing/lookarounds/fixed-lookbehinds.js";
import type { PartBuilder } from "../writing/parts/builder.js";
import { inlineWriter, type PatternWriter } from "../writing/pattern-writer.js";
import { hasAnchor, type InlineSyntax, printWithFlags } from "../writing/printing/inline-flags.js";
import { flagsOnlyIn, joinFlags, NO_FLAGS, wordBoundary } from "../writing/printing/modes.js";
import { Rewriter } from "../writing/rewriter.js";
import { hasCountAbove, pastLimit } from "../writing/size.js";
import { JAVA_LINE_TERMINATORS } from "./anchors.js";
import { MAX_COUNT } from "./lengths.js";
import { countsUnits } from "./lookbehinds.js";
import { tellingAssertionOf } from "./pairs.js";
import { JavaParser } from "./parser.js";
import { shorthandSet } from "./properties.js";
import { readJavaTree } from "./read.js";
import { javaClasses } from "./write-class.js";

/** It matches nothing. But with an astral character at its end, a pattern never starts or looks back inside one. */
const WHOLE_CHARACTERS = "\u{1f600}{0}";
/** A longer lookbehind is split by length, so that no sum comes near an overflow. */
const MAX_LOOKBEHIND = 2 ** 20;

/** What Java's flags, classes and anchors can say. Its `$`, its multiline `^` and its ASCII `\b` are like no others. */
const JAVA_SYNTAX: InlineSyntax = {
  alphabet: CODE_POINTS,
  plainMode: { ...NO_FLAGS, ascii: true },
  lineTerminators: JAVA_LINE_TERMINATORS,
  patternFlags: ["ignoreCase", "dotAll", "ascii"],
  classFlags: ["ignoreCase", "dotAll"],
  flagsBetween: (from, to) =>
    joinFlags(
      flagsOnlyIn(to, from) + (from.ascii && !to.ascii ? "U" : ""),
      flagsOnlyIn(from, to) + (to.ascii && !from.ascii ? "U" : ""),
    ),
  classes: javaClasses,
  read: readJavaTree,
  anchor(anchor, { multiline, ascii }) {
    if (anchor.type === "textStart") return multiline ? "\\A" : "^";
    if (anchor.type === "textEnd") return "\\z";
    return ascii ? undefined : wordBoundary(anchor, shorthandSet("word", false));
  },
};

/** Writes patterns for `java.util.regex`, with their flags inline. */
export function javaWriter(): PatternWriter {
  const writer = inlineWriter(JAVA_SYNTAX, {
    namedGroup: "(?<",
    namedReference: (name) => `\\k<${name}>`,
    hasLookarounds: true,
    atomicParts: "possessive",
    fixLookbehinds: (build, part) => (allPartsOf(part).every(isBounded) ? part : withFixedLookbehinds(build, part)),
  });
  return {
    ...writer,
    withFlags: (text, mode) => ({ source: inWholeCharacters(writer.withFlags(text, mode).source), flags: "" }),
  };
}

/** A pattern that `Matcher.find` finds in the members of a language. */
export function writeJava(job: Job): string {
  const rewriter = new Rewriter(job);
  const search = searchWithLookaheads(rewriter, job.expression, (pattern) =>
    searchWithFixedLookbehinds(rewriter, pattern, (anchor) => hasAnchor(JAVA_SYNTAX, anchor)),
  );
  if (hasCountAbove(search, MAX_COUNT)) throw pastLimit("Java", MAX_COUNT, "repeats in one quantifier", "repeatCount");
  return inWholeCharacters(printWithFlags(JAVA_SYNTAX, withoutEarlyExits(rewriter.build, search), job));
}

/** Java takes a lookbehind that has a greatest length, and that repeats only single characters more than once. */
function isBounded(part: Part): boolean {
  if (part.kind !== "look" || part.direction === "ahead") return true;
  const isPlain = (each: Part) => each.kind !== "repeat" || each.max === 1 || each.body.kind === "chars";
  return part.body.maxLength <= MAX_LOOKBEHIND && allPartsOf(part.body).every(isPlain);
}

/** An empty iteration ends a loop even before its least count, which matters unless the body can be empty anywhere. */
function withoutEarlyExits(build: PartBuilder, root: Part): Part {
  return build.rewrite(root, (part) => {
    if (part.kind !== "repeat" || part.min < 2 || part.body.minLength > 0 || part.body.emptyAnywhere) return part;
    build.budget.addStates(part.min);
    return build.concat([...new Array(part.min).fill(part.body), build.repeat(part.body, 0, part.max - part.min)]);
  });
}

/** The pattern, made to keep out of astral characters if it would not. One that Java refuses is left for the caller to find. */
function inWholeCharacters(source: string): string {
  if (!/\(\?<?[=!]|\\B/.test(source)) return source;
  const syntax = orInvalid(() => new JavaParser(source, "").parse());
  if (syntax === undefined) return source;
  // A lookbehind of one class sees the second half, and that is as good if it takes all halves and all astral characters.
  const isExact = (body: PatternNode) =>
    body.kind === "chars" && ASTRAL.isSubsetOf(body.set) && LOW_SURROGATES.isSubsetOf(body.set);
  const missesPairs = (node: PatternNode) =>
    node.kind === "look" && node.direction === "behind" && !isExact(node.body) && countsUnits(node, source);
  const splitsPairs = nodesOf(syntax.root).some(missesPairs) || (!syntax.skipsPairs && tellingAssertionOf(syntax.root));
  return splitsPairs ? source + WHOLE_CHARACTERS : source;
}

function orInvalid<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof PatternError) return undefined;
    throw error;
  }
}
