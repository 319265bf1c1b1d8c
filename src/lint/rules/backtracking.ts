import { fixTree } from "../../backtracking/fixes/fix.js";
import { textOf } from "../../backtracking/slow-input.js";
import { ChildBudget } from "../../core/child-budget.js";
import { Budget } from "../../core/limits.js";
import type { LintFinding, Remedy } from "../finding.js";
import { describeGrowth, describeInput } from "../growth.js";
import type { Subject } from "../subject.js";
import { forMatches } from "../uses.js";

/** How often an example repeats its parts: enough to show its form, and too few to stall whoever tries it. */
const EXAMPLE_SIZE = 8;

/** Finds that a pattern can be slow, in the worst of its uses. */
export function* findBacktracking(subject: Subject): Generator<LintFinding> {
  const result = subject.growth;
  if (result.growth === "linear") return;
  yield {
    rule: `${result.growth}-backtracking`,
    message: `The pattern takes ${describeGrowth(result)} on ${describeInput(result.input)}.`,
    spans: result.spans,
    example: textOf(result.input, EXAMPLE_SIZE),
  };
}

/** Searches for a linear pattern with the same matches. */
export function fixBacktrackingFinding(subject: Subject): Remedy {
  const { growth } = subject.growth;
  const fix = growth !== "linear" && fixOf(subject, subject.settings.fixSteps?.[growth] ?? Infinity);
  return fix ? { fix } : {};
}

/** A fix for one use, if it is also a fix for the others. */
function fixOf(subject: Subject, steps: number): LintFinding["fix"] {
  const { pattern } = subject;
  for (const use of pattern.uses) {
    const [anchored, mode] = forMatches(pattern, use);
    const known = pattern.uses.length === 1 && use === mode && use !== "sticky" ? subject.growth : undefined;
    const fixed = subject.ask((limits) =>
      fixTree(subject.read(anchored), mode, new ChildBudget(new Budget(limits), { steps }), known),
    );
    const source = fixed && anchored.unanchor(fixed.source);
    if (fixed === undefined || source === undefined) continue;
    const fix = { source, flags: fixed.flags };
    if (subject.uses.length === 1) return fix;
    const isLinear = subject.growthOf(source, fix.flags).growth === "linear";
    if (isLinear && subject.isSameAs(source, fix.flags)) return fix;
  }
  return undefined;
}
