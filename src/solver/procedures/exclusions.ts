import type { SmtString } from "../../smt/values/smt-string.js";
import { refuted, solved, UNKNOWN } from "../result.js";
import type { Expr } from "../rewriting/expr.js";
import { findUncovered, hasManyExclusions } from "../search/covering.js";
import type { Procedure } from "./procedure.js";

/**
 * A string that must avoid many patterns, as in an access policy that has conditions outside the regular fragment. The
 * other procedures would build the automaton of them all. This one blames only the few that cover the case.
 */
export const EXCLUSIONS: Procedure = {
  name: "exclusions",
  decide({ store, regexes }) {
    const strings = new Map<Expr, SmtString>();
    for (const [text, constraints] of regexes) {
      if (!hasManyExclusions(constraints)) continue;
      const result = findUncovered(store, constraints);
      if (result.answer === "unsat") return refuted(result.premises.map(({ literal }) => literal));
      if (text.operator === "variable") strings.set(text, result.solution.spell());
    }
    return strings.size > 0 ? solved(strings) : UNKNOWN;
  },
};
