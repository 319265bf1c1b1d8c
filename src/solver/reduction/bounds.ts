import { fold } from "../../core/fold.js";
import { divide } from "../../smt/script/integers.js";
import { NO_OPERANDS, type ScriptTerm } from "../../smt/script/script-term.js";
import type { Terms } from "./terms.js";

/** The coefficient of each term, and under the key 1 the constant. As a condition, it says that the sum is at most 0. */
type Sum = ReadonlyMap<ScriptTerm | 1, bigint>;

/** Conditions past this many are left out, which only makes a range wider. */
const MAX_CONDITIONS = 64;

const ONE: Sum = /* @__PURE__ */ new Map([[1, 1n]]);

/** Bounds that a variable meets wherever the body of its `forall` is false. Each is a number or a term. */
export interface Bounds {
  readonly lower: readonly (bigint | ScriptTerm)[];
  readonly upper: readonly (bigint | ScriptTerm)[];
}

/** The bounds that the guards of a `forall` put on one of its integer variables, in terms of none of the others. */
export function boundsOf(variable: ScriptTerm, quantifier: ScriptTerm, terms: Terms): Bounds {
  let conditions = guardsOf(quantifier.operands[0], terms);
  for (const other of quantifier.operands.slice(1)) {
    terms.budget.tick(1 + conditions.length);
    if (other !== variable) conditions = eliminate(other, conditions, terms);
  }
  const bounds = { lower: [] as (bigint | ScriptTerm)[], upper: [] as (bigint | ScriptTerm)[] };
  for (const condition of conditions) {
    const factor = condition.get(variable);
    if (factor === undefined) continue;
    const rest = new Map([...condition].filter(([key]) => key !== variable));
    // From f·x + r ≤ 0: x ≤ ⌊-r / f⌋ if f is positive, and else x ≥ ⌈r / -f⌉.
    if (factor > 0n) bounds.upper.push(quotient(add([[rest, -1n]], terms), factor, terms));
    else
      bounds.lower.push(
        quotient(
          add(
            [
              [rest, 1n],
              [ONE, -factor - 1n],
            ],
            terms,
          ),
          -factor,
          terms,
        ),
      );
  }
  return bounds;
}

/** Linear conditions that hold wherever `body` is false. */
function guardsOf(body: ScriptTerm, terms: Terms): Sum[] {
  const guards: Sum[] = [];
  const [falseParts, trueParts] = [new Set<ScriptTerm>(), new Set<ScriptTerm>()];
  const pending: [ScriptTerm, boolean][] = [[body, false]];
  for (const [term, truth] of pending) {
    terms.budget.tick(1 + term.operands.length);
    const seen = truth ? trueParts : falseParts;
    if (!term.hasBound || seen.has(term)) continue;
    seen.add(term);
    const { operator, operands } = term;
    if (operator === "not") pending.push([operands[0], !truth]);
    else if (operator === (truth ? "and" : "or")) for (const operand of operands) pending.push([operand, truth]);
    else if (operator === "=>" && !truth)
      operands.forEach((each, i) => void pending.push([each, i < operands.length - 1]));
    else if (guards.length < MAX_CONDITIONS) for (const each of conditionsOf(term, truth, terms)) guards.push(each);
  }
  // A bound cannot mention a variable of the quantifier inside another function.
  const isLinear = (key: ScriptTerm | 1): boolean => key === 1 || key.operator === "bound" || !key.hasBound;
  return guards.filter((guard) => [...guard.keys()].every(isLinear)).slice(0, MAX_CONDITIONS);
}

