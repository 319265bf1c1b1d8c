import { divide, estimateDigits } from "../../smt/script/integers.js";
import type { Operator, ScriptTerm } from "../../smt/script/script-term.js";
import { LengthExpression } from "../lengths/length-expression.js";
import { holds, type LengthCondition } from "../lengths/length-search.js";
import type { Choices } from "./choices.js";
import type { Formula, Formulas } from "./formula.js";
import { type Framed, type Meaning, Measure } from "./meaning.js";

/** An integer in the fragment. */
export type Integer = bigint | Measure;

/** A bound up to this becomes a regex, so that it joins the variable's memberships. The engine counts up to it. */
export const COUNTED_LENGTH = 256;
/** The most uses of `mod` and `div` in one integer term. */
const MAX_REMAINDERS = 200;
/** About the most digits of a number in such a term. It keeps each step of the search on lengths short. */
const MAX_DIGITS = 1000;

/** `str.len`. */
export function measureFramed(formulas: Formulas, choices: Choices, framed: Framed): Meaning | undefined {
  const layers: Framed[] = [];
  for (let layer: Framed | undefined = framed; layer !== undefined; layer = layer.window?.text) layers.push(layer);
  const measureLayer = ({ prefix, suffix, window }: Framed, inner: Integer): Meaning => {
    const frame = BigInt(prefix.length + suffix.length);
    const innerPlus = (constant: bigint) => arithmetic(formulas, "+", inner, constant) as Integer;
    if (window === undefined) return innerPlus(frame);
    const [start, count] = [BigInt(window.start), BigInt(window.count)];
    const endsBy = (bound: bigint) => comparison(formulas, "<=", inner, bound) as Formula;
    const reached = choices.choose(endsBy(start + count), innerPlus(frame - start), frame + count);
    return choices.choose(endsBy(start), frame, reached);
  };
  return layers.reduceRight<Meaning | undefined>(
    (length, layer) =>
      length === undefined
        ? length
        : choices.distribute([length], false, ([inner]) => measureLayer(layer, inner as Integer)),
    new Measure(framed.variable, new LengthExpression(0n, 1n)),
  );
}

function expressionOf(integer: Integer): LengthExpression {
  return integer instanceof Measure ? integer.expression : new LengthExpression(integer, 0n);
}

/** `+ - * div mod` on two integers. `undefined` unless the result is linear in one length. A divisor must not be 0. */
export function arithmetic(
  { store }: Formulas,
  operator: Operator,
  left: Integer,
  right: Integer,
): Integer | undefined {
  if (left instanceof Measure && right instanceof Measure && left.variable !== right.variable) return undefined;
  if (typeof right === "bigint" && estimateDigits(right) > MAX_DIGITS) return undefined;
  const result = combine(operator, expressionOf(left), expressionOf(right));
  if (result === undefined || result.size > MAX_REMAINDERS) return undefined;
  const { constant, slope, denominator, remainders } = result;
  const numbers = [constant, slope, denominator, ...remainders.flatMap(({ factor, modulus }) => [factor, modulus])];
  if (numbers.some((number) => estimateDigits(number) > MAX_DIGITS)) return undefined;
  store.budget.addStates(1 + (remainders.length >> 2));
  return result.fixedValue ?? new Measure(((left instanceof Measure ? left : right) as Measure).variable, result);
}

function combine(operator: Operator, left: LengthExpression, right: LengthExpression): LengthExpression | undefined {
  if (operator === "+" || operator === "-") return left.plus(operator === "+" ? right : right.times(-1n));
  const constant = right.fixedValue;
  if (constant === undefined) {
    return operator === "*" && left.fixedValue !== undefined ? right.times(left.fixedValue) : undefined;
  }
  if (operator === "*") return left.times(constant);
  return operator === "div" ? left.divide(constant) : left.modulo(constant);
}

/** `= < <= > >=` on two integers. `undefined` if they measure different variables. */
export function comparison(formulas: Formulas, operator: Operator, left: Integer, right: Integer): Formula | undefined {
  // a < b is b - a > 0, and a >= b is b - a <= 0.
  const isTurned = operator === "<" || operator === ">=";
  const difference = isTurned ? arithmetic(formulas, "-", right, left) : arithmetic(formulas, "-", left, right);
  if (difference === undefined) return undefined;
  const relation = operator === "=" ? "=" : operator === "<" || operator === ">" ? ">" : "<=";
  if (typeof difference === "bigint") return holds(relation, difference);
  const { variable, expression } = difference;
  const condition = { expression, relation } as const;
  return countedForm(formulas, variable, condition) ?? { kind: "length", variable, ...condition };
}

/** A linear inequality with a small bound, as a membership. */
function countedForm(formulas: Formulas, variable: ScriptTerm, condition: LengthCondition): Formula | undefined {
  const { constant, slope, size } = condition.expression;
  if (size > 0 || condition.relation === "=") return undefined;
  // The truth of the condition changes between `last` and the next length.
  const last = slope > 0n ? divide(-constant, slope) : divide(constant - 1n, -slope);
  const holdsUpToLast = slope > 0n === (condition.relation === "<=");
  if (last < 0n) return !holdsUpToLast;
  if (last > COUNTED_LENGTH) return undefined;
  const [min, max] = holdsUpToLast ? [0, Number(last)] : [Number(last) + 1, Infinity];
  return formulas.membership(variable, formulas.store.loop(formulas.store.any, min, max));
}
