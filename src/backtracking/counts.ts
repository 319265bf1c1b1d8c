import { readersIn } from "../pattern/backreferences/flow.js";
import { look, rewrite, sequence } from "../pattern/build.js";
import { PathFacts } from "../pattern/path-facts.js";
import { type NodeOf, nodesOf, type PatternNode } from "../pattern/tree.js";
import { UNKNOWN } from "./paths/search.js";

/** Counts up to this are cheap to unroll. */
const SMALL_COUNT = 8;

/** Holds everywhere, though not by its form. It stands after a repeat that may now end too early. */
const GUARD: PatternNode = /* @__PURE__ */ look("ahead", false, UNKNOWN);

/** Whether a repeat would take many states, and each of its paths is still one once its counts are lifted. */
export function hasLargeCount({ min, max, body }: NodeOf<"repeat">, facts: PathFacts): boolean {
  return (max === Infinity ? min : max) > SMALL_COUNT && facts.consumes(body);
}

/** A tree in which the chosen repeats have lost their counts. */
export class Uncounted {
  readonly root: PatternNode;
  readonly #originals = new Map<PatternNode, PatternNode>();

  constructor(root: PatternNode, isChosen: (node: NodeOf<"repeat">, facts: PathFacts) => boolean) {
    const facts = new PathFacts();
    // A group that is read again must keep to finitely many strings.
    const read = readersIn(root);
    const kept = new Set(
      nodesOf(root).flatMap((node) => (node.kind === "capture" && read.has(node.index) ? nodesOf(node) : [])),
    );
    this.root = rewrite(root, (node, original) => {
      if (node.kind !== "repeat" || original.kind !== "repeat") return node;
      const lifts = !kept.has(original) && isChosen(original, facts);
      const loop = lifts ? { ...node, min: Math.min(node.min, 1), max: Infinity } : node;
      this.#originals.set(loop, original);
      return loop.min < node.min ? sequence([loop, GUARD]) : loop;
    });
  }

  /** The repeat that one of this tree's stands for. */
  originalOf(node: PatternNode): PatternNode {
    return this.#originals.get(node) ?? node;
  }
}
