// What a pattern spells on each side of a place, for rules that go by how the text around a part reads.
import type { Place } from "../pattern/places.js";
import { childrenOf, type PatternNode } from "../pattern/tree.js";
import { DIGITS, LOWER_CASE } from "./ascii.js";

/** In a spelling, these stand for parts that are no literal character. */
export const Mark = {
  /** A class of digits, or a repeat of one whose count varies. */
  number: "\ue000",
  /** A run of two or more digits whose count is fixed, as in a date. */
  fixedNumber: "\ue001",
  /** A class that holds letters, or a repeat of one. */
  word: "\ue002",
  /** A `.` that stands alone. */
  dot: "\ue003",
  /** An anchor. */
  edge: "\ue004",
  other: "\ue005",
} as const;

const MAX_LENGTH = 32;
const MAX_STEPS = 400;

/** The parts that are still to be spelled, the nearest first. */
type Rest = { readonly node: PatternNode; readonly next: Rest } | undefined;

/** Some of the texts that the pattern spells right before or after a place, in lower case. Each is cut off at some length. */
export function spellingsBeside(place: Place, side: "before" | "after"): string[] {
  const outward = (nodes: readonly PatternNode[]) => (side === "after" ? nodes : nodes.toReversed());
  const prepend = (nodes: readonly PatternNode[], rest: Rest) =>
    nodes.slice(0, MAX_LENGTH).reduceRight<Rest>((next, node) => ({ node, next }), rest);
  const neighbours: PatternNode[] = [];
  for (let { parent, index } = place; parent && neighbours.length < MAX_LENGTH; { parent, index } = parent) {
    if (parent.node.kind === "look") break;
    if (parent.node.kind !== "sequence") continue;
    const [from, to] =
      side === "after" ? [index + 1, index + 1 + MAX_LENGTH] : [Math.max(0, index - MAX_LENGTH), index];
    neighbours.push(...outward(parent.node.items.slice(from, to)));
  }

  const spellings: string[] = [];
  const pending = [{ text: "", rest: prepend(neighbours, undefined) }];
  for (let steps = 0, state = pending.pop(); state && steps < MAX_STEPS; steps++, state = pending.pop()) {
    const { text, rest } = state;
    if (rest === undefined || text.length >= MAX_LENGTH) {
      spellings.push(text);
      continue;
    }
    const { node, next } = rest;
    const own = spellingOf(node);
    if (own !== undefined) pending.push({ text: side === "after" ? text + own : own + text, rest: next });
    else if (node.kind === "choice")
      for (const item of node.items.slice(0, MAX_LENGTH).toReversed())
        pending.push({ text, rest: { node: item, next } });
    else {
      if (node.kind === "repeat" && node.min === 0) pending.push({ text, rest: next });
      pending.push({ text, rest: prepend(outward(childrenOf(node)), next) });
    }
  }
  return spellings;
}

/** The spelling of a part that is not looked into. */
function spellingOf(node: PatternNode): string | undefined {
  switch (node.kind) {
    case "chars":
      if (node.notation?.form === "dot") return Mark.dot;
      if (node.notation?.form === "literal") return String.fromCodePoint(node.notation.code).toLowerCase();
      if (node.set.size === 1) return String.fromCodePoint(node.set.min as number).toLowerCase();
      return node.set.overlaps(LOWER_CASE) ? Mark.word : node.set.overlaps(DIGITS) ? Mark.number : Mark.other;
    case "repeat": {
      const body = node.body.kind === "chars" && node.max > 1 ? spellingOf(node.body) : undefined;
      if (body === Mark.number && node.min === node.max) return Mark.fixedNumber;
      return body === Mark.dot ? Mark.word : body;
    }
    case "anchor":
      return Mark.edge;
    case "look":
    case "backreference":
    case "strings":
    case "conditional":
      return Mark.other;
    default:
      return undefined;
  }
}
