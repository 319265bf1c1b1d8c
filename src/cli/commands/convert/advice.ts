// What to do about a result that is long or refused. Each remedy is tried before it is offered.
import { LimitError, ReglangError } from "../../../core/errors.js";
import { readRust } from "../../../dialects/rust/read.js";
import { compiledSize, DEFAULT_SIZE_LIMIT } from "../../../dialects/rust/write-size.js";
import type { InputDialect, Reading } from "../../../input/pattern.js";
import { readPattern } from "../../../input/pattern.js";
import { ErrorInContext, withinLimits } from "../../failure.js";
import { limitsOf } from "../../options.js";
import { counted } from "../../output/layout.js";
import type { Terminal } from "../../output/terminal.js";
import type { ConvertOptions } from "./command.js";
import type { Conversion } from "./forms.js";

/** Converts some patterns. */
export type Converter = (readings: readonly Reading[], options: ConvertOptions) => Conversion;

/** A change to the patterns of one dialect that keeps what their author most likely meant. */
interface Edit {
  /** What to do, and what must be meant for it to be right. */
  advice(edited: readonly Reading[]): string;
  apply(reading: Reading): { source: string; flags: string };
}

/** A result is long if it has more characters than this, beyond twice those of its sources. */
const SLACK = 100;

const IF_ASCII = "if \\w, \\d, \\s and \\b are meant for ASCII";
const ASCII_IN_RUST: Readonly<Record<string, string>> = {
  "\\w": "[[:word:]]",
  "\\d": "[0-9]",
  "\\s": "[[:space:]]",
  "\\b": "(?-u:\\b)",
};

/** For each dialect, the first edit that leaves a pattern valid is the one that is tried. */
const EDITS: Partial<Record<InputDialect, readonly Edit[]>> = {
  js: [
    {
      advice: (edited) => `${ifUnicode(edited)}, the u flag`,
      apply: ({ source, flags }) => ({ source, flags: `${flags}u` }),
    },
    {
      advice: (edited) => `${ifUnicode(edited)}, the u flag without the needless backslashes that it forbids`,
      apply: ({ source, flags }) => ({ source: withoutNeedlessEscapes(source), flags: `${flags}u` }),
    },
  ],
  python: [
    {
      advice: () => `${IF_ASCII}, (?a) at the start`,
      apply: ({ source, flags }) => ({ source: `(?a)${source}`, flags }),
    },
  ],
  rust: [
    {
      advice: () => `${IF_ASCII}, (?-u) at the start`,
      apply: ({ source, flags }) => ({ source: `(?-u)${source}`, flags }),
    },
    {
      // Under (?-u), `.` and a negated class are invalid.
      advice: () => `${IF_ASCII}, writing them as ${Object.values(ASCII_IN_RUST).join(", ")}`,
      apply: ({ source, flags }) => ({ source: source.replace(/\\./gs, (text) => ASCII_IN_RUST[text] ?? text), flags }),
    },
  ],
};

/** The `u` flag changes what is counted, and with `i` which letters are cases of each other. */
function ifUnicode(edited: readonly Reading[]): string {
  const folding = edited.some(({ flags }) => flags.includes("i"))
    ? ", and case may follow Unicode, where ſ is an s"
    : "";
  return `if characters are meant to be counted, and not UTF-16 code units${folding}`;
}

