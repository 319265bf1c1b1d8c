import { findMatches, type Limits, type Match, type Mode } from "reglang";
import { type PatternInput, read, searchOf } from "../pattern.js";
import { attempt, type Outcome } from "../problem.js";

const MAX_TESTED_STRINGS = 200;
/** More than the page has room for. */
const MAX_MATCHES = 600;
const ESCAPE = /\\(?:u\{(10[\da-fA-F]{4}|[\da-fA-F]{1,5})\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|[nrt\\])/g;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\\n": "\n", "\\r": "\r", "\\t": "\t", "\\\\": "\\" };

interface TestInput {
  readonly patterns: readonly PatternInput[];
  /** One string a line. */
  readonly text: string;
  readonly readsEscapes: boolean;
  readonly mode: Mode | undefined;
  readonly limits: Limits;
}

/** How one pattern fared on one string. */
export interface TestResult {
  /** `undefined` if the pattern cannot be read, or a limit was reached. */
  readonly isMatch: boolean | undefined;
  /** What a search finds in a string that matches. An SMT-LIB term, or a pattern that must span it, has no search. */
  readonly found: Outcome<readonly Match[]> | undefined;
}

/** How the strings fared. */
export interface TestResults {
  readonly rows: readonly { readonly text: string; readonly results: readonly TestResult[] }[];
  readonly untestedCount: number;
}

/** Tests the visitor's own strings against each pattern. */
export function* testStringsJob({ patterns, text, readsEscapes, mode, limits }: TestInput): Generator<TestResults> {
  const languages = patterns.map((pattern) => read(pattern).value);
  const sources = patterns.map(searchOf);
  const lines = text === "" ? [] : text.replace(/\n$/, "").split("\n");
  const rows = lines.slice(0, MAX_TESTED_STRINGS).map((line) => {
    const text = readsEscapes ? readEscapes(line) : line;
    const results = languages.map((language, index) => {
      const [isMatch, source] = [attempt(() => language?.matches(text, limits)).value, sources[index]];
      if (!isMatch || !source) return { isMatch, found: undefined };
      return { isMatch, found: attempt(() => findMatches(source, text, { ...limits, mode }).slice(0, MAX_MATCHES)) };
    });
    return { text, results };
  });
  yield { rows, untestedCount: lines.length - rows.length };
}

function readEscapes(line: string): string {
  return line.replace(
    ESCAPE,
    (written, braced?: string, unit?: string, byte?: string) =>
      SHORT_ESCAPES[written] ?? String.fromCodePoint(Number(`0x${braced ?? unit ?? byte}`)),
  );
}
