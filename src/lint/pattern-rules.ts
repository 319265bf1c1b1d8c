import type { RuleName } from "./names.js";
import type { PatternRule } from "./rule.js";
import { EXPONENTIAL_BACKTRACKING, POLYNOMIAL_BACKTRACKING } from "./rules/backtracking.js";
import { DEAD_ALTERNATIVE } from "./rules/dead-alternative.js";
import { MATCHES_EVERYTHING } from "./rules/matches-everything.js";
import { MISPLACED_FLAGS } from "./rules/misplaced-flags.js";
import { NEVER_MATCHES } from "./rules/never-matches.js";
import { PARTIAL_ANCHOR } from "./rules/partial-anchor.js";
import { STACK_OVERFLOW } from "./rules/stack-overflow.js";
import { STALE_LAST_INDEX } from "./rules/stale-last-index.js";
import { SUSPICIOUS_RANGE } from "./rules/suspicious-range.js";
import { UNESCAPED_DOT } from "./rules/unescaped-dot.js";
import { USELESS_ASSERTION } from "./rules/useless-assertion.js";

/** The rules that judge one pattern. The others judge a chain of replacements. */
export const PATTERN_RULES = {
  "never-matches": NEVER_MATCHES,
  "dead-alternative": DEAD_ALTERNATIVE,
  "useless-assertion": USELESS_ASSERTION,
  "exponential-backtracking": EXPONENTIAL_BACKTRACKING,
  "polynomial-backtracking": POLYNOMIAL_BACKTRACKING,
  "matches-everything": MATCHES_EVERYTHING,
  "partial-anchor": PARTIAL_ANCHOR,
  "unescaped-dot": UNESCAPED_DOT,
  "suspicious-range": SUSPICIOUS_RANGE,
  "stale-last-index": STALE_LAST_INDEX,
  "misplaced-flags": MISPLACED_FLAGS,
  "stack-overflow": STACK_OVERFLOW,
} satisfies Partial<Record<RuleName, PatternRule>>;

/** The rule of that name, if it judges one pattern. */
export function patternRuleNamed(name: RuleName): PatternRule | undefined {
  return (PATTERN_RULES as Partial<Record<RuleName, PatternRule>>)[name];
}
