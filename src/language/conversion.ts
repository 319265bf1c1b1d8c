import type { Dfa } from "../automata/dfa.js";
import { dfaOfTerm } from "../automata/from-term.js";
import { graphOfTerm } from "../automata/graph/term-graph.js";
import { expressionOfAutomaton } from "../automata/state-elimination/to-expression.js";
import { wrongArgument } from "../core/arguments.js";
import { CODE_POINTS, CODE_UNITS, SCALAR_VALUES, SMT_CHARACTERS, SURROGATES } from "../core/characters.js";
import { withinStates } from "../core/child-budget.js";
import type { IntervalSet } from "../core/interval-set.js";
import { Budget, type Limits } from "../core/limits.js";
import { PORTABLE_TARGET } from "../dialects/portable/write.js";
import { CHECKS_DIALECTS, type Dialect, dialectNamed } from "../dialects/registry.js";
import { writeSmt } from "../dialects/smt/write.js";
import { type Checks, writeChecks } from "../dialects/writing/checks/checks.js";
import type { Effort, Job, Oracle, RegularTarget } from "../dialects/writing/job.js";
import { subexpressionsOf } from "../dialects/writing/operands.js";
import { PartBuilder } from "../dialects/writing/parts/builder.js";
import { reverse } from "../dialects/writing/parts/reverse.js";
import type { PatternText } from "../dialects/writing/pattern-writer.js";
import { type Domain, searchWithin, withinDomain } from "../engine/domain.js";
import { chars, childrenOf, concat, type Expression, intersection, repeat } from "../engine/expression.js";
import { lower } from "../engine/lower.js";
import { subtract } from "../engine/terms/combine.js";
import { TermStore } from "../engine/terms/store.js";
import { subtermsOf } from "../engine/terms/term.js";
import { type Operand, Query } from "./query.js";
import { withoutSeams } from "./seams.js";

/** What `toChecks` writes for. `portable` is what JavaScript with `u`, Go and Rust all read alike. */
export type ChecksTarget = "go" | "rust" | "portable";

const PORTABLE = { alphabet: SCALAR_VALUES, checksTarget: () => PORTABLE_TARGET };

/** The states that a proof may use. */
const STATES_FOR_PROOF: Readonly<Record<Effort, number>> = { glance: 2000, search: 20_000 };
/** The states that an automaton may use before the other direction gets a turn. */
const STATES_FOR_DIRECTION = 20_000;

/** The kinds that mean the same on code units as on code points, if their operands read code units. */
const KINDS_OVER_UNITS: readonly Expression["kind"][] = ["concat", "repeat", "union", "intersection", "complement"];

/** See `Language.toSource`. */
export function sourceOf(language: Operand, dialect: Dialect, limits: Limits | undefined): PatternText {
  const { alphabet, write, writesCodeUnits } = dialectNamed(dialect);
  return write((writesCodeUnits && jobOverUnits(language, limits)) || jobOf(language, alphabet, limits));
}

/** The job of writing a language unit by unit, if it is made of patterns that read code units. */
function jobOverUnits(language: Operand, limits: Limits | undefined): Job | undefined {
  // Every leaf must be such a pattern. Any other comes from SMT-LIB, whose sequences join whole characters.
  const readsUnits = subexpressionsOf(withoutSeams(language.expression)).every((node) =>
    node.kind === "pattern" ? node.codeUnits : KINDS_OVER_UNITS.includes(node.kind) && childrenOf(node).length > 0,
  );
  if (!readsUnits || !language.domain.alphabet.overlaps(SURROGATES)) return undefined;
  // To join strings is to join their code units, so the result can treat each unit as a character.
  const expression = withoutSeams(language.expression, (pattern) => ({ ...pattern, codeUnits: false }));
  const budget = new Budget(limits);
  return { expression, alphabet: CODE_UNITS, budget, oracle: oracleOf(CODE_UNITS, budget) };
}

