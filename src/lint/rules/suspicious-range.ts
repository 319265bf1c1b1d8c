import { showPattern, showString } from "../../core/abbreviation.js";
import { IntervalSet } from "../../core/interval-set.js";
import { spanOf } from "../../core/span.js";
import { placesOf } from "../../pattern/places.js";
import type { Extent } from "../../pattern/tree.js";
import { ALPHANUMERIC, DIGITS, LOWER_CASE, UPPER_CASE } from "../ascii.js";
import { findDifference } from "../difference.js";
import type { LintFinding } from "../finding.js";
import type { PatternRule } from "../rule.js";
import type { Subject } from "../subject.js";

/** The near fix splits a range of letters, or escapes the hyphen. */
export const SUSPICIOUS_RANGE: PatternRule = {
  description: "A range such as A-z or +-= takes in every character between its ends, in the order of ASCII.",
  advice: "Write A-Za-z for the letters. Escape a hyphen that stands for itself, or put it last in the class.",
  guessesIntent: true,
  find,
};

/** One member of a class, in any dialect. The tree has only the set that they make together. */
const MEMBER = String.raw`\\[pPNxu]\{[^{}]*\}|\\x..|\\u....|\\U.{8}|\\[0-7]{1,3}|\\c.|\\.|\[:\^?\w+:\]|.`;
/** A member or a range. Two hyphens are an operator in some dialects. */
const ITEM = new RegExp(`--|(${MEMBER})(?:-(?![-\\]]|$)(${MEMBER}))?`, "gs");
/** The runs of ASCII that people, and standards such as that of terminal escapes, name on purpose. */
const KNOWN_RANGE = /^(?:.-~|[ !]-\/|:-@|\[-`|0-\?|@-[Z_])$/;
const MAX_SHOWN = 12;

/** A range between two printable ASCII characters that are written as themselves. */
interface Range extends Extent {
  readonly ends: readonly [string, string];
  readonly codes: readonly [number, number];
}

function* find(subject: Subject): Generator<LintFinding> {
  const { source, flags } = subject.pattern;
  if (!source.includes("-")) return;
  const classes = placesOf(subject.tree.written).filter(
    ({ node }) => (node.kind === "chars" || node.kind === "strings") && node.notation?.form === "class",
  );
  const suspects = classes.flatMap(({ node }) => suspectsIn(source, node));
  if (suspects.length === 0) return;
  const meant = suspects.reduceRight(
    (text, range) => text.slice(0, range.start) + meaningOf(range).text + text.slice(range.end),
    source,
  );
  const difference = findDifference(subject, meant);
  if (difference === undefined) return;
  yield {
    rule: "suspicious-range",
    message: `${describe(suspects[0])}, so the pattern ${difference.effect}.`,
    spans: suspects.map(({ start, end }) => spanOf(source, start, end)),
    example: difference.text,
    nearFix: { source: meant, flags, text: difference.text },
  };
}

function suspectsIn(source: string, { start, end }: Extent): Range[] {
  const first = start + (source[start + 1] === "^" ? 2 : 1);
  const items = [...source.slice(first, end - 1).matchAll(ITEM)];
  const ranges = items.flatMap(({ 0: text, 1: low, 2: high, index }): Range[] => {
    const [from, to] = [codeOf(low), codeOf(high)];
    if (from === undefined || to === undefined) return [];
    if ([DIGITS, UPPER_CASE, LOWER_CASE].some((kind) => kind.has(from) && kind.has(to))) return [];
    return [{ start: first + index, end: first + index + text.length, ends: [low, high], codes: [from, to] }];
  });
  const punctuation = ranges.filter((range) => !isOfLetters(range));
  // An author who lists the hyphen apart, names characters by their codes or has several such ranges is reading a table.
  const isFromTable =
    punctuation.length > 1 ||
    items.some(([text, low, high]) => /^\\?-$/.test(text) || (high !== undefined && /\\[xu0-7]/.test(low + high)));
  const isKnown = ({ codes }: Range) => KNOWN_RANGE.test(codes.map((code) => String.fromCharCode(code)).join("-"));
  return ranges.filter((range) => isOfLetters(range) || !(isFromTable || isKnown(range)));
}

function codeOf(member = ""): number | undefined {
  return /^(?:[ -~]|\\[ -/:-@[-`{-~])$/.test(member) ? member.charCodeAt(member.length - 1) : undefined;
}

function isOfLetters({ codes }: Range): boolean {
  return codes.every((code) => ALPHANUMERIC.has(code));
}

/** What a range was likely meant to be: `A-Fa-f` for `A-f`, and three characters for `+-=`. */
function meaningOf(range: Range): { text: string; set: IntervalSet } {
  const { ends, codes } = range;
  if (!isOfLetters(range)) return { text: ends.join("\\-"), set: IntervalSet.of(...codes, 0x2d) };
  const last = ends[1].toUpperCase().charCodeAt(0);
  const alphabet = IntervalSet.unionAll([DIGITS, IntervalSet.range(0x41, last), IntervalSet.range(0x61, last + 32)]);
  const set = IntervalSet.range(...codes).intersect(ends[0] > ends[1].toUpperCase() ? ALPHANUMERIC : alphabet);
  const runs = set.ranges().map(({ start, end }) => String.fromCharCode(...(start < end ? [start, 0x2d, end] : [end])));
  return { text: runs.join(""), set };
}

function describe(range: Range): string {
  const written = showPattern(range.ends.join("-"));
  const extra = IntervalSet.range(...range.codes).subtract(meaningOf(range).set);
  const opening = isOfLetters(range) ? `The range ${written}` : `The hyphen makes ${written} a range, which`;
  if (extra.isEmpty) return `${opening} holds no hyphen`;
  const all = extra
    .ranges()
    .flatMap(({ start, end }) => Array.from({ length: end - start + 1 }, (_, at) => String.fromCharCode(start + at)));
  const rest = all.length > MAX_SHOWN ? ` and ${all.length - MAX_SHOWN} more` : "";
  return `${opening} also takes in ${showString(all.slice(0, MAX_SHOWN).join(""))}${rest}`;
}
