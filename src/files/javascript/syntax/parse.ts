import { type ParseError, type ParserPlugin, parse } from "@babel/parser";
import type { Program } from "estree";
import type { Range } from "../../text/parts.js";

/** The syntax of a script. JavaScript takes JSX and Flow too. TypeScript reads `<T>x` as a cast unless it is `tsx`. */
export type Syntax = "js" | "ts" | "tsx";

/** A tree, which lacks the `skipped` stretches if there is a `syntaxError`. */
export interface Parsed {
  readonly program: Program;
  readonly syntaxError?: number;
  readonly skipped: readonly Range[];
}

const COMMON: ParserPlugin[] = [
  ["estree", { classFeatures: true }],
  "decoratorAutoAccessors",
  "deferredImportEvaluation",
  "deprecatedImportAssert",
  "exportDefaultFrom",
  "sourcePhaseImports",
];

/** The plugins to try in turn. Flow comes last, since it reads some valid JavaScript in another way. */
const PLUGINS: Readonly<Record<Syntax, readonly ParserPlugin[][]>> = {
  js: [
    ["jsx", "decorators"],
    ["jsx", "decorators-legacy", "flow"],
  ],
  ts: [
    ["typescript", "decorators-legacy"],
    ["typescript", "decorators"],
  ],
  tsx: [
    ["typescript", "jsx", "decorators-legacy"],
    ["typescript", "jsx", "decorators"],
  ],
};

/** The errors after which Babel goes on with a guess. Its others, such as a name declared twice, leave the tree whole. */
const GUESSED = /^(?:MissingSemicolon|UnexpectedToken|Unterminated\w+)$/;
const MAX_SKIPS = 8;

/** Parses a stretch of a file. What does not parse is skipped: a few lines or a few top-level statements, or else all. */
export function parseScript(text: string, range: Range, syntax: Syntax): Parsed {
  const code = text.slice(range.start, range.end);
  const parseAs = (edited: string) => attempt(edited, range.start, syntax);
  const first = parseAs(code);
  if (typeof first !== "number") return { program: first, skipped: [] };

  /** Blanks out the stretch between two boundaries that holds the error, until there is none. */
  function skipping(boundary: RegExp, firstError: number): Parsed | undefined {
    const starts = Array.from(code.matchAll(boundary), ({ index }) => index);
    const skipped: Range[] = [];
    let [rest, error] = [code, firstError];
    while (skipped.length < MAX_SKIPS) {
      const last = Math.min(error, rest.trimEnd().length - 1);
      const index = starts.findLastIndex((start) => start <= last);
      const [start, end] = [starts[index] ?? 0, starts[index + 1] ?? code.length];
      skipped.push({ start: range.start + start, end: range.start + end });
      rest = rest.slice(0, start) + "\n".repeat(end - start) + rest.slice(end);
      const next = parseAs(rest);
      if (typeof next !== "number") return { program: next, skipped };
      error = next;
    }
    return undefined;
  }

  const lossOf = ({ skipped }: Parsed) => skipped.reduce((sum, { start, end }) => sum + end - start, 0);
  const ways = [/^/gm, /^(?=[\w$@])/gm].flatMap((boundary) => skipping(boundary, first) ?? []);
  const [best = { program: parseAs("") as Program, skipped: [range] }] = ways.sort((a, b) => lossOf(a) - lossOf(b));
  return { ...best, syntaxError: range.start + first };
}

/** The tree, or else the furthest offset in `code` at which a set of plugins fails. */
function attempt(code: string, startIndex: number, syntax: Syntax): Program | number {
  let furthest = 0;
  for (const plugins of PLUGINS[syntax]) {
    try {
      const { program, errors } = parse(code, {
        plugins: [...COMMON, ...plugins],
        sourceType: "unambiguous",
        startIndex,
        ranges: true,
        attachComment: false,
        errorRecovery: true,
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
      });
      const guess = errors?.find(({ reasonCode }) => GUESSED.test(reasonCode));
      if (guess === undefined) return program as unknown as Program;
      furthest = Math.max(furthest, guess.loc.index - startIndex);
    } catch (error) {
      if (!(error instanceof SyntaxError && "loc" in error)) throw error;
      furthest = Math.max(furthest, (error as ParseError).loc.index - startIndex);
    }
  }
  return furthest;
}