/** See `Language.toChecks`. */
export function checksOf(language: Operand, target: ChecksTarget, limits: Limits | undefined): Checks {
  const targets = [...CHECKS_DIALECTS, "portable"];
  if (!targets.includes(target)) throw wrongArgument("target", `one of ${targets.join(", ")}`, target);
  const { alphabet, checksTarget } = target === "portable" ? PORTABLE : dialectNamed(target);
  return writeChecks(checksTarget?.() as RegularTarget, jobOf(language, alphabet, limits));
}

/** See `Language.toSmt`. */
export function smtTermOf(language: Operand, limits: Limits | undefined): string {
  return writeSmt(jobOf(language, SMT_CHARACTERS, limits));
}

/** See `Language.toDfa`. */
export function dfaOf(language: Operand, limits: Limits | undefined): Dfa {
  const query = new Query(language.domain, limits);
  const { store, domain } = query;
  const term = query.term(language);
  const dfa = dfaOfTerm(store, term, domain.alphabet);
  if (!subtermsOf(term, store.budget).some(({ kind }) => kind === "utf16")) return dfa;
  // No string has the halves of a pair as two characters. Rejecting them can save states, or cost some.
  const strict = dfaOfTerm(store, withinDomain(store, term, domain), domain.alphabet);
  return strict.stateCount < dfa.stateCount ? strict : dfa;
}

/** A shortest string of the language that has a character outside the alphabet, if there is one. */
export function exampleBeyond(language: Operand, alphabet: IntervalSet, limits?: Limits): string | undefined {
  const { domain } = language;
  const anything = repeat(chars(CODE_POINTS), 0, Infinity);
  const beyond = concat([anything, chars(domain.alphabet.subtract(alphabet)), anything]);
  const query = new Query(domain, limits);
  return query.witness(query.term({ expression: intersection([language.expression, beyond]), domain }));
}

function jobOf(language: Operand, targetAlphabet: IntervalSet, limits: Limits | undefined): Job {
  const alphabet = language.domain.alphabet.intersect(targetAlphabet);
  const budget = new Budget(limits);
  // Halves of a character that meet at a seam seldom add a string, and only an automaton can write those that they add.
  const seamless = withoutSeams(language.expression);
  const isSame = provesEqual(seamless, language.expression, { ...language.domain, alphabet }, "search", budget);
  return {
    expression: isSame ? seamless : language.expression,
    alphabet,
    budget,
    oracle: oracleOf(alphabet, budget),
  };
}

function oracleOf(alphabet: IntervalSet, budget: Budget): Oracle {
  return {
    provesEqual: (left, right, effort) => provesEqual(left, right, { alphabet, joinsPairs: false }, effort, budget),
    regularize: (expression) => regularize(expression, alphabet, budget),
    within: (share) => oracleOf(alphabet, share),
  };
}

function provesEqual(left: Expression, right: Expression, domain: Domain, effort: Effort, budget: Budget): boolean {
  const compare = (trial: Budget): boolean => {
    const store = new TermStore(trial);
    const [a, b] = [lower(store, left), lower(store, right)];
    return [subtract(store, a, b), subtract(store, b, a)].every((only) => !searchWithin(store, only, domain, "any"));
  };
  return left === right || withinStates(budget, STATES_FOR_PROOF[effort], compare) === true;
}

/** A complement or lookbehind that needs exponentially many states from one end may need few from the other. */
function regularize(expression: Expression, alphabet: IntervalSet, budget: Budget): Expression {
  const graphOf = (whole: Expression, share: Budget): ReturnType<typeof graphOfTerm> => {
    const store = new TermStore(share);
    return graphOfTerm(store, lower(store, whole), alphabet, "nfa");
  };
  const reversed: Expression = { kind: "reverse", body: expression };
  for (let states = STATES_FOR_DIRECTION; states < budget.maxStates - budget.states; states *= 8) {
    const forwards = withinStates(budget, states, (trial) => graphOf(expression, trial));
    if (forwards) return expressionOfAutomaton({ graph: forwards }, budget);
    const backwards = withinStates(budget, states, (trial) => graphOf(reversed, trial));
    if (backwards === undefined) continue;
    const build = new PartBuilder(budget, alphabet);
    return reverse(build, build.from(expressionOfAutomaton({ graph: backwards }, budget)));
  }
  return expressionOfAutomaton({ graph: graphOf(expression, budget) }, budget);
}
