import { CODE_UNITS } from "../../core/characters.js";
import type { IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import type { Span } from "../../core/span.js";
import { type Dialect, writerOf } from "../../dialects/registry.js";
import { extendBeyond } from "../../dialects/writing/printing/characters.js";
import { NO_FLAGS } from "../../dialects/writing/printing/modes.js";
import type { Speller } from "../../dialects/writing/printing/print.js";
import { styleHintsIn } from "../../dialects/writing/printing/style-hints.js";
import {
  childrenOf,
  type Extent,
  type NodeOf,
  nodesOf,
  type PatternNode,
  type PatternTree,
} from "../../pattern/tree.js";

/** Puts `text` in place of a part of the source. */
export interface Edit extends Extent {
  readonly text: string;
}

/** A slow pattern as it is written, and the places in it where an edit may help. */
export class Site {
  readonly tree: PatternTree;
  /** The repeats to blame, and those around them. */
  readonly repeats: readonly NodeOf<"repeat">[];
  /** Those repeats and all that is inside them. */
  readonly parts: readonly PatternNode[];
  readonly #budget: Budget;
  readonly #parents = new Map<PatternNode, PatternNode>();
  #speller: Speller | undefined = undefined;

  constructor(tree: PatternTree, spans: readonly Span[], budget: Budget) {
    this.tree = tree;
    this.#budget = budget;
    const nodes = nodesOf(tree.written, ({ start, end }) => end > start);
    budget.tick(nodes.length * spans.length);
    for (const node of nodes) for (const child of childrenOf(node)) this.#parents.set(child, node);
    const isBlamed = (node: PatternNode) =>
      spans.some(({ start, end }) => node.start <= start.offset && end.offset <= node.end);
    this.repeats = nodes.filter((node) => node.kind === "repeat").filter(isBlamed);
    this.parts = [...new Set(this.repeats.flatMap((node) => nodesOf(node, ({ start, end }) => end > start)))];
  }

  /** The source of a part. */
  textOf({ start, end }: Extent): string {
    return this.tree.source.slice(start, end);
  }

  /** The source of some parts, for use in a second place: their groups do not capture. */
  copyOf(nodes: readonly PatternNode[], isRepeated = false): string {
    const copy = (node: PatternNode): string => {
      const openings = nodesOf(node).flatMap((part) =>
        part.kind === "capture"
          ? { start: part.start - node.start, end: part.body.start - node.start, text: "(?:" }
          : [],
      );
      return openings.reduceRight(applied, this.textOf(node));
    };
    const bare = (node: PatternNode) => (node.kind === "capture" && node.body.kind !== "choice" ? node.body : node);
    return nodes.map((node) => copy(isRepeated ? node : bare(node))).join("");
  }

  /** The node that a node stands directly in. */
  parentOf(node: PatternNode): PatternNode | undefined {
    return this.#parents.get(node);
  }

  /** The items of the sequence in which a node stands that come before it, and those that come after it. */
  siblingsOf(node: PatternNode): [before: PatternNode[], after: PatternNode[]] {
    const parent = this.#parents.get(node);
    const items = parent?.kind === "sequence" ? parent.items.filter(({ kind }) => kind !== "flags") : [node];
    return [items.slice(0, items.indexOf(node)), items.slice(items.indexOf(node) + 1)];
  }

  /** All that a match takes before a node, and after it. Of a repeat around the node, that is one round. */
  surroundingsOf(node: PatternNode): [before: PatternNode[], after: PatternNode[]] {
    const parent = this.#parents.get(node);
    if (parent === undefined) return [[], []];
    const [[outerBefore, outerAfter], [before, after]] = [this.surroundingsOf(parent), this.siblingsOf(node)];
    return [
      [...outerBefore, ...before],
      [...after, ...outerAfter],
    ];
  }

  /** A class of just these characters, if the dialect has one. */
  classOf(set: IntervalSet): string | undefined {
    const { dialect, codeUnits, alphabet } = this.tree;
    this.#speller ??= writerOf(dialect as Dialect).spellers(styleHintsIn([]), this.#budget)(NO_FLAGS);
    return this.#speller.chars(extendBeyond(codeUnits ? CODE_UNITS : alphabet, set));
  }
}

/** The source after an edit. */
export function applied(source: string, { start, end, text }: Edit): string {
  return source.slice(0, start) + text + source.slice(end);
}
