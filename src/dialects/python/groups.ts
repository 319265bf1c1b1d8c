import type { Extent } from "../../pattern/tree.js";
import { isPythonIdentifier } from "../../unicode/python-unicode.js";
import { Groups } from "../reading/groups.js";
import type { PythonScanner } from "./errors.js";

/** Python's rules on what may refer to a group. */
export class PythonGroups extends Groups {
  /** Inside a lookbehind, the number of groups that were opened before the outermost one. */
  beforeLookbehind: number | undefined = undefined;
  readonly #scanner: PythonScanner;
  /** A condition may test a group that comes after it. */
  readonly #conditions: (Extent & { readonly group: number })[] = [];

  constructor(scanner: PythonScanner) {
    super(scanner);
    this.#scanner = scanner;
  }

  /** The group of the backreference that was read from `start` on. */
  referredTo(key: string | number, start: number): number {
    const group = typeof key === "number" ? key : this.named(key);
    if (group === undefined || group > this.count) throw this.#scanner.error("BackreferenceInvalid", start);
    if (!this.isClosed(group)) throw this.#scanner.error("BackreferenceToOpenGroup", start);
    return this.#read(group, start);
  }

  /** The group of the condition that was read from `start` on. */
  tested(key: string, start: number): number {
    const group = isPythonIdentifier(key) ? this.named(key) : /^\d+$/.test(key) && Number(key);
    if (!group) throw this.#scanner.error("ConditionalGroupInvalid", start);
    this.#conditions.push({ group, start, end: this.#scanner.at });
    return this.#read(group, start);
  }

  /** Checks, once all is read, that each group that is tested exists. */
  checkConditions(): void {
    const missing = this.#conditions.find(({ group }) => group > this.count);
    if (missing) throw this.#scanner.error("ConditionalGroupInvalid", missing.start, missing.end);
  }

  #read(group: number, start: number): number {
    this.countReference();
    if (this.beforeLookbehind !== undefined && (group > this.beforeLookbehind || !this.isClosed(group))) {
      throw this.#scanner.error("BackreferenceInLookbehind", start);
    }
    return group;
  }
}
