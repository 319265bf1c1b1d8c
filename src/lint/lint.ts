import { optionsOf } from "../core/arguments.js";
import { type Dialect, type Source, treeOf } from "../dialects/registry.js";
import { type MatchOptions, modeOf } from "../language/matches.js";
import type { LintFinding } from "./finding.js";
import { Inspection } from "./inspection.js";
import { RECOMMENDED_RULES } from "./names.js";

/**
 * Finds what is wrong with a pattern: that it never matches, has an alternative or an assertion that does nothing, or can
 * be slow. An empty result proves that none of these holds, since a question that cannot be decided is an error.
 */
export function lint(pattern: Source, options?: MatchOptions): LintFinding[] {
  const tree = treeOf(pattern, optionsOf(options));
  const dialect = tree.dialect as Dialect;
  const used = { dialect, source: tree.source, flags: pattern.flags ?? "", uses: [modeOf([tree], options)] };
  const inspection = new Inspection(used, options);
  const { findings, error } = inspection.verdict(RECOMMENDED_RULES);
  if (error) throw error;
  return findings.map((finding) => inspection.withRemedy(finding));
}
