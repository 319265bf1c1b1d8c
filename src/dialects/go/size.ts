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
}

/** The size of `root`. `known` holds the sizes of the parts that were measured before, and gains the others. */
export function sizeOf(root: PatternNode, known: Map<PatternNode, Size>): Size {
  return fold(root, childrenOf, combine, known);
}

function combine(node: PatternNode, parts: readonly Size[]): Size {
  const copies = parts.reduce((most, part) => Math.max(most, part.copies), 1);
  const instructions = parts.reduce((sum, part) => sum + part.instructions, 0);
  switch (node.kind) {
    case "repeat": {
      const { min, max } = node;
      const rounds = max === Infinity ? Math.max(min, 1) : max;
      return { copies: copies * rounds, instructions: instructions * rounds + (max === Infinity ? 1 : max - min) };
    }
    case "choice":
      return { copies, instructions: instructions + parts.length - 1 };
    case "capture":
      return { copies, instructions: instructions + 2 };
    default:
      return { copies, instructions: Math.max(instructions, 1) };
  }
}
