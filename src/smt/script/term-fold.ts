import type { ScriptTerm } from "./script-term.js";

interface Visit {
  readonly term: ScriptTerm;
  readonly operands: readonly ScriptTerm[];
  /** Where the results of the operands start on the stack of results. */
  readonly base: number;
}

/** Computes a result for a term from those of its operands, without recursion and once for each shared node. */
export abstract class TermFold<Result> {
  readonly #shared = new Map<ScriptTerm, Result>();

  /** The terms whose results `combine` needs. */
  protected abstract operandsOf(term: ScriptTerm): readonly ScriptTerm[];

  /** The result of `term`, given those of `operandsOf(term)`. */
  protected abstract combine(term: ScriptTerm, operands: Result[]): Result;

  /** The result of `root`. */
  protected fold(root: ScriptTerm): Result {
    const visits: Visit[] = [];
    const results: Result[] = [];
    this.#enter(root, visits, results);
    while (visits.length > 0) {
      const { term, operands, base } = visits[visits.length - 1];
      const done = results.length - base;
      if (done < operands.length) {
        this.#enter(operands[done], visits, results);
        continue;
      }
      visits.pop();
      const result = this.combine(term, results.splice(base, done));
      if (term.uses > 1) this.#shared.set(term, result);
      results.push(result);
    }
    return results[0];
  }

  #enter(term: ScriptTerm, visits: Visit[], results: Result[]): void {
    if (term.uses > 1) {
      const known = this.#shared.get(term);
      if (known !== undefined) {
        results.push(known);
        return;
      }
    }
    visits.push({ term, operands: this.operandsOf(term), base: results.length });
  }
}
