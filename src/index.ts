export { ArgumentError, LimitError, PatternError, ReglangError, UnsupportedError } from "./core/errors.js";
export type { Limits } from "./core/limits.js";
export type { Position, Span } from "./core/span.js";
export { type Comparison, compare, type Relation } from "./language/compare.js";
export type { LengthOptions } from "./language/generation.js";
export { Language, type Pattern, type SampleOptions } from "./language/language.js";
export { findOverlaps, type Overlap } from "./language/overlaps.js";
export { checkRules, type RuleReport } from "./language/rules.js";
export { fromJs, fromRust, fromSmt, type JsOptions, type RustOptions } from "./language/sources.js";
