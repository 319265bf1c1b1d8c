import type { Value } from "../../smt/script/operations.js";
import { SmtString } from "../../smt/values/smt-string.js";
import { Assignment } from "../assignment.js";
import { solved, UNKNOWN } from "../result.js";
import { assign, eliminateVariables } from "../rewriting/elimination.js";
import { type Expr, subexprsOf } from "../rewriting/expr.js";
import type { Rewriter } from "../rewriting/rewriter.js";
import { plainValueOf, Substitution } from "../rewriting/substitution.js";
import { type Method, turnLengths } from "../task.js";
import { Workspace } from "./workspace.js";

/** With more inputs than this, there are too many ways to guess. */
const MAX_INPUTS = 4;
/** Without a string term this deep, the other steps are the better bet, and guessing gets one turn. */
const LONG_CHAIN = 20;
/** The share of all states that the terms of wrong guesses may take. */
const SHARE_OF_STATES = 1 / 8;

/**
 * Tries small values, and the formula's own constants, for the few variables from which the rest are computed. To run a
 * chain of hundreds of functions forwards is cheap, and to reason back through it is not. It refutes nothing.
 */
export const GUESSING: Method = {
  name: "guessing",
  *run(task) {
    // What the other steps decide in their first turn needs no guess.
    yield "working";
    const space = Workspace.of(task);
    if (space === undefined || inputsOf(space.formula).length > MAX_INPUTS) return UNKNOWN;
    const { make, budget } = space;
    const hasLongChain = [...subexprsOf([space.formula])].some(
      ({ sort, depth }) => sort === "String" && depth >= LONG_CHAIN,
    );
    const lengths = turnLengths(space.firstTurn);
    let [lastStep, size, spent] = [budget.steps + lengths.next().value, make.size, 0];
    for (const values of guessesFor(make, space.formula, MAX_INPUTS)) {
      const model = values && space.evaluate((variable) => values.get(variable) ?? plainValueOf(make, variable));
      if (model instanceof Assignment) return solved(model);
      if (spent + make.size - size > SHARE_OF_STATES * budget.maxStates) break;
      if (budget.steps <= lastStep) continue;
      if (!hasLongChain) break;
      spent += make.size - size;
      yield "working";
      [lastStep, size] = [budget.steps + lengths.next().value, make.size];
    }
    return UNKNOWN;
  },
};

/** The variables that no equation computes from others, with the strings first. */
function inputsOf(formula: Expr): Expr[] {
  const terms = [...subexprsOf([formula])];
  const equations = terms.filter(({ operator, depth }) => operator === "=" && depth > 1);
  const computed = new Set(equations.flatMap(({ operands }) => operands));
  const inputs = terms.filter((term) => term.operator === "variable" && !computed.has(term));
  return inputs.sort((a, b) => Number(b.sort === "String") - Number(a.sort === "String"));
}

function candidatesFor(formula: Expr, { sort }: Expr): Value[] {
  if (sort === "Bool") return [false, true];
  if (sort !== "String") return sort === "Int" ? [0n, 1n, -1n, 2n] : [];
  const texts = [...subexprsOf([formula])].flatMap(({ text }) => text ?? []);
  const codes = new Set([0x61, ...texts.flatMap((text) => text.toCodePoints())]);
  return [
    SmtString.EMPTY,
    ...[...codes].map((code) => SmtString.fromCode(code)),
    ...texts.filter(({ length }) => length > 1),
  ];
}

/** Values that make a formula true, with `undefined` for each guess that fails. */
function* guessesFor(make: Rewriter, given: Expr, depth: number): Generator<Map<Expr, Value> | undefined> {
  const { formula, bindings } = eliminateVariables(make, given);
  const complete = (values: Map<Expr, Value>): Map<Expr, Value> =>
    bindings.reduceRight((known, binding) => assign(make, known, [binding]), values);
  yield formula === make.true ? complete(new Map()) : undefined;
  const [input] = depth > 0 ? inputsOf(formula) : [];
  for (const value of input ? candidatesFor(formula, input) : []) {
    const instance = new Substitution(make, (expr) => (expr === input ? make.literal(value) : undefined)).apply(
      formula,
    );
    for (const values of guessesFor(make, instance, depth - 1)) yield values && complete(values.set(input, value));
  }
}
