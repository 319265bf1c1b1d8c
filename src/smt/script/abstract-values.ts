import { SmtString } from "../values/smt-string.js";
import type { DeclaredSort } from "./script-term.js";

const TABLES = /* @__PURE__ */ new WeakMap<DeclaredSort, AbstractValues>();

/**
 * The names, such as `@User_0`, of the strings that stand for a declared sort's elements. A script can only ask whether
 * two elements are equal, so any pairing will do that is one to one and never changes.
 */
export class AbstractValues {
  readonly #elements = new Map<string, SmtString>();
  /** By the key of an element. */
  readonly #names = new Map<string, string>();
  #nextElement = 0;
  #nextName = 0;

  /** The one table of a sort. */
  static of(sort: DeclaredSort): AbstractValues {
    const table = TABLES.get(sort) ?? new AbstractValues();
    TABLES.set(sort, table);
    return table;
  }

  /** The element of this name. A new name gets one that has no other. */
  elementNamed(name: string): SmtString {
    while (!this.#elements.has(name)) this.#pair(name, SmtString.from(`${this.#nextElement++}`));
    return this.#elements.get(name) as SmtString;
  }

  /** The name of an element. A new one is `prefix` and a number. */
  nameOf(element: SmtString, prefix: string): string {
    while (!this.#names.has(element.key)) this.#pair(`${prefix}${this.#nextName++}`, element);
    return this.#names.get(element.key) as string;
  }

  /** Does nothing if either is taken. */
  #pair(name: string, element: SmtString): void {
    if (this.#elements.has(name) || this.#names.has(element.key)) return;
    this.#elements.set(name, element);
    this.#names.set(element.key, name);
  }
}
