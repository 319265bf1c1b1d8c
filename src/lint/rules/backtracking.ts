import { fixTree } from "../../backtracking/fixes/fix.js";
import { textOf } from "../../backtracking/slow-input.js";
import { ChildBudget } from "../../core/child-budget.js";
import { Budget } from "../../core/limits.js";
import { spanOf } from "../../core/span.js";
import type { LintFinding } from "../finding.js";
import { describeGrowth, describeInput } from "../growth.js";
import type { Subject } from "../subject.js";
import { forMatches } from "../uses.js";

/** How often an example repeats its parts: enough to show its form, and too few to stall whoever tries it. */
const EXAMPLE_SIZE = 8;

/** Finds that a pattern can be slow, in the worst of its uses. */
export function* findBacktracking(subject: Subject): Generator<LintFinding> {
  const { source } = subject.pattern;
  const { result, search } = subject.growthOf(source);
  if (result.growth === "linear") return;
  const fix = subject.attempt(() => fixOf(subject, subject.fixSteps?.[result.growth] ?? Infinity));
  yield {
    rule: `${result.growth}-backtracking`,
    message: `The pattern takes ${describeGrowth(result)} on ${describeInput(result.input)}.`,
    spans: result.spans.map(({ start, end }) =>
      spanOf(source, search.originalOffset(start.offset), search.originalOffset(end.offset)),
    ),
    example: textOf(result.input, EXAMPLE_SIZE),
    ...(fix && { fix }),
  };
}

/** A fix for one use, if it is also a fix for the others. */
function fixOf(subject: Subject, steps: number): LintFinding["fix"] {
  const { pattern } = subject;
  for (const use of pattern.uses) {
    const [anchored, mode] = forMatches(pattern, use);
    const { result, search } = subject.growthOf(pattern.source);
    const known = search.source === anchored.source && search.flags === anchored.flags ? result : undefined;
    const fixed = subject.ask((limits) =>
      fixTree(subject.read(anchored), mode, new ChildBudget(new Budget(limits), { steps }), known),
    );
    const source = fixed && anchored.unanchor(fixed.source);
    if (fixed === undefined || source === undefined) continue;
    const fix = { source, flags: fixed.flags };
    if (pattern.uses.length === 1) return fix;
    const isLinear = subject.growthOf(source, fix.flags).result.growth === "linear";
    if (isLinear && subject.isSameAs(source, fix.flags)) return fix;
  }
  return undefined;
}
