import type { ScriptTerm } from "./script-term.js";

interface Visit<Result> {
  readonly term: ScriptTerm;
  readonly operands: readonly ScriptTerm[];
  /** Filled as far as `done`. */
  readonly results: Result[];
  done: number;
  readonly parent: Visit<Result> | undefined;
}

function isWorthRemembering(term: ScriptTerm): boolean {
  return term.uses > 1 && term.operator !== "literal";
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
    let visit: Visit<Result> | undefined;
    for (let term = root; ; term = visit.operands[visit.done]) {
      let result = isWorthRemembering(term) ? this.#shared.get(term) : undefined;
      if (result === undefined) {
        const operands = this.operandsOf(term);
        if (operands.length > 0) {
          visit = { term, operands, results: new Array(operands.length), done: 0, parent: visit };
          continue;
        }
        result = this.#finish(term, []);
      }
      for (; ; visit = visit.parent) {
        if (visit === undefined) return result;
        visit.results[visit.done++] = result;
        if (visit.done < visit.operands.length) break;
        result = this.#finish(visit.term, visit.results);
      }
    }
  }

  #finish(term: ScriptTerm, operands: Result[]): Result {
    const result = this.combine(term, operands);
    if (isWorthRemembering(term)) this.#shared.set(term, result);
    return result;
  }
}