/** What it says that a comparison of integers has this truth value. */
function conditionsOf({ operator, operands }: ScriptTerm, truth: boolean, terms: Terms): Sum[] {
  const isOrder = /^[<>]=?$/.test(operator);
  const isEquation = operator === (truth ? "=" : "distinct") && operands[0].sort === "Int";
  if (!(isOrder || isEquation) || (!truth && operands.length > 2)) return [];
  const sums = operands.map((operand) => sumOf(operand, terms));
  return sums.slice(1).flatMap((right, i) => {
    const atMost = (sign: bigint, gap: bigint): Sum =>
      add(
        [
          [sums[i], sign],
          [right, -sign],
          [ONE, gap],
        ],
        terms,
      );
    if (isEquation) return [atMost(1n, 0n), atMost(-1n, 0n)];
    return atMost(operator.startsWith("<") === truth ? 1n : -1n, operator.endsWith("=") === truth ? 0n : 1n);
  });
}

function sumOf(root: ScriptTerm, terms: Terms): Sum {
  const isArithmetic = ({ operator }: ScriptTerm): boolean => operator === "+" || operator === "-" || operator === "*";
  return fold<ScriptTerm, Sum>(
    root,
    (term) => (isArithmetic(term) ? term.operands : NO_OPERANDS),
    (term, sums) => {
      if (term.operator === "literal") return add([[ONE, term.value as bigint]], terms);
      if (term.operator === "+")
        return add(
          sums.map((sum) => [sum, 1n]),
          terms,
        );
      if (term.operator === "-")
        return add(
          sums.map((sum, i) => [sum, i === 0 && sums.length > 1 ? 1n : -1n]),
          terms,
        );
      const at = sums.length === 2 ? sums.findIndex(isSmallConstant) : -1;
      return at < 0 ? new Map([[term, 1n]]) : add([[sums[1 - at], sums[at].get(1) ?? 0n]], terms);
    },
  );
}

const isConstant = (sum: Sum): boolean => sum.size === Number(sum.has(1));

/** Products of larger factors are left as terms, so that repeated squaring cannot run away. */
const isSmallConstant = (sum: Sum): boolean =>
  isConstant(sum) && BigInt.asIntN(64, sum.get(1) ?? 0n) === (sum.get(1) ?? 0n);

function add(parts: readonly (readonly [sum: Sum, factor: bigint])[], terms: Terms): Sum {
  const total = new Map<ScriptTerm | 1, bigint>();
  for (const [sum, factor] of parts) {
    terms.budget.addStates(sum.size >> 2);
    terms.budget.tick(1 + sum.size);
    for (const [key, coefficient] of sum) {
      const value = (total.get(key) ?? 0n) + factor * coefficient;
      if (value === 0n) total.delete(key);
      else total.set(key, value);
    }
  }
  return total;
}

/** Fourier–Motzkin elimination: consequences of the conditions that do not mention `variable`. */
function eliminate(variable: ScriptTerm, conditions: readonly Sum[], terms: Terms): Sum[] {
  const factorIn = (sum: Sum): bigint => sum.get(variable) ?? 0n;
  const kept = conditions.filter((sum) => factorIn(sum) === 0n);
  for (const upper of conditions.filter((sum) => factorIn(sum) > 0n)) {
    for (const lower of conditions.filter((sum) => factorIn(sum) < 0n)) {
      kept.push(
        add(
          [
            [upper, -factorIn(lower)],
            [lower, factorIn(upper)],
          ],
          terms,
        ),
      );
    }
  }
  return kept
    .filter((sum) => [...sum.values()].every((value) => BigInt.asIntN(1024, value) === value))
    .slice(0, MAX_CONDITIONS);
}

/** The sum divided by a positive number, and rounded down. */
function quotient(sum: Sum, divisor: bigint, terms: Terms): bigint | ScriptTerm {
  if (isConstant(sum)) return divide(sum.get(1) ?? 0n, divisor);
  const parts = [...sum].map(([key, factor]) =>
    key === 1 ? terms.literal(factor) : terms.integer("*", terms.literal(factor), key),
  );
  const total = terms.apply("+", "Int", parts);
  return divisor === 1n ? total : terms.integer("div", total, terms.literal(divisor));
}
