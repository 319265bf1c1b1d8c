import { accepts } from "../../engine/derivatives/step.js";
import { isEmpty, searchWord } from "../../engine/search/search.js";
import type { TermStore } from "../../engine/terms/store.js";
import { OPAQUE, type Term, UNBOUNDED } from "../../engine/terms/term.js";
import { type Restriction, separateCounts } from "../lengths/counts.js";
import { familiesOf, memberOfFamilies } from "../lengths/families.js";
import { familiesOfAutomaton } from "../lengths/graph-search.js";
import { holds, type LengthCondition, leastLength } from "../lengths/length-search.js";
import type { Constraint, LengthConstraint, Membership } from "../translation/formula.js";
import { COUNTED_LENGTH } from "../translation/length-atoms.js";
import { type Witness, witnessOfWord } from "../witness.js";

/** How many short lengths are tried one by one before the length graph is built. */
const EXACT_TRIES = 4;
/** A repeat count above this is not worth a state for each round. */
const LARGE_COUNT = 1000;
/** The engine's search takes a state for each character, so it is not asked for a string longer than this. */
const LONGEST_SEARCH = 100_000;

/** A constraint, whatever string it is on. */
export type Condition = Pick<Membership, "kind" | "language"> | LengthConstraint;

/** A string that meets all the constraints, which are on one variable, or `undefined` if there is none. */
export function findWitness(store: TermStore, constraints: readonly Condition[]): Witness | undefined {
  const languages: Term[] = [];
  const conditions: LengthCondition[] = [];
  for (const constraint of constraints) {
    if (constraint.kind === "membership") languages.push(constraint.language);
    else conditions.push(constraint);
  }
  store.budget.tick(constraints.length);
  const language = languages.length === 1 ? languages[0] : store.intersection(languages);
  if (conditions.length === 0 && language.minLength <= LONGEST_SEARCH) return anyMember(store, language);
  const relaxed = separateCounts(
    store,
    { language, conditions },
    ({ detail: { min, max } }) => (max === Infinity ? min : max) > LARGE_COUNT,
  );
  return relaxed.conditions.length === 0 ? anyMember(store, language) : memberOfLength(store, relaxed);
}

function memberOfLength(store: TermStore, restriction: Restriction): Witness | undefined {
  const { language: whole, conditions: given } = restriction;
  const { minLength, maxLength } = whole;
  const leastFrom = (start: bigint): bigint | undefined => {
    const last = maxLength < UNBOUNDED ? BigInt(maxLength) - start : undefined;
    return start > maxLength ? undefined : leastLength(given, { start, step: 1n, last }, store.budget);
  };
  let least = leastFrom(BigInt(minLength));
  if (least === undefined) return undefined;

  const { language, conditions } = separateCounts(store, restriction, ({ body }) => body === store.any);
  const families = familiesOf(language);
  if (families !== undefined) return memberOfFamilies(families, conditions, store.budget);

  // The engine's search sees only part of a language's automaton, and the length graph is all of it.
  for (let tries = 0; tries < EXACT_TRIES && least <= COUNTED_LENGTH; tries++) {
    const witness = anyMember(store, store.intersection([whole, store.loop(store.any, Number(least), Number(least))]));
    least = witness === undefined ? leastFrom(least + 1n) : undefined;
    if (least === undefined) return witness;
  }
  if (isEmpty(store, whole)) return undefined;
  return memberOfFamilies(familiesOfAutomaton(store, language), conditions, store.budget);
}

function anyMember(store: TermStore, language: Term): Witness | undefined {
  const word = searchWord(store, language, "any");
  const isLengthKnown = !(language.flags & OPAQUE) && language.minLength < UNBOUNDED;
  return word && witnessOfWord(word, isLengthKnown ? language.minLength : undefined);
}

/** Whether `witness` is known to meet the constraint. A long one is not run through a regex to find out. */
export function isKnownWitness(store: TermStore, witness: Witness, constraint: Constraint): boolean {
  const length = witness.length();
  store.budget.tick(1 + Number(length));
  if (constraint.kind === "length") return holds(constraint.relation, constraint.expression.pieceAt(length).value);
  return length <= COUNTED_LENGTH && accepts(store, constraint.language, witness.spell().toCodePoints());
}
