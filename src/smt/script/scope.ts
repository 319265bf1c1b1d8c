import { LimitError } from "../../core/errors.js";
import type { ScriptTerm, Sort } from "./script-term.js";
import type { Signature } from "./signatures.js";

/** How many term nodes may be in scope at once, unless `maxStates` is set higher. */
const MAX_TERMS = 1_500_000;
/** A reference to a term, in an operand or an assertion, takes about this share of the memory of a node. */
export const REFERENCE_COST = 1 / 4;

/** A function that a script declares or defines with parameters. */
export interface UserFunction {
  readonly signature: Signature;
  readonly parameters: readonly ScriptTerm[];
  /** `undefined` if it is only declared. */
  readonly body: ScriptTerm | undefined;
  /** The latest expansion of the body. */
  lastCall?: { readonly operands: readonly ScriptTerm[]; readonly result: ScriptTerm };
}

/** A sort that a script declares or defines. In `template`, `|0|` stands for the first argument, and so on. */
export interface UserSort {
  readonly arity: number;
  readonly template: Sort;
}

/** A state of a `Scope` to go back to. */
export interface ScopeMark {
  readonly symbols: number;
  readonly sorts: number;
  readonly terms: number;
}

/** A map that can forget its latest entries. */
class Table<Value> extends Map<string, Value> {
  readonly #names: string[] = [];

  add(name: string, value: Value): void {
    this.#names.push(name);
    this.set(name, value);
  }

  truncate(size: number): void {
    while (this.#names.length > size) this.delete(this.#names.pop() as string);
  }
}

/** The names that a script has introduced, and the count of the term nodes that it keeps alive. */
export class Scope {
  /** A constant is its term: a variable if it is declared, its body if it is defined. */
  readonly symbols: Table<ScriptTerm | UserFunction> = new Table();
  readonly sorts: Table<UserSort> = new Table();
  readonly #maxTerms: number;
  #terms = 0;

  constructor(maxStates = 0) {
    this.#maxTerms = Math.max(MAX_TERMS, maxStates);
  }

  /** Counts memory in term nodes, and throws a `LimitError` if there are too many. */
  charge(terms: number): void {
    this.#terms += terms;
    if (this.#terms <= this.#maxTerms) return;
    throw new LimitError(`the limit of ${this.#maxTerms} terms was reached`, "terms", this.#maxTerms, "maxStates");
  }

  /** The present state. */
  mark(): ScopeMark {
    return { symbols: this.symbols.size, sorts: this.sorts.size, terms: this.#terms };
  }

  /** Forgets all that came after `mark`. */
  restore(mark: ScopeMark): void {
    this.symbols.truncate(mark.symbols);
    this.sorts.truncate(mark.sorts);
    this.#terms = mark.terms;
  }
}
