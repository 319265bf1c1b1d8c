import type { CharRange } from "../values/char-range.js";
import type { SmtString } from "../values/smt-string.js";
import type { Regex } from "./regex.js";

/** The operation at the root of a `Regex`, with its operands. */
export type ReOp =
  /** `str.to_re`: one word, which may be empty. */
  | { readonly kind: "literal"; readonly word: SmtString }
  /** `re.range`: any one character of the range. */
  | { readonly kind: "range"; readonly range: CharRange }
  /** `re.none`, `re.allchar` and `re.all`: no word, any one character, and every word. */
  | { readonly kind: "none" | "any" | "all" }
  /** `re.++`, `re.union` and `re.inter`, of two or more terms. */
  | { readonly kind: "concat" | "union" | "inter"; readonly subs: readonly Regex[] }
  /** `re.*`, `re.+`, `re.opt` and `re.comp`. */
  | { readonly kind: "star" | "plus" | "opt" | "comp"; readonly sub: Regex }
  /** `re.diff`: the words of `left` that `right` lacks. */
  | { readonly kind: "diff"; readonly left: Regex; readonly right: Regex }
  /** `re.^`: exactly `count` matches. */
  | { readonly kind: "pow"; readonly sub: Regex; readonly count: number }
  /** `re.loop`: from `min` to `max` matches, and no word at all if `min` is the greater. */
  | { readonly kind: "loop"; readonly sub: Regex; readonly min: number; readonly max: number };

/** One of the five operations that repeat their operand. */
export interface Repetition {
  readonly sub: Regex;
  readonly min: number;
  /** May be `Infinity`. */
  readonly max: number;
}

/** The operand and bounds of `op`, if it is a repetition. */
export function repetitionOf(op: ReOp): Repetition | undefined {
  switch (op.kind) {
    case "star":
      return { sub: op.sub, min: 0, max: Infinity };
    case "plus":
      return { sub: op.sub, min: 1, max: Infinity };
    case "opt":
      return { sub: op.sub, min: 0, max: 1 };
    case "pow":
      return { sub: op.sub, min: op.count, max: op.count };
    case "loop":
      return op;
    default:
      return undefined;
  }
}

/** The terms directly inside `op`, in order. */
export function operandsOf(op: ReOp): readonly Regex[] {
  if ("subs" in op) return op.subs;
  if ("sub" in op) return [op.sub];
  return op.kind === "diff" ? [op.left, op.right] : [];
}

/** The same operation on other operands. */
export function withOperands(op: ReOp, operands: readonly Regex[]): ReOp {
  if ("subs" in op) return { ...op, subs: operands };
  if ("sub" in op) return { ...op, sub: operands[0] };
  return op.kind === "diff" ? { ...op, left: operands[0], right: operands[1] } : op;
}

/** The operation for each word of `op` backwards, given the reverses of its operands. */
export function reversedOp(op: ReOp, operands: readonly Regex[]): ReOp {
  if (op.kind === "literal") return { ...op, word: op.word.reverse() };
  return withOperands(op, op.kind === "concat" ? operands.toReversed() : operands);
}

/** Whether the language of `op` holds the empty word. */
export function isNullable(op: ReOp): boolean {
  switch (op.kind) {
    case "literal":
      return op.word.isEmpty;
    case "range":
    case "none":
    case "any":
      return false;
    case "all":
      return true;
    case "concat":
    case "inter":
      return op.subs.every((sub) => sub.nullable);
    case "union":
      return op.subs.some((sub) => sub.nullable);
    case "comp":
      return !op.sub.nullable;
    case "diff":
      return op.left.nullable && !op.right.nullable;
    default: {
      const { sub, min, max } = repetitionOf(op) as Repetition;
      return min <= max && (min === 0 || sub.nullable);
    }
  }
}

/** A text that two operations on terms of one builder share exactly if they are equal. */
export function keyOf(op: ReOp): string {
  if (op.kind === "literal") return op.word.key;
  if (op.kind === "range") return `range ${op.range.start.code} ${op.range.end.code}`;
  const counts = op.kind === "pow" ? [op.count] : op.kind === "loop" ? [op.min, op.max] : [];
  return [op.kind, ...counts, ...operandsOf(op).map((operand) => operand.id)].join(" ");
}
