import { fold } from "../../core/fold.js";
import type { IntervalSet } from "../../core/interval-set.js";
import { type Anchor, childrenOf } from "../expression.js";

/** An interned `Expression`, on its way to being printed. Equal parts of one table are the same object. */
export type Part = Form & Facts & { readonly id: number };

/** The structure of a part. */
export type Form =
  | { readonly kind: "chars"; readonly set: IntervalSet }
  | { readonly kind: "concat" | "union" | "intersection"; readonly items: readonly Part[] }
  | { readonly kind: "repeat"; readonly body: Part; readonly min: number; readonly max: number }
  | { readonly kind: "look"; readonly direction: "ahead" | "behind"; readonly negated: boolean; readonly body: Part }
  | { readonly kind: "anchor"; readonly anchor: Anchor }
  | { readonly kind: "complement"; readonly body: Part };

/** The parts of one kind. */
export type PartOf<Kind extends Part["kind"]> = Part & { readonly kind: Kind };

/** What the rewrites need to know of a part. Numbers are bounds, and a flag may be missing but is never set in vain. */
export interface Facts {
  readonly minLength: number;
  readonly maxLength: number;
  /** It matches the empty string, whatever stands around it. */
  readonly emptyAnywhere: boolean;
  /** How many characters its assertions can see past its end, and before its start. */
  readonly reachAhead: number;
  readonly reachBehind: number;
  /** Every match touches the start, or the end, of the text. */
  readonly pinsStart: boolean;
  readonly pinsEnd: boolean;
  /** Whether it holds a lookahead, a lookbehind, and an intersection or complement. These three are exact. */
  readonly hasLookahead: boolean;
  readonly hasLookbehind: boolean;
  readonly hasBoolean: boolean;
  readonly depth: number;
  /** Roughly how many characters it takes to write. */
  readonly cost: number;
}

/** Rewrites that recurse leave a deeper part as it is. No dialect's default nesting limit lets a pattern come near it. */
export const MAX_REWRITE_DEPTH = 600;

/** The parts directly inside `form`. */
export function partsIn(form: Form): readonly Part[] {
  return childrenOf(form) as readonly Part[];
}

/** Any part as a sequence. */
export function factorsOf(part: Part): readonly Part[] {
  return part.kind === "concat" ? part.items : [part];
}

/** Any part as a choice. */
export function branchesOf(part: Part): readonly Part[] {
  return part.kind === "union" ? part.items : [part];
}

/** Any part as a repetition: one that is none is its own body, once. */
export function asRepeat(part: Part): { readonly body: Part; readonly min: number; readonly max: number } {
  return part.kind === "repeat" ? part : { body: part, min: 1, max: 1 };
}

/** Whether the part holds a lookaround. */
export function hasLook(part: Part): boolean {
  return part.hasLookahead || part.hasLookbehind;
}

/** Computes a result for each part from those of its children, once a part and without recursion. */
export function foldParts<Result>(root: Part, visit: (part: Part, children: Result[]) => Result): Result {
  return fold(root, partsIn, visit);
}

/** `root` and all that is inside it, once each. */
export function allPartsOf(root: Part): Part[] {
  const seen = new Set([root]);
  for (const part of seen) for (const child of partsIn(part)) seen.add(child);
  return [...seen];
}

/** How many classes and literal characters the text of a part has. */
export function classCountOf(root: Part): number {
  return foldParts<number>(root, (part, counts) =>
    counts.reduce((sum, count) => sum + count, Number(part.kind === "chars")),
  );
}
