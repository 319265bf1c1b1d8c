// What to do about a result that is long or refused. Each remedy is tried before it is offered.
import { LimitError, ReglangError } from "../../../core/errors.js";
import { CHECKS_DIALECTS, DIALECTS, dialectNamed, isDialect } from "../../../dialects/registry.js";
import type { Reading } from "../../../input/pattern.js";
import { readPattern } from "../../../input/pattern.js";
import { ErrorInContext, withinLimits } from "../../failure.js";
import { limitsOf } from "../../options.js";
import { counted } from "../../output/layout.js";
import type { Terminal } from "../../output/terminal.js";
import type { ConvertOptions } from "./command.js";
import type { Conversion } from "./forms.js";

/** Converts some patterns. */
export type Converter = (readings: readonly Reading[], options: ConvertOptions) => Conversion;

/** A result is long if it has more characters than this, beyond twice those of its sources. */
const SLACK = 100;

/** Prints a conversion, and what would make it shorter or let it be made. */
export async function printWithAdvice(
  convert: Converter,
  readings: readonly Reading[],
  options: ConvertOptions,
  terminal: Terminal,
): Promise<void> {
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
  await warnOfSizeLimit(result, convert, readings, options, terminal);
  for (const warning of result.warnings?.() ?? []) await terminal.warn(warning);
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
  if (!options.approximate) {
    remedies.push(...offer("--approximate", readings, { ...options, approximate: true }));
  }
  for (const dialect of DIALECTS) {
    for (const edit of dialectNamed(dialect).simplifications?.() ?? []) {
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
  return CHECKS_DIALECTS.includes(to) && !split && !keepGroups;
}

async function warnOfSizeLimit(
  result: Conversion,
  convert: Converter,
  readings: readonly Reading[],
  options: ConvertOptions,
  terminal: Terminal,
): Promise<void> {
  const findSizeProblem = isDialect(options.to) ? dialectNamed(options.to).findSizeProblem : undefined;
  const problemOf = ({ patterns }: Conversion): string | undefined =>
    patterns.map((text) => findSizeProblem?.(text, limitsOf(options))).find(Boolean);
  const problem = attempt(() => problemOf(result));
  if (problem === undefined) return;
  const fits = canSplit(options) && attempt(() => !problemOf(convert(readings, { ...options, split: true })));
  await terminal.warn(`the result ${problem}${fits ? ", or use --split" : ""}`);
}

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof ReglangError) return undefined;
    throw error;
  }
}
