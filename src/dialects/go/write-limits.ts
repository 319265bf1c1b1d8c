import { foldParts, type Part } from "../../engine/parts/part.js";
import { LIMITS } from "../reading/limits.js";
import type { PartBuilder } from "../writing/parts/builder.js";
import { countOf, pastLimit, splitCount } from "../writing/size.js";
import { MAX_COUNT } from "./size.js";

/** The greatest height of a syntax tree. A class can add two levels to that of the parts. */
const MAX_HEIGHT = 1000;
const [MAX_INSTRUCTIONS] = LIMITS.programSize;

/** A part with the same matches that Go compiles: `a{1,1500}` is `a{1,1000}a{0,500}`. Throws if there is none. */
export function withinGoLimits(build: PartBuilder, root: Part): Part {
  if (instructionsOf(root) > MAX_INSTRUCTIONS) throw pastLimit("Go", MAX_INSTRUCTIONS, "instructions", "programSize");
  const { part } = foldParts<{ part: Part; product: number }>(root, (old, children) => {
    const product = children.reduce((most, child) => Math.max(most, child.product), 1);
    const parts = children.map((child) => child.part);
    if (old.kind !== "repeat") return { part: build.like(old, parts), product };
    const counts = splitCount(old.min, old.max, Math.floor(MAX_COUNT / product), build.budget);
    const pieces = counts.map(({ min, max }) => build.repeat(parts[0], min, max));
    return { part: build.concat(pieces), product: product * countOf(counts[0]) };
  });
  if (part.depth + 2 > MAX_HEIGHT) throw pastLimit("Go", MAX_HEIGHT, "levels of nesting", "nestingDepth");
  return part;
}

function instructionsOf(root: Part): number {
  return foldParts<number>(root, (part, sizes) => {
    const size = sizes.reduce((total, each) => total + each, 0);
    if (part.kind === "repeat") return size * countOf(part) + (part.max === Infinity ? 2 : part.max - part.min);
    return Math.max(1, part.kind === "union" ? size + sizes.length - 1 : size);
  });
}
