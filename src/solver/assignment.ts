import type { ScriptTerm } from "../smt/script/script-term.js";
import { SmtString } from "../smt/values/smt-string.js";
import type { FunctionTable } from "./function-table.js";
import { type Witness, witnessOfString } from "./witness.js";

/** What a `sat` found. A variable that is in no map may have any value. */
export class Assignment {
  readonly words: Map<ScriptTerm, Witness> = new Map();
  readonly flags: Map<ScriptTerm, boolean> = new Map();
  readonly integers: Map<ScriptTerm, bigint> = new Map();
  /** By the variable that stands for a declared function. */
  readonly functions: Map<ScriptTerm, FunctionTable> = new Map();
  /** Variables that equal a term. No variable depends on itself. */
  readonly definitions: Map<ScriptTerm, ScriptTerm> = new Map();

  /** Whether it says anything of a variable. */
  has(variable: ScriptTerm): boolean {
    return [this.words, this.flags, this.integers, this.functions, this.definitions].some((map) => map.has(variable));
  }

  /** Gives a variable a string, a Boolean or an integer. False if the value is none of those. */
  set(variable: ScriptTerm, value: unknown): boolean {
    if (typeof value === "bigint") this.integers.set(variable, value);
    else if (typeof value === "boolean") this.flags.set(variable, value);
    else if (value instanceof SmtString) this.words.set(variable, witnessOfString(value));
    else return false;
    return true;
  }

  /** Adds the values of another assignment, and returns this one. */
  adopt(other: Assignment): this {
    for (const [term, word] of other.words) this.words.set(term, word);
    for (const [term, flag] of other.flags) this.flags.set(term, flag);
    for (const [term, integer] of other.integers) this.integers.set(term, integer);
    for (const [term, table] of other.functions) this.functions.set(term, table);
    for (const [term, body] of other.definitions) this.definitions.set(term, body);
    return this;
  }

  /** Takes away the values of those terms that have one. */
  forget(terms: readonly ScriptTerm[]): void {
    for (const term of terms) {
      this.words.delete(term);
      this.flags.delete(term);
      this.integers.delete(term);
      this.functions.delete(term);
      this.definitions.delete(term);
    }
  }
}