/** Punctuation that has no meaning loses its backslash. A hyphen has one in a class. */
function withoutNeedlessEscapes(source: string): string {
  const bare = (text: string): string => (/^\\[ !"#%&',:;<=>@_`~]$/.test(text) ? text[1] : text);
  return source.replace(/\[(?:\\.|[^\\\]])*\]|\\./gs, (text) => (text === "\\-" ? "-" : text.replace(/\\./gs, bare)));
}

/** Prints a conversion, and what would make it shorter or let it be made. */
export async function printWithAdvice(
  convert: Converter,
  readings: readonly Reading[],
  options: ConvertOptions,
  terminal: Terminal,
): Promise<Conversion> {
  const result = withinLimits(() => convert(readings, options));
  if (result instanceof LimitError) {
    const remedies = remediesFor(Infinity, convert, readings, options).map((remedy) => `Note: ${remedy}.`);
    if (remedies.length === 0) throw result;
    // Nobody has tried whether a higher limit would do.
    const refusal = new LimitError(result.message.replace(/; raise it with .*/, ""), result.limit, result.value);
    throw new ErrorInContext("nothing was written", refusal, remedies.join("\n"));
  }
  await (options.json ? terminal.printJson(result.document) : terminal.print(result.text));

  const size = sizeOf(result);
  const isLong = size > readings.reduce((allowed, { source }) => allowed + 2 * source.length, SLACK);
  const remedies = isLong ? remediesFor(size, convert, readings, options) : [];
  if (remedies.length > 0) {
    await terminal.tell([`note: the result has ${counted(size, "character")}`, ...remedies.map((each) => `  ${each}`)]);
  }
  if (options.to === "rust") await warnOfSizeLimit(result, convert, readings, options, terminal);
  return result;
}

function sizeOf({ patterns }: Conversion): number {
  return patterns.reduce((size, text) => size + text.length, 0);
}

/** The changes that give a result of at most half the size. */
function remediesFor(
  size: number,
  convert: Converter,
  readings: readonly Reading[],
  options: ConvertOptions,
): string[] {
  const offer = (advice: string, ...input: Parameters<Converter>): string[] => {
    const other = attempt(() => convert(...input));
    if (other === undefined || 2 * sizeOf(other) > size) return [];
    return [`${advice} gives ${counted(other.patterns.length, "pattern")} of ${counted(sizeOf(other), "character")}`];
  };
  const split = { ...options, split: true };
  const remedies = canSplit(options) ? offer("--split", readings, split) : [];
  if (options.keepGroups && !options.approximate) {
    remedies.push(...offer("--approximate", readings, { ...options, approximate: true }));
  }
  for (const [dialect, edits] of Object.entries(EDITS)) {
    for (const edit of edits) {
      const edited = readings.map((reading) => {
        if (reading.dialect !== dialect) return reading;
        const { source, flags } = edit.apply(reading);
        const other = readPattern(source, { ...options, ...limitsOf(options), dialect: reading.dialect, flags });
        return other.outcome instanceof Error ? reading : other;
      });
      const changed = edited.filter((reading, index) => reading !== readings[index]);
      if (changed.length === 0) continue;
      const advice = edit.advice(changed);
      remedies.push(...offer(advice, edited, options));
      if (remedies.length === 0 && canSplit(options)) remedies.push(...offer(`${advice} with --split`, edited, split));
      break;
    }
  }
  return remedies;
}

function canSplit({ to, split, keepGroups }: ConvertOptions): boolean {
  return (to === "go" || to === "rust") && !split && !keepGroups;
}

async function warnOfSizeLimit(
  result: Conversion,
  convert: Converter,
  readings: readonly Reading[],
  options: ConvertOptions,
  terminal: Terminal,
): Promise<void> {
  const bytesOf = ({ patterns }: Conversion): number =>
    patterns.reduce((most, text) => Math.max(most, compiledSize(readRust(text, limitsOf(options)).body)), 0);
  const bytes = attempt(() => bytesOf(result)) ?? 0;
  if (bytes <= DEFAULT_SIZE_LIMIT) return;
  const fits =
    canSplit(options) && attempt(() => bytesOf(convert(readings, { ...options, split: true })) <= DEFAULT_SIZE_LIMIT);
  await terminal.warn(
    `the result takes about ${Math.ceil(bytes / 2 ** 20)} MiB once compiled, and the regex crate allows ` +
      `${DEFAULT_SIZE_LIMIT / 2 ** 20} by default; raise RegexBuilder::size_limit${fits ? ", or use --split" : ""}`,
  );
}

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof ReglangError) return undefined;
    throw error;
  }
}
