import { graphOfTerm } from "../automata/graph/term-graph.js";
import { expressionOfAutomaton } from "../automata/state-elimination/to-expression.js";
import { CODE_UNITS, SURROGATES } from "../core/characters.js";
import { withinStates } from "../core/child-budget.js";
import type { IntervalSet } from "../core/interval-set.js";
import type { Budget } from "../core/limits.js";
import { dialectNamed } from "../dialects/registry.js";
import type { Effort, Job, Oracle, Style } from "../dialects/writing/job.js";
import { patternsOf, subexpressionsOf } from "../dialects/writing/operands.js";
import { PartBuilder } from "../dialects/writing/parts/builder.js";
import { reverse } from "../dialects/writing/parts/reverse.js";
import { type Domain, searchWithin } from "../engine/domain.js";
import { childrenOf, type Expression } from "../engine/expression.js";
import { lower } from "../engine/lower.js";
import { subtract } from "../engine/terms/combine.js";
import { TermStore } from "../engine/terms/store.js";
import type { Operand } from "./query.js";
import { withoutSeams } from "./seams.js";

/** What a caller can ask of the form of a result. */
export type Wishes = Omit<Style, "shorthandProperties">;

/** The states that a proof may use. */
const STATES_FOR_PROOF: Readonly<Record<Effort, number>> = { glance: 2000, search: 20_000 };
/** The states that an automaton may use before the other direction gets a turn. */
const STATES_FOR_DIRECTION = 20_000;

/** The kinds that mean the same on code units as on code points, if their operands read code units. */
const KINDS_OVER_UNITS: readonly Expression["kind"][] = ["concat", "repeat", "union", "intersection", "complement"];

/** The job of writing a language unit by unit, if it is made of patterns that read code units. */
export function jobOverUnits(language: Operand, budget: Budget, wishes: Wishes = {}): Job | undefined {
  // Every leaf must be such a pattern. Any other comes from SMT-LIB, whose sequences join whole characters.
  const readsUnits = subexpressionsOf(withoutSeams(language.expression)).every((node) =>
    node.kind === "pattern" ? node.codeUnits : KINDS_OVER_UNITS.includes(node.kind) && childrenOf(node).length > 0,
  );
  if (!readsUnits || !language.domain.alphabet.overlaps(SURROGATES)) return undefined;
  // To join strings is to join their code units, so the result can treat each unit as a character.
  const expression = withoutSeams(language.expression, (pattern) => ({ ...pattern, codeUnits: false }));
  return {
    expression,
    alphabet: CODE_UNITS,
    budget,
    oracle: oracleOf(CODE_UNITS, budget),
    style: styleOf(language, wishes),
  };
}

/** The job of writing a language for a target whose texts have those characters. */
export function jobOf(language: Operand, targetAlphabet: IntervalSet, budget: Budget, wishes: Wishes = {}): Job {
  const alphabet = language.domain.alphabet.intersect(targetAlphabet);
  // Halves of a character that meet at a seam seldom add a string, and only an automaton can write those that they add.
  const seamless = withoutSeams(language.expression);
  const isSame = provesEqual(seamless, language.expression, { ...language.domain, alphabet }, "search", budget);
  return {
    expression: isSame ? seamless : language.expression,
    alphabet,
    budget,
    oracle: oracleOf(alphabet, budget),
    style: styleOf(language, wishes),
  };
}

function styleOf({ expression }: Operand, wishes: Wishes): Style {
  const properties = patternsOf(expression).flatMap(
    ({ source }) => (source && dialectNamed(source.dialect).shorthandProperties) ?? [],
  );
  return { shorthandProperties: [...new Set(properties)], ...wishes };
}

function oracleOf(alphabet: IntervalSet, budget: Budget): Oracle {
  return {
    provesEqual: (left, right, effort) => provesEqual(left, right, { alphabet, joinsPairs: false }, effort, budget),
    regularize: (expression) => regularize(expression, alphabet, budget),
    within: (share) => oracleOf(alphabet, share),
  };
}

/** Whether two expressions have the same members in a domain. Once the effort is spent, it says no. */
export function provesEqual(
  left: Expression,
  right: Expression,
  domain: Domain,
  effort: Effort,
  budget: Budget,
): boolean {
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
