// .NET simplifies a pattern before it runs it. That takes away some backtracking, and now and then it changes a match.

import { repeat, rewrite, sequence } from "../../pattern/build.js";
import { withoutLookConditionals } from "../../pattern/calls.js";
import type { NodeOf, PatternNode } from "../../pattern/tree.js";
import { refuseFaults } from "./faults.js";
import { MAX_COUNT } from "./parser.js";

/** The tree that .NET runs. Throws an `UnsupportedError` where no tree says what it does. */
export function compiledTreeOf(written: PatternNode, source: string): PatternNode {
  const simplified = rewrite(written, (node) => {
    switch (node.kind) {
      case "group":
        return node.body;
      case "sequence":
        return ofItems(node, withJoinedLoops(flattened(node)));
      case "choice":
        return simplestChoice(node);
      case "atomic":
        return node.body.kind === "atomic" ? node.body : node;
      case "repeat":
        return node.min === 1 && node.max === 1 ? node.body : withoutNesting(node);
      default:
        return node;
    }
  });
  refuseFaults(simplified, source);
  return withoutLookConditionals(simplified);
}

type List = NodeOf<"sequence" | "choice">;

function flattened({ kind, items }: List): PatternNode[] {
  const isIdle = (item: PatternNode) => kind === "sequence" && item.kind === "flags";
  return items.flatMap((item) => (item.kind === kind ? (item as List).items : isIdle(item) ? [] : [item]));
}

function ofItems(node: List, items: readonly PatternNode[]): PatternNode {
  return items.length === 1 ? items[0] : { ...node, items };
}

/** The items, where `join` may make one of two neighbours. */
function joined(
  items: readonly PatternNode[],
  join: (first: PatternNode, second: PatternNode) => PatternNode | undefined,
): PatternNode[] {
  const result: PatternNode[] = [];
  for (const item of items) {
    const last = result.at(-1);
    const both = last && join(last, item);
    if (both) result[result.length - 1] = { ...both, start: last.start, end: item.end };
    else result.push(item);
  }
  return result;
}

/** `ab|ab` is `ab`, and `a|` is `a?`. */
function simplestChoice(node: NodeOf<"choice">): PatternNode {
  const branches = withJoinedSets(flattened(node));
  const firstEmpty = branches.findIndex(isEmpty);
  const items = withSharedPrefixes(branches.filter((item, at) => at === firstEmpty || !isEmpty(item)));
  const other = items.length === 2 && items.some(isEmpty) ? items.find((item) => !isEmpty(item)) : undefined;
  if (other?.kind !== "chars") return ofItems(node, items);
  return { ...repeat(other, 0, 1, other === items[0] ? "greedy" : "lazy"), start: node.start, end: node.end };
}

function isEmpty(node: PatternNode): boolean {
  return node.kind === "sequence" && node.items.length === 0;
}

/** `ab|ac` is `a[bc]`. Only neighbours share a prefix. */
function withSharedPrefixes(branches: readonly PatternNode[]): PatternNode[] {
  const itemsOf = (node: PatternNode) => (node.kind === "sequence" ? node.items : [node]);
  const areAlike = (a?: PatternNode, b?: PatternNode) =>
    a?.kind === "chars" && b?.kind === "chars" && a.set.equals(b.set);
  const runs: PatternNode[][] = [];
  for (const branch of branches) {
    const run = runs.at(-1);
    if (run && areAlike(itemsOf(run[0])[0], itemsOf(branch)[0])) run.push(branch);
    else runs.push([branch]);
  }
  return runs.map((run) => {
    if (run.length === 1) return run[0];
    const rows = run.map(itemsOf);
    let length = 1;
    while (rows.every((row) => areAlike(rows[0][length], row[length]))) length++;
    const rests = rows.map((row) => sequence(row.slice(length)));
    const rest = simplestChoice({ kind: "choice", start: 0, end: 0, items: rests });
    return sequence([...rows[0].slice(0, length), rest]);
  });
}

/** `a|[ab]` is `[ab]`. A negated class is joined with no other. */
function withJoinedSets(items: readonly PatternNode[]): PatternNode[] {
  const isListed = (node: PatternNode): node is NodeOf<"chars"> =>
    node.kind === "chars" &&
    node.notation?.form !== "dot" &&
    !(node.notation?.form === "class" && node.notation.negated);
  return joined(items, (first, second) =>
    isListed(first) && isListed(second)
      ? { ...first, set: first.set.union(second.set), notation: undefined }
      : undefined,
  );
}

/** `a*a+` is `a+`, and `aa*` is too. */
function withJoinedLoops(items: readonly PatternNode[]): PatternNode[] {
  const countsOf = (node: PatternNode) =>
    node.kind === "repeat" ? node : { body: node, min: 1, max: 1, greed: undefined };
  return joined(items, (first, second) => {
    const [a, b] = [first, second].map(countsOf);
    const greed = a.greed ?? b.greed;
    if (greed === undefined || greed !== (b.greed ?? greed) || a.min + b.min >= MAX_COUNT) return undefined;
    if (a.body.kind !== "chars" || b.body.kind !== "chars" || !a.body.set.equals(b.body.set)) return undefined;
    return { ...first, kind: "repeat", body: a.body, min: a.min + b.min, max: a.max + b.max, greed };
  });
}

/** `(?:a+)*` is `a*`. The counts are multiplied if no length is lost or gained, though the first match can then be longer. */
function withoutNesting(outer: NodeOf<"repeat">): PatternNode {
  const inner = outer.body;
  // An atomic loop over a class is merged too, and the result gives nothing back: `(?>a*)*a` never matches.
  if (
    inner.kind === "atomic" &&
    inner.body.kind === "repeat" &&
    inner.body.body.kind === "chars" &&
    outer.greed === "greedy"
  ) {
    const plain = { ...outer, body: inner.body };
    const merged = withoutNesting(plain);
    return merged === plain ? outer : { ...inner, start: outer.start, end: outer.end, body: merged };
  }
  if (inner.kind !== "repeat" || inner.greed !== outer.greed || outer.max === 0 || inner.max === 0) return outer;
  if ((outer.min === 0 && inner.min > 1) || inner.max < 2 * inner.min) return outer;
  const [min, max] = [outer.min * inner.min, outer.max * inner.max];
  return withoutNesting({ ...outer, body: inner.body, min, max: max >= MAX_COUNT ? Infinity : max });
}
