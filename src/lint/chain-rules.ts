import type { RuleName } from "./names.js";
import { PATTERN_RULES } from "./pattern-rules.js";
import type { ChainRule, Help } from "./rule.js";
import { ESCAPE_ORDER } from "./rules/escape-order.js";
import { INCOMPLETE_REMOVAL } from "./rules/incomplete-removal.js";
import { UNKNOWN_GROUP } from "./rules/unknown-group.js";

/** The rules that judge a chain of replacements. They stand apart, so that `lint` does not bring in transforms. */
const CHAIN_RULES = {
  "unknown-group": UNKNOWN_GROUP,
  "incomplete-removal": INCOMPLETE_REMOVAL,
  "escape-order": ESCAPE_ORDER,
} satisfies Record<Exclude<RuleName, keyof typeof PATTERN_RULES>, ChainRule>;

/** The rule of that name, if it judges a chain. */
export function chainRuleNamed(name: RuleName): ChainRule | undefined {
  return (CHAIN_RULES as Partial<Record<RuleName, ChainRule>>)[name];
}

/** What any rule means, and what to do about it. */
export function helpOf(name: RuleName): Help {
  return { ...PATTERN_RULES, ...CHAIN_RULES }[name];
}
