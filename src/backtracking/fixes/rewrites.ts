// Guesses at what a person would change. None is trusted: each result is read back, compared and checked.
import { childrenOf, type Extent, type NodeOf, type PatternNode } from "../../pattern/tree.js";
import type { Edit, Site } from "./site.js";

/** A class that grows by more than this is harder to read than the author's. */
const MAX_CLASS_GROWTH = 20;

const replace = ({ start, end }: Extent, text: string): Edit => ({ start, end, text });
const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });
const repeatsIn = (nodes: readonly PatternNode[]) => nodes.filter((node) => node.kind === "repeat");
const choicesIn = (nodes: readonly PatternNode[]) => nodes.filter((node) => node.kind === "choice");
const isOptional = (node: PatternNode | undefined): node is NodeOf<"repeat"> =>
  node?.kind === "repeat" && node.min === 0;

/** The classes with which a node starts, as far as its first items show. */
function firstClassesOf(node: PatternNode | undefined): NodeOf<"chars">[] {
  if (node === undefined) return [];
  if (node.kind === "chars") return [node];
  return childrenOf(node)
    .slice(0, node.kind === "sequence" ? 1 : undefined)
    .flatMap(firstClassesOf);
}

/** `(?:\w|\d)+` → `\w+` */
function* dropAlternative(site: Site): Generator<Edit> {
  for (const choice of choicesIn(site.parts)) {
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
  for (const node of repeatsIn(site.parts)) {
    const body = site.textOf(node.body);
    if (node.min === 0) yield replace(node, "");
    if (node.min <= 1) yield replace(node, body);
    else if (node.min < node.max) yield replace(node, `${body}{${node.min}}`);
    if (node.min === 0 && node.max > 1) yield replace(node, node.greed === "lazy" ? `${body}??` : `${body}?`);
  }
}

/** `\d+\.?\d*` → `\d+(?:\.\d*)?`, `\d*\.?\d+` → `(?:\d*\.)?\d+` */
function* bindSeparator(site: Site): Generator<Edit> {
  for (const node of repeatsIn(site.parts).filter(isOptional)) {
    const [before, [next]] = site.siblingsOf(node);
    const previous = before.at(-1);
    if (isOptional(previous) && previous.max === 1)
      yield replace({ start: previous.start, end: node.end }, `(?:${site.textOf(previous.body)}${site.textOf(node)})?`);
    if (isOptional(next) && next.max === 1)
      yield replace({ start: node.start, end: next.end }, `(?:${site.textOf(node)}${site.textOf(next.body)})?`);
  }
}

/** `(.|\s)*` → `(.|[\n\r\u2028\u2029])*`, `\[.*?\]` → `\[[^\]\n]*?\]` */
function* makeDisjoint(site: Site): Generator<Edit> {
  const classes = site.parts.filter((node) => node.kind === "chars");
  const following = repeatsIn(site.parts).flatMap((node) => firstClassesOf(site.surroundingsOf(node)[1][0]));
  const others = new Map([...classes, ...following].map(({ set }) => [set.bounds.join(), set]));
  for (const node of classes.toReversed()) {
    for (const other of others.values()) {
      const text = node.set.overlaps(other) && !node.set.isSubsetOf(other) && site.classOf(node.set.subtract(other));
      if (text && text.length <= node.end - node.start + MAX_CLASS_GROWTH) yield replace(node, text);
    }
  }
}

/** `\s+$` → `(?<!\s)\s+$`, `\s*\s*x` → `\s*(?!\s)\s*x`: a run is taken from its start, or to its end. */
function* guardRun(site: Site): Generator<Edit> {
  for (const node of repeatsIn(site.parts)) {
    if (node.max > 1) yield insert(node.start, `(?<!${site.copyOf([node.body])})`);
    if (node.greed !== "greedy") continue;
    // JavaScript rejects both of these. Some releases of Python 3.11 run a possessive repeat of a group wrongly.
    yield node.body.kind === "chars" ? insert(node.end, "+") : replace(node, `(?>${site.textOf(node)})`);
    if (node.body.kind === "chars") yield insert(node.end, `(?!${site.textOf(node.body)})`);
  }
}

/** `(?:<a>|.)*` → `(?:<a>|(?!<a>).)*`, `(?:\r\n|\r)` → `(?:\r\n|\r(?!\n))`, and `(?:a|ab)` → `(?>a|ab)` */
function* guardAlternative(site: Site): Generator<Edit> {
  for (const choice of choicesIn(site.parts)) {
    for (const item of choice.items) {
      for (const other of choice.items.filter((each) => each !== item)) {
        const [own, theirs] = [item, other].map(firstClassesOf);
        if (!own.some(({ set }) => theirs.some((first) => first.set.overlaps(set)))) continue;
        if (item.kind === "chars" && other.kind === "sequence")
          yield insert(item.end, `(?!${site.copyOf(other.items.slice(1))})`);
        yield insert(item.start, `(?!${site.copyOf([other])})`);
      }
    }
  }
  for (const node of site.parts)
    if (node.kind === "group" && node.flags === "") yield replace(node, `(?>${site.textOf(node.body)})`);
}

/**
 * `<!--.*?-->` → `<!--(?<!<!--.+?).*?-->`. If the loop of an earlier start has come to this place, that start has tried all
 * that this one would. Where the search goes on after a match, the earlier one must not have ended on the way.
 */
function* guardStart(site: Site): Generator<Edit> {
  for (const node of site.repeats) {
    const [before, after] = site.surroundingsOf(node);
    if (before.length === 0 || node.max < Infinity) continue;
    const [opening, round] = [site.copyOf(before), site.copyOf([node.body], true)];
    yield insert(node.start, `(?<!${opening}${round}+?)`);
    if (after.length > 0) yield insert(node.start, `(?<!${opening}(?:(?!${site.copyOf(after)})${round})+?)`);
  }
}

/** The edits that may make a pattern faster, the plainest kinds first. */
export function* editsOf(site: Site): Generator<Edit> {
  for (const rewrite of [
    dropAlternative,
    flatten,
    bindSeparator,
    makeDisjoint,
    guardRun,
    guardAlternative,
    guardStart,
  ]) {
    yield* rewrite(site);
  }
}
