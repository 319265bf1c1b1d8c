import type { ScriptTerm } from "../smt/script/script-term.js";
import type { Witness } from "./witness.js";

/** What a `sat` found. A variable that is in no map may have any value. */
export class Assignment {
  readonly words: Map<ScriptTerm, Witness> = new Map();
  readonly flags: Map<ScriptTerm, boolean> = new Map();
  /** Variables that equal a term. No variable depends on itself. */
  readonly definitions: Map<ScriptTerm, ScriptTerm> = new Map();

  /** Takes away the values of those terms that have one. */
  forget(terms: readonly ScriptTerm[]): void {
    for (const term of terms) {
      this.words.delete(term);
      this.flags.delete(term);
      this.definitions.delete(term);
    }
  }
}
