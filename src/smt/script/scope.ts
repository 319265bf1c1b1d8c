import { LimitError } from "../../core/errors.js";
import { type DeclaredSort, isNativeSort, type PatternLanguage, type ScriptTerm, type Sort } from "./script-term.js";
import type { Signature } from "./signatures.js";

/** How many term nodes may be in scope at once, unless `maxStates` is set higher. */
const MAX_TERMS = 1_500_000;
/** Shared parameters outlive their scope, so there must be few. */
const MAX_SHARED_PARAMETERS = 16;
/** A reference to a term, in an operand or an assertion, takes about this share of the memory of a node. */
export const REFERENCE_COST = 1 / 4;

/** A function that a script declares or defines with parameters. */
export interface UserFunction {
  readonly signature: Signature;
  readonly parameters: readonly ScriptTerm[];
  /** `undefined` if it is only declared. */
  readonly body: ScriptTerm | undefined;
  /** The variable that stands for it, if it is only declared. */
  readonly symbol?: ScriptTerm;
  /** The latest expansion of the body. */
  lastCall?: { readonly operands: readonly ScriptTerm[]; readonly result: ScriptTerm };
}

/** A sort that a script declares or defines. In `template`, `sortParameter(0)` stands for the first argument, and so on. */
export interface UserSort {
  readonly arity: number;
  readonly template: Sort;
  /** Present if the sort is declared and has no parameters. */
  readonly declared?: DeclaredSort;
}

/** A state of a `Scope` to go back to. */
export interface ScopeMark {
  readonly symbols: number;
  readonly sorts: number;
  readonly terms: number;
  readonly namedTerms: number;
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
  /** Gives `re.from_ecma2020` its meaning. Without it, that function has none. */
  readonly readEcmaPattern: ((source: string, flags: string) => PatternLanguage) | undefined;
  readonly #parameters = new Map<string, ScriptTerm>();
  readonly #maxTerms: number;
  #terms = 0;
  /** The part of `#terms` that names keep alive. */
  #namedTerms = 0;

  constructor(maxStates = 0, readEcmaPattern?: Scope["readEcmaPattern"]) {
    this.readEcmaPattern = readEcmaPattern;
    this.#maxTerms = Math.max(MAX_TERMS, maxStates);
  }

  /** Counts memory in term nodes, and throws a `LimitError` if there are too many. */
  charge(terms: number): void {
    this.#terms += terms;
    if (this.#terms <= this.#maxTerms) return;
    throw new LimitError(`the limit of ${this.#maxTerms} terms was reached`, "terms", this.#maxTerms, "maxStates");
  }

  /**
   * The one parameter that all functions have at this position and of this sort. A function that hands its own
   * parameters on to another then needs no copy of that one's body.
   */
  shareParameter(parameter: ScriptTerm, position: number): ScriptTerm {
    if (position >= MAX_SHARED_PARAMETERS || !isNativeSort(parameter.writtenSort)) return parameter;
    const key = `${position} ${parameter.sort}`;
    if (!this.#parameters.has(key)) this.#parameters.set(key, parameter);
    return this.#parameters.get(key) as ScriptTerm;
  }

  /** A sort as a term takes it. */
  resolve(sort: Sort): Sort | DeclaredSort {
    if (this.sorts.size === 0) return sort;
    return this.sorts.get(sort.startsWith("|") ? sort.slice(1, -1) : sort)?.declared ?? sort;
  }

  /** Whether a declared function can take and give values of this sort. */
  isTabular(sort: Sort): boolean {
    return sort !== "RegLan" && (isNativeSort(sort) || this.resolve(sort) !== sort);
  }

  /** The present state. */
  mark(): ScopeMark {
    return { symbols: this.symbols.size, sorts: this.sorts.size, terms: this.#terms, namedTerms: this.#namedTerms };
  }

  /** Forgets all that came after `mark`. */
  restore(mark: ScopeMark): void {
    this.symbols.truncate(mark.symbols);
    this.sorts.truncate(mark.sorts);
    this.#terms = mark.terms;
    this.#namedTerms = mark.namedTerms;
  }

  /** Ends the command that began at `mark`. If it brought in a name, its terms live as long as that does. */
  commit(mark: ScopeMark): void {
    if (this.symbols.size > mark.symbols || this.sorts.size > mark.sorts) this.#namedTerms += this.#terms - mark.terms;
  }

  /** Forgets the terms that came after `mark`, except those that names keep alive. */
  restoreKeepingNames(mark: ScopeMark): void {
    this.#terms = mark.terms + this.#namedTerms - mark.namedTerms;
  }
}
