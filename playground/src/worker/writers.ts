import type { InputDialect, Language, Limits } from "reglang";

/** Each writes a pattern that accepts the same strings. */
export const WRITERS: Readonly<Record<InputDialect, (language: Language, limits: Limits) => string>> = {
  js: (language, limits) => String(language.toRegExp(limits)),
  rust: (language, limits) => language.toRust(limits),
  go: (language, limits) => language.toGo(limits),
  python: (language, limits) => language.toPython(limits),
  smt: (language, limits) => language.toSmt(limits),
};
