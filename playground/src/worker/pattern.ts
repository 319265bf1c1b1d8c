import { fromJs, fromRust, fromSmt, type Language } from "reglang";
import { attempt, type Outcome } from "./problem.js";

/** A syntax of patterns. */
export type Dialect = "js" | "rust" | "smt";

/** A pattern as it was entered. */
export interface PatternInput {
  readonly dialect: Dialect;
  readonly source: string;
  /** Only JavaScript has flags apart from the source. */
  readonly flags: string;
  /** An SMT-LIB term spans the string in any case. */
  readonly whole: boolean;
}

/** The language of a pattern. */
export function readPattern({ dialect, source, flags, whole }: PatternInput): Outcome<Language> {
  if (dialect === "rust") return attempt(() => fromRust(source, { whole }));
  if (dialect === "smt") return attempt(() => fromSmt(source));
  // Trying the flags alone tells which of the two texts an error's span refers to.
  const { problem } = attempt(() => fromJs("", { flags }));
  return problem ? { problem: { ...problem, inFlags: true } } : attempt(() => fromJs(source, { flags, whole }));
}
