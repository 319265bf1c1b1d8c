import { ReglangError } from "../core/errors.js";
import { dialectNamed } from "../dialects/registry.js";
import { type Reading, readPattern, titleOf } from "../input/pattern.js";
import type { Language } from "../language/language.js";
import { ErrorInContext, UsageError, withFlagNames } from "./failure.js";
import { limitsOf, type PatternOptions } from "./options.js";
import { counted } from "./output/layout.js";
import { showPattern } from "./output/strings.js";
import type { Terminal } from "./output/terminal.js";

/** Reads each pattern in the dialect that `--dialect` gives it, or else in the one that its form shows. */
export function readPatterns(texts: readonly string[], options: PatternOptions): Reading[] {
  const { dialect: dialects = [], whole, nestLimit } = options;
  if (dialects.length > 1 && dialects.length !== texts.length) {
    const given = `${dialects.length} times for ${counted(texts.length, "pattern")}`;
    throw new UsageError(`--dialect is given ${given}; give it once, or once for each pattern`);
  }
  return texts.map((text, index) => {
    const dialect = dialects.at(dialects.length > 1 ? index : 0);
    return readPattern(text, { ...limitsOf(options), dialect, whole, nestLimit });
  });
}

/** The error of a pattern that could not be read. `name` says which pattern it is. */
export function errorIn(name: string, { dialect, hint }: Reading, error: ReglangError): ErrorInContext {
  const note = hint && `Note: ${withFlagNames(hint)}.`;
  return new ErrorInContext(`${name}, read as ${titleOf(dialect)}`, error, note);
}

/** The languages of the patterns on the command line. Throws the first error, and prints each warning. */
export async function languagesOf(readings: readonly Reading[], terminal: Terminal): Promise<Language[]> {
  const languages: Language[] = [];
  for (const reading of readings) {
    const name = showPattern(reading.text, 60);
    if (reading.outcome instanceof ReglangError) throw errorIn(name, reading, reading.outcome);
    for (const warning of reading.warnings) await terminal.warn(`${name} ${warning}`);
    languages.push(reading.outcome);
  }
  return languages;
}

/** Two cells that say how a pattern was read. */
export function readingCells({ text, dialect, source }: Reading, { whole }: PatternOptions): [string, string] {
  const form = dialect !== "smt" && dialectNamed(dialect).literal && source === text ? " source" : "";
  const span = whole && dialect !== "smt" ? ", whole string" : "";
  return [text === "" ? "(empty)" : showPattern(text), `read as ${titleOf(dialect)}${form}${span}`];
}
