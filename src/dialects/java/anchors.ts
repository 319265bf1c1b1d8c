// Java's anchors. Most are only near to those of other engines, so each has lookarounds that define it.
import { CODE_UNITS, LINE_FEED } from "../../core/characters.js";
import { IntervalSet } from "../../core/interval-set.js";
import { remember } from "../../core/remember.js";
import { choice, look, oneOf, repeat, sequence } from "../../pattern/build.js";
import type { Assertion, NodeOf, PatternNode } from "../../pattern/tree.js";
import type { JavaFlags } from "./flags.js";
import { setOf, shorthandSet } from "./properties.js";

/** The characters at which a line ends, without the flag `d`. */
export const JAVA_LINE_TERMINATORS: IntervalSet = /* @__PURE__ */ IntervalSet.of(0x0a, 0x0d, 0x85, 0x2028, 0x2029);

type Meaning = Pick<NodeOf<"anchor">, "anchor" | "definition">;

const meanings = new Map<string, Meaning>();
const asNode = (anchor: Assertion): PatternNode => ({ kind: "anchor", start: 0, end: 0, anchor });

/** The meaning of `^`, `$`, `\A`, `\Z`, `\z`, `\b` or `\B`. */
export function meaningOfAnchor(text: string, flags: JavaFlags): Meaning {
  const { multiline, unixLines, unicodeClasses } = flags;
  return remember(meanings, [text, multiline, unixLines, unicodeClasses].join(), () => {
    if (text === "\\b" || text === "\\B") return wordBoundary(text === "\\B", !unicodeClasses);
    if (text === "\\z") return { anchor: { type: "textEnd" } };
    if (text === "\\A" || (text === "^" && !multiline)) return { anchor: { type: "textStart" } };
    return lineAnchor(text === "^" ? "lineStart" : text === "$" && multiline ? "lineEnd" : "lastLineEnd", flags);
  });
}

/** No line starts at the end of the text, and none starts or ends inside `\r\n`. */
function lineAnchor(type: "lineStart" | "lineEnd" | "lastLineEnd", { unixLines }: JavaFlags): Meaning {
  const terminators = unixLines ? LINE_FEED : JAVA_LINE_TERMINATORS;
  const anchor: Assertion = type === "lastLineEnd" ? { type } : { type, terminators };
  if (unixLines && type !== "lineStart") return { anchor };
  const [cr, lf, end] = [oneOf(IntervalSet.of(0x0d)), oneOf(LINE_FEED), asNode({ type: "textEnd" })];
  if (type === "lineStart") {
    const barred = unixLines ? end : choice([end, sequence([look("behind", false, cr), lf])]);
    return { anchor, definition: sequence([asNode(anchor), look("ahead", true, barred)]) };
  }
  const single = [oneOf(terminators.subtract(LINE_FEED)), sequence([look("behind", true, cr), lf])];
  const ahead =
    type === "lineEnd"
      ? choice([...single, end])
      : sequence([repeat(choice([sequence([cr, lf]), ...single]), 0, 1), end]);
  return { anchor, definition: look("ahead", false, ahead) };
}

/** A non-spacing mark after a letter or digit is part of a word, even though `\w` has neither that mark nor that letter. */
function wordBoundary(negated: boolean, ascii: boolean): Meaning {
  const word = shorthandSet("word", ascii);
  const anchor: Assertion = { type: negated ? "notWordBoundary" : "wordBoundary", word };
  if (!ascii) return { anchor };
  // Java looks for the letter one code unit at a time, so it gets past no astral character.
  const [base, mark] = ["L Nd", "Mn"].map((names) => oneOf(setOf(names).intersect(CODE_UNITS)));
  const marked = (least: number) => sequence([base, repeat(mark, least, Infinity)]);
  const wordBefore = (holds: boolean) => look("behind", !holds, choice([oneOf(word), marked(1)]));
  const markAfter = sequence([look("behind", false, marked(0)), oneOf(setOf("Mn"))]);
  const wordAfter = (holds: boolean) => look("ahead", !holds, choice([oneOf(word), markAfter]));
  const cases = [true, false].map((before) => sequence([wordBefore(before), wordAfter(before === negated)]));
  return { anchor, definition: choice(cases) };
}
