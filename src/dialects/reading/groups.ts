import { fold } from "../../core/fold.js";
import { childrenOf, type Extent, type NodeOf, type PatternNode } from "../../pattern/tree.js";
import type { SharedErrorKind } from "./errors.js";
import { checkLimit } from "./limits.js";
import type { Scanner } from "./scanner.js";

/** The fewest and the most characters that a part consumes. */
export type Width = readonly [min: number, max: number];

/** The groups of a pattern as far as it is read. A dialect extends it with its rules on what may refer to them. */
export class Groups {
  /** The groups so far. */
  count = 0;
  readonly #scanner: Scanner<SharedErrorKind>;
  readonly #named = new Map<string, Extent & { readonly index: number }>();
  readonly #closed = new Map<number, Width>();
  readonly #widths = new Map<PatternNode, Width>();
  #references = 0;

  constructor(scanner: Scanner<SharedErrorKind>) {
    this.#scanner = scanner;
  }

  /** Numbers the group whose opening was read from `start` on. */
  open(name: string | undefined, start: number): number {
    const index = ++this.count;
    checkLimit("capturingGroups", index);
    if (name === undefined) return index;
    const scanner = this.#scanner;
    const earlier = this.#named.get(name);
    if (earlier) throw scanner.error("GroupNameDuplicate", start, scanner.at, earlier);
    this.#named.set(name, { index, start, end: scanner.at });
    return index;
  }

  /** Lets backreferences refer to the group. */
  close(group: NodeOf<"capture">): void {
    this.#closed.set(group.index, this.widthOf(group));
  }

  /** The number of the group that has this name, if one is open or closed yet. */
  named(name: string): number | undefined {
    return this.#named.get(name)?.index;
  }

  /** Whether the group's end has been read. */
  isClosed(group: number): boolean {
    return this.#closed.has(group);
  }

  /** Counts a backreference or a condition against their limit. */
  countReference(): void {
    checkLimit("backreferences", ++this.#references);
  }

  /** The width of a part, from its form alone. */
  widthOf(root: PatternNode): Width {
    return fold(root, childrenOf, (node, parts) => this.#width(node, parts), this.#widths);
  }

  #width(node: PatternNode, parts: readonly Width[]): Width {
    switch (node.kind) {
      case "chars":
        return [1, 1];
      case "look":
        return [0, 0];
      case "backreference":
        return this.#closed.get(node.groups[0]) ?? [0, Infinity];
      case "call":
        return this.#closed.get(node.group) ?? [0, Infinity];
      case "lookConditional":
        return [Math.min(parts[1][0], parts[2][0]), Math.max(parts[1][1], parts[2][1])];
      case "choice":
      case "conditional":
        return parts.reduce(
          (left, right) => [Math.min(left[0], right[0]), Math.max(left[1], right[1])],
          parts[0] ?? [0, 0],
        );
      case "repeat":
        // No iterations of any width, and any iterations of none, come to 0 and not to NaN.
        return [parts[0][0] * node.min || 0, parts[0][1] * node.max || 0];
      default:
        return parts.reduce((left, right) => [left[0] + right[0], left[1] + right[1]], [0, 0]);
    }
  }
}
