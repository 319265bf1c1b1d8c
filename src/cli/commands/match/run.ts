import { LimitError } from "../../../core/errors.js";
import { Budget, checkStringLength } from "../../../core/limits.js";
import { treeOf } from "../../../dialects/registry.js";
import { groupsByName } from "../../../matches/comparison/names.js";
import type { Mode } from "../../../matches/execution/match-finder.js";
import { PatternFinder } from "../../../matches/execution/pattern-finder.js";
import { FileError, failureOf, Status, UsageError, withinLimits } from "../../failure.js";
import { type Input, openInput, STANDARD_INPUT } from "../../input/input.js";
import { limitsOf, type PatternOptions } from "../../options.js";
import { table } from "../../output/layout.js";
import { type Terminal, toJson } from "../../output/terminal.js";
import { languagesOf, readingCells, readPatterns } from "../../patterns.js";
import { findInUtf8 } from "./bytes.js";
import { drawMatch, type Passage, reportsOf } from "./report.js";

interface MatchCommandOptions extends PatternOptions {
  readonly multiline?: boolean;
  readonly mode: Mode;
  readonly encoding?: string;
}

/** A matcher that holds more states than this is made anew, so that memory stays bounded on any amount of text. */
const MAX_KEPT_STATES = 20_000;
/** Groups in lookarounds can overlap, so one line's reports can be far longer than the line. */
const MAX_HELD_OUTPUT = 1 << 16;

/** `reglang match` */
export async function runMatch(
  [text, ...files]: string[],
  options: MatchCommandOptions,
  terminal: Terminal,
): Promise<Status> {
  const [reading] = readPatterns([text], options);
  const { dialect, source, flags } = reading;
  if (dialect === "smt") throw new UsageError("an SMT-LIB term has no matches; give a pattern in another dialect");
  await languagesOf([reading], terminal);
  if (!options.json) await terminal.tell(table([readingCells(reading, options)]));
  const limits = limitsOf(options);
  const tree = treeOf({ dialect, source, flags }, { ...limits, nestLimit: options.nestLimit });
  const names = new Map(
    [...groupsByName(tree)].flatMap(([name, groups]) => groups.map((group) => [group, name] as const)),
  );

  // Under a one-byte encoding such as latin1, each character is a byte already.
  const readsUtf8 = tree.alphabet.max === 0xff && /^utf/i.test(options.encoding ?? "utf-8");

  let finder: PatternFinder | undefined;
  let count = 0;
  let status: Status | undefined;
  const complain = async (message: string): Promise<void> => {
    status = Status.badInput;
    await terminal.error(message);
  };
  const search = async (passages: readonly Passage[]): Promise<void> => {
    let output = "";
    for (const passage of passages) {
      const budget = new Budget(limits);
      if (finder === undefined || finder.size > MAX_KEPT_STATES)
        finder = new PatternFinder(tree, budget, options.whole);
      const find = (subject: string) => finder?.find(subject, options.mode, 0, budget) ?? [];
      const matches = withinLimits(() => (readsUtf8 ? findInUtf8(passage.text, find) : find(passage.text)));
      if (matches instanceof LimitError)
        await complain(`${passage.file}:${passage.line}: ${failureOf(matches).message}`);
      for (const report of matches instanceof LimitError ? [] : reportsOf(passage, matches, names)) {
        output += options.json
          ? `${count > 0 ? "," : "["}\n${toJson(report.data)}`
          : drawMatch(report, files.length > 1, terminal);
        count++;
        if (output.length < MAX_HELD_OUTPUT) continue;
        await terminal.write(output);
        output = "";
        if (terminal.isClosed) return;
      }
    }
    await terminal.write(output);
  };

  for (const operand of files.length > 0 ? files : [STANDARD_INPUT]) {
    try {
      const input = openInput(operand, options.encoding, terminal.host, options.multiline);
      for await (const passages of passagesOf(input, options.multiline === true)) {
        await search(passages);
        if (terminal.isClosed) return Status.success;
      }
    } catch (error) {
      if (!(error instanceof FileError || error instanceof LimitError)) throw error;
      await complain(failureOf(error).message);
    }
  }
  if (options.json) await terminal.print(count > 0 ? "\n]" : "[]");
  return status ?? (count > 0 ? Status.success : Status.negative);
}

/** The lines of an input as they arrive, or all of it as one text. */
async function* passagesOf({ name: file, text: chunks }: Input, isOneText: boolean): AsyncGenerator<Passage[]> {
  let rest = "";
  let line = 1;
  for await (const chunk of chunks) {
    const lines = isOneText ? [chunk] : chunk.split("\n");
    lines[0] = rest + lines[0];
    checkStringLength(lines[0].length);
    rest = lines.pop() as string;
    yield lines.map((text) => ({ file, line: line++, text }));
  }
  if (rest !== "" || isOneText) yield [{ file, line, text: rest }];
}
