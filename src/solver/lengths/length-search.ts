import type { Budget } from "../../core/limits.js";
import { absolute, divide, greatestCommonDivisor, modulo } from "../../smt/script/integers.js";
import { type LengthExpression, leastCommonMultiple, lesserBound } from "./length-expression.js";

/** A comparison of an expression with 0. */
export interface LengthCondition {
  readonly expression: LengthExpression;
  readonly relation: "<=" | ">" | "=" | "!=";
}

/** The numbers `start + step * k` for `k` from 0 to `last`, or without end. The step is above 0. */
export interface Progression {
  readonly start: bigint;
  readonly step: bigint;
  readonly last?: bigint | undefined;
}

const OPPOSITE = { "<=": ">", ">": "<=", "=": "!=", "!=": "=" } as const;
/** The steps of a `Budget` that one evaluation of a line or a remainder takes. */
const STEPS_PER_PIECE = 8;

/** The condition that holds where this one fails. */
export function negateCondition({ expression, relation }: LengthCondition): LengthCondition {
  return { expression, relation: OPPOSITE[relation] };
}

/** Whether `value` stands in this relation to 0. */
export function holds(relation: LengthCondition["relation"], value: bigint): boolean {
  if (relation === "<=" || relation === ">") return value <= 0n === (relation === "<=");
  return (value === 0n) === (relation === "=");
}

/** The least member of a progression that meets all the conditions. The work does not grow with its size. */
export function leastLength(
  conditions: readonly LengthCondition[],
  progression: Progression,
  budget: Budget,
): bigint | undefined {
  let narrowed: Progression | undefined = progression;
  for (const condition of conditions) {
    budget.tick(STEPS_PER_PIECE * (1 + condition.expression.size));
    narrowed = narrowByCongruence(condition, narrowed, budget);
    if (narrowed === undefined) return undefined;
  }
  const { start, step, last } = narrowed;
  const alongProgression: LengthCondition[] = [];
  const excluded = new Set<bigint>();
  for (const { expression, relation } of conditions) {
    const along = expression.along(start, step);
    // A sloping line is 0 at one point at most. There may be thousands of these, too many to try at each jump.
    if (relation !== "!=" || along.size > 0 || along.slope === 0n)
      alongProgression.push({ expression: along, relation });
    else if (along.constant % along.slope === 0n) excluded.add(-along.constant / along.slope);
  }
  const index = sweep(alongProgression, excluded, last, budget);
  return index === undefined ? undefined : start + step * index;
}

/** If the condition fixes the remainder of a linear expression, the members that meet it. If not, all the members. */
function narrowByCongruence(
  { expression, relation }: LengthCondition,
  progression: Progression,
  budget: Budget,
): Progression | undefined {
  if (relation !== "=" || expression.slope !== 0n || expression.size !== 1) return progression;
  const { start, step, last } = progression;
  const [{ factor, dividend, modulus }] = expression.remainders;
  const wanted = -expression.constant / factor;
  if (wanted * factor !== -expression.constant || wanted < 0n || wanted >= modulus) return undefined;
  // Solve slope * k ≡ wanted - value (mod modulus).
  const { value, slope } = dividend.along(start, step).pieceAt(0n);
  const common = greatestCommonDivisor(slope, modulus);
  if ((wanted - value) % common !== 0n) return undefined;
  const stride = modulus / common;
  const first = modulo(((wanted - value) / common) * inverse(slope / common, stride, budget), stride);
  if (last !== undefined && first > last) return undefined;
  return { start: start + step * first, step: step * stride, last: last && (last - first) / stride };
}

/** The inverse of `value` modulo a number that is coprime to it, by Euclid's extended algorithm. */
function inverse(value: bigint, modulus: bigint, budget: Budget): bigint {
  let [remainder, nextRemainder, factor, nextFactor] = [modulus, modulo(value, modulus), 0n, 1n];
  while (nextRemainder !== 0n) {
    budget.tick(STEPS_PER_PIECE);
    const quotient = remainder / nextRemainder;
    [remainder, nextRemainder] = [nextRemainder, remainder - quotient * nextRemainder];
    [factor, nextFactor] = [nextFactor, factor - quotient * nextFactor];
  }
  return factor;
}

/**
 * Goes up from 0, and each time jumps as far as one condition is sure to fail. Once periodic conditions alone have
 * ruled out a whole common period, they rule out everything.
 */
function sweep(
  conditions: readonly LengthCondition[],
  excluded: ReadonlySet<bigint>,
  last: bigint | undefined,
  budget: Budget,
): bigint | undefined {
  const periods = conditions.map(({ expression }) => (expression.slope === 0n ? expression.period : undefined));
  let [windowStart, windowPeriod] = [0n, 1n];
  for (let at = 0n; last === undefined || at <= last; ) {
    let [jump, culprit] = [0n, -1];
    for (let i = 0; i < conditions.length; i++) {
      budget.tick(STEPS_PER_PIECE * (1 + conditions[i].expression.size));
      const failures = failuresFrom(conditions[i], at);
      if (failures === undefined) return undefined;
      const isBetter = failures > jump || (failures === jump && jump > 0n && isShorter(periods[i], periods[culprit]));
      if (isBetter) [jump, culprit] = [failures, i];
    }
    if (jump === 0n && !excluded.has(at)) return at;
    const period = jump === 0n ? undefined : periods[culprit];
    at += jump === 0n ? 1n : jump;
    if (period === undefined) [windowStart, windowPeriod] = [at, 1n];
    else windowPeriod = leastCommonMultiple(windowPeriod, period);
    if (at - windowStart >= windowPeriod) return undefined;
  }
  return undefined;
}

function isShorter(period: bigint | undefined, other: bigint | undefined): boolean {
  return period !== undefined && (other === undefined || period < other);
}

/** For how many numbers from `at` on the condition is sure to fail: 0 if it holds at `at`, `undefined` for all. */
function failuresFrom({ expression, relation }: LengthCondition, at: bigint): bigint | undefined {
  const { value, slope, run } = expression.pieceAt(at);
  if (holds(relation, value)) return 0n;
  if (relation === "!=") return slope === 0n ? run : 1n;
  // Turn the line over where needed, so that the condition fails as long as it is above 0.
  const [sign, lift] = value > 0n ? [1n, 0n] : [-1n, relation === ">" ? 1n : 0n];
  const onPiece = lesserBound(run, stepsAboveZero(sign * value + lift, sign * slope));
  // The remainders are bounded, so the expression stays above a line, however short its pieces are.
  let floor = sign * (expression.constant + expression.slope * at) + lift * expression.denominator;
  for (const { factor, modulus } of expression.remainders) {
    if (sign * factor < 0n) floor -= absolute(factor) * (modulus - 1n);
  }
  return greaterBound(onPiece, stepsAboveZero(floor, sign * expression.slope));
}

function greaterBound(left: bigint | undefined, right: bigint | undefined): bigint | undefined {
  return lesserBound(left, right) === left ? right : left;
}

/** For how many steps a line stays above 0, or `undefined` if for ever. */
function stepsAboveZero(value: bigint, slope: bigint): bigint | undefined {
  if (value <= 0n) return 0n;
  return slope >= 0n ? undefined : divide(value - 1n, -slope) + 1n;
}
