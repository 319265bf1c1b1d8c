import type { Limits } from "reglang";
import { type PatternInput, read } from "../pattern.js";
import { attempt } from "../problem.js";

const MAX_TESTED_STRINGS = 200;
const ESCAPE = /\\(?:u\{(10[\da-fA-F]{4}|[\da-fA-F]{1,5})\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|[nrt\\])/g;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\\n": "\n", "\\r": "\r", "\\t": "\t", "\\\\": "\\" };

interface TestInput {
  readonly patterns: readonly PatternInput[];
  /** One string a line. */
  readonly text: string;
  readonly readsEscapes: boolean;
  readonly limits: Limits;
}

/** How the strings fared. */
export interface TestResults {
  /** For each pattern, whether it matches: `undefined` if it cannot be read or a limit was reached. */
  readonly rows: readonly { readonly text: string; readonly matches: readonly (boolean | undefined)[] }[];
  readonly untestedCount: number;
}

/** Tests the visitor's own strings against each pattern. */
export function* testStringsJob({ patterns, text, readsEscapes, limits }: TestInput): Generator<TestResults> {
  const languages = patterns.map((pattern) => read(pattern).value);
  const lines = text === "" ? [] : text.replace(/\n$/, "").split("\n");
  const rows = lines.slice(0, MAX_TESTED_STRINGS).map((line) => {
    const text = readsEscapes ? readEscapes(line) : line;
    return { text, matches: languages.map((language) => attempt(() => language?.matches(text, limits)).value) };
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
