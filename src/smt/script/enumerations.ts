import { MAX_SMT_CHARACTER } from "../../core/characters.js";
import { SmtString } from "../values/smt-string.js";
import type { Scanner } from "./scanner.js";
import type { Scope } from "./scope.js";
import { ScriptTerm } from "./script-term.js";
import type { TermBuilder } from "./term-builder.js";

const FIRST_CODE = 0x41;

/** The most elements that an enumeration can have. */
export const MAX_CONSTRUCTORS: number = MAX_SMT_CHARACTER - FIRST_CODE + 1;

/** The string that stands for an enumeration's element. Each is one character, so the whole sort is one `re.range`. */
export function elementAt(index: number): SmtString {
  return SmtString.fromCode(FIRST_CODE + index);
}

/** The inverse of `elementAt`. */
export function indexOfElement(element: SmtString): number {
  return element.toCode() - FIRST_CODE;
}

/** The constructor of this name, if there is one. */
export function constructorNamed(scope: Scope, name: string): ScriptTerm | undefined {
  const term = scope.symbols.get(name);
  if (!(term instanceof ScriptTerm) || term.operator !== "literal") return undefined;
  return term.declaredSort?.constructors?.[indexOfElement(term.value as SmtString)] === name ? term : undefined;
}

/** The cases of a `match` that is being read. */
export class MatchCases {
  readonly subject: ScriptTerm;
  readonly #scanner: Scanner;
  readonly #scope: Scope;
  /** `undefined` is a variable, which matches all. */
  readonly #patterns: (ScriptTerm | undefined)[] = [];
  readonly #results: ScriptTerm[] = [];

  /** The subject has just been read, from `start` on. */
  constructor(subject: ScriptTerm, start: number, scanner: Scanner, scope: Scope) {
    if (subject.declaredSort?.constructors === undefined) {
      throw scanner.error("SortMismatch", `'match' takes an enumeration, not ${subject.writtenSort}`, start);
    }
    this.subject = subject;
    this.#scanner = scanner;
    this.#scope = scope;
  }

  /** Reads a pattern, and returns the name that it binds to the subject, if it is no constructor. */
  readPattern(): string | undefined {
    const name = this.#scanner.expectSymbol();
    const pattern = constructorNamed(this.#scope, name);
    if (pattern !== undefined && pattern.declaredSort !== this.subject.declaredSort) {
      throw this.#scanner.error("SortMismatch", `'${name}' is no constructor of ${this.subject.writtenSort}`);
    }
    this.#patterns.push(pattern);
    return pattern === undefined ? name : undefined;
  }

  /** Adds the result of the last pattern. */
  addResult(builder: TermBuilder, result: ScriptTerm, start: number, end: number): void {
    this.#results.push(builder.coerce(result, (this.#results[0] ?? result).writtenSort, start, end));
  }

  /** The whole `match`, as a chain of `ite`. */
  toTerm(builder: TermBuilder, start: number): ScriptTerm {
    const catchAll = this.#patterns.indexOf(undefined);
    if (catchAll < 0) this.#checkCover(start);
    let index = catchAll < 0 ? this.#results.length - 1 : catchAll;
    let term = this.#results[index];
    while (--index >= 0) {
      const test = builder.node("=", "Bool", [this.subject, this.#patterns[index] as ScriptTerm], undefined, start);
      term = builder.choice(test, this.#results[index], term, start);
    }
    return term;
  }

  #checkCover(start: number): void {
    const covered = new Set(this.#patterns);
    const missing = this.subject.declaredSort?.constructors?.find(
      (name) => !covered.has(constructorNamed(this.#scope, name)),
    );
    if (missing !== undefined)
      throw this.#scanner.error("CommandInvalid", `'match' has no case for '${missing}'`, start);
  }
}
