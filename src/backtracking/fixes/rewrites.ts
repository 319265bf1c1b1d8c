// Guesses at what a person would change. None is trusted: each result is read back, compared and checked.
import { IntervalSet } from "../../core/interval-set.js";
import type { NodeOf, PatternNode } from "../../pattern/tree.js";
import { type Edit, firstClassesOf, inEveryCopy, insert, type Rewrite, replace, type Site } from "./site.js";

/** A class that grows by more than this is harder to read than the author's. */
const MAX_CLASS_GROWTH = 12;

const isOptional = (node: PatternNode | undefined): node is NodeOf<"repeat"> =>
  node?.kind === "repeat" && node.min === 0;

/** `(?:\w|\d)+` → `\w+` */
function* dropAlternative(site: Site): Generator<Edit> {
  for (const choice of site.partsOf("choice")) {
    const { items } = choice;
    const group = site.parentOf(choice);
    if (items.length === 2 && group?.kind === "group" && group.flags === "") {
      const needsNoGroup = (item: PatternNode) => item.kind === "chars" || site.parentOf(group)?.kind === "sequence";
      for (const item of items.filter(needsNoGroup)) yield replace(group, site.textOf(item));
    }
    for (let i = items.length - 1; i > 0; i--) yield { start: items[i - 1].end, end: items[i].end, text: "" };
    yield { start: items[0].start, end: items[1].start, text: "" };
  }
}

/** `(?:a+)+` → `(?:a+)`, `(?:a*|b)*` → `(?:a|b)*`, `.*\s*` → `.*` */
function* flatten(site: Site): Generator<Edit> {
  for (const node of site.partsOf("repeat")) {
    const body = site.textOf(node.body);
    if (node.min === 0) yield replace(site.withGroupsOf(node), "");
    if (node.min === 0) yield replace(node, "");
    if (node.min <= 1) yield replace(node, body);
    else if (node.min < node.max) yield replace(node, `${body}{${node.min}}`);
    if (node.min === 0 && node.max > 1) yield replace(node, node.greed === "lazy" ? `${body}??` : `${body}?`);
  }
}

/** `\d+\.?\d*` → `\d+(?:\.\d*)?`, `\d*\.?\d+` → `(?:\d*\.)?\d+` */
function* bindSeparator(site: Site): Generator<Edit> {
  for (const node of site.partsOf("repeat").filter(isOptional)) {
    const [before, [next]] = site.siblingsOf(node);
    const previous = before.at(-1);
    if (isOptional(previous) && previous.max === 1)
      yield replace({ start: previous.start, end: node.end }, `(?:${site.textOf(previous.body)}${site.textOf(node)})?`);
    if (isOptional(next) && next.max === 1)
      yield replace({ start: node.start, end: next.end }, `(?:${site.textOf(node)}${site.textOf(next.body)})?`);
  }
}

/** `(?:.|\s)*` → `[\s\S]*`, `(\w|[\d-])+` → `([\w-])+` */
function* mergeClasses(site: Site): Generator<Edit> {
  for (const choice of site.partsOf("choice")) {
    const sets = choice.items.flatMap((item) => (item.kind === "chars" ? item.set : []));
    const text = sets.length === choice.items.length && site.classOf(IntervalSet.unionAll(sets));
    const group = site.parentOf(choice);
    if (text && text.length <= choice.end - choice.start + MAX_CLASS_GROWTH)
      yield replace(group?.kind === "group" && group.flags === "" ? group : choice, text);
  }
}

/** `(?:[^)]|\\.)*` → `(?:[^)]|\\\))*`, `\[.*?\]` → `\[[^\]\n]*?\]`, where both classes take a character that the slow input repeats */
function* makeDisjoint(site: Site): Generator<Edit> {
  const classes = site.partsOf("chars");
  const following = site.partsOf("repeat").flatMap((node) => firstClassesOf(site.surroundingsOf(node)[1][0]));
  const others = new Map([...classes, ...following].map(({ set }) => [set.bounds.join(), set]));
  for (const node of classes.toReversed()) {
    const repeated = node.set.intersect(site.repeatedCharacters);
    for (const other of others.values()) {
      const text = repeated.overlaps(other) && !node.set.isSubsetOf(other) && site.classOf(node.set.subtract(other));
      if (text && text.length <= node.end - node.start + MAX_CLASS_GROWTH) yield replace(node, text);
    }
  }
}

/** `\w+=` → `\b\w+=`, and `.*x` → `^.*x` */
export function* anchorLeadingRun(site: Site): Generator<Edit> {
  for (const node of site.repeats) {
    const start = site.leadingStartOf(node);
    if (start === undefined || node.body.kind !== "chars") continue;
    const { notation } = node.body;
    if (notation?.form === "shorthand" && notation.name === "word") yield insert(start, "\\b");
    if (site.takesAnyLine(node.body)) yield insert(start, "^");
  }
}

/** The edits that add no lookaround, the plainest kinds first. */
export const PLAIN_REWRITES: readonly Rewrite[] = [
  dropAlternative,
  flatten,
  /* @__PURE__ */ inEveryCopy(mergeClasses),
  /* @__PURE__ */ inEveryCopy(bindSeparator),
  anchorLeadingRun,
  makeDisjoint,
];
