import { Inspection, type Verdict } from "../lint/inspection.js";
import type { RuleName } from "../lint/names.js";
import type { LintSettings } from "../lint/subject.js";
import { identityOf, type UsedPattern } from "../lint/uses.js";

/** An editor lints on every key press, so this is far below the library's default. */
const DEFAULT_MAX_STATES = 100_000;
const MAX_KEPT_VERDICTS = 20_000;

/** Patterns come again in other files, in each pass of `--fix`, and after each edit. */
const verdicts = new Map<string, Verdict>();
/** The rules ask about one pattern in turn, and share what they find out. */
let latest: { readonly key: string; readonly inspection: Inspection } | undefined;

/** What a rule finds in a pattern. It depends on nothing but the arguments. */
export function verdictOn(pattern: UsedPattern, rule: RuleName, maxStates = DEFAULT_MAX_STATES): Verdict {
  const key = `${maxStates} ${identityOf(pattern)}`;
  const known = verdicts.get(`${rule} ${key}`);
  if (known) return known;
  if (latest?.key !== key) latest = { key, inspection: new Inspection(pattern, limitsOf(maxStates)) };
  const { inspection } = latest;
  const { findings, error } = inspection.verdict([rule]);
  const verdict = { findings: findings.map((finding) => inspection.withRemedy(finding)), error };
  if (verdicts.size >= MAX_KEPT_VERDICTS) verdicts.clear();
  verdicts.set(`${rule} ${key}`, verdict);
  return verdict;
}

/**
 * There is no limit on time, so that a result does not depend on the machine's load. ESLint asks for every fix even when
 * it applies none, so the search for one is short where the finding is common and only a warning.
 */
function limitsOf(maxStates: number): LintSettings {
  return { maxStates, timeoutMs: Infinity, fixSteps: { polynomial: maxStates, exponential: 10 * maxStates } };
}
