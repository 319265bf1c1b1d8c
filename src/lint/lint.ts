import { optionsOf, wrongArgument } from "../core/arguments.js";
import { type Dialect, type Source, treeOf } from "../dialects/registry.js";
import { type MatchOptions, modeOf } from "../language/matches.js";
import type { LintFinding } from "./finding.js";
import { Inspection } from "./inspection.js";
import { RECOMMENDED_RULES, RULE_NAMES, type RuleName } from "./names.js";

/** The options of `lint`. */
export interface LintOptions extends MatchOptions {
  /**
   * The rules to run, in place of the five that run by default. `matches-everything` takes the pattern as a test. The
   * rules that judge a call or a chain of replacements find nothing in a pattern alone.
   */
  readonly rules?: readonly RuleName[];
}

/**
 * Finds what is wrong with a pattern: that it never matches, has an alternative or an assertion that does nothing, or can
 * be slow. An empty result proves that none of these holds, since a question that cannot be decided is an error.
 */
export function lint(pattern: Source, options?: LintOptions): LintFinding[] {
  const tree = treeOf(pattern, optionsOf(options));
  const dialect = tree.dialect as Dialect;
  const used = { dialect, source: tree.source, flags: pattern.flags ?? "", uses: [modeOf([tree], options)] };
  const inspection = new Inspection({ ...used, isTakenAsTest: true }, options);
  const { findings, error } = inspection.verdict(rulesOf(options));
  if (error) throw error;
  return findings.map((finding) => inspection.withRemedy(finding));
}

function rulesOf({ rules = RECOMMENDED_RULES }: LintOptions = {}): RuleName[] {
  if (!Array.isArray(rules)) throw wrongArgument("rules", "an array", rules);
  for (const name of rules)
    if (!RULE_NAMES.includes(name)) throw wrongArgument("a rule", `one of ${RULE_NAMES.join(", ")}`, name);
  return RULE_NAMES.filter((name) => rules.includes(name));
}
