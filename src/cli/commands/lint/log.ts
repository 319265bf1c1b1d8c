import { escapeInvisible } from "../../../core/display.js";
import type { UnresolvedPattern } from "../../../files/found.js";
import type { Lines } from "../../../files/text/lines.js";
import type { Range } from "../../../files/text/parts.js";
import { defaultLevelOf } from "../../../lint/names.js";
import type { Outcome } from "../../../service/outcome.js";
import { forTerminal, type Status } from "../../failure.js";
import { reportFormatOf } from "../../files/options.js";
import { whyInvalid } from "../../files/pattern-text.js";
import { type PatternFile, syntaxWarning } from "../../files/read.js";
import type { Terminal } from "../../output/terminal.js";
import { githubReporter } from "./github.js";
import type { LintOptions } from "./options.js";
import { jsonReporter, type Reporter, textReporter } from "./report.js";
import { sarifReporter } from "./sarif.js";
import { Tally } from "./tally.js";

const REPORTERS = { text: textReporter, json: jsonReporter, sarif: sarifReporter, github: githubReporter };

/** One `--dialect` settles all of a file's doubts about its engine, so a few show the need. */
const MAX_ENGINE_DOUBTS = 3;

/** Tells of a run as it goes, and counts. Findings go to the reporter, and all else to standard error. */
export class Log {
  readonly tally = new Tally();
  readonly #options: LintOptions;
  readonly #terminal: Terminal;
  readonly #reporter: Reporter;

  constructor(options: LintOptions, terminal: Terminal) {
    this.#options = options;
    this.#terminal = terminal;
    // With `--diff`, standard output holds the patch alone.
    const silent: Reporter = { add: async () => undefined, end: (summary) => terminal.tell(summary) };
    this.#reporter = options.diff ? silent : REPORTERS[reportFormatOf(options)](terminal);
  }

  /** Tells of what was not read in a file. */
  async file(file: PatternFile, isNamed: boolean): Promise<void> {
    const { name, lines, foreign, unresolved } = file;
    const { verbose } = this.#options;
    this.tally.addFile(file);
    const warning = syntaxWarning(file);
    if (warning !== undefined) await this.note(warning);
    if (foreign && (isNamed || verbose))
      await this.note(`${name}: this is ${foreign.kind}, and reglang lacks its engine, ${foreign.engine}`);
    for (const each of verbose ? unresolved : [])
      await this.note(`${placeOf(name, lines, each)}${whyUnresolved(each)}`);
  }

  /** Tells of the findings of a file, or of `--pattern`, which has no path. */
  async outcome({ findings, open, doubts }: Outcome, path: string | undefined, lines: Lines): Promise<void> {
    const [{ fix, diff, unsafeFixes, verbose }, { tally }] = [this.#options, this];
    const name = path && escapeInvisible(path);
    tally.findings += findings.length;
    tally.errors += findings.filter(({ finding }) => defaultLevelOf(finding.rule) === "error").length;
    if ((fix || diff) && !unsafeFixes) tally.unsafe += findings.filter(({ edits, unsafe }) => edits && unsafe).length;
    const sorted = findings.toSorted((a, b) => a.places[0].start - b.places[0].start);
    await this.#reporter.add({ findings: sorted, path, lines, isFixed: fix === true });
    for (const { pattern, error } of open) {
      const isInvalid = error.name === "PatternError";
      tally[isInvalid ? "invalid" : "undecided"]++;
      const reason = isInvalid ? whyInvalid(pattern, error) : `undecided: ${forTerminal(error).message.split("\n")[0]}`;
      await this.note(placeOf(name, lines, pattern) + reason);
    }
    const doubtedBefore = tally.doubted;
    for (const { pattern, cause, message } of doubts) {
      if (cause === "engine" && ++tally.doubted > doubtedBefore + MAX_ENGINE_DOUBTS && !verbose) continue;
      await this.note(`${placeOf(name, lines, pattern)}the pattern ${message}`);
    }
  }

  /** Tells of something that is no finding, on one line. */
  async note(message: string, isError = false): Promise<void> {
    this.#reporter.note?.(message, isError);
    await (isError ? this.#terminal.error(message) : this.#terminal.warn(message));
  }

  /** Gives the summary, and the exit status. */
  async end(): Promise<Status> {
    const { summary, status, hasBadInput } = this.tally;
    await this.#reporter.end(summary, status, !hasBadInput);
    return status;
  }
}

function placeOf(name: string | undefined, lines: Lines, { start }: Range): string {
  const { line, column } = lines.positionAt(start);
  return name === undefined ? "" : `${name}:${line}:${column}: `;
}

function whyUnresolved({ cause, detail }: UnresolvedPattern): string {
  const reason = {
    dynamic: "the pattern is built at run time",
    engine: "the pattern is for an engine that reglang lacks",
    unparsed: "the pattern is in code that could not be parsed",
  }[cause];
  return detail === undefined ? reason : `${reason}: ${escapeInvisible(detail)}`;
}
