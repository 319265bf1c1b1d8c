import { accepts } from "../../engine/derivatives/step.js";
import { isEmpty, searchWord } from "../../engine/search/search.js";
import type { TermStore } from "../../engine/terms/store.js";
import { OPAQUE, type Term, UNBOUNDED } from "../../engine/terms/term.js";
import { familiesOf, memberOfFamilies } from "../lengths/families.js";
import { searchLengthGraph } from "../lengths/graph-search.js";
import { LengthExpression } from "../lengths/length-expression.js";
import { holds, type LengthCondition, leastLength } from "../lengths/length-search.js";
import type { Constraint } from "../translation/formula.js";
import { COUNTED_LENGTH } from "../translation/length-atoms.js";
import { type Witness, witnessOfWord } from "../witness.js";

/** How many short lengths are tried one by one before the length graph is built. */
const EXACT_TRIES = 4;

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
  return conditions.length === 0 ? anyMember(store, language) : memberOfLength(store, language, conditions);
}

function memberOfLength(store: TermStore, whole: Term, given: readonly LengthCondition[]): Witness | undefined {
  const { minLength, maxLength } = whole;
  const leastFrom = (start: bigint): bigint | undefined => {
    const last = maxLength < UNBOUNDED ? BigInt(maxLength) - start : undefined;
    return start > maxLength ? undefined : leastLength(given, { start, step: 1n, last }, store.budget);
  };
  let least = leastFrom(BigInt(minLength));
  if (least === undefined) return undefined;

  const [language, conditions] = separateBounds(store, whole, given);
  const families = familiesOf(language);
  if (families !== undefined) return memberOfFamilies(families, conditions, store.budget);

  // The engine's search sees only part of a language's automaton, and the length graph is all of it.
  for (let tries = 0; tries < EXACT_TRIES && least <= COUNTED_LENGTH; tries++) {
    const witness = anyMember(store, store.intersection([whole, store.loop(store.any, Number(least), Number(least))]));
    least = witness === undefined ? leastFrom(least + 1n) : undefined;
    if (least === undefined) return witness;
  }
  return isEmpty(store, whole) ? undefined : searchLengthGraph(store, language, conditions);
}

/** Turns each part Σ{m,n} of an intersection into conditions, which need no states to count. */
function separateBounds(store: TermStore, whole: Term, given: readonly LengthCondition[]): [Term, LengthCondition[]] {
  const conditions = [...given];
  if (whole.kind !== "intersection") return [whole, conditions];
  const rest: Term[] = [];
  for (const member of whole.members) {
    if (member.kind !== "loop" || member.body !== store.any) {
      rest.push(member);
      continue;
    }
    const { min, max } = member.detail;
    conditions.push({ expression: new LengthExpression(BigInt(min), -1n), relation: "<=" });
    if (max !== Infinity) conditions.push({ expression: new LengthExpression(BigInt(-max), 1n), relation: "<=" });
  }
  return [store.intersection(rest), conditions];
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
