export type { BacktrackingReport } from "./backtracking/check.js";
export type { Fix } from "./backtracking/fixes/fix.js";
export type { SlowInput } from "./backtracking/slow-input.js";
export type { ErrorData } from "./core/error-data.js";
export { ArgumentError, LimitError, PatternError, ReglangError, UnsupportedError } from "./core/errors.js";
export type { Limits } from "./core/limits.js";
export type { Position, Span } from "./core/span.js";
export { type Dialect, type DialectInfo, formatSource, listDialects, type Source } from "./dialects/registry.js";
export type { Checks } from "./dialects/writing/checks/checks.js";
export type { JsonSchema } from "./dialects/writing/checks/json-schema.js";
export { type ExplainOptions, type Explanation, explain } from "./explain/explain.js";
export type { TreeRow } from "./explain/outline.js";
export { type InputDialect, type InputOptions, type Reading, readPattern } from "./input/pattern.js";
export { type LineWarning, type Rule, type RuleList, readRules } from "./input/rules.js";
export { type SExpression, splitScript } from "./input/script.js";
export { checkBacktracking, fixBacktracking } from "./language/backtracking.js";
export { type Comparison, compare, type Relation } from "./language/compare.js";
export type { ChecksTarget } from "./language/conversion.js";
export type { LengthOptions } from "./language/generation.js";
export { Language, type Pattern, type SampleOptions } from "./language/language.js";
export { compareMatches, type FindOptions, findMatches, type MatchOptions } from "./language/matches.js";
export { findOverlaps, type Overlap } from "./language/overlaps.js";
export { checkRules, type RuleReport } from "./language/rules.js";
export {
  fromGo,
  fromJs,
  fromPython,
  fromRust,
  fromSmt,
  fromSource,
  type GoOptions,
  type JsOptions,
  type PythonOptions,
  type RustOptions,
  type SourceOptions,
} from "./language/sources.js";
export type { RuleOptions } from "./language/tokens.js";
export {
  compareTransforms,
  Transform,
  type TransformComparison,
  type TransformOptions,
  transform,
} from "./language/transform.js";
export type { LintFinding } from "./lint/finding.js";
export { type LintOptions, lint } from "./lint/lint.js";
export type { RuleName as LintRule } from "./lint/names.js";
export type { MatchComparison, MatchDifference } from "./matches/comparison/compare.js";
export type { NameDifference } from "./matches/comparison/names.js";
export type { Match, Mode } from "./matches/execution/match-finder.js";
export type { Lexer } from "./matches/lexer.js";
export { type Ported, type PortOptions, port } from "./porting/port.js";
export type { Replacer } from "./transforms/step.js";
