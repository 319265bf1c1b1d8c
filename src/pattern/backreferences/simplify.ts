// Rewrites that spare a backreference from being expanded, or leave it fewer strings to stand for.
import { LINE_FEED } from "../../core/characters.js";
import { fold } from "../../core/fold.js";
import { IntervalSet } from "../../core/interval-set.js";
import { EMPTY, inOrder, rewrite, withChildren } from "../build.js";
import { withoutLookConditionals } from "../calls.js";
import { proceduralNodesOf } from "../procedural.js";
import { childrenOf, type Direction, nodesOf, type PatternNode, type PatternTree } from "../tree.js";
import { CaptureFlow, type Groups, NO_GROUPS, readersIn, unite } from "./flow.js";

/** A tree with the same matches, whose backreferences are fewer or narrower. */
export function simplified(tree: PatternTree): PatternNode {
  if (proceduralNodesOf(tree.compiled).length > 0) return withoutLookConditionals(tree.compiled);
  if (readersIn(tree.compiled).size === 0) return tree.compiled;
  return withConfinedGroups(withAtomicIdioms(withoutUnsetReferences(tree)));
}

/** Drops the backreferences that are always empty: where each iteration unsets its groups, only an earlier item can set one. */
export function withoutUnsetReferences({ compiled, semantics }: PatternTree): PatternNode {
  if (!semantics.clearsGroups || semantics.unsetReference !== "matchesEmpty") return compiled;
  const flow = new CaptureFlow(compiled, semantics);
  const visit = (node: PatternNode, outer: Direction, before: Groups): PatternNode => {
    if (node.kind === "backreference") return node.groups.some((group) => before.has(group)) ? node : EMPTY;
    if (node.kind === "strings") return node;
    const direction = node.kind === "look" ? node.direction : outer;
    let maybeSet = before;
    const children = inOrder(direction, childrenOf(node)).map((child) => {
      const visited = visit(child, direction, maybeSet);
      if (node.kind === "sequence") maybeSet = unite(maybeSet, flow.of(child, direction).writes);
      return visited;
    });
    return withChildren(node, inOrder(direction, children));
  };
  return visit(compiled, "ahead", NO_GROUPS);
}

function unwrap(node: PatternNode): PatternNode {
  return node.kind === "group" ? unwrap(node.body) : node;
}

/** Reads each `(?=(x))\1` as the atomic group for which it is the idiom. In a lookbehind it is none, since `\1` comes first. */
export function withAtomicIdioms(root: PatternNode): PatternNode {
  const backward = new Set<PatternNode>();
  for (const node of nodesOf(root)) {
    const isBackward = node.kind === "look" ? node.direction === "behind" : backward.has(node);
    if (isBackward) for (const child of childrenOf(node)) backward.add(child);
  }
  return rewrite(root, (node, original) => {
    if (node.kind !== "sequence" || backward.has(original)) return node;
    const items: PatternNode[] = [];
    for (const item of node.items) {
      const last = items.at(-1);
      const body = last?.kind === "look" && last.direction === "ahead" && !last.negated ? unwrap(last.body) : undefined;
      if (last && body?.kind === "capture" && item.kind === "backreference" && item.groups.includes(body.index)) {
        items[items.length - 1] = { kind: "atomic", start: last.start, end: item.end, body };
      } else items.push(item);
    }
    return items.length === node.items.length ? node : { ...node, items };
  });
}

/**
 * Takes from the groups that are referred to each character that no text with a match can have, as `^…[a-c]{4}$` shows
 * of all but three. Matches stay as they are, though not the steps that a search takes to fail. With `whole`, a match
 * spans the text.
 */
export function withConfinedGroups(root: PatternNode, whole = false): PatternNode {
  const referred = new Set(nodesOf(root).flatMap((node) => (node.kind === "backreference" ? node.groups : [])));
  const confine = (branch: PatternNode): PatternNode => {
    const alphabet = referred.size > 0 && alphabetOfText(branch, whole);
    if (!alphabet) return branch;
    const narrow = (node: PatternNode) =>
      node.kind === "chars" ? { ...node, set: node.set.intersect(alphabet) } : node;
    return rewrite(branch, (node) =>
      node.kind === "capture" && referred.has(node.index) ? rewrite(node, narrow) : node,
    );
  };
  return root.kind === "choice" ? withChildren(root, root.items.map(confine)) : confine(root);
}

/** The characters of which a text must consist for `branch` to match, if it or a lookahead at its start spans the text. */
function alphabetOfText(branch: PatternNode, whole: boolean): IntervalSet | undefined {
  const items = itemsOf(branch);
  const leading = items.slice(
    0,
    Math.max(
      items.findIndex(({ kind }) => kind !== "look" && kind !== "anchor"),
      0,
    ),
  );
  if (!whole && !leading.some((item) => item.kind === "anchor" && item.anchor.type === "textStart")) return undefined;
  const lookaheads = leading.flatMap((item) =>
    item.kind === "look" && item.direction === "ahead" && !item.negated ? [item.body] : [],
  );
  const alphabets = [branch, ...lookaheads].flatMap((node) => {
    const last = itemsOf(node).at(-1);
    const end = whole && node === branch ? "textEnd" : last?.kind === "anchor" && last.anchor.type;
    const consumed = end === "textEnd" || end === "lastLineEnd" ? consumedBy(node) : undefined;
    return consumed ? [end === "textEnd" ? consumed : consumed.union(LINE_FEED)] : [];
  });
  return alphabets.length === 0 ? undefined : alphabets.reduce((left, right) => left.intersect(right));
}

function itemsOf(node: PatternNode): readonly PatternNode[] {
  const inner = unwrap(node);
  return inner.kind === "sequence" ? inner.items.filter(({ kind }) => kind !== "flags") : [inner];
}

/** The characters that `root` can consume, unless a backreference might bring in others. */
function consumedBy(root: PatternNode): IntervalSet | undefined {
  const own = new Set<number>();
  return fold<PatternNode, IntervalSet | undefined>(
    root,
    (node) => (node.kind === "look" ? [] : childrenOf(node)),
    (node, sets) => {
      if (node.kind === "capture") own.add(node.index);
      if (node.kind === "backreference" && (node.fold || !node.groups.every((group) => own.has(group))))
        return undefined;
      if (node.kind === "chars") return node.set;
      return sets.includes(undefined) ? undefined : IntervalSet.unionAll(sets as IntervalSet[]);
    },
  );
}

/**
 * Drops the backreferences and conditions in the optional items at the end of a pattern. If the match may end anywhere,
 * it can always stop short of them, so what they read has no bearing on whether there is one.
 */
export function withoutOptionalTail(node: PatternNode): PatternNode {
  if (isOptional(node))
    return rewrite(node, (inner) => (inner.kind === "backreference" || inner.kind === "conditional" ? EMPTY : inner));
  switch (node.kind) {
    case "sequence": {
      const last = node.items.findLastIndex((item) => !isOptional(item));
      return withChildren(
        node,
        node.items.map((item, i) => (i < last ? item : withoutOptionalTail(item))),
      );
    }
    case "repeat":
      return node.min === 1 ? withChildren(node, [withoutOptionalTail(node.body)]) : node;
    case "choice":
    case "group":
    case "capture":
      return withChildren(node, childrenOf(node).map(withoutOptionalTail));
    default:
      return node;
  }
}

function isOptional(node: PatternNode): boolean {
  if (node.kind === "choice") return node.items.some((item) => item.kind === "sequence" && item.items.length === 0);
  return node.kind === "repeat" && node.min === 0;
}
