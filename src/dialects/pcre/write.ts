import { SCALAR_VALUES } from "../../core/characters.js";
import { PatternError } from "../../core/errors.js";
import type { Part } from "../../engine/parts/part.js";
import { look, oneOf, rewrite, withChildren } from "../../pattern/build.js";
import { PathFacts } from "../../pattern/path-facts.js";
import { childrenOf, type PatternNode } from "../../pattern/tree.js";
import { searchWithLookaheads } from "../writing/from-booleans.js";
import type { Job } from "../writing/job.js";
import { searchWithFixedLookbehinds, withFixedLookbehinds } from "../writing/lookarounds/fixed-lookbehinds.js";
import type { PartBuilder } from "../writing/parts/builder.js";
import { inlineWriter, type PatternText, type PatternWriter } from "../writing/pattern-writer.js";
import { hexOf } from "../writing/printing/characters.js";
import { hasAnchor, type InlineSyntax, printWithFlags } from "../writing/printing/inline-flags.js";
import { edgeAnchor, flagsOnlyIn, joinFlags, NO_FLAGS, wordBoundary } from "../writing/printing/modes.js";
import { Rewriter } from "../writing/rewriter.js";
import { hasCountAbove, pastLimit } from "../writing/size.js";
import { MAX_COUNT } from "./group-parser.js";
import { readPcreTree } from "./read.js";
import { alphabetOf, posixClass } from "./sets.js";
import { MAX_SIZE } from "./size.js";
import { pcreClasses } from "./write-class.js";

/** What PCRE2's flags, classes and anchors can say, with the modifier u or without it. */
function syntaxOf(utf: boolean): InlineSyntax {
  return {
    alphabet: alphabetOf({ utf }),
    patternFlags: ["ignoreCase", "multiline", "dotAll"],
    classFlags: ["ignoreCase", "dotAll"],
    flagsBetween: (from, to) => joinFlags(flagsOnlyIn(to, from), flagsOnlyIn(from, to)),
    classes: (mode, hints) => pcreClasses(mode, hints, utf),
    read: (source) => readPcreTree(source, utf ? "u" : ""),
    anchor(anchor, mode) {
      if (anchor.type === "lastLineEnd") return mode.multiline ? "\\Z" : "$";
      return "word" in anchor ? wordBoundary(anchor, posixClass("word", utf)) : edgeAnchor(anchor, mode, "\\z");
    },
  };
}

/** Writes patterns for PHP's `preg_` functions, with the modifier u. */
export function pcreWriter(): PatternWriter {
  const writer = inlineWriter(syntaxOf(true), {
    namedGroup: "(?<",
    namedReference: (name) => `\\k<${name}>`,
    hasLookarounds: true,
    atomicParts: "possessive",
    hasConditionals: true,
    fixLookbehinds: withFixedLookbehinds,
    avoidQuirks: withoutLastLineStarts,
  });
  return {
    ...writer,
    withFlags: (text, mode) => ({ source: text || "(?:)", flags: `${flagsOnlyIn(mode, NO_FLAGS)}u` }),
  };
}

/** A pattern that `preg_match` finds in the members of a language. It has the modifier u unless those are bytes. */
export function writePcre(job: Job): PatternText {
  const utf = (job.alphabet.max ?? 0) > 0xff;
  const syntax = syntaxOf(utf);
  const rewriter = new Rewriter(job);
  const search = searchWithLookaheads(rewriter, job.expression, (pattern) =>
    searchWithFixedLookbehinds(rewriter, pattern, (anchor) => hasAnchor(syntax, anchor)),
  );
  const body = withoutLastLineStartsIn(rewriter.build, search);
  if (hasCountAbove(body, MAX_COUNT)) throw pastLimit("PCRE2", MAX_COUNT, "repeats in one quantifier", "repeatCount");
  const [, letters = "", text] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(
    printWithFlags(syntax, body, job),
  ) as RegExpExecArray;
  const source = utf ? text : text.replace(/[\x80-\xff]/g, (byte) => `\\x${hexOf(byte.charCodeAt(0), 2)}`);
  const flags = letters + (utf ? "u" : "");
  try {
    readPcreTree(source, flags);
  } catch (error) {
    if (!(error instanceof PatternError && /^(?:PatternTooLarge|LookbehindTooWide)$/.test(error.kind))) throw error;
    throw pastLimit("PCRE2", MAX_SIZE, "bytes in a compiled pattern or a lookbehind", "programSize");
  }
  return { source, flags };
}

/** `^` fails after a line feed that ends the text. So it stays only where a character follows, and is `(?<![^\n])` elsewhere. */
function withoutLastLineStarts(root: PatternNode): PatternNode {
  const facts = new PathFacts();
  return rewrite(root, (node, original) => {
    if (node.kind === "anchor" && node.anchor.type === "lineStart") {
      return look("behind", true, oneOf(SCALAR_VALUES.subtract(node.anchor.terminators)));
    }
    if (node.kind !== "sequence") return node;
    const last = node.items.findLastIndex((item) => facts.consumes(item));
    const items = childrenOf(original).map((item, at) => (at < last && item.kind === "anchor" ? item : node.items[at]));
    return withChildren(node, items);
  });
}

/** The same for a part. */
function withoutLastLineStartsIn(build: PartBuilder, root: Part): Part {
  const anchors = new Map<Part, Part>();
  return build.rewrite(root, (part) => {
    if (part.kind === "anchor" && part.anchor.type === "lineStart") {
      const spelledOut = build.look("behind", true, build.chars(build.alphabet.subtract(part.anchor.terminators)));
      anchors.set(spelledOut, part);
      return spelledOut;
    }
    if (part.kind !== "concat" || anchors.size === 0) return part;
    const last = part.items.findLastIndex(({ minLength }) => minLength > 0);
    return build.concat(part.items.map((item, at) => (at < last && anchors.get(item)) || item));
  });
}
