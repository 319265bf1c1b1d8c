import { CODE_POINTS, CODE_UNITS, LINE_FEED, LINE_TERMINATORS } from "../../core/characters.js";
import { LimitError } from "../../core/errors.js";
import type { Budget } from "../../core/limits.js";
import { remember } from "../../core/remember.js";
import { allPartsOf, type Part } from "../../engine/parts/part.js";
import type { Assertion } from "../../pattern/tree.js";
import { searchWithLookaheads } from "../writing/from-booleans.js";
import type { Job } from "../writing/job.js";
import { expandAnchors } from "../writing/lookarounds/expand-anchors.js";
import { betweenCharacters } from "../writing/parts/anchoring.js";
import type { PartBuilder } from "../writing/parts/builder.js";
import type { PatternText, PatternWriter } from "../writing/pattern-writer.js";
import { extendBeyond } from "../writing/printing/characters.js";
import { ClassWriter } from "../writing/printing/class-writer.js";
import { flagsOnlyIn, NO_FLAGS, type WrittenFlags, wordBoundary } from "../writing/printing/modes.js";
import { leastBy, printPattern, type Speller } from "../writing/printing/print.js";
import { type StyleHints, styleHintsOf } from "../writing/printing/style-hints.js";
import { Rewriter } from "../writing/rewriter.js";
import { Alphabet, WORD_CHARACTERS } from "./alphabet.js";
import { Host } from "./host.js";
import { checkPatternSize } from "./limits.js";
import { jsClasses } from "./write-class.js";

/** No engine finds a pattern too large that is shorter than this. */
const SAFE_LENGTH = 2000;

/** Writes patterns with the `u` flag. It gives no group flags of its own, which Node.js takes only from version 23. */
export const JS_WRITER: PatternWriter = {
  alphabet: CODE_POINTS,
  patternFlags: ["ignoreCase", "multiline", "dotAll"],
  namedGroup: "(?<",
  namedReference: (name) => `\\k<${name}>`,
  hasLookarounds: true,
  searchesInsideCharacters: true,
  spellers: (hints, budget) => jsSpellers("u", hints, budget),
  withFlags: (source, mode) => ({ source: source || "(?:)", flags: `${flagsOnlyIn(mode, NO_FLAGS)}u` }),
};

/** A `RegExp` whose `test` is true on the members of a language. If the alphabet is `CODE_UNITS`, it reads those. */
export function writeJs(job: Job): RegExp {
  const rewriter = new Rewriter(job);
  const body = searchWithLookaheads(rewriter, job.expression, (pattern) =>
    rewriter.searchWithLooks(pattern, () => true),
  );
  const hints = styleHintsOf(job);
  const unicode = job.alphabet === CODE_UNITS ? "" : "u";
  const spellerOf = jsSpellers(unicode, hints, job.budget);
  const literals = (hints.ignoresCase ? [false, true] : [false]).flatMap(
    (ignoreCase) => printLiteral(rewriter.build, body, { ...NO_FLAGS, ignoreCase }, unicode, spellerOf) ?? [],
  );
  return compile(leastBy(literals, ({ source }) => source.length) as PatternText);
}

function jsSpellers(unicode: "" | "u", hints: StyleHints, budget: Budget): (mode: WrittenFlags) => Speller {
  const host = new Host();
  const writers = new Map<string, ClassWriter>();
  return (mode) => {
    const flags = (mode.ignoreCase ? "i" : "") + unicode;
    const alphabet = Alphabet.of(unicode === "u", mode.ignoreCase);
    const classes = remember(writers, flags, () => new ClassWriter(jsClasses(flags, hints, host), hints, budget));
    const dot = mode.dotAll ? alphabet.all : alphabet.all.subtract(LINE_TERMINATORS);
    const word = alphabet.close(WORD_CHARACTERS);
    return {
      nothing: "[]",
      chars: (set) => (set.equals(dot) ? "." : set.equals(alphabet.all) ? "[\\s\\S]" : classes.write(set)),
      anchor: (anchor) => ("word" in anchor ? wordBoundary(anchor, word) : jsEdgeAnchor(anchor, mode)),
    };
  };
}

/** `^` and `$` can stand for the ends of lines or for those of the text, but not for both. */
function jsEdgeAnchor(anchor: Assertion, { multiline }: WrittenFlags): string | undefined {
  if ("terminators" in anchor && !anchor.terminators.equals(LINE_TERMINATORS)) {
    if (multiline || !anchor.terminators.equals(LINE_FEED)) return undefined;
    // In V8, the shorter `(?![^\n])` also holds inside an astral character.
    return anchor.type === "lineStart" ? "(?<=^|\\n)" : "(?=\\n|$)";
  }
  const [start, end] = multiline ? ["lineStart", "lineEnd"] : ["textStart", "textEnd"];
  return anchor.type === start ? "^" : anchor.type === end ? "$" : undefined;
}

/** The body in a mode, with `m` and `s` added where they help. It is `undefined` if `i` cannot be used. */
function printLiteral(
  build: PartBuilder,
  search: Part,
  base: WrittenFlags,
  unicode: string,
  spellerOf: (mode: WrittenFlags) => Speller,
): PatternText | undefined {
  const [plain, lines] = [spellerOf(base), spellerOf({ ...base, multiline: true })];
  const keeping = (...spellers: Speller[]): Part => {
    const expanded = expandAnchors(build, search, (anchor) => spellers.some((each) => each.anchor(anchor)));
    return unicode ? betweenCharacters(build, expanded) : expanded;
  };
  const mixed = keeping(plain, lines);
  const needs = (other: Speller): boolean =>
    allPartsOf(mixed).some((part) => part.kind === "anchor" && !other.anchor(part.anchor));
  const multiline = needs(plain) && !needs(lines);
  const body = needs(plain) && !multiline ? keeping(plain) : mixed;

  const parts = allPartsOf(body);
  const dotAll = parts.includes(build.any) && !parts.includes(build.chars(build.alphabet.subtract(LINE_TERMINATORS)));
  const mode = { ...base, multiline, dotAll };
  const speller = spellerOf(mode);
  const chars: Speller["chars"] = (set) => speller.chars(extendBeyond(build.alphabet, set));
  if (parts.some((part) => part.kind === "chars" && chars(part.set) === undefined)) return undefined;
  return {
    source: printPattern(body, { ...speller, chars }, build.budget),
    flags: flagsOnlyIn(mode, NO_FLAGS) + unicode,
  };
}

/** An engine may find a pattern too large only when it first runs it, so a long one gets a run that ends at once. */
function compile({ source, flags }: PatternText): RegExp {
  checkPatternSize(source, false);
  try {
    if (source.length > SAFE_LENGTH) new RegExp(`^$|${source}`, flags).test("");
    return new RegExp(source, flags);
  } catch (error) {
    if (source.length <= SAFE_LENGTH) throw error;
    const reason = `the result has ${source.length} characters, and is too large for this engine's RegExp`;
    throw new LimitError(reason, "regExpSize", source.length);
  }
}
