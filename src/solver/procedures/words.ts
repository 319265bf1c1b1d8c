import { SmtString } from "../../smt/values/smt-string.js";
import type { Expr } from "../rewriting/expr.js";
import type { Rewriter } from "../rewriting/rewriter.js";
import type { Equation, Membership, Problem, Word } from "./problem.js";

/** Whether a term can be a symbol of a `Word`. */
export function isUnknown({ sort, isLiteral, operator }: Expr): boolean {
  return sort === "String" && !isLiteral && operator !== "str.++";
}

/** The unknowns of a word, in order and with repeats. */
export function unknownsIn(word: Word): Expr[] {
  return word.filter((symbol) => typeof symbol !== "number");
}

/** The characters from a place up to the next unknown, and the place of that. */
export function constantsFrom(word: Word, start: number): [codes: number[], end: number] {
  let end = start;
  while (typeof word[end] === "number") end++;
  return [word.slice(start, end) as number[], end];
}

/** A word as a term. */
export function textOf(make: Rewriter, word: Word): Expr {
  const parts: Expr[] = [];
  make.store.budget.tick(word.length);
  for (let at = 0; at < word.length; ) {
    const [codes, end] = constantsFrom(word, at);
    parts.push(end > at ? make.literal(SmtString.ofCodes(codes)) : (word[at] as Expr));
    at = Math.max(end, at + 1);
  }
  return make.concat(parts);
}

/** An equation as a formula. */
export function formulaOf(make: Rewriter, { left, right }: Equation): Expr {
  return make.equal(textOf(make, left), textOf(make, right));
}

/** The equations that have a constant side, as memberships. */
export function constantEquationsOf({ equations, store }: Problem): Membership[] {
  return equations.flatMap(({ left, right }) => {
    const [word, constant] = unknownsIn(left).length === 0 ? [right, left] : [left, right];
    return unknownsIn(constant).length === 0 ? [{ word, language: store.literal(constant as number[]) }] : [];
  });
}
