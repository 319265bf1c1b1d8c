// What becomes of a converted pattern that a backtracking engine would run.
import { dfaOfTerm } from "../automata/from-term.js";
import { expressionOfAutomaton } from "../automata/state-elimination/to-expression.js";
import { withinStates } from "../core/child-budget.js";
import type { Budget } from "../core/limits.js";
import { type Dialect, dialectNamed, treeOf } from "../dialects/registry.js";
import { patternsOf } from "../dialects/writing/operands.js";
import type { PatternText } from "../dialects/writing/pattern-writer.js";
import { countsCodeUnits } from "../dialects/writing/size.js";
import { lower } from "../engine/lower.js";
import { TermStore } from "../engine/terms/store.js";
import { expressionOf } from "../pattern/meaning.js";
import { nodesOf, type PatternTree } from "../pattern/tree.js";
import { dangerOf, explosionError, hasExplosiveSource, linearEditOf } from "./explosions.js";
import type { Operand } from "./query.js";

/** A conversion whose result is to be checked. */
export interface Guard {
  readonly language: Operand;
  /** The dialect that runs the result. */
  readonly dialect: Dialect;
  readonly budget: Budget;
  /** Writes another language as the result was written. */
  write(language: Operand, budget: Budget): PatternText;
  /** Whether the target has all that a fix may add, such as lookarounds. */
  readonly allowsEdits: boolean;
}

/** The states of an automaton that is built only to find a form that does not explode. */
const STATES_FOR_SAFE_FORM = 5000;
/** About what a count of 20 code units expands to. Its paths are too few to matter, but they multiply fast from there. */
const NODES_OF_SHORT_RUN = 300;

/**
 * The pattern, unless it can explode where no source of the language does. Then it is a form with the same strings that
 * cannot. Throws a `LimitError` if none is found.
 */
export function safeFormOf(written: PatternText, guard: Guard): PatternText {
  const safe = findSafeForm(written, guard);
  if (safe === undefined) throw explosionError(dialectNamed(guard.dialect).title, written);
  return safe;
}

function findSafeForm(written: PatternText, guard: Guard): PatternText | undefined {
  const { language, dialect, budget } = guard;
  if (isOwnSource(written, guard)) return written;
  const read = (text: PatternText): PatternTree => treeOf({ dialect, ...text });
  const tree = read(written);
  const isCounted = !tree.codeUnits && countsCodeUnits(language.expression);
  const hasGrown = nodesOf(tree.written).length > sourceLengthOf(language) + NODES_OF_SHORT_RUN;
  // An expanded count of code units is ambiguous by its form, and a long one is too large to analyse.
  const isExpanded = isCounted && hasGrown;
  const danger = isExpanded ? "explodes" : dangerOf(tree, budget);
  // A result that keeps its source's form has its source's paths. One that has outgrown it must be shown to be safe.
  if (danger === "none" || (danger === "unknown" && !isCounted && !hasGrown)) return written;
  if (hasExplosiveSource(language.expression, budget)) return written;
  if (isExpanded || danger === "unknown") return undefined;

  const deterministic = withinStates(budget, STATES_FOR_SAFE_FORM, (trial) =>
    guard.write(deterministicOf(tree, trial), trial),
  );
  const safe = deterministic && dangerOf(read(deterministic), budget) === "none" ? deterministic : undefined;
  if (!guard.allowsEdits || isCounted || (safe && safe.source.length <= 2 * written.source.length)) return safe;
  return linearEditOf(tree, budget) ?? safe;
}

function sourceLengthOf({ expression }: Operand): number {
  return patternsOf(expression).reduce((length, { source }) => length + (source?.text.length ?? 0), 0);
}

function isOwnSource({ source, flags }: PatternText, { language: { expression }, dialect }: Guard): boolean {
  const own = expression.kind === "pattern" ? expression.source : undefined;
  return own?.dialect === dialect && own.text === source && own.flags === flags;
}

/** The pattern's strings as the paths of its DFA. There is one path for each string, so nothing is tried twice. */
function deterministicOf(tree: PatternTree, budget: Budget): Operand {
  const store = new TermStore(budget);
  const dfa = dfaOfTerm(store, lower(store, expressionOf(tree, false)), tree.alphabet);
  return { expression: expressionOfAutomaton(dfa, budget), domain: { alphabet: tree.alphabet, joinsPairs: true } };
}
