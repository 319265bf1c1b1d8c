// What PCRE2's anchors stand for under each flag, and the tokens that match more than one character.
import { LINE_FEED } from "../../core/characters.js";
import { IntervalSet } from "../../core/interval-set.js";
import { atomic, choice, EMPTY, look, oneOf, repeat, sequence } from "../../pattern/build.js";
import type { Assertion, Extent, PatternNode } from "../../pattern/tree.js";
import { BOOLEAN_14, GRAPHEME_CLUSTER_BREAK_14 } from "../../unicode/tables/properties-14.js";
import type { PcreFlags } from "./flags.js";
import { alphabetOf, posixClass, VERTICAL_SPACE } from "./sets.js";

const CARRIAGE_RETURN = /* @__PURE__ */ IntervalSet.of(0x0d);

/** One token that means `body`, with that meaning in words. */
export function token(extent: Extent, label: string, body: PatternNode): PatternNode {
  return { kind: "group", ...extent, body, flags: "", label };
}

/** The meaning of `^`, `$`, `\A`, `\Z`, `\z`, `\b` or `\B`. The start of a line still needs `lineStartOf`. */
export function anchorOf(text: string, { ucp, multiline, dollarEndOnly }: PcreFlags): Assertion {
  if (text === "\\b" || text === "\\B") {
    return { type: text === "\\b" ? "wordBoundary" : "notWordBoundary", word: posixClass("word", ucp) };
  }
  if (multiline && text.length === 1) return { type: text === "^" ? "lineStart" : "lineEnd", terminators: LINE_FEED };
  if (text === "^" || text === "\\A") return { type: "textStart" };
  return { type: text === "\\z" || (text === "$" && dollarEndOnly) ? "textEnd" : "lastLineEnd" };
}

/** What `^` is under the flag m: no line starts after a line feed that ends the text. */
export function lineStartOf(flags: PcreFlags): PatternNode {
  const atStart: PatternNode = { kind: "anchor", start: 0, end: 0, anchor: { type: "textStart" } };
  const afterLine = sequence([look("behind", false, oneOf(LINE_FEED)), look("ahead", false, oneOf(alphabetOf(flags)))]);
  return choice([atStart, afterLine]);
}

/** `\R`, which never takes the CR of a CRLF alone. */
export function lineBreak(flags: PcreFlags): PatternNode {
  const single = flags.asciiLineBreaks ? LINE_FEED : VERTICAL_SPACE.subtract(CARRIAGE_RETURN);
  const [cr, lf] = [CARRIAGE_RETURN, LINE_FEED].map(oneOf);
  return choice([
    sequence([cr, lf]),
    sequence([cr, look("ahead", true, lf)]),
    oneOf(single.intersect(alphabetOf(flags))),
  ]);
}

/**
 * `\X`, as in PCRE2 10.42. Unlike Unicode's rule, it joins two pictographs with no joiner between them, no prefix to a
 * pictograph, and no mark to a flag.
 */
export function graphemeCluster(flags: PcreFlags): PatternNode {
  const alphabet = alphabetOf(flags);
  const setOf = (...names: string[]) =>
    IntervalSet.unionAll(names.map((name) => GRAPHEME_CLUSTER_BREAK_14.get(name) as IntervalSet));
  const within = (set: IntervalSet) => oneOf(set.intersect(alphabet));
  const one = (...names: string[]) => within(setOf(...names));
  const any = (node: PatternNode) => repeat(node, 0, Infinity);
  const pictographs = BOOLEAN_14.get("Extended_Pictographic") as IntervalSet;
  const pictograph = within(pictographs);
  const indicator = one("RI");
  const vowels = choice([sequence([one("V", "LV"), any(one("V"))]), one("LVT")]);
  const afterWholePairs = sequence([look("behind", true, indicator), any(sequence([indicator, indicator]))]);
  const core = choice([
    sequence([any(one("L")), vowels, any(one("T"))]),
    repeat(one("L"), 1, Infinity),
    repeat(one("T"), 1, Infinity),
    within(
      alphabet
        .subtract(setOf("CR", "LF", "Control"))
        .subtract(pictographs)
        .subtract(setOf("RI")),
    ),
  ]);
  const flag = sequence([choice([sequence([look("behind", false, afterWholePairs), indicator]), EMPTY]), indicator]);
  const [prefixes, marks] = [any(one("Prepend")), any(one("Extend", "ZWJ", "SpacingMark"))];
  const emoji = sequence([pictograph, any(sequence([any(one("Extend", "ZWJ")), pictograph]))]);
  const cluster = choice([sequence([emoji, marks]), sequence([prefixes, choice([flag, sequence([core, marks])])])]);
  return atomic(choice([sequence([one("CR"), one("LF")]), cluster, oneOf(alphabet)]));
}
