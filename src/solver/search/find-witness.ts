import { accepts } from "../../engine/derivatives/step.js";
import { searchWord } from "../../engine/search/search.js";
import type { TermStore } from "../../engine/terms/store.js";
import { type Term, UNBOUNDED } from "../../engine/terms/term.js";
import { searchLengthGraph } from "../lengths/graph-search.js";
import { holds, type LengthCondition, leastLength } from "../lengths/length-search.js";
import type { Constraint } from "../translation/formula.js";
import { COUNTED_LENGTH } from "../translation/length-atoms.js";
import { type Witness, witnessOfWord } from "../witness.js";

/** A string that meets all the constraints, which are on one variable, or `undefined` if there is none. */
export function findWitness(store: TermStore, constraints: readonly Constraint[]): Witness | undefined {
  const languages: Term[] = [];
  const conditions: LengthCondition[] = [];
  for (const constraint of constraints) {
    if (constraint.kind === "membership") languages.push(constraint.language);
    else conditions.push(constraint);
  }
  store.budget.tick(constraints.length);
  const language = languages.length === 1 ? languages[0] : store.intersection(languages);
  if (conditions.length === 0) return anyMember(store, language);

  const { minLength, maxLength } = language;
  if (minLength > maxLength) return undefined;
  const last = maxLength < UNBOUNDED ? BigInt(maxLength - minLength) : undefined;
  const least = leastLength(conditions, { start: BigInt(minLength), step: 1n, last }, store.budget);
  if (least === undefined) return undefined;
  // The engine's search sees only part of a language's automaton, and the length graph is all of it.
  if (least <= COUNTED_LENGTH) {
    const exact = store.intersection([language, store.loop(store.any, Number(least), Number(least))]);
    const witness = anyMember(store, exact);
    if (witness !== undefined) return witness;
  }
  if (searchWord(store, language, "any") === undefined) return undefined;
  return searchLengthGraph(store, language, conditions);
}

function anyMember(store: TermStore, language: Term): Witness | undefined {
  const word = searchWord(store, language, "any");
  return word && witnessOfWord(word);
}

/** Whether `witness` is known to meet the constraint. A long one is not run through a regex to find out. */
export function isKnownWitness(store: TermStore, witness: Witness, constraint: Constraint): boolean {
  const length = witness.length();
  if (constraint.kind === "length") return holds(constraint.relation, constraint.expression.pieceAt(length).value);
  return length <= COUNTED_LENGTH && accepts(store, constraint.language, witness.spell().toCodePoints());
}
