/** What each rule finds, in the order in which findings are given. */
export const RULE_SUMMARIES = {
  "never-matches": "A pattern that matches nothing",
  "dead-alternative": "An alternative that never takes part in a match",
  "useless-assertion": "An assertion that can be removed with no change to any match",
  "exponential-backtracking": "A pattern that can take exponential time",
  "polynomial-backtracking": "A pattern that can take quadratic time, or worse",
  "matches-everything": "A test that every string passes",
  "partial-anchor": "A test whose anchors bind only the outer alternatives",
  "unescaped-dot": "A dot that matches any character in a host name, a file name or a version",
  "suspicious-range": "A range in a class that takes in characters by accident",
  "stale-last-index": "A shared pattern whose test depends on the call before",
  "misplaced-flags": "Flags that are passed as a count or a position",
  "unknown-group": "A replacement that names a group which does not exist",
  "incomplete-removal": "A removal after which the text can still hold what was removed",
  "escape-order": "A chain of replacements that escapes its own escapes, or unescapes twice",
  "stack-overflow": "A Java repeat that recurses once for each character",
} as const;

/** The name of a rule. */
export type RuleName = keyof typeof RULE_SUMMARIES;

/** Every rule's name. */
export const RULE_NAMES = Object.keys(RULE_SUMMARIES) as readonly RuleName[];

/** The rules of `lint(pattern)` and of ESLint's `configs.recommended`. Programs rely on this list, so it does not grow. */
export const RECOMMENDED_RULES: readonly RuleName[] = [
  "never-matches",
  "dead-alternative",
  "useless-assertion",
  "exponential-backtracking",
  "polynomial-backtracking",
];

/** What a rule's finding does to a run of the command: an `error` fails it, and a `warning` does not. */
export type Level = "off" | "warning" | "error";

/** The level of a rule that no configuration names. A rule that is added only warns, so no green run turns red. */
export function defaultLevelOf(rule: RuleName): "error" | "warning" {
  return RECOMMENDED_RULES.includes(rule) ? "error" : "warning";
}

/** How a report labels a rule that no configuration names. Polynomial growth is common, and harmless on short text. */
export function severityOf(rule: RuleName): "error" | "warning" {
  return rule === "polynomial-backtracking" ? "warning" : defaultLevelOf(rule);
}
