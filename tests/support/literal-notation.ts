import { LiteralSeq } from "../../src/syntax/index.js";

/** A sequence from words between commas. A word that ends in `…` is inexact, and `∞` is the infinite sequence. */
export function sequenceOf(notation: string): LiteralSeq {
  if (notation === "∞") return LiteralSeq.infinite();
  if (notation === "∅") return LiteralSeq.empty();
  return LiteralSeq.from(
    notation.split(",").map((word) => ({ bytes: word.replace("…", ""), exact: !word.endsWith("…") })),
  );
}

/** The inverse of `sequenceOf`. */
export function notationOf({ literals }: LiteralSeq): string {
  if (literals?.length === 0) return "∅";
  return literals?.map(({ bytes, exact }) => Buffer.from(bytes).toString() + (exact ? "" : "…")).join(",") ?? "∞";
}
