import { fold } from "../../core/fold.js";
import { remember } from "../../core/remember.js";
import { inOrder } from "../build.js";
import { type CaseFold, childrenOf, type NodeOf, nodesOf, type PatternNode, type Semantics } from "../tree.js";

/** Groups, by number. */
export type Groups = ReadonlySet<number>;

/** How a part deals in the captures that some backreference or condition reads. */
export interface Usage {
  /** The groups whose captures from before the part it may read. */
  readonly reads: Groups;
  /** The groups that it may set or unset. */
  readonly writes: Groups;
  /** The groups that it sets or unsets on every path. */
  readonly overwrites: Groups;
}

/** A backreference or a condition. */
export type Reader = NodeOf<"backreference" | "conditional">;

/** No group. */
export const NO_GROUPS: Groups = /* @__PURE__ */ new Set();

const UNUSED: Usage = { reads: NO_GROUPS, writes: NO_GROUPS, overwrites: NO_GROUPS };

/** The groups in either. */
export function unite(left: Groups, right: Groups): Groups {
  if (left.size === 0 || left === right) return right;
  return right.size === 0 ? left : new Set([...left, ...right]);
}

/** The groups in both. */
export function common(left: Groups, right: Groups): Groups {
  return left.size === 0 || right.size === 0 ? NO_GROUPS : new Set([...left].filter((group) => right.has(group)));
}

/** The groups of `left` that `right` lacks. */
export function without(left: Groups, right: Groups): Groups {
  return left.size === 0 || right.size === 0 ? left : new Set([...left].filter((group) => !right.has(group)));
}

/** For each group that is read in a tree, what reads it, in the order in which they are written. */
export function readersIn(root: PatternNode): ReadonlyMap<number, readonly Reader[]> {
  const readers = new Map<number, Reader[]>();
  for (const node of nodesOf(root, ({ kind }) => kind !== "chars")) {
    if (node.kind !== "backreference" && node.kind !== "conditional") continue;
    for (const group of node.kind === "conditional" ? [node.group] : node.groups)
      remember(readers, group, () => []).push(node);
  }
  return readers;
}

/** Which captures the parts of one pattern, and of trees derived from it, read and write. */
export class CaptureFlow {
  /** For each group that is read, what reads it. */
  readonly readers: ReadonlyMap<number, readonly Reader[]>;
  readonly #clearsGroups: boolean;
  readonly #usages = { ahead: new Map<PatternNode, Usage>(), behind: new Map<PatternNode, Usage>() };

  constructor(root: PatternNode, { clearsGroups }: Semantics) {
    this.#clearsGroups = clearsGroups;
    this.readers = readersIn(root);
  }

  /** The usage of a part that is matched in `direction`. */
  of(root: PatternNode, direction: "ahead" | "behind" = "ahead"): Usage {
    if (this.readers.size === 0) return UNUSED;
    return fold(
      root,
      (node) => (node.kind === "look" ? [] : childrenOf(node)),
      (node, parts) => this.#combine(node, node.kind === "sequence" ? inOrder(direction, parts) : parts),
      this.#usages[direction],
    );
  }

  /** How the text of a group matters: not at all if only conditions read it, or else up to a fold if all readers share one. */
  spellingOf(group: number): { readonly reference: PatternNode; readonly fold?: CaseFold } | undefined {
    const references = this.readers.get(group)?.filter((reader) => reader.kind === "backreference") ?? [];
    const [reference] = references;
    if (!reference) return undefined;
    return { reference, fold: references.every(({ fold }) => fold === reference.fold) ? reference.fold : undefined };
  }

  #combine(node: PatternNode, parts: readonly Usage[]): Usage {
    switch (node.kind) {
      case "backreference":
        return { ...UNUSED, reads: new Set(node.groups) };
      case "conditional":
        return inSequence({ ...UNUSED, reads: new Set([node.group]) }, either(parts[0], parts[1]));
      case "choice":
        return parts.length === 0 ? UNUSED : parts.reduce(either);
      case "capture": {
        const own = this.readers.has(node.index) ? new Set([node.index]) : NO_GROUPS;
        return inSequence(parts[0], { reads: NO_GROUPS, writes: own, overwrites: own });
      }
      case "look": {
        const inner = this.of(node.body, node.direction);
        return node.negated ? { ...UNUSED, reads: inner.reads } : inner;
      }
      case "repeat": {
        const [body] = parts;
        const iteration = this.#clearsGroups
          ? inSequence({ ...body, reads: NO_GROUPS, overwrites: body.writes }, body)
          : body;
        return node.min > 0 ? iteration : either(iteration, UNUSED);
      }
      default:
        return parts.reduce(inSequence, UNUSED);
    }
  }
}

function inSequence(first: Usage, second: Usage): Usage {
  if (first === UNUSED || second === UNUSED) return first === UNUSED ? second : first;
  return {
    reads: unite(first.reads, without(second.reads, first.overwrites)),
    writes: unite(first.writes, second.writes),
    overwrites: unite(first.overwrites, second.overwrites),
  };
}

function either(left: Usage, right: Usage): Usage {
  if (left === UNUSED && right === UNUSED) return UNUSED;
  return {
    reads: unite(left.reads, right.reads),
    writes: unite(left.writes, right.writes),
    overwrites: common(left.overwrites, right.overwrites),
  };
}
