import { keyOf, type Value } from "../smt/script/operations.js";

/** One line of a `FunctionTable`. */
export interface FunctionRow {
  readonly operands: readonly Value[];
  readonly result: Value;
}

const keyOfRow = (operands: readonly Value[]): string => JSON.stringify(operands.map((value) => String(keyOf(value))));

/** What a declared function gives on some Booleans, integers and strings. On any others it gives the least of its sort. */
export class FunctionTable {
  readonly #rows = new Map<string, FunctionRow>();

  /** The rows, in the order in which they were set. */
  get rows(): FunctionRow[] {
    return [...this.#rows.values()];
  }

  /** The result on these operands, if one was set. */
  get(operands: readonly Value[]): Value | undefined {
    return this.#rows.get(keyOfRow(operands))?.result;
  }

  /** Sets the result on these operands. */
  set(operands: readonly Value[], result: Value): void {
    this.#rows.set(keyOfRow(operands), { operands, result });
  }
}
