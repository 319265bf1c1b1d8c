// Go takes a common prefix out of neighbouring alternatives. Before 1.26 it takes `A` and `[Aa]` for the same prefix, so
// `A.|[Aa]b` misses "ab". It looks for no prefix past an empty group, so `A.|(?:)[Aa]b` is right in every release.
import { NO_CHARACTERS, SCALAR_VALUES } from "../../core/characters.js";
import { fold } from "../../core/fold.js";
import { IntervalSet } from "../../core/interval-set.js";
import type { Part } from "../../engine/parts/part.js";
import type { PatternNode } from "../../pattern/tree.js";
import { UNICODE_CASES } from "../../unicode/js-unicode.js";
import type { AlternativesSpeller } from "../writing/printing/print.js";

type Node = Part | PatternNode;

/** The most characters that are cases of one letter. */
const MAX_CASES = 4;

/** What Go could take out of a node as a prefix. Each set may hold too much. */
interface Prefixes {
  readonly first: IntervalSet;
  /** The characters that stand for themselves alone. */
  readonly exact: IntervalSet;
  /** The letters that stand for all their cases. Go keeps each as the least of those. */
  readonly folded: IntervalSet;
}

/** Starts an alternative with an empty group where Go could confuse its prefix with that of the one before. */
export function goAlternatives(): AlternativesSpeller {
  const known = new Map<Node, Prefixes>();
  return (items, texts) => {
    const prefixes = items.map((item) => fold(item, factorableChildren, combine, known));
    return texts.map((text, at) => (at > 0 && mayBeConfused(prefixes[at - 1], prefixes[at]) ? `(?:)${text}` : text));
  };
}

function mayBeConfused(left: Prefixes, right: Prefixes): boolean {
  return (left.exact.overlaps(right.folded) || left.folded.overlaps(right.exact)) && left.first.overlaps(right.first);
}

function factorableChildren(node: Node): readonly Node[] {
  if (node.kind === "capture" || (node.kind === "repeat" && node.min < node.max)) return [];
  return "items" in node ? node.items : "body" in node ? [node.body] : [];
}

function combine(node: Node, children: readonly Prefixes[]): Prefixes {
  const all = (key: keyof Prefixes): IntervalSet => IntervalSet.unionAll(children.map((child) => child[key]));
  if (node.kind !== "chars" && node.kind !== "choice" && node.kind !== "union") {
    const first = children.find((child) => !child.first.isEmpty)?.first ?? NO_CHARACTERS;
    return { first, exact: all("exact"), folded: all("folded") };
  }
  // Go also reads `(?:A|a)` as one letter.
  const first = node.kind === "chars" ? node.set.intersect(SCALAR_VALUES) : all("first");
  return {
    first,
    exact: first.size === 1 ? all("exact").union(first) : all("exact"),
    folded: all("folded").union(letterOf(first)),
  };
}

/** The least case of a letter if the set is several of its cases, and else nothing. */
function letterOf(set: IntervalSet): IntervalSet {
  if (set.size < 2 || set.size > MAX_CASES) return NO_CHARACTERS;
  const cases = UNICODE_CASES.close(IntervalSet.of(set.bounds[0]));
  return set.isSubsetOf(cases) ? IntervalSet.of(cases.bounds[0]) : NO_CHARACTERS;
}
