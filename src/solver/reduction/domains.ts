import type { Budget } from "../../core/limits.js";
import { elementAt } from "../../smt/script/enumerations.js";
import type { ScriptTerm } from "../../smt/script/script-term.js";
import { Terms } from "./terms.js";

/** A later check must be given the same term, to keep what an earlier one found. */
const RESULTS = /* @__PURE__ */ new WeakMap<ScriptTerm, ScriptTerm>();

/** An assertion, and that each of its constants and applications of an enumeration is one of that sort's elements. */
export function withDomains(assertion: ScriptTerm, budget: Budget): ScriptTerm {
  const known = assertion.hasEnumeration ? RESULTS.get(assertion) : assertion;
  if (known !== undefined) return known;
  const terms = new Terms(assertion, budget);
  const conjuncts = [assertion];
  const parts = new Set([assertion]);
  for (const part of parts) {
    budget.tick(1 + part.operands.length);
    for (const operand of part.operands) if (operand.hasEnumeration) parts.add(operand);
    const count = part.declaredSort?.constructors?.length;
    if (count === undefined || (part.operator !== "variable" && part.operator !== "apply")) continue;
    const ends = [0, count - 1].map((index) => terms.literal(elementAt(index)));
    conjuncts.push(terms.formula("str.in_re", part, terms.apply("re.range", "RegLan", ends)));
  }
  const result = terms.all(conjuncts);
  RESULTS.set(assertion, result);
  return result;
}
