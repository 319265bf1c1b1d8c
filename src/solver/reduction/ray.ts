import { ChildBudget } from "../../core/child-budget.js";
import type { ScriptTerm } from "../../smt/script/script-term.js";
import { SmtString } from "../../smt/values/smt-string.js";
import type { Assignment } from "../assignment.js";
import { Model } from "../model.js";
import { isRefuted } from "./reduce.js";
import { Terms } from "./terms.js";

/** The steps of one attempt at a proof. */
const PROOF_STEPS = 1_000_000;

/**
 * Whether it is proved that the change from one model to another can be repeated for ever: that the assertions hold for
 * every `t ≥ 0` when each integer moves `t` times as far, and each string that gained a piece gains it `t` times.
 */
export function extendsToRay(
  assertions: readonly ScriptTerm[],
  from: Assignment,
  to: Assignment,
  outer: Terms,
): boolean {
  const attempt = new ChildBudget(outer.budget).attempt((budget) => {
    const terms = new Terms(assertions[0], budget);
    const models = [from, to].map((assignment) => new Model(assignment, budget));
    const times = terms.variable("Int");
    const conditions = [terms.formula(">=", times, terms.literal(0n))];
    const whole = terms.all(assertions);
    const ray = new Map<ScriptTerm, ScriptTerm>();
    const parts = new Set([whole]);
    for (const part of parts) {
      budget.addStates();
      for (const operand of part.operands) if (!operand.isGround) parts.add(operand);
      if (part.operator !== "variable") continue;
      // A declared function keeps the rows of its table, and may be anything elsewhere.
      for (const { operands, result } of from.functions.get(part)?.rows ?? []) {
        const [value, ...values] = [result, ...operands].map((each) =>
          terms.literal(each as boolean | bigint | SmtString),
        );
        conditions.push(terms.formula("=", terms.apply("apply", value.sort, [part, ...values]), value));
      }
      const [first, second] = models.map((model) => model.evaluate(part));
      if (typeof first === "boolean") ray.set(part, terms.literal(first));
      if (typeof first === "bigint" && typeof second === "bigint") {
        ray.set(
          part,
          terms.integer("+", terms.literal(first), terms.integer("*", terms.literal(second - first), times)),
        );
      }
      if (first instanceof SmtString && second instanceof SmtString) {
        ray.set(part, part.declaredSort ? terms.literal(first) : pumped(first, second, times, conditions, terms));
      }
    }
    const failure = terms.formula(
      "not",
      terms.substitute(whole, ray, (part) => !part.isGround),
    );
    return isRefuted([...conditions, failure], budget);
  }, PROOF_STEPS);
  return attempt.isDone && attempt.value;
}

/** `first` with the piece that `second` has more inserted so many times. Adds the conditions that say so. */
function pumped(
  first: SmtString,
  second: SmtString,
  times: ScriptTerm,
  conditions: ScriptTerm[],
  terms: Terms,
): ScriptTerm {
  const gain = second.length - first.length;
  if (gain <= 0) return terms.literal(first);
  let at = 0;
  while (at < first.length && first.codeAt(at) === second.codeAt(at)) at++;
  const repeats = terms.variable("String");
  const piece = terms.apply("str.to_re", "RegLan", [terms.literal(second.substr(at, gain))]);
  conditions.push(
    terms.formula("str.in_re", repeats, terms.apply("re.*", "RegLan", [piece])),
    terms.formula("=", terms.integer("str.len", repeats), terms.integer("*", terms.literal(BigInt(gain)), times)),
  );
  return terms.apply("str.++", "String", [terms.literal(first.take(at)), repeats, terms.literal(first.drop(at))]);
}
