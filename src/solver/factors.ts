import type { Term } from "../engine/terms/term.js";

/** The terms whose concatenation this one is, in order. */
export function factorsOf(term: Term): Term[] {
  const factors: Term[] = [];
  for (; term.kind === "concat"; term = term.tail) factors.push(term.head);
  return [...factors, term];
}
