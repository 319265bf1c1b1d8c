/** What each rule finds, in the order in which findings are given. */
export const RULE_SUMMARIES = {
  "never-matches": "A pattern that matches nothing",
  "dead-alternative": "An alternative that never takes part in a match",
  "useless-assertion": "An assertion that can be removed with no change to any match",
  "exponential-backtracking": "A pattern that can take exponential time",
  "polynomial-backtracking": "A pattern that can take quadratic time, or worse",
} as const;

/** The name of a rule. */
export type RuleName = keyof typeof RULE_SUMMARIES;

/** Every rule's name. */
export const RULE_NAMES = Object.keys(RULE_SUMMARIES) as readonly RuleName[];

/** Polynomial growth is common, and harmless on short text, so it is only warned of. */
export function severityOf(rule: RuleName): "error" | "warning" {
  return rule === "polynomial-backtracking" ? "warning" : "error";
}
