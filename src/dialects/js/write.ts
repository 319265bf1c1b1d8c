import { CODE_UNITS } from "../../core/characters.js";
import { LimitError } from "../../core/errors.js";
import type { Anchor } from "../../engine/expression.js";
import { searchWithLookaheads } from "../writing/from-booleans.js";
import type { Job } from "../writing/job.js";
import { expandAnchors } from "../writing/lookarounds/expand-anchors.js";
import { betweenCharacters } from "../writing/parts/anchoring.js";
import type { PartBuilder } from "../writing/parts/builder.js";
import { allPartsOf, type Part } from "../writing/parts/part.js";
import { extendBeyond } from "../writing/printing/characters.js";
import { ClassWriter } from "../writing/printing/class-writer.js";
import { printPattern } from "../writing/printing/print.js";
import { styleHintsOf } from "../writing/printing/style-hints.js";
import { Rewriter } from "../writing/rewriter.js";
import { Alphabet, LINE_TERMINATORS, WORD_CHARACTERS } from "./alphabet.js";
import { Host } from "./host.js";
import { checkPatternSize } from "./limits.js";
import { jsClasses } from "./write-class.js";

const ANCHORS: Partial<Record<Anchor["type"], string>> = {
  textStart: "^",
  lineStart: "^",
  textEnd: "$",
  lineEnd: "$",
  wordBoundary: "\\b",
  notWordBoundary: "\\B",
};

/** No engine finds a pattern too large that is shorter than this. */
const SAFE_LENGTH = 2000;

interface Literal {
  readonly source: string;
  readonly flags: string;
}

/** A `RegExp` whose `test` is true on the members of a language. If the alphabet is `CODE_UNITS`, it reads those. */
export function writeJs(job: Job): RegExp {
  const rewriter = new Rewriter(job);
  const body = searchWithLookaheads(rewriter, job.expression, (pattern) =>
    rewriter.searchWithLooks(pattern, () => true),
  );
  const hints = styleHintsOf(job.expression);
  const host = new Host();
  const unicode = job.alphabet === CODE_UNITS ? "" : "u";
  const literals = [unicode, ...(hints.ignoresCase ? [`i${unicode}`] : [])].flatMap(
    (flags) =>
      printLiteral(rewriter.build, body, flags, new ClassWriter(jsClasses(flags, hints, host), hints, job.budget)) ??
      [],
  );
  return compile(literals.reduce((best, each) => (each.source.length < best.source.length ? each : best)));
}

/** The body under the given flags, and `m` and `s` where they help. It is `undefined` if `i` cannot be used. */
function printLiteral(build: PartBuilder, search: Part, flags: string, classes: ClassWriter): Literal | undefined {
  const { body, multiline } = withNativeAnchors(build, search, flags);
  const notTerminator = build.chars(build.alphabet.subtract(LINE_TERMINATORS));
  const parts = allPartsOf(body).filter((part) => part.kind === "chars");
  const dotAll = parts.some((part) => part === build.any) && !parts.some((part) => part === notTerminator);
  const spell = (part: (typeof parts)[number]): string | undefined => {
    if (part === (dotAll ? build.any : notTerminator)) return ".";
    return part === build.any ? "[\\s\\S]" : classes.write(extendBeyond(build.alphabet, part.set));
  };
  const spellings = new Map(parts.map((part) => [part.set, spell(part)]));
  if ([...spellings.values()].includes(undefined)) return undefined;
  const source = printPattern(
    body,
    { chars: (set) => spellings.get(set) as string, anchor: ({ type }) => ANCHORS[type] as string, nothing: "[]" },
    build.budget,
  );
  return { source, flags: flags + (multiline ? "m" : "") + (dotAll ? "s" : "") };
}

function withNativeAnchors(build: PartBuilder, search: Part, flags: string): { body: Part; multiline: boolean } {
  const unicode = flags.includes("u");
  const word = Alphabet.of(unicode, flags.includes("i")).close(WORD_CHARACTERS);
  const isNative = (anchor: Anchor): boolean => {
    if ("terminators" in anchor) return anchor.terminators.equals(LINE_TERMINATORS);
    return anchor.type in ANCHORS && (!("word" in anchor) || anchor.word.equals(word));
  };
  const isNativeWithoutLines = (anchor: Anchor): boolean => !("terminators" in anchor) && isNative(anchor);
  const expand = (test: (anchor: Anchor) => boolean): Part => {
    const expanded = expandAnchors(build, search, test);
    return unicode ? betweenCharacters(build, expanded) : expanded;
  };
  const body = expand(isNative);
  const parts = allPartsOf(body);
  if (!parts.some((part) => part.kind === "anchor" && "terminators" in part.anchor)) return { body, multiline: false };
  // `^` and `$` can stand for the ends of lines or for those of the text, but not for both.
  const multiline = !parts.includes(build.textStart) && !parts.includes(build.textEnd);
  return { body: multiline ? body : expand(isNativeWithoutLines), multiline };
}

/** An engine may find a pattern too large only when it first runs it, so a long one gets a run that ends at once. */
function compile({ source, flags }: Literal): RegExp {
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
