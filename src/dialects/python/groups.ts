import { fold } from "../../core/fold.js";
import { childrenOf, type Extent, type NodeOf, type PatternNode } from "../../pattern/tree.js";
import { isPythonIdentifier } from "../../unicode/python-unicode.js";
import { checkLimit } from "../reading/limits.js";
import type { PythonScanner } from "./errors.js";

/** The fewest and the most characters that a part consumes. */
export type Width = readonly [min: number, max: number];

/** The groups of a pattern as far as it is read, and Python's rules on what may refer to them. */
export class Groups {
  /** The groups so far. */
  count = 0;
  /** Inside a lookbehind, the number of groups that were opened before the outermost one. */
  beforeLookbehind: number | undefined = undefined;
  readonly #scanner: PythonScanner;
  readonly #named = new Map<string, Extent & { readonly index: number }>();
  readonly #closed = new Map<number, Width>();
  readonly #widths = new Map<PatternNode, Width>();
  /** A condition may test a group that comes after it. */
  readonly #conditions: (Extent & { readonly group: number })[] = [];
  #references = 0;

  constructor(scanner: PythonScanner) {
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

  /** The group of the backreference that was read from `start` on. */
  referredTo(key: string | number, start: number): number {
    const group = typeof key === "number" ? key : this.#named.get(key)?.index;
    if (group === undefined || group > this.count) throw this.#scanner.error("BackreferenceInvalid", start);
    if (!this.#closed.has(group)) throw this.#scanner.error("BackreferenceToOpenGroup", start);
    return this.#read(group, start);
  }

  /** The group of the condition that was read from `start` on. */
  tested(key: string, start: number): number {
    const group = isPythonIdentifier(key) ? this.#named.get(key)?.index : /^\d+$/.test(key) && Number(key);
    if (!group) throw this.#scanner.error("ConditionalGroupInvalid", start);
    this.#conditions.push({ group, start, end: this.#scanner.at });
    return this.#read(group, start);
  }

  /** Checks, once all is read, that each group that is tested exists. */
  checkConditions(): void {
    const missing = this.#conditions.find(({ group }) => group > this.count);
    if (missing) throw this.#scanner.error("ConditionalGroupInvalid", missing.start, missing.end);
  }

  /** The width of a part as Python reckons it, from its form alone. */
  widthOf(root: PatternNode): Width {
    return fold(root, childrenOf, (node, parts) => this.#width(node, parts), this.#widths);
  }

  #read(group: number, start: number): number {
    checkLimit("backreferences", ++this.#references);
    if (this.beforeLookbehind !== undefined && (group > this.beforeLookbehind || !this.#closed.has(group))) {
      throw this.#scanner.error("BackreferenceInLookbehind", start);
    }
    return group;
  }

  #width(node: PatternNode, parts: readonly Width[]): Width {
    switch (node.kind) {
      case "chars":
        return [1, 1];
      case "look":
        return [0, 0];
      case "backreference":
        return this.#closed.get(node.groups[0]) as Width;
      case "choice":
      case "conditional":
        return parts.reduce((left, right) => [Math.min(left[0], right[0]), Math.max(left[1], right[1])]);
      case "repeat":
        // No rounds of any width, and any rounds of none, come to 0 and not to NaN.
        return [parts[0][0] * node.min || 0, parts[0][1] * node.max || 0];
      default:
        return parts.reduce((left, right) => [left[0] + right[0], left[1] + right[1]], [0, 0]);
    }
  }
}
