// Python's parser moves a common prefix out of an alternation, and makes a class of one whose branches are single
// characters. No match shows it, but the steps do: `(?:\w|\d)*` has one path where JavaScript has exponentially many.
import type { IntervalSet } from "../../core/interval-set.js";
import type { NodeOf, PatternNode } from "../../pattern/tree.js";
import type { SetCache } from "../reading/set-cache.js";

/** The alternation as Python's parser leaves it. */
export function factored(node: NodeOf<"choice">, source: string, cache: SetCache): PatternNode {
  const { start, end } = node;
  const branches = node.items.map(itemsOf);
  const isShared = (at: number): boolean => {
    const key = keyOf(branches[0][at], source);
    return key !== undefined && branches.every((items) => keyOf(items[at], source) === key);
  };
  let shared = 0;
  while (isShared(shared)) shared++;

  const sets = branches.map((items) => (items.length === shared + 1 ? mergeableSetOf(items[shared]) : undefined));
  const merges = sets.every((set) => set !== undefined);
  if (shared === 0 && !merges) return node;
  const rest: PatternNode = merges
    ? { kind: "chars", start, end, set: cache.union(sets) }
    : { ...node, items: node.items.map((item, i) => sequenceAt(item, branches[i].slice(shared))) };
  return sequenceAt(node, [...branches[0].slice(0, shared), rest]);
}

function sequenceAt({ start, end }: PatternNode, items: readonly PatternNode[]): PatternNode {
  return items.length === 1 ? items[0] : { kind: "sequence", start, end, items };
}

/** A branch's items, with the groups that neither capture nor set flags taken apart. */
export function itemsOf(node: PatternNode): PatternNode[] {
  if (node.kind === "sequence") return node.items.flatMap(itemsOf);
  if (node.kind === "group" && node.flags === "") return itemsOf(node.body);
  return node.kind === "flags" ? [] : [node];
}

/** A key that two items share only if Python takes them for equal, which it never does with those that have a body. */
function keyOf(node: PatternNode | undefined, source: string): string | number | undefined {
  if (node?.kind === "chars" && node.notation?.form === "literal") return node.notation.code;
  const isSimple =
    node?.kind === "anchor" || node?.kind === "backreference" || (node?.kind === "chars" && node.notation);
  return isSimple ? source.slice(node.start, node.end) : undefined;
}

function mergeableSetOf(node: PatternNode): IntervalSet | undefined {
  if (node.kind !== "chars") return undefined;
  const { notation } = node;
  return notation?.form === "dot" || (notation?.form === "class" && notation.negated) ? undefined : node.set;
}
