import { IntervalSet } from "../../core/interval-set.js";
import { remember } from "../../core/remember.js";
import { capture, EMPTY, oneOf, repeat, sequence } from "../../pattern/build.js";
import type { PatternNode } from "../../pattern/tree.js";
import type { Hir } from "../../syntax/hir/hir.js";
import { foldHir } from "../../syntax/hir/visit.js";
import type { Settings } from "../../syntax/options.js";
import { decodeUtf8, utf8Length } from "../../syntax/utf8.js";
import { anchorOf } from "./anchors.js";

/**
 * The tree that the crate compiles, which is that of the HIR. Its rewrites can show in a match: it takes `.*?b|.*?a` as
 * `.*?(?:b|a)`, which prefers an early `a` to a later `b`.
 */
export function compiledTreeOf(hir: Hir, { lineTerminator }: Settings): PatternNode {
  const characters = new Map<number, PatternNode>();

  function spell(bytes: Uint8Array): PatternNode {
    const items: PatternNode[] = [];
    for (let at = 0; at < bytes.length; ) {
      const scalar = decodeUtf8(bytes, at) as number;
      items.push(remember(characters, scalar, () => oneOf(IntervalSet.range(scalar, scalar))));
      at += utf8Length(scalar);
    }
    return sequence(items);
  }

  return foldHir<PatternNode>(hir, (node, items) => {
    switch (node.kind) {
      case "empty":
        return EMPTY;
      case "literal":
        return spell(node.bytes);
      case "class":
        return oneOf(node.class.set);
      case "look":
        return { kind: "anchor", start: 0, end: 0, anchor: anchorOf(node.look, lineTerminator) };
      case "repetition":
        return repeat(items[0], node.min, node.max ?? Infinity, node.greedy ? "greedy" : "lazy");
      case "capture":
        return capture(node.index, items[0]);
      case "concat":
        return sequence(items);
      case "alternation":
        return { kind: "choice", start: 0, end: 0, items };
    }
  });
}
