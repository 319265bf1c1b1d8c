import type { TermStore } from "../../engine/terms/store.js";
import { type Term, UNBOUNDED } from "../../engine/terms/term.js";
import { factorsOf } from "../factors.js";
import { LengthExpression } from "./length-expression.js";
import type { LengthCondition } from "./length-search.js";

/** The members of a language whose lengths meet some conditions. */
export interface Restriction {
  readonly language: Term;
  readonly conditions: readonly LengthCondition[];
}

type Loop = Extract<Term, { kind: "loop" }>;

/**
 * The same strings, with the chosen repeat counts of an intersection turned into conditions, which need no states to
 * count. Where A, B and C each have one length, the length of a member of A·B*·C tells how many rounds it has.
 */
export function separateCounts(store: TermStore, whole: Restriction, isChosen: (loop: Loop) => boolean): Restriction {
  if (whole.language.kind !== "intersection") return whole;
  const conditions = [...whole.conditions];
  const members = whole.language.members.map((member) => {
    const factors = factorsOf(member);
    store.budget.tick(factors.length);
    const at = factors.findIndex((factor) => factor.kind === "loop" && hasOneLength(factor.body) && isChosen(factor));
    const others = factors.filter((_, index) => index !== at);
    if (at < 0 || !others.every(hasOneLength)) return member;

    const { body, detail } = factors[at] as Loop;
    const frame = others.reduce((sum, factor) => sum + BigInt(factor.minLength), 0n);
    const lengthOf = (rounds: number): bigint => frame + BigInt(rounds) * BigInt(body.minLength);
    conditions.push({ expression: new LengthExpression(lengthOf(detail.min), -1n), relation: "<=" });
    if (detail.max !== Infinity) {
      conditions.push({ expression: new LengthExpression(-lengthOf(detail.max), 1n), relation: "<=" });
    }
    return factors.with(at, store.loop(body, 0, Infinity)).reduceRight((tail, head) => store.concat(head, tail));
  });
  return conditions.length === whole.conditions.length ? whole : { language: store.intersection(members), conditions };
}

function hasOneLength({ minLength, maxLength }: Term): boolean {
  return minLength === maxLength && minLength > 0 && maxLength < UNBOUNDED;
}
