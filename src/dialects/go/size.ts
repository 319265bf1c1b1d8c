import { fold } from "../../core/fold.js";
import { childrenOf, type PatternNode } from "../../pattern/tree.js";

/** The greatest count, and the greatest product of nested counts, that Go allows. */
export const MAX_COUNT = 1000;

/** What Go bounds in a part, since it writes every count out. */
export interface Size {
  /** The most copies that are made of anything in it. */
  readonly copies: number;
  /** Roughly, the instructions that it compiles to. */
  readonly instructions: number;
  /** How deep repeats nest in it. They need no groups for that: `a*(?i)*` is a repeat of a repeat. */
  readonly depth: number;
}

/** The size of `root`. `known` holds the sizes of the parts that were measured before, and gains the others. */
export function sizeOf(root: PatternNode, known: Map<PatternNode, Size>): Size {
  return fold(root, childrenOf, combine, known);
}

function combine(node: PatternNode, parts: readonly Size[]): Size {
  const copies = parts.reduce((most, part) => Math.max(most, part.copies), 1);
  const depth = parts.reduce((most, part) => Math.max(most, part.depth), 0);
  const inner = parts.reduce((sum, part) => sum + part.instructions, 0);
  if (node.kind !== "repeat") {
    const own = node.kind === "choice" ? parts.length - 1 : node.kind === "capture" ? 2 : 0;
    return { copies, depth, instructions: Math.max(inner + own, 1) };
  }
  const { min, max } = node;
  const [iterations, splits] = max === Infinity ? [Math.max(min, 1), min === 0 ? 2 : 1] : [max, max - min];
  return { copies: copies * iterations, depth: depth + 1, instructions: inner * iterations + splits };
}
