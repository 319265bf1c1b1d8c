// Where a pattern's engine is only assumed, whether another would change the verdict.
import { DIALECTS, dialectNamed } from "../dialects/registry.js";
import type { FoundPattern } from "../files/found.js";
import { RECOMMENDED_RULES, RULE_SUMMARIES, type RuleName } from "../lint/names.js";
import type { Doubt } from "./outcome.js";
import type { PlainVerdict, Verdicts } from "./verdicts.js";

/** A sentence that names an engine in which a rule does not find what it found, if there is one. */
export function noteOnEngine(pattern: FoundPattern, rule: RuleName, verdicts: Verdicts): string[] {
  for (const { title, verdict } of otherVerdicts(pattern, [rule], verdicts)) {
    if (verdict.findings.length === 0 && verdict.error === undefined)
      return [`The pattern ${assumptionOf(pattern)}. In ${title}, this finding would not hold.`];
  }
  return [];
}

/** What another engine would find in a pattern that has no finding, or else that this is undecided. */
export function doubtOnEngine(
  pattern: FoundPattern,
  rules: readonly RuleName[],
  verdicts: Verdicts,
): Doubt | undefined {
  let undecided: Doubt | undefined;
  for (const { title, verdict } of otherVerdicts(pattern, rules, verdicts)) {
    const finding = verdict.findings.at(-1);
    if (finding === undefined) {
      if (verdict.error?.name !== "LimitError") continue;
      const message = `${assumptionOf(pattern)}. Whether it would have a finding in ${title} is undecided`;
      undecided ??= { pattern, cause: "undecided", message };
      continue;
    }
    const fault = RULE_SUMMARIES[finding.rule].replace(/^A/, "a");
    const message = `${assumptionOf(pattern)}. In ${title} it would have a finding: ${fault} (${finding.rule})`;
    return { pattern, cause: "engine", message };
  }
  return undecided;
}

function assumptionOf({ dialect, whyAssumed }: FoundPattern): string {
  return `is read as ${dialectNamed(dialect).title}, as ${whyAssumed}`;
}

/**
 * An engine that rejects the pattern is not the one that runs it, and has no findings. One is not asked about a rule where it
 * must agree with an earlier one.
 */
function* otherVerdicts(
  pattern: FoundPattern,
  rules: readonly RuleName[],
  verdicts: Verdicts,
): Generator<{ title: string; verdict: PlainVerdict }> {
  if (pattern.whyAssumed === undefined || rules.length === 0) return;
  const { source, flags, uses } = pattern;
  const earlier = [verdicts.likenessOf(pattern)];
  for (const dialect of DIALECTS.filter((each) => each !== pattern.dialect)) {
    // Of the letters that dialects share, only these mean the same in all.
    const other = { dialect, source, flags: flags.replace(/[^ims]/g, ""), uses };
    const likeness = verdicts.likenessOf(other);
    const open = rules.filter((rule) => {
      // What an author meant does not depend on the engine.
      if (!RECOMMENDED_RULES.includes(rule)) return false;
      const aspect = rule.endsWith("-backtracking") ? "speed" : "meaning";
      return likeness[aspect] === undefined || !earlier.some((each) => each[aspect] === likeness[aspect]);
    });
    earlier.push(likeness);
    if (open.length > 0) yield { title: dialectNamed(dialect).title, verdict: verdicts.verdictOn(other, open) };
  }
}
