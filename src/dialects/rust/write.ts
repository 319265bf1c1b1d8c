import { SCALAR_VALUES } from "../../core/characters.js";
import { LimitError, PatternError } from "../../core/errors.js";
import { fold } from "../../core/fold.js";
import { IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import { remember } from "../../core/remember.js";
import type { Anchor, Expression } from "../../engine/expression.js";
import { foldExpression } from "../../engine/fold.js";
import { asciiClass, isAsciiSet } from "../../syntax/ascii-classes.js";
import { parseAst } from "../../syntax/ast/parser.js";
import { requireData } from "../../syntax/unicode-data.js";
import { fullRustUnicode } from "../../unicode/full.js";
import type { Job } from "../writing/job.js";
import { operandsOf } from "../writing/operands.js";
import { betweenCharacters } from "../writing/parts/anchoring.js";
import { either } from "../writing/parts/factoring.js";
import { allPartsOf, type Part } from "../writing/parts/part.js";
import { extendBeyond } from "../writing/printing/classes.js";
import { type Notation, printPattern } from "../writing/printing/print.js";
import { styleHintsOf } from "../writing/printing/style-hints.js";
import { Rewriter } from "../writing/rewriter.js";
import { DEFAULT_MODE, flagsBetween, type Mode, RustClassWriter } from "./write-class.js";

const ANCHORS: Readonly<Record<Anchor["type"], string>> = {
  textStart: "^",
  textEnd: "$",
  lineStart: "(?m:^)",
  lineEnd: "(?m:$)",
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
/** By default a result may be a few copies of its source and 10,000 classes more: megabytes, once compiled. */
const SOURCE_COPIES = 4;
const STATES_PER_ADDED_CLASS = 100;

/** A pattern on which Rust's `Regex::is_match` is true for the members of a language. */
export function writeRust(job: Job): string {
  const rewriter = new Rewriter(job);
  const body = betweenCharacters(rewriter.build, searchOf(rewriter, job.expression));
  checkCounts(body);
  checkGrowth(job, body);
  const hints = styleHintsOf(job.expression);
  const modes = [false, ...(hints.ignoresCase ? [true] : [])].flatMap((ignoreCase) =>
    [true, false].map((unicode) => ({ ignoreCase, unicode })),
  );
  const writers = modes.map((mode) => new RustClassWriter(mode, hints));
  const sets = new Map<IntervalSet, IntervalSet>();
  const setOf = (set: IntervalSet): IntervalSet =>
    remember(sets, set, () => extendBeyond(job.alphabet, set).intersect(SCALAR_VALUES));
  const texts = modes.map((mode) => {
    const flags = flagsBetween(DEFAULT_MODE, mode);
    return (flags && `(?${flags})`) + printPattern(body, notationOf(mode, writers, setOf, job.budget), job.budget);
  });
  const text = texts.reduce((best, each) => (each.length < best.length ? each : best));
  checkNesting(body, text);
  return text || "(?:)";
}

function searchOf(rewriter: Rewriter, root: Expression): Part {
  const { build } = rewriter;
  return fold<Expression, Part>(
    root,
    (node) => (node.kind === "union" ? operandsOf(node, build.budget) : []),
    (node, bodies) => {
      if (node.kind === "pattern") return rewriter.searchWithoutLooks(node, isNative);
      return node.kind === "union" ? either(build, bodies) : rewriter.searchOfWhole(rewriter.whole(node, false));
    },
  );
}

function isNative(anchor: Anchor): boolean {
  if ("terminators" in anchor) return anchor.terminators.equals(IntervalSet.of(0x0a));
  if (!("word" in anchor)) return true;
  const word = isAsciiSet(anchor.word) ? asciiClass("word") : requireData(fullRustUnicode.perlClass("word"), "perl");
  return anchor.word.equals(word);
}

/** What `mode` cannot say goes in a group with flags of its own. */
function notationOf(
  mode: Mode,
  writers: readonly RustClassWriter[],
  setOf: (set: IntervalSet) => IntervalSet,
  budget: Budget,
): Notation {
  const inMode = (inner: Mode, text: string): string => {
    const flags = flagsBetween(mode, inner);
    return flags ? `(?${flags}:${text})` : text;
  };
  return {
    nothing: inMode(DEFAULT_MODE, "[^\\s\\S]"),
    anchor: (anchor) =>
      inMode("word" in anchor ? { ...mode, unicode: !isAsciiSet(anchor.word) } : mode, ANCHORS[anchor.type]),
    chars(set) {
      if (setOf(set).equals(SCALAR_VALUES)) return mode.unicode ? "(?s:.)" : "(?su:.)";
      const spellIn = (writer: RustClassWriter): string[] => {
        const text = writer.write(setOf(set), budget);
        return text === undefined ? [] : [inMode(writer.mode, text)];
      };
      const own = writers.filter((writer) => writer.mode === mode).flatMap(spellIn);
      return own[0] ?? writers.flatMap(spellIn).reduce((best, each) => (each.length < best.length ? each : best));
    },
  };
}

function checkCounts(body: Part): void {
  for (const part of allPartsOf(body)) {
    if (part.kind !== "repeat" || (part.max === Infinity ? part.min : part.max) <= MAX_COUNT) continue;
    throw new LimitError(
      `the result is past Rust's limit of ${MAX_COUNT} repeats in one quantifier`,
      "repeatCount",
      MAX_COUNT,
    );
  }
}

/** Rust compiles each round of a count apart, so a result far larger than its source is too costly to be of use. */
function checkGrowth({ expression, budget }: Job, body: Part): void {
  const allowed = Math.floor(budget.maxStates / STATES_PER_ADDED_CLASS);
  if (compiledClasses(body) <= SOURCE_COPIES * compiledClasses(expression) + allowed) return;
  const reason =
    `the result passes the limit of ${allowed} character classes more than its source has ` +
    "(if the source has a count on . or a negated class, the u flag makes it short)";
  throw new LimitError(reason, "maxStates", budget.maxStates, "maxStates");
}

function compiledClasses(root: Expression): number {
  return foldExpression<number>(root, (node, sizes) => {
    const size = node.kind === "chars" ? 1 : sizes.reduce((total, each) => total + each, 0);
    return node.kind === "repeat" ? size * Math.max(1, node.max === Infinity ? node.min : node.max) : size;
  });
}

/** A part makes one or two levels, and a class up to five, so the parser is asked only about what lies between. */
function checkNesting({ depth }: Part, text: string): void {
  if (2 * depth + 5 <= NEST_LIMIT || (depth <= NEST_LIMIT + 1 && parses(text))) return;
  throw new LimitError(
    `the result is past Rust's limit of ${NEST_LIMIT} levels of nesting`,
    "nestingDepth",
    NEST_LIMIT,
  );
}

function parses(text: string): boolean {
  try {
    return parseAst(text) !== undefined;
  } catch (error) {
    if (error instanceof PatternError && error.kind === "NestLimitExceeded") return false;
    throw error;
  }
}
