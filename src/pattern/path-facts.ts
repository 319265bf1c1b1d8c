import { fold } from "../core/fold.js";
import { childrenOf, type PatternNode } from "./tree.js";

/** Tells what the form of a node shows of its paths, and remembers it. */
export class PathFacts {
  readonly #consumes = new Map<PatternNode, boolean>();
  readonly #chooses = new Map<PatternNode, boolean>();

  /** Whether every path consumes something. */
  consumes(root: PatternNode): boolean {
    if (root.kind === "chars") return true;
    const combine = (node: PatternNode, children: boolean[]): boolean => {
      if (node.kind === "choice" || node.kind === "conditional") return !children.includes(false);
      if (node.kind === "lookConditional") return children[1] && children[2];
      if (node.kind === "look" || (node.kind === "repeat" && node.min === 0)) return false;
      // A verb may end the match early.
      if (node.kind === "group" && node.isPattern) return false;
      return node.kind === "chars" || children.includes(true);
    };
    return fold(root, childrenOf, combine, this.#consumes);
  }

  /** Whether there may be two paths from one place. */
  chooses(root: PatternNode): boolean {
    const combine = (node: PatternNode, children: boolean[]): boolean => {
      if (node.kind === "look" || node.kind === "atomic") return false;
      if (node.kind === "repeat" && (node.greed === "possessive" || node.max === 0)) return false;
      if (node.kind === "call" || (node.kind === "choice" && node.items.length > 1)) return true;
      return (node.kind === "repeat" && node.min < node.max) || children.includes(true);
    };
    return fold(root, childrenOf, combine, this.#chooses);
  }
}
