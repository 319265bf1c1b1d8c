// What `reglang/syntax` and `reglang/syntax/lite` both export. Nothing here may import a Unicode table.
export { ArgumentError, LimitError, PatternError, ReglangError } from "../core/errors.js";
export type { Interval } from "../core/interval-set.js";
export type { Limits } from "../core/limits.js";
export type { Position, Span } from "../core/span.js";
export type { AsciiClassName } from "./ascii-classes.js";
export type * from "./ast/ast.js";
export { astEquals, astToJson } from "./ast/data.js";
export { parseAst, parseAstWithComments } from "./ast/parser.js";
export { printAst } from "./ast/print.js";
export { visitAst } from "./ast/visit.js";
export { escapeText as escape, isEscapeableCharacter, isMetaCharacter, isWordByte } from "./characters.js";
export type { SyntaxErrorKind } from "./errors.js";
export type {
  HirAlternation,
  HirCapture,
  HirClass,
  HirConcat,
  HirEmpty,
  HirLiteral,
  HirLook,
  HirRepetition,
} from "./hir/hir.js";
export { type Look, LookSet, reverseLook } from "./hir/look.js";
export { printHir } from "./hir/print.js";
export { Properties } from "./hir/properties.js";
export { hirToJson, visitHir } from "./hir/visit.js";
export { byteRank } from "./literal/byte-frequency.js";
export { type ExtractionLimits, extractPrefixes, extractSuffixes } from "./literal/extract.js";
export type { Literal } from "./literal/literal.js";
export { type LiteralInput, LiteralSeq } from "./literal/literal-seq.js";
export type { ParseOptions } from "./options.js";
export { type Utf8Sequence, utf8Sequences } from "./utf8-sequences.js";
export type { Visitor } from "./walk.js";
