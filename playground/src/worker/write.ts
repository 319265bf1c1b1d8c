import { formatSource, type InputDialect, type Language, type Limits } from "reglang";

/** A pattern of the dialect that accepts the same strings. */
export function write(language: Language, dialect: InputDialect, limits: Limits): string {
  return dialect === "smt" ? language.toSmt(limits) : formatSource({ dialect, ...language.toSource(dialect, limits) });
}
