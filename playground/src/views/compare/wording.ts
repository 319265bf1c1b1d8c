import type { Comparison, Relation } from "reglang";

/** How two sets are drawn: their relation, unless one has no string and so no area. */
export type Figure = Relation | "left-empty" | "right-empty" | "both-empty";

/** The three regions of the diagram, from left to right, each with its name. */
export const REGIONS = [
  ["onlyLeft", "Only A"],
  ["both", "Both"],
  ["onlyRight", "Only B"],
] as const;

/** Each figure in plain words. */
export const WORDING: Readonly<Record<Figure, { readonly headline: string; readonly detail: string }>> = {
  equivalent: { headline: "A and B accept the same strings", detail: "As tests of a string, they are equivalent." },
  subset: { headline: "A is a subset of B", detail: "B matches every string that A does, and more." },
  superset: { headline: "A is a superset of B", detail: "A matches every string that B does, and more." },
  disjoint: { headline: "A and B are disjoint", detail: "No string matches both." },
  overlap: { headline: "A and B overlap", detail: "They share some strings, and each has strings of its own." },
  "left-empty": { headline: "A is a subset of B", detail: "A matches no string at all." },
  "right-empty": { headline: "A is a superset of B", detail: "B matches no string at all." },
  "both-empty": { headline: "A and B accept the same strings", detail: "Neither matches any string." },
};

/** The figure that shows a comparison. */
export function figureOf({ relation, both }: Comparison): Figure {
  if (both !== undefined || relation === "disjoint") return relation;
  if (relation === "equivalent") return "both-empty";
  return relation === "subset" ? "left-empty" : "right-empty";
}
