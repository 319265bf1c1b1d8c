import { ASTRAL, CODE_UNITS } from "../../core/characters.js";
import { IntervalSet } from "../../core/interval-set.js";
import type { Budget } from "../../core/limits.js";
import type { ConstructName } from "../../dialects/reading/constructs.js";
import { type Dialect, dialectNamed, writerOf } from "../../dialects/registry.js";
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
import type { SlowReport } from "../check.js";
import { alphabetOf } from "../paths/search.js";

/** Puts `text` in place of a part of the source. */
export interface Edit extends Extent {
  readonly text: string;
}

/** One kind of guess at what a person would change. None is trusted: each result is read back, compared and checked. */
export type Rewrite = (site: Site) => Iterable<Edit>;

/** The edit that puts a text in place of a part. */
export const replace = ({ start, end }: Extent, text: string): Edit => ({ start, end, text });

/** The edit that adds a text. */
export const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });

const LINE_ENDS = /* @__PURE__ */ IntervalSet.of(0x0a, 0x0d, 0x2028, 0x2029);

/** A slow pattern as it is written, and the places in it where an edit may help. */
export class Site {
  readonly tree: PatternTree;
  readonly report: SlowReport;
  /** The repeats to blame, and those around them. */
  readonly repeats: readonly NodeOf<"repeat">[];
  /** Those repeats and all that is inside them, or inside a row of choices that is to blame. */
  readonly parts: readonly PatternNode[];
  /** The characters that the slow input repeats. */
  readonly repeatedCharacters: IntervalSet;
  readonly #budget: Budget;
  readonly #parents = new Map<PatternNode, PatternNode>();
  #speller: Speller | undefined = undefined;

  constructor(tree: PatternTree, report: SlowReport, budget: Budget) {
    const { spans, input } = report;
    this.tree = tree;
    this.report = report;
    this.#budget = budget;
    const nodes = nodesOf(tree.written, ({ start, end }) => end > start);
    budget.tick(nodes.length * spans.length);
    for (const node of nodes) for (const child of childrenOf(node)) this.#parents.set(child, node);
    const isBlamed = (node: PatternNode) =>
      spans.some(({ start, end }) => node.start <= start.offset && end.offset <= node.end);
    this.repeats = nodes.filter((node) => node.kind === "repeat").filter(isBlamed);
    const extents = [...this.repeats, ...spans.map(({ start, end }) => ({ start: start.offset, end: end.offset }))];
    this.parts = nodes.filter((node) => extents.some(({ start, end }) => start <= node.start && node.end <= end));
    const repeated = input.flatMap(({ text, repeats }) =>
      repeats ? (tree.codeUnits ? text.split("") : [...text]) : [],
    );
    this.repeatedCharacters = IntervalSet.unionAll(
      repeated.map((each) => IntervalSet.of(each.codePointAt(0) as number)),
    );
  }

  /** The parts of one kind. */
  partsOf<Kind extends PatternNode["kind"]>(kind: Kind): NodeOf<Kind>[] {
    return this.parts.filter((node): node is NodeOf<Kind> => node.kind === kind);
  }

  /** Whether the dialect has a construct. */
  has(construct: ConstructName): boolean {
    return dialectNamed(this.tree.dialect as Dialect).constructs.includes(construct);
  }

  /** Whether a class has every character, but perhaps for those that end a line. */
  takesAnyLine({ set }: NodeOf<"chars">): boolean {
    return alphabetOf(this.tree).subtract(set).isSubsetOf(LINE_ENDS);
  }

  /** A node, or the outermost group that holds nothing else. */
  withGroupsOf(node: PatternNode): PatternNode {
    const parent = this.#parents.get(node);
    return parent?.kind === "capture" || parent?.kind === "group" ? this.withGroupsOf(parent) : node;
  }

  /** Where to guard a node with which a match starts: before the groups that start with it. Any other node has no such place. */
  leadingStartOf(node: PatternNode): number | undefined {
    let start = node.start;
    let isOutermost = false;
    for (let inner = node, outer = this.#parents.get(node); outer; inner = outer, outer = this.#parents.get(outer)) {
      if (outer.kind === "repeat" || outer.kind === "look" || this.siblingsOf(inner)[0].length > 0) return undefined;
      isOutermost ||= outer.kind === "choice";
      if (!isOutermost && outer.kind !== "sequence") start = outer.start;
    }
    return start;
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

  /** All that a match takes before a node, and after it. Of a repeat around the node, that is one iteration. */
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
    if (alphabetOf(this.tree).isSubsetOf(set)) return "[\\s\\S]";
    this.#speller ??= writerOf(dialect as Dialect).spellers(styleHintsIn([]), this.#budget)(NO_FLAGS);
    // The speller writes for code points, so a class that is negated over code units must not name the rest of them.
    const spelt = codeUnits && set.max === CODE_UNITS.max ? set.union(ASTRAL) : set;
    return this.#speller.chars(extendBeyond(codeUnits ? CODE_UNITS : alphabet, spelt));
  }
}

/** The source after an edit. */
export function applied(source: string, { start, end, text }: Edit): string {
  return source.slice(0, start) + text + source.slice(end);
}

/**
 * A rewrite that first makes each of its edits in all the copies of a part at once. A reviewer reads that as one change, and
 * would ask why a copy was left out.
 */
export function inEveryCopy(rewrite: Rewrite): Rewrite {
  return function* (site) {
    const edits = [...rewrite(site)];
    const copies = new Map<string, Edit[]>();
    for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
      const key = JSON.stringify([site.textOf(edit), edit.text]);
      const earlier = copies.get(key) ?? [];
      if (earlier.every(({ end }) => end <= edit.start)) copies.set(key, [...earlier, edit]);
    }
    const { source } = site.tree;
    for (const same of copies.values())
      if (same.length > 1) yield { start: 0, end: source.length, text: same.reduceRight(applied, source) };
    yield* edits;
  };
}

/** The classes with which a node starts, as far as its first items show. */
export function firstClassesOf(node: PatternNode | undefined): NodeOf<"chars">[] {
  if (node === undefined) return [];
  if (node.kind === "chars") return [node];
  return childrenOf(node)
    .slice(0, node.kind === "sequence" ? 1 : undefined)
    .flatMap(firstClassesOf);
}
