import { PatternError, ReglangError } from "../core/errors.js";
import type { Language } from "../language/language.js";
import { fromJs, fromRust, fromSmt } from "../language/sources.js";
import { ErrorInContext, UsageError } from "./failure.js";
import { splitLiteral } from "./js-literal.js";
import { type Dialect, limitsOf, type PatternOptions } from "./options.js";
import { counted } from "./output/layout.js";
import { showPattern } from "./output/strings.js";
import type { Terminal } from "./output/terminal.js";

/** How a pattern was read, and what came of it. */
export interface Reading {
  /** The pattern as the user gave it. */
  readonly text: string;
  readonly dialect: Dialect;
  /** The text without the slashes and flags of a literal. */
  readonly source: string;
  readonly flags: string;
  readonly outcome: Language | ReglangError;
  /** Why the user may have meant another dialect. */
  readonly doubt?: string;
}

/** What people call each dialect. */
export const DIALECT_NAMES: Readonly<Record<Dialect, string>> = { js: "JavaScript", rust: "Rust", smt: "SMT-LIB" };

/** The errors of Rust's syntax that mark a pattern as written for JavaScript. */
const JS_ONLY_KINDS = ["UnsupportedLookAround", "UnsupportedBackreference"];

/** Reads each pattern in the dialect that `--dialect` gives it, or else in the one that its form shows. */
export function readPatterns(texts: readonly string[], options: PatternOptions): Reading[] {
  const { dialect: dialects = [] } = options;
  if (dialects.length > 1 && dialects.length !== texts.length) {
    const given = `${dialects.length} times for ${counted(texts.length, "pattern")}`;
    throw new UsageError(`--dialect is given ${given}; give it once, or once for each pattern`);
  }
  return texts.map((text, index) => {
    const dialect = dialects.at(dialects.length > 1 ? index : 0);
    return dialect === undefined ? detect(text, options) : readAs(dialect, text, options);
  });
}

function detect(text: string, options: PatternOptions): Reading {
  if (splitLiteral(text) === undefined) {
    const rust = readAs("rust", text, options);
    if (splitLiteral(text.trim()))
      return { ...rust, doubt: "the spaces around it keep it from being a JavaScript literal" };
    const needsJs = rust.outcome instanceof PatternError && JS_ONLY_KINDS.includes(rust.outcome.kind);
    return needsJs ? { ...rust, doubt: "JavaScript has this: write the pattern as /.../, or give --dialect js" } : rust;
  }
  const js = readAs("js", text, options);
  if (!(js.outcome instanceof PatternError)) return js;
  const rust = readAs("rust", text, options);
  // Where neither dialect takes it, the slashes tell which error will help.
  if (rust.outcome instanceof PatternError) return js;
  return { ...rust, doubt: `it is not valid JavaScript (${js.outcome.reason})` };
}

function readAs(dialect: Dialect, text: string, options: PatternOptions): Reading {
  const { source, flags } = (dialect === "js" && splitLiteral(text)) || { source: text, flags: "" };
  try {
    return { text, dialect, source, flags, outcome: parse(dialect, source, flags, options) };
  } catch (error) {
    if (!(error instanceof ReglangError)) throw error;
    return { text, dialect, source, flags, outcome: error };
  }
}

function parse(dialect: Dialect, source: string, flags: string, options: PatternOptions): Language {
  const { whole, nestLimit } = options;
  switch (dialect) {
    case "js":
      return fromJs(source, { flags, whole });
    case "rust":
      return fromRust(source, { ...limitsOf(options), whole, nestLimit });
    case "smt":
      return fromSmt(source);
  }
}

/** The error of a pattern that could not be read. `name` says which pattern it is. */
export function errorIn(name: string, { dialect, doubt }: Reading, error: ReglangError): ErrorInContext {
  return new ErrorInContext(`${name}, read as ${DIALECT_NAMES[dialect]}`, error, doubt && `Note: ${doubt}.`);
}

/** The warning that a valid pattern may have been meant for another dialect. */
export function doubtAbout(name: string, { dialect, doubt, outcome }: Reading): string | undefined {
  if (doubt === undefined || outcome instanceof ReglangError) return undefined;
  return `${name} is read as ${DIALECT_NAMES[dialect]}, slashes included, because ${doubt}`;
}

/** The languages of the patterns on the command line. Throws the first error, and warns of each doubt. */
export async function languagesOf(readings: readonly Reading[], terminal: Terminal): Promise<Language[]> {
  const languages: Language[] = [];
  for (const reading of readings) {
    const name = showPattern(reading.text, 60);
    if (reading.outcome instanceof ReglangError) throw errorIn(name, reading, reading.outcome);
    const warning = doubtAbout(name, reading);
    if (warning !== undefined) await terminal.warn(warning);
    languages.push(reading.outcome);
  }
  return languages;
}

/** Two cells that say how a pattern was read. */
export function readingCells({ text, dialect, source }: Reading, { whole }: PatternOptions): [string, string] {
  const form = dialect === "js" && source === text ? " source" : "";
  const span = whole && dialect !== "smt" ? ", whole string" : "";
  return [text === "" ? "(empty)" : showPattern(text), `read as ${DIALECT_NAMES[dialect]}${form}${span}`];
}
