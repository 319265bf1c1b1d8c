import { SmtString } from "../../../smt/values/smt-string.js";
import type { FormulaSearch } from "../../arithmetic/formula-search.js";
import { type Expr, subexprsOf } from "../../rewriting/expr.js";
import { holds, plainValueOf } from "../../rewriting/substitution.js";
import { hasGains, shortestWord } from "../automata/automaton.js";
import { amountOf, Flow } from "../automata/flow.js";
import { isReplacement } from "../automata/transducer.js";
import type { Problem } from "../problem.js";
import { type Branch, languageIn } from "./branch.js";
import { Numerals } from "./numerals.js";

const FIRST_LENGTH_BOUND = 32n;
const LENGTH_GROWTH = 4n;
/** The most characters that are written out on the mere chance that they will do. */
const MAX_TRIED_LENGTH = 50_000n;

/** Values that meet a branch, though perhaps not the constraints that it has not taken in yet. */
export interface Candidate {
  readonly strings: ReadonlyMap<Expr, SmtString>;
  readonly integers: FormulaSearch;
}

/** Values for the unknowns of a branch that has no goals left. It is cut short after so many sets of lemmas on numerals. */
export function findCandidate(
  problem: Problem,
  branch: Branch,
  unknowns: readonly Expr[],
  rounds: number,
): Candidate | "refuted" | "cut-short" {
  const { make, store } = problem;
  const measured = subexprsOf([...problem.integers, ...branch.facts, ...branch.totals.values()]);
  const strings = new Map<Expr, SmtString>();
  const flows = new Map<Expr, Flow>();
  const formulas = [...branch.facts];
  store.budget.tick(4 * measured.size);
  for (const unknown of unknowns) {
    if (isReplacement(unknown) && !branch.languages.has(unknown)) continue;
    const language = languageIn(make, branch, unknown);
    if (measured.has(unknown) || hasGains(language)) flows.set(unknown, new Flow(make, language));
    else strings.set(unknown, SmtString.ofCodes(shortestWord(store.budget, language)));
  }
  for (const [counter, total] of branch.totals) {
    const amounts = [...flows.values()].map((flow) => flow.totalOf(counter));
    formulas.push(make.equal(total, make.sum(amounts, undefined, amountOf(branch.gain, counter))));
  }
  if (formulas.includes(make.false)) return "refuted";
  const integers = problem.arithmetic();
  for (const [unknown, flow] of flows) {
    integers.assert(make.equal(make.length(unknown), flow.length));
    for (const condition of flow.conditions) integers.assert(condition);
  }
  const numerals = new Numerals(make, branch);
  const complete = (spellings: Iterable<[Expr, string]>): Candidate => {
    const all = new Map(strings);
    for (const [unknown, digits] of spellings) all.set(unknown, SmtString.from(digits));
    for (const [unknown, flow] of flows)
      if (!all.has(unknown)) all.set(unknown, SmtString.ofCodes(flow.spell(integers)));
    return { strings: all, integers };
  };
  const total = make.sum([...flows.values()].map(({ length }) => length));
  let bound = FIRST_LENGTH_BOUND;
  for (let lemmas = [...formulas, ...numerals.facts], round = 0; round <= rounds; ) {
    for (const lemma of lemmas) integers.assert(lemma);
    if (!integers.check()) return "refuted";
    // Each lemma may push the lengths up, and nothing else would bring them down again.
    while (integers.valueOf(total) > bound && !integers.check([make.atMost(total, bound)])) {
      bound *= LENGTH_GROWTH;
      if (!integers.check()) return "refuted";
    }
    lemmas = [...flows.values()].flatMap((flow) => flow.findCut(integers) ?? []);
    if (lemmas.length > 0) continue;
    round++;
    lemmas = numerals.findLemmas(integers);
    if (lemmas.length === 0) return complete(numerals.spellings(integers));
    // Loose bounds are often met by whatever numerals have the right lengths. That is tried ever more seldom.
    const isShort = integers.valueOf(total) <= MAX_TRIED_LENGTH;
    const tried = isShort && Number.isInteger(Math.log2(round)) ? complete([]) : undefined;
    if (tried !== undefined && meetsIntegers(problem, tried)) return tried;
  }
  return "cut-short";
}

function meetsIntegers(problem: Problem, { strings, integers }: Candidate): boolean {
  const solution = problem.solution(strings, integers);
  return holds(
    problem.make,
    problem.integers,
    (variable) => solution.get(variable) ?? plainValueOf(problem.make, variable),
  );
}
