import { ChildBudget } from "../../core/child-budget.js";
import { Budget } from "../../core/limits.js";
import type { PatternLanguage, ScriptTerm } from "../../smt/script/script-term.js";
import { findOtherMatch } from "../patterns.js";
import type { Command } from "./session.js";

/** The steps that the search for an example may take. */
const MAX_STEPS = 200_000;

/** Warns if a replacement does not replace what JavaScript's would, though it was given a JavaScript pattern. */
export function warnOfShortestMatch(pattern: ScriptTerm, { session, transcript }: Command): void {
  const budget = new ChildBudget(new Budget({ timeoutMs: Infinity, maxStates: session.options.maxStates }));
  const attempt = budget.attempt(() => findOtherMatch(pattern.value as PatternLanguage, budget), MAX_STEPS);
  if (!attempt.isDone || attempt.value === undefined) return;
  const reason =
    "warning: a replacement takes the shortest match, and tests it apart from the text around it; " +
    `JavaScript finds other matches of this pattern in ${attempt.value.toLiteral()}`;
  transcript.note({ source: pattern.source, start: pattern.start, reason });
}
