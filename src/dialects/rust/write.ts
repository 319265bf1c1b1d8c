import { SCALAR_VALUES } from "../../core/characters.js";
import { PatternError } from "../../core/errors.js";
import type { Part } from "../../engine/parts/part.js";
import type { Assertion } from "../../pattern/tree.js";
import { asciiClass, isAsciiSet } from "../../syntax/ascii-classes.js";
import { parseAst } from "../../syntax/ast/parser.js";
import { requireData } from "../../syntax/unicode-data.js";
import { fullRustUnicode } from "../../unicode/full.js";
import type { RegularTarget } from "../writing/job.js";
import { betweenCharacters } from "../writing/parts/anchoring.js";
import { inlineWriter, type PatternWriter } from "../writing/pattern-writer.js";
import { hasAnchor, type InlineSyntax, printWithFlags } from "../writing/printing/inline-flags.js";
import { edgeAnchor, flagsOnlyIn, joinFlags, type WrittenFlags } from "../writing/printing/modes.js";
import { checkGrowth, hasCountAbove, pastLimit } from "../writing/size.js";
import { rustClasses } from "./write-class.js";
import { compiledSize, DEFAULT_SIZE_LIMIT } from "./write-size.js";

const ANCHORS: Partial<Record<Assertion["type"], string>> = {
  crlfLineStart: "(?Rm:^)",
  crlfLineEnd: "(?Rm:$)",
  wordBoundary: "\\b",
  notWordBoundary: "\\B",
  wordStart: "\\b{start}",
  wordEnd: "\\b{end}",
  wordStartHalf: "\\b{start-half}",
  wordEndHalf: "\\b{end-half}",
};

/** The crate's default limit on nesting, and its greatest repeat count. */
const NEST_LIMIT = 250;
const MAX_COUNT = 0xffff_ffff;

/** What Rust's flags, classes and anchors can say. */
const RUST_SYNTAX: InlineSyntax = {
  alphabet: SCALAR_VALUES,
  patternFlags: ["ignoreCase", "ascii"],
  classFlags: ["ignoreCase", "dotAll", "ascii"],
  flagsBetween: (from, to) => joinFlags(flagsSet(to, from), flagsSet(from, to)),
  classes: rustClasses,
  anchor(anchor, mode) {
    if (!("word" in anchor)) return ANCHORS[anchor.type] ?? edgeAnchor(anchor, mode, mode.multiline ? "\\z" : "$");
    if (mode.ascii !== isAsciiSet(anchor.word)) return undefined;
    const word = mode.ascii ? asciiClass("word") : requireData(fullRustUnicode.perlClass("word"), "perl");
    return anchor.word.equals(word) ? ANCHORS[anchor.type] : undefined;
  },
};

/** Writes patterns for the `regex` crate. */
export const RUST_WRITER: PatternWriter = /* @__PURE__ */ inlineWriter(RUST_SYNTAX, {
  patternFlags: ["ignoreCase", "multiline", "dotAll", "ascii"],
  namedGroup: "(?P<",
  hasLookarounds: false,
});

/** Patterns for Rust's `Regex::is_match`. */
export const RUST_TARGET: RegularTarget = {
  hasAnchor: (anchor) => hasAnchor(RUST_SYNTAX, anchor),
  print(build, search, job) {
    const body = betweenCharacters(build, search);
    if (hasCountAbove(body, MAX_COUNT)) {
      throw pastLimit("Rust", MAX_COUNT, "repeats in one quantifier", "repeatCount");
    }
    checkGrowth(job, body);
    const text = printWithFlags(RUST_SYNTAX, body, job);
    checkNesting(body, text);
    return text;
  },
  fitsDefaults: (search) => compiledSize(search) <= DEFAULT_SIZE_LIMIT,
};

function flagsSet(mode: WrittenFlags, other: WrittenFlags): string {
  return flagsOnlyIn(mode, other) + (other.ascii && !mode.ascii ? "u" : "");
}

/** A part makes one or two levels, and a class up to five, so the parser is asked only about what lies between. */
export function checkNesting({ depth }: Part, text: string): void {
  if (2 * depth + 5 <= NEST_LIMIT || (depth <= NEST_LIMIT + 1 && parses(text))) return;
  throw pastLimit("Rust", NEST_LIMIT, "levels of nesting", "nestingDepth");
}

function parses(text: string): boolean {
  try {
    return parseAst(text) !== undefined;
  } catch (error) {
    if (error instanceof PatternError && error.kind === "NestLimitExceeded") return false;
    throw error;
  }
}
