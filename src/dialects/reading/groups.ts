import type { Extent, NodeOf, PatternNode } from "../../pattern/tree.js";
import type { SharedErrorKind } from "./errors.js";
import { checkLimit } from "./limits.js";
import type { Scanner } from "./scanner.js";
import { type Width, widthOf } from "./widths.js";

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
    return widthOf(root, this.#closed, this.#widths);
  }
}
