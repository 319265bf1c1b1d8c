import type { Value } from "../../../smt/script/operations.js";
import { refuted, solved } from "../../result.js";
import { type Binding, eliminateVariables } from "../../rewriting/elimination.js";
import { conjunctsOfFormula, type Expr, subexprsOf } from "../../rewriting/expr.js";
import type { Rewriter } from "../../rewriting/rewriter.js";
import { Substitution } from "../../rewriting/substitution.js";
import { isReplacement } from "../automata/transducer.js";
import { encode, unifiersOf } from "../nielsen/system.js";
import { type Equation, Problem } from "../problem.js";
import type { ProblemResult, Procedure } from "../procedure.js";
import { formulaOf, plainValueOf, textOf, unknownsIn } from "../words.js";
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
    const result = solve(make, make.all(formulas), MAX_SPLITS);
    return result.answer === "unsat" ? refuted(literals) : result;
  },
};

/** Replaces the variables that equations define, and decides what is left. */
function solve(make: Rewriter, given: Expr, splits: number): ProblemResult {
  const { formula, bindings } = eliminateVariables(make, given);
  if (formula === make.false) return refuted([given]);
  const problem = new Problem(make, conjunctsOfFormula(formula));
  const linear = splits > 0 ? problem.equations.find(isLinear) : undefined;
  let result = new BranchSearch(problem, 1).run(linear === undefined);
  if (result.answer === "unknown" && linear !== undefined) result = splitEquation(make, formula, linear, splits);
  // Counting longer factors need not end. It is left to equations that Nielsen's transformation cannot look into.
  const hasImages = problem.equations.some(({ left, right }) => unknownsIn([...left, ...right]).some(isReplacement));
  if (result.answer === "unknown" && hasImages && splits === MAX_SPLITS)
    result = new BranchSearch(problem, Infinity).run();
  if (result.answer !== "sat") return result;
  return solved(bindings.reduceRight((values, binding) => assign(make, values, [binding]), new Map(result.solution)));
}

/** Whether the unknowns of an equation are variables, and none occurs twice. */
function isLinear({ left, right }: Equation): boolean {
  const unknowns = unknownsIn([...left, ...right]);
  return new Set(unknowns).size === unknowns.length && unknowns.every(({ operator }) => operator === "variable");
}

/** Tries each way in which the sides of a linear equation can overlap. */
function splitEquation(make: Rewriter, formula: Expr, equation: Equation, splits: number): ProblemResult {
  const variables = unknownsIn([...equation.left, ...equation.right]);
  let soFar: ProblemResult = refuted([formula]);
  for (const unifier of unifiersOf(make.store.budget, encode([equation], variables), variables.length)) {
    const words = unifier.map((side) => side.map((symbol) => (symbol < 0 ? variables[~symbol] : symbol)));
    const bodies = new Map(variables.map((variable, index) => [variable, textOf(make, words[index])]));
    const result = solve(make, new Substitution(make, (expr) => bodies.get(expr)).apply(formula), splits - 1);
    if (result.answer === "sat") return solved(assign(make, new Map(result.solution), [...bodies]));
    if (result.answer === "unknown") soFar = result;
  }
  return soFar;
}

/** Gives some variables the values of their bodies, all at once. A variable in a body that has none gets a plain one. */
function assign(make: Rewriter, solution: Map<Expr, Value>, bindings: readonly Binding[]): Map<Expr, Value> {
  for (const each of subexprsOf(bindings.map(([, body]) => body))) {
    if (each.operator === "variable" && !solution.has(each)) solution.set(each, plainValueOf(make, each));
  }
  const values = new Substitution(make, (expr) =>
    expr.operator === "variable" ? make.literal(solution.get(expr) as Value) : undefined,
  );
  const results = bindings.map(([variable, body]) => [variable, values.apply(body).value] as const);
  for (const [variable, value] of results) solution.set(variable, value ?? plainValueOf(make, variable));
  return solution;
}
