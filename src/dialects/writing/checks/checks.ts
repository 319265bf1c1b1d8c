import { ASTRAL, CODE_POINTS, SURROGATES } from "../../../core/characters.js";
import { withinStates } from "../../../core/child-budget.js";
import { complement, type Expression, NOTHING, type PatternExpression } from "../../../engine/expression.js";
import { hasLook, type Part } from "../../../engine/parts/part.js";
import type { Job, RegularTarget } from "../job.js";
import { expandAnchors } from "../lookarounds/expand-anchors.js";
import { anchorSearch, bodyOf, searchFor, withShortestEnds } from "../parts/anchoring.js";
import { PartBuilder } from "../parts/builder.js";
import { either } from "../parts/factoring.js";
import { Rewriter } from "../rewriter.js";
import type { Condition } from "./condition.js";
import { hoistLookarounds } from "./hoist.js";
import { charactersAllowedBy, withinAllowedCharacters, withoutLengths } from "./simplify.js";
import { splitAtFixedPlaces } from "./split.js";

/** A string passes if its length in code points is in range, every `match` is found in it, and no `reject` is. */
export interface Checks {
  minLength?: number;
  maxLength?: number;
  match: string[];
  reject: string[];
}

/** An operand of the intersection that a language is, or its complement. */
interface Conjunct {
  readonly expression: Expression;
  readonly negated: boolean;
}

/** What one more pattern, and one more number, cost their reader, in characters. */
const COST_PER_PATTERN = 8;
const COST_PER_LENGTH = 5;
/** One pattern that takes more states than this to find is not the shorter. */
const STATES_FOR_ONE_PATTERN = 4000;

/** Lengths and short patterns that together pass just the members of a language. */
export function writeChecks(target: RegularTarget, job: Job): Checks {
  const checks = severalChecks(target, job);
  if (checks.match.length + checks.reject.length === 0) return checks;
  if (job.style.keepsLengths && checks.maxLength !== undefined) return checks;
  const single = withinStates(job.budget, STATES_FOR_ONE_PATTERN, (trial) => {
    const ownJob = { ...job, budget: trial, oracle: job.oracle.within(trial) };
    const rewriter = new Rewriter(ownJob);
    const search = withShortestEnds(rewriter.build, rewriter.searchWithoutLooks(job.expression, target.hasAnchor));
    if (target.fitsDefaults?.(search) === false) return undefined;
    return { match: [target.print(rewriter.build, search, ownJob)], reject: [] };
  });
  return single && costOf(single) < costOf(checks) ? single : checks;
}

function costOf({ minLength, maxLength, match, reject }: Checks): number {
  const lengths = [minLength, maxLength].filter((length) => length !== undefined);
  return [...match, ...reject].reduce(
    (cost, text) => cost + COST_PER_PATTERN + text.length,
    COST_PER_LENGTH * lengths.length,
  );
}

function severalChecks(target: RegularTarget, job: Job): Checks {
  const rewriter = new Rewriter(job);
  const { build } = rewriter;
  const pieces = conditionsOf(rewriter, job).flatMap((condition) => {
    const { search, negated } = condition;
    const needsAutomaton = !negated && hasLook(rewriter.mergeLooks(anchorSearch(build, search)));
    return needsAutomaton ? hoistLookarounds(build, job.oracle, search) : condition;
  });
  // A count can hide a lookaround from a merger, and a lookaround can hide a count, so lengths are taken out twice.
  const first = withoutLengths(build, withinAllowedCharacters(build, pieces));
  const regular = first.conditions.map(({ search, negated }) => ({
    search: withShortestEnds(build, rewriter.withoutLooks(expandAnchors(build, search, target.hasAnchor))),
    negated,
  }));
  const second = withoutLengths(build, regular);
  const minLength = Math.max(first.minLength, second.minLength);
  const maxLength = Math.min(first.maxLength, second.maxLength);

  const searches = (negated: boolean): Part[] =>
    second.conditions.flatMap((condition) => (condition.negated === negated ? condition.search : []));
  const match = [...new Set(searches(false))].filter((search) => !search.emptyAnywhere);
  const reject = [...new Set(searches(true))].filter((search) => search !== build.nothing);
  const print = (search: Part): string => target.print(build, search, job);
  if (minLength > maxLength || job.oracle.provesEqual(job.expression, NOTHING, "glance"))
    return { match: [print(build.nothing)], reject: [] };
  const classes = reject.filter(({ kind }) => kind === "chars");
  const others = reject.filter(({ kind }) => kind !== "chars");
  return {
    ...(minLength > 0 && { minLength }),
    ...(maxLength < Infinity && { maxLength }),
    match: match.map(print),
    reject: (classes.length > 0 ? [either(build, classes), ...others] : others).map(print),
  };
}

/** The conditions that laws take a language apart into. They read code points, and may hold any anchor or lookaround. */
function conditionsOf(rewriter: Rewriter, job: Job): Condition[] {
  // Patterns are split as they are written, since code units can make a short lookahead long.
  const asWritten = new PartBuilder(job.budget, CODE_POINTS);
  let hasOnlySingleUnits = false;
  const conjuncts = conjunctsOf(job).flatMap(({ expression, negated }): Conjunct[] => {
    if (expression.kind !== "pattern") return [{ expression, negated }];
    return splitAtFixedPlaces(asWritten, { search: bodyOf(asWritten, expression), negated }).map((piece) => {
      const allowed = charactersAllowedBy(piece);
      hasOnlySingleUnits ||= allowed !== undefined && !allowed.overlaps(SURROGATES) && !allowed.overlaps(ASTRAL);
      return { expression: { ...searchFor(piece.search), codeUnits: expression.codeUnits }, negated: piece.negated };
    });
  });
  const searchOf = (pattern: PatternExpression): Part =>
    rewriter.searchWithLooks(hasOnlySingleUnits ? { ...pattern, codeUnits: false } : pattern, () => true);
  return conjuncts.map(({ expression, negated }) => ({
    search: expression.kind === "pattern" ? searchOf(expression) : rewriter.searchWithoutLooks(expression, () => true),
    negated,
  }));
}

/** The language as an intersection, by De Morgan's laws. */
function conjunctsOf({ expression, budget }: Job): Conjunct[] {
  const conjuncts: Conjunct[] = [];
  const seen = [new Set<Expression>(), new Set<Expression>()];
  const pending: Conjunct[] = [{ expression, negated: false }];
  for (let conjunct = pending.pop(); conjunct; conjunct = pending.pop()) {
    const { expression: node, negated } = conjunct;
    budget.tick();
    if (seen[Number(negated)].has(node)) continue;
    seen[Number(negated)].add(node);
    if (node.kind === "complement") pending.push({ expression: complement(node), negated: !negated });
    else if (node.kind === (negated ? "union" : "intersection")) {
      for (const item of node.items.toReversed()) pending.push({ expression: item, negated });
    } else conjuncts.push(conjunct);
  }
  return conjuncts;
}
