import type { Language } from "../language/language.js";
import type { SelectionOptions } from "./options.js";
import { table } from "./output/layout.js";
import type { Terminal } from "./output/terminal.js";
import { languagesOf, readingCells, readPatterns } from "./patterns.js";

/** The strings that match every operand and no `--not`, whatever their length. */
export interface Selection {
  /** The language of each operand. */
  readonly operands: readonly Language[];
  /** What all the operands match. */
  readonly included: Language;
  /** That, less what any `--not` matches. */
  readonly language: Language;
}

/** Reads the patterns, and says how on standard error, because the results of these commands are often piped. */
export async function select(
  patterns: readonly string[],
  options: SelectionOptions,
  terminal: Terminal,
): Promise<Selection> {
  const readings = readPatterns([...patterns, ...(options.not ?? [])], options);
  const languages = await languagesOf(readings, terminal);
  if (!options.json) {
    const rows = readings.map((reading, index) => {
      const [pattern, manner] = readingCells(reading, options);
      return [index < patterns.length ? pattern : `--not ${pattern}`, manner];
    });
    await terminal.tell(table(rows));
  }
  const operands = languages.slice(0, patterns.length);
  const included = operands.reduce((all, operand) => all.and(operand));
  const language = languages.slice(patterns.length).reduce((rest, excluded) => rest.minus(excluded), included);
  return { operands, included, language };
}
