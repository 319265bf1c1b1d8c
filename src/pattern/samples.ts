import type { IntervalSet } from "../core/interval-set.js";
import { Random } from "../core/random.js";
import { mostReadable } from "../engine/terms/readability.js";
import type { Place } from "./places.js";
import { childrenOf, nodesOf, type PatternNode } from "./tree.js";

/** A run on a sample costs about a thousandth of a proof, so many are tried before one. */
const SAMPLES_PER_PLACE = 60;
/** How many nodes one sample may spell, whatever the counts ask for. */
const MAX_NODES = 1000;
/** Characters on each side of the lines that assertions draw. */
const COMMON = [..."aZ0_ \n-"];

/**
 * Guesses at texts on which a match passes through some place of a pattern. They heed assertions only roughly, so they
 * prove nothing until the pattern has been run on them. The first for a place is the plainest.
 */
export class Samples {
  readonly #root: PatternNode;
  #palette: readonly string[] | undefined;

  constructor(root: PatternNode) {
    this.#root = root;
  }

  /** Texts that lead to a place. They hold a match of the node there or, if it is an assertion, may well make it fail. */
  *through(place: Place): Generator<string> {
    const path = pathTo(place);
    yield this.#spell(place.node, path, () => 0);
    const random = new Random(place.node.start);
    const draw = (bound: number) => random.below(bound);
    const margin = () => (draw(3) === 0 ? this.#anyCharacter(draw) : "");
    for (let count = 1; count < SAMPLES_PER_PLACE; count++)
      yield margin() + this.#spell(place.node, path, draw) + margin();
  }

  /** The plainest text that leads to a place, with so many iterations of each repeat as far as its counts allow. */
  plain(place: Place, iterations: number): string {
    return this.#spell(place.node, pathTo(place), () => 0, iterations);
  }

  /** `path` gives the child that leads to the `target`, and is followed once. `draw` makes every other decision. */
  #spell(
    target: PatternNode,
    path: ReadonlyMap<PatternNode, PatternNode>,
    draw: (bound: number) => number,
    iterations = 0,
  ): string {
    const groups = new Map<number, string>();
    let [text, isReached] = ["", false];
    const pending: (PatternNode | (() => void))[] = [this.#root];
    for (let count = 0, node = pending.pop(); node && count < MAX_NODES; count++, node = pending.pop()) {
      if (typeof node === "function") {
        node();
        continue;
      }
      const onward = isReached ? undefined : path.get(node);
      const isTarget = node === target && !isReached;
      isReached ||= isTarget;
      if (isTarget && (node.kind === "anchor" || node.kind === "look")) {
        if (node.kind === "look" && node.negated && draw(3) === 0) pending.push(node.body);
        else if (draw(2) === 0) text += this.#anyCharacter(draw);
      } else if (node.kind === "chars") text += this.#memberOf(node.set, draw);
      else if (node.kind === "backreference") text += groups.get(node.groups[0]) ?? "";
      else if (node.kind === "sequence") for (const item of node.items.toReversed()) pending.push(item);
      else if (node.kind === "repeat") {
        const copies = Math.min(
          node.max,
          MAX_NODES,
          Math.max(node.min, iterations, onward ? 1 : 0) + Math.max(0, draw(4) - 1),
        );
        for (let copy = 0; copy < copies; copy++) pending.push(node.body);
      } else if (node.kind === "look") {
        if (onward || (!node.negated && draw(3) < 2)) pending.push(node.body);
      } else if (node.kind === "capture") {
        const [{ index }, start] = [node, text.length];
        pending.push(() => groups.set(index, text.slice(start)), node.body);
      } else {
        const children = childrenOf(node);
        if (children.length > 0) pending.push(onward ?? children[draw(children.length)]);
      }
    }
    return text;
  }

  #memberOf(set: IntervalSet, draw: (bound: number) => number): string {
    const other = draw(3) > 0 ? this.#anyCharacter(draw) : undefined;
    if (other !== undefined && set.has(other.codePointAt(0) as number)) return other;
    return set.isEmpty ? "" : String.fromCodePoint(mostReadable(set));
  }

  /** A common character, or one that the pattern names or leaves out. */
  #anyCharacter(draw: (bound: number) => number): string {
    if (draw(2) === 0) return COMMON[draw(COMMON.length)];
    this.#palette ??= paletteOf(this.#root);
    return this.#palette[draw(this.#palette.length)];
  }
}

function pathTo(place: Place): Map<PatternNode, PatternNode> {
  const path = new Map<PatternNode, PatternNode>();
  for (let inner = place; inner.parent; inner = inner.parent) path.set(inner.parent.node, inner.node);
  return path;
}

function paletteOf(root: PatternNode): string[] {
  const sets = nodesOf(root).flatMap((node) => {
    if (node.kind !== "chars") return [];
    return node.set.has(0) ? node.set.complement(0xffff) : node.set;
  });
  return [
    ...new Set([...COMMON, ...sets.flatMap((set) => (set.isEmpty ? [] : String.fromCodePoint(mostReadable(set))))]),
  ];
}
