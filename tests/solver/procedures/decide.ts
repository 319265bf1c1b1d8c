import { MAX_SMT_CHARACTER } from "../../../src/core/characters.js";
import { ChildBudget } from "../../../src/core/child-budget.js";
import { Budget } from "../../../src/core/limits.js";
import { TermStore } from "../../../src/engine/terms/store.js";
import { Scanner } from "../../../src/smt/script/scanner.js";
import { Scope } from "../../../src/smt/script/scope.js";
import { ScriptTerm } from "../../../src/smt/script/script-term.js";
import { Source } from "../../../src/smt/script/source.js";
import { TermReader } from "../../../src/smt/script/term-reader.js";
import { SmtString } from "../../../src/smt/values/smt-string.js";
import { Problem } from "../../../src/solver/procedures/problem.js";
import { conjunctsOfFormula } from "../../../src/solver/rewriting/expr.js";
import { Importer } from "../../../src/solver/rewriting/importer.js";
import { Rewriter } from "../../../src/solver/rewriting/rewriter.js";
import { holds } from "../../../src/solver/rewriting/substitution.js";
import { Statistics } from "../../../src/solver/statistics.js";

/**
 * What one procedure, without the search, makes of some formulas on the strings t to z. The answer is "sat" only with
 * `values` that satisfy them, "failed" with values that do not, and "passed" or "unfinished" without any. `hasCases` says
 * that rewriting has made a disjunction, which is for the search to split. An "unsat" that rests on only some of the
 * formulas has `premisesHold`, which evaluates those.
 */
export function decideWith(procedure, formulas: string, steps = 20_000_000) {
  const budget = new ChildBudget(new Budget({ timeoutMs: Infinity }));
  const make = new Rewriter(new TermStore(budget, MAX_SMT_CHARACTER), new Statistics());
  const [source, scope, importer] = [new Source(`(and true ${formulas})`), new Scope(), new Importer(make)];
  for (const name of "tuvwxyz") scope.symbols.add(name, new ScriptTerm("variable", "String", [], name, source, 0, 0));
  const formula = importer.import(new TermReader(new Scanner(source), scope).read("Bool"));
  if (formula === make.false) return { answer: "unsat" };
  const attempt = budget.attempt(() => procedure.decide(new Problem(make, conjunctsOfFormula(formula))), steps);
  if (!attempt.isDone) return { answer: attempt.limit === "steps" ? "unfinished" : "passed" };
  const { answer, solution, premises } = attempt.value;
  const premisesHold = (values) => {
    const byVariable = new Map([...importer.variables].map(([term, each]) => [each, values[term.value] ?? ""]));
    return holds(make, premises, (variable) => SmtString.from(byVariable.get(variable)));
  };
  const isPartial = premises?.length < conjunctsOfFormula(formula).length;
  if (answer === "unsat") return { answer, premisesHold: isPartial ? premisesHold : undefined };
  if (answer !== "sat") return { answer: "passed" };
  const hasCases = conjunctsOfFormula(formula).some(({ operator }) => operator === "or");
  const valuation = (variable) => solution.get(variable) ?? SmtString.EMPTY;
  const values = Object.fromEntries([..."tuvwxyz"].map((name) => [name, ""]));
  for (const [term, variable] of importer.variables) values[term.value] = valuation(variable).toText();
  return { answer: holds(make, [formula], valuation) ? "sat" : "failed", values, hasCases };
}
