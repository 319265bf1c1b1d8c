import type { TermStore } from "./store.js";
import { SEES_PAIRS, type Term } from "./term.js";

type Operation = "union" | "intersection";

function readsUnits(term: Term): term is Term & { kind: "utf16"; detail: "units" | "reversedUnits" } {
  return term.kind === "utf16" && (term.detail === "units" || term.detail === "reversedUnits");
}

/**
 * The union or intersection of whole languages. A string has one sequence of code units and one history for a
 * lookbehind, so those wrappers commute with Boolean operations. They are moved to the outside, where one serves all
 * the operands and the rules can see what the operands share.
 */
export function combine(store: TermStore, operation: Operation, operands: readonly Term[]): Term {
  const reading = operands.find(readsUnits)?.detail;
  if (reading === undefined) return combineScoped(store, operation, operands);
  const inside: Term[] = [];
  const outside: Term[] = [];
  for (const operand of operands) {
    if (operand.kind === "utf16" && operand.detail === reading) inside.push(operand.body);
    else (operand.flags & SEES_PAIRS ? outside : inside).push(operand);
  }
  const wrapped = store.utf16(reading, combineScoped(store, operation, inside));
  return outside.length === 0 ? wrapped : store[operation]([wrapped, combineScoped(store, operation, outside)]);
}

function combineScoped(store: TermStore, operation: Operation, operands: readonly Term[]): Term {
  if (!operands.some((operand) => operand.kind === "scope")) return store[operation](operands);
  const bodies = operands.map((term) => (term.kind === "scope" && term.detail === store.start ? term.body : term));
  return store.scope(store.start, store[operation](bodies));
}

/** The complement of a whole language, with wrappers kept on the outside as in `combine`. */
export function negate(store: TermStore, term: Term): Term {
  const negateScoped = (inner: Term): Term =>
    inner.kind === "scope" ? store.scope(inner.detail, store.complement(inner.body)) : store.complement(inner);
  return readsUnits(term) ? store.utf16(term.detail, negateScoped(term.body)) : negateScoped(term);
}

/** The strings of `left` that `right` lacks. */
export function subtract(store: TermStore, left: Term, right: Term): Term {
  return combine(store, "intersection", [left, negate(store, right)]);
}
