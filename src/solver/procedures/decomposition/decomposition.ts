import { refuted, solved } from "../../result.js";
import { assign } from "../../rewriting/elimination.js";
import type { Expr } from "../../rewriting/expr.js";
import { Substitution } from "../../rewriting/substitution.js";
import { isReplacement } from "../automata/transducer.js";
import { decideWithoutDefined } from "../elimination.js";
import { encode, unifiersOf } from "../nielsen/system.js";
import type { Equation, Problem } from "../problem.js";
import type { ProblemResult, Procedure } from "../procedure.js";
import { formulaOf, textOf, unknownsIn } from "../words.js";
import { BranchSearch } from "./search.js";

/** How many equations may be split into cases, one inside another. */
const MAX_SPLITS = 32;

/** Constraints on concatenations and replacements, by pulling languages and counters back to the variables. */
export const DECOMPOSITION: Procedure = {
  name: "decomposition",
  decide(problem) {
    const { make, equations, literals } = problem;
    if (equations.length === 0) return new BranchSearch(problem, 1).run();
    // A true `str.contains` and its like give way to their equations.
    const isEquation = ({ operator, operands }: Expr): boolean =>
      ["str.contains", "str.prefixof", "str.suffixof"].includes(operator) && !operands.some((each) => each.isLiteral);
    const others = literals.filter((literal) => !isEquation(literal) && !literal.isArithmetic);
    const formulas = [...others, ...problem.integers, ...equations.map((equation) => formulaOf(make, equation))];
    const result = decideWithoutDefined(make, formulas, (rest) => solve(rest, MAX_SPLITS));
    return result.answer === "unsat" ? refuted(literals) : result;
  },
};

function solve(problem: Problem, splits: number): ProblemResult {
  const linear = splits > 0 ? problem.equations.find(isLinear) : undefined;
  let result = new BranchSearch(problem, 1).run(linear === undefined);
  if (result.answer === "unknown" && linear !== undefined) result = splitEquation(problem, linear, splits);
  if (result.answer !== "unknown" || splits < MAX_SPLITS) return result;
  // Counting ever longer factors need not end. It is left to equations that Nielsen's transformation cannot look into.
  const hasImages = problem.equations.some(({ left, right }) => unknownsIn([...left, ...right]).some(isReplacement));
  return new BranchSearch(problem, hasImages ? Infinity : 2).run(hasImages);
}

/** Whether the unknowns of an equation are variables, and none occurs twice. */
function isLinear({ left, right }: Equation): boolean {
  const unknowns = unknownsIn([...left, ...right]);
  return new Set(unknowns).size === unknowns.length && unknowns.every(({ operator }) => operator === "variable");
}

/** Tries each way in which the sides of a linear equation can overlap. */
function splitEquation({ make, literals }: Problem, equation: Equation, splits: number): ProblemResult {
  const variables = unknownsIn([...equation.left, ...equation.right]);
  let soFar: ProblemResult = refuted(literals);
  for (const unifier of unifiersOf(make.store.budget, encode([equation], variables), variables.length)) {
    const words = unifier.map((side) => side.map((symbol) => (symbol < 0 ? variables[~symbol] : symbol)));
    const bodies = new Map(variables.map((variable, index) => [variable, textOf(make, words[index])]));
    const instance = new Substitution(make, (expr) => bodies.get(expr)).apply(make.all(literals));
    const result = decideWithoutDefined(make, [instance], (rest) => solve(rest, splits - 1));
    if (result.answer === "sat") return solved(assign(make, new Map(result.solution), [...bodies]));
    if (result.answer === "unknown") soFar = result;
  }
  return soFar;
}
