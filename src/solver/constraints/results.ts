import { ArgumentError } from "../../core/errors.js";
import { Budget, type Limits } from "../../core/limits.js";
import { Unspecified } from "../../smt/script/operations.js";
import { SmtString } from "../../smt/values/smt-string.js";
import { Assignment } from "../assignment.js";
import { Model } from "../model.js";
import type { Optimum, Solution } from "../reduction/optimization.js";
import { excerptOf } from "./printing.js";
import { type BooleanTerm, type IntegerTerm, nodeOf, type StringTerm } from "./terms.js";

/** Values under which all the constraints hold. Later checks do not change them. */
export interface ConstraintModel {
  /** The value of any term. A variable that no constraint mentions is `""`, `0n` or `false`. */
  value(term: StringTerm): string;
  value(term: IntegerTerm): bigint;
  value(term: BooleanTerm): boolean;
}

/** What `Constraints.check` found. */
export type CheckResult =
  | (ConstraintModel & {
      readonly answer: "sat";
      /** The proved optimum of each objective, in order. The list ends early at one that is proved to have none. */
      readonly optima: readonly (bigint | "unbounded")[];
    })
  | {
      readonly answer: "unsat";
      /** Some of the constraints and assumptions, which contradict each other. It is found when it is first read. */
      readonly core: readonly BooleanTerm[];
    }
  | {
      readonly answer: "unknown";
      /** The limit that was reached, or the term that could not be decided. */
      readonly reason: string;
      /** The best values so far, if all that is missing is the proof that they are optimal. */
      readonly best?: ConstraintModel;
    };

/** The values of a solution. Each term is evaluated within `limits`. */
export function modelOf(solution: Solution, limits: Limits): ConstraintModel {
  const assignment = new Assignment().adopt(solution.assignment);
  const value = (term: unknown): string | bigint | boolean => {
    const own = nodeOf(term);
    if (own.sort === "RegLan") throw new ArgumentError("a regex term has no value to show");
    const result = new Model(assignment, new Budget(limits)).evaluate(own);
    if (result instanceof Unspecified) throw new ArgumentError(reasonOf(result));
    if (!(result instanceof SmtString)) return result as bigint | boolean;
    const text = result.toText();
    if (text !== undefined) return text;
    throw new ArgumentError(
      `the value of ${excerptOf(own)} has the halves of a surrogate pair as two characters, so it is no JavaScript string`,
    );
  };
  return { value } as ConstraintModel;
}

/** The optima of a `sat`, all of which are proved up to the first that is unbounded. */
export function provedOptima(optima: readonly Optimum[]): (bigint | "unbounded")[] {
  const count = optima.indexOf("unbounded") + 1 || optima.length;
  return optima.slice(0, count).map((optimum) => (optimum === "unbounded" ? optimum : (optimum.low as bigint)));
}

/** Why a term has no value, and the term. */
export function reasonOf({ term, reason }: Unspecified): string {
  return term.operator === "variable" && term.value === undefined ? reason : `${reason}: ${excerptOf(term)}`;
}
