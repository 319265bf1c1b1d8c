import { CHARACTER_MAP_RULES } from "./character-map-rules.js";
import { CHOICE_RULES } from "./choice-rules.js";
import type { ExprOperator } from "./expr.js";
import { FUNCTION_RULES } from "./function-rules.js";
import { INTEGER_RULES } from "./integer-rules.js";
import { LOGIC_RULES } from "./logic-rules.js";
import { MEMBERSHIP_RULES } from "./membership-rules.js";
import { PREDICATE_RULES } from "./predicate-rules.js";
import type { Rule } from "./rule.js";

/** Every rule. The first that fits a term is used. */
export const RULES: readonly Rule[] = [
  ...LOGIC_RULES,
  ...INTEGER_RULES,
  ...CHARACTER_MAP_RULES,
  ...FUNCTION_RULES,
  ...PREDICATE_RULES,
  ...CHOICE_RULES,
  ...MEMBERSHIP_RULES,
];

const rulesByOperator = new Map<ExprOperator, readonly Rule[]>();

/** The rules for one function, in order. */
export function rulesFor(operator: ExprOperator): readonly Rule[] {
  let rules = rulesByOperator.get(operator);
  if (rules === undefined) {
    rules = RULES.filter(({ operators }) => operators.includes(operator));
    rulesByOperator.set(operator, rules);
  }
  return rules;
}
