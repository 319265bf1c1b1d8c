// Guesses that change some matches, and that authors make all the same, since those matches were hardly meant.
import { IntervalSet } from "../../core/interval-set.js";
import { type NodeOf, nodesOf, type PatternNode } from "../../pattern/tree.js";
import { anchorLeadingRun } from "./rewrites.js";
import { applied, type Edit, firstClassesOf, inEveryCopy, insert, type Rewrite, replace, type Site } from "./site.js";

const CLOSERS: Readonly<Record<string, string>> = {
  "(": ")",
  "[": "]",
  "{": "}",
  "<": ">",
  '"': '"',
  "'": "'",
  "`": "`",
};
const PUNCTUATION = /^[!-/:-@[-`{-~]+$/;

const characterOf = (node: PatternNode | undefined): string =>
  node?.kind === "chars" && node.set.size === 1 ? String.fromCodePoint(node.set.min as number) : "";
const takes = ({ set }: NodeOf<"chars">, character: string) => set.has(character.charCodeAt(0));

/** A class as its author wrote it, with one character less. */
function without(site: Site, node: NodeOf<"chars">, character: string): string | undefined {
  const [text, escaped] = [site.textOf(node), character.replace(/[[\\\]^-]/, "\\$&")];
  const { notation } = node;
  if (notation?.form === "dot") return `[^${escaped}${notation.dotAll ? "" : "\\n"}]`;
  if (notation?.form === "shorthand" && notation.negated) return `[^${text.toLowerCase()}${escaped}]`;
  // A hyphen or a bracket that stands first would change its meaning after another character.
  if (/^\[\^[^\]-]/.test(text)) return `[^${escaped}${text.slice(2)}`;
  return site.classOf(node.set.subtract(IntervalSet.of(character.charCodeAt(0))));
}

/** `\(([^)]+)\)` → `\(([^()]+)\)`, `<b>.*?</b>` → `<b>[^<\n]*?</b>`: what stands between delimiters holds no opening one. */
function* excludeOpener(site: Site): Generator<Edit> {
  for (const node of site.repeats) {
    const { body } = node;
    if (body.kind !== "chars") continue;
    const [before, after] = site.surroundingsOf(node).map((nodes) => nodes.map(characterOf));
    const isWithinLine = !takes(body, "\n");
    for (const opener of new Set(before.toReversed())) {
      const closer = CLOSERS[opener];
      if (closer === undefined || !takes(body, opener)) continue;
      const endsAtCloser =
        !takes(body, closer) || (node.greed === "lazy" && after[0] === closer && before.at(-1) === opener);
      // An element of markup that may span lines may well hold others.
      const isElement = opener === "<" && before.at(-1) === ">" && after[0] === "<" && isWithinLine;
      const text = (endsAtCloser || isElement) && without(site, body, opener);
      if (text) yield replace(body, text);
    }
  }
}

/** `(?:\\.|[^"])*` → `(?:\\.|[^\\"])*`: a class leaves to another alternative the character that starts it. */
function* excludeEscape(site: Site): Generator<Edit> {
  for (const { items } of site.partsOf("choice")) {
    const starts = items
      .flatMap(firstClassesOf)
      .map(characterOf)
      .filter((start) => PUNCTUATION.test(start));
    for (const item of items) {
      const node = item.kind === "repeat" ? item.body : item;
      if (node.kind !== "chars" || node.set.size === 1) continue;
      for (const start of new Set(starts)) {
        const text = takes(node, start) && without(site, node, start);
        if (text) yield replace(node, text);
      }
    }
  }
}

/** The dots between digits and, if there is one, those beside digits at the edge of an alternative, as in `\d+.\d+|\d+.`. */
function decimalPointsOf(site: Site): PatternNode[] {
  const isDigits = (node?: PatternNode) => node?.kind === "repeat" && /^(?:\\d|\[0-9\])$/.test(site.textOf(node.body));
  const isBetweenDigits = (node: PatternNode) => {
    const [before, after] = site.surroundingsOf(node);
    return isDigits(before.at(-1)) && isDigits(after[0]);
  };
  const isAtEdge = (node: PatternNode) => {
    const [before, after] = site.siblingsOf(node);
    const neighbour = before.length === 0 ? after[0] : after.length === 0 ? before.at(-1) : undefined;
    return isDigits(neighbour) && site.parentOf(site.parentOf(node) ?? node)?.kind === "choice";
  };
  const dots = nodesOf(site.tree.written).filter((node) => node.kind === "chars" && site.textOf(node) === ".");
  return dots.some(isBetweenDigits) ? dots.filter((node) => isBetweenDigits(node) || isAtEdge(node)) : [];
}

/** A rewrite that puts no class in place of a decimal point. `[^\d\n]` there would make the missing backslash look meant. */
export function sparingDecimalPoints(rewrite: Rewrite): Rewrite {
  return function* (site) {
    const points = decimalPointsOf(site);
    for (const edit of rewrite(site))
      if (!points.some(({ start, end }) => edit.start === start && edit.end === end)) yield edit;
  };
}

/** `\d+(.\d+)?` → `\d+(\.\d+)?`, wherever the pattern has a decimal point. */
function* escapeDecimalPoints(site: Site): Generator<Edit> {
  const points = decimalPointsOf(site);
  const { source } = site.tree;
  const text = points.reduceRight((edited, { start }) => applied(edited, insert(start, "\\")), source);
  if (points.length > 0) yield { start: 0, end: source.length, text };
}

/** `^\s*#` → `^[ \t]*#`: an indent stays within its line. */
function* keepIndentInLine(site: Site): Generator<Edit> {
  for (const node of site.repeats) {
    const previous = site.surroundingsOf(node)[0].at(-1);
    const startsLine =
      (previous?.kind === "anchor" && previous.anchor.type === "lineStart") || characterOf(previous) === "\n";
    if (startsLine && site.textOf(node.body) === "\\s") yield replace(node.body, "[ \\t]");
  }
}

/** `\s*(.+?)\s*` → `\s*(\S|\S.*?\S)\s*`: a text that is trimmed neither starts nor ends with a space. */
function* keepSpacesOutside(site: Site): Generator<Edit> {
  const isSpaces = (node?: PatternNode) => node?.kind === "repeat" && node.max > 1 && site.textOf(node.body) === "\\s";
  for (const node of site.repeats) {
    const { body, min, max, greed } = node;
    if (body.kind !== "chars" || min !== 1 || max < Infinity || !takes(body, " ")) continue;
    const text = site.textOf(body);
    const edge = text === "." ? "\\S" : /^\[\^[^\]-]/.test(text) && `[^\\s${text.slice(2)}`;
    const [before, after] = site.surroundingsOf(node);
    const [trimsStart, trimsEnd] = [before.at(-1), after[0]].map(isSpaces);
    if (!edge || !(trimsStart || trimsEnd)) continue;
    const longer = `${trimsStart ? edge : ""}${text}${greed === "lazy" ? "*?" : "*"}${trimsEnd ? edge : ""}`;
    const either = greed === "lazy" ? `${edge}|${longer}` : `${longer}|${edge}`;
    const isAlone = site.withGroupsOf(node) !== node;
    yield replace(node, trimsStart && trimsEnd ? (isAlone ? either : `(?:${either})`) : longer);
  }
}

/** `^a.+b(?:,a.+b)*$` → `^a.+b$`: a loop before it takes all that the repeated group would. */
function* dropRedundantGroup(site: Site): Generator<Edit> {
  for (const node of site.repeats)
    if (node.min === 0 && nodesOf(node.body).some(({ kind }) => kind === "repeat")) yield replace(node, "");
}

/** `#.*$` → `#.*`, `/\*[\s\S]*?\*\/` → `/\*[\s\S]*?(?:\*\/|$)`: what is opened runs on to the end, and so never fails. */
function* letRunToEnd(site: Site): Generator<Edit> {
  for (const node of site.repeats) {
    const [before, after] = site.surroundingsOf(node);
    if (node.body.kind !== "chars" || !site.takesAnyLine(node.body) || before.length === 0 || after.length === 0)
      continue;
    if (
      node.greed === "greedy" &&
      after.length === 1 &&
      after[0].kind === "anchor" &&
      site.parentOf(after[0]) === site.parentOf(site.withGroupsOf(node))
    )
      yield replace(after[0], "");
    const closer = { start: after[0].start, end: after[after.length - 1].end };
    const isComment = [before, after].every(
      (nodes) => nodes.length > 1 && nodes.every((each) => PUNCTUATION.test(characterOf(each))),
    );
    if (node.greed === "lazy" && takes(node.body, "\n") && isComment && !site.tree.flags.includes("m"))
      yield replace(closer, `(?:${site.textOf(closer)}|$)`);
  }
}

/** The edits that may change some matches, the plainest kinds first. */
export const NEAR_REWRITES: readonly Rewrite[] = [
  dropRedundantGroup,
  escapeDecimalPoints,
  excludeEscape,
  keepIndentInLine,
  anchorLeadingRun,
  /* @__PURE__ */ inEveryCopy(excludeOpener),
  letRunToEnd,
  /* @__PURE__ */ inEveryCopy(keepSpacesOutside),
];
