import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { showPattern } from "../../../core/abbreviation.js";
import { escapeInvisible } from "../../../core/display.js";
import { PatternError, ReglangError } from "../../../core/errors.js";
import { countUnresolved, type FoundPattern } from "../../../files/found.js";
import { isMinified } from "../../../files/sniff.js";
import { Lines } from "../../../files/text/lines.js";
import { UNWRITTEN } from "../../../files/text/quoting.js";
import { splitLiteral } from "../../../input/js-literal.js";
import { RULE_NAMES, type RuleName } from "../../../lint/names.js";
import { usesOfJs } from "../../../lint/uses.js";
import type { Mode } from "../../../matches/execution/match-finder.js";
import { failureOf, type Status, UsageError } from "../../failure.js";
import { type FileOptions, reportFormatOf } from "../../files/options.js";
import { whyInvalid } from "../../files/pattern-text.js";
import { decodeBytes, detectFormat, parseFile, READ_LANGUAGES, readBytes, syntaxWarning } from "../../files/read.js";
import { resolveEncoding } from "../../input/encodings.js";
import { limitsOf } from "../../options.js";
import type { Terminal } from "../../output/terminal.js";
import { errorIn, readPatterns } from "../../patterns.js";
import { githubReporter, sarifReporter } from "./ci-reports.js";
import { applyFixes } from "./fix.js";
import { Linter, type OpenPattern, type Outcome } from "./linter.js";
import { jsonReporter, type Reporter, textReporter } from "./report.js";
import { replaceFile } from "./rewrite.js";
import { Tally } from "./tally.js";
import { type Entry, walk } from "./walk.js";

interface LintOptions extends FileOptions {
  readonly pattern?: string;
  readonly mode?: Mode;
  readonly rule?: readonly RuleName[];
  readonly skip?: readonly RuleName[];
  readonly ignore?: readonly string[];
  readonly fix?: boolean;
  readonly format?: keyof typeof REPORTERS;
}

const REPORTERS = { text: textReporter, json: jsonReporter, sarif: sarifReporter, github: githubReporter };

/** In a file that the user named, a list of strings holds patterns if it is the whole file, or its key says so. */
const RULE_LIST_KEYS = /^$|pattern|rule/i;

/** `reglang lint` */
export async function runLint(paths: string[], options: LintOptions, terminal: Terminal): Promise<Status> {
  const { pattern, fix, mode } = options;
  if ((pattern === undefined) === (paths.length === 0))
    throw new UsageError("name files or folders, or give --pattern");
  if (pattern !== undefined && fix) throw new UsageError("--fix rewrites files, so it does not go with --pattern");
  if (pattern === undefined && mode)
    throw new UsageError("--mode goes with --pattern; in a file, the code shows the mode");
  const literal = paths.find(
    (path) => splitLiteral(path) && /[\\^$*+?|[(]/.test(path) && !existsSync(resolve(terminal.host.directory, path)),
  );
  if (literal) throw new UsageError(`${showPattern(literal, 60)} is not a file; to lint one pattern, give --pattern`);
  const run = new LintRun(options, terminal);
  await (pattern === undefined ? run.lintPaths(paths) : run.lintPattern(pattern));
  return run.end();
}

class LintRun {
  readonly #options: LintOptions;
  readonly #terminal: Terminal;
  readonly #encoding: string | undefined;
  readonly #linter: Linter;
  readonly #reporter: Reporter;
  readonly #tally = new Tally();

  constructor(options: LintOptions, terminal: Terminal) {
    const { rule = RULE_NAMES, skip = [] } = options;
    const rules = RULE_NAMES.filter((name) => rule.includes(name) && !skip.includes(name));
    this.#options = options;
    this.#terminal = terminal;
    this.#encoding = resolveEncoding(options.encoding);
    this.#linter = new Linter(rules, limitsOf(options));
    this.#reporter = REPORTERS[reportFormatOf(options)](terminal);
  }

  async lintPattern(text: string): Promise<void> {
    const { dialect: given, mode } = this.#options;
    const [reading] = readPatterns([text], { ...this.#options, dialect: given && [given] });
    const name = showPattern(text, 60);
    if (reading.outcome instanceof PatternError) throw errorIn(name, reading, reading.outcome);
    for (const warning of reading.warnings) await this.#terminal.warn(`${name} ${warning}`);
    const { source, flags } = reading;
    const range = source === text ? { start: 0, end: text.length } : { start: 1, end: 1 + source.length };
    const parts = [{ ...range, value: source, quoting: UNWRITTEN }];
    const uses = mode ? [mode] : usesOfJs(flags);
    const pattern = { dialect: reading.dialect, source, flags, uses, parts, ...range } as FoundPattern;
    const lines = new Lines(text);
    this.#tally.patterns++;
    await this.#report(this.#linter.lint(lines, [pattern]), undefined, lines);
  }

  async lintPaths(paths: readonly string[]): Promise<void> {
    const entries = walk(paths, this.#options.ignore ?? [], this.#terminal.host.directory);
    if (entries.length === 0) await this.#note(`no file to lint was found; those of ${READ_LANGUAGES} are read`);
    for (const [index, entry] of entries.entries()) {
      if (this.#terminal.isClosed) return;
      try {
        if (entry.error) throw entry.error;
        await this.#lintFile(entry, `Linting file ${index + 1} of ${entries.length}`);
      } catch (error) {
        if (!(error instanceof ReglangError) || this.#terminal.isClosed) throw error;
        this.#tally.unread++;
        this.#tally.lacksNamedFile ||= entry.isNamed;
        await this.#note(failureOf(error).message.replaceAll("\n", ". ").replaceAll(".. ", ". "), entry.isNamed);
      }
    }
  }

  async end(): Promise<Status> {
    await this.#reporter.end(this.#tally.summary);
    return this.#tally.status;
  }

  async #lintFile({ path, isNamed }: Entry, progress: string): Promise<void> {
    const [name, tally, { directory }] = [escapeInvisible(path), this.#tally, this.#terminal.host];
    this.#terminal.progress(progress);
    const bytes = readBytes(path, directory);
    const text = await decodeBytes(bytes, name, this.#encoding);
    const format = detectFormat(name, text);
    if (!isNamed && format === "js" && isMinified(text)) {
      tally.minified++;
      return;
    }
    const findOptions = { ...this.#options, stringLists: isNamed ? RULE_LIST_KEYS : undefined };
    let file = await parseFile(name, text, format, findOptions);
    const warning = syntaxWarning(file);
    if (warning !== undefined) await this.#note(warning);
    let outcome = this.#linter.lint(file.lines, file.patterns, ({ start }) =>
      this.#terminal.progress(`${progress}, line ${file.lines.lineAt(start)}`),
    );

    if (this.#options.fix) {
      const read = async (edited: Buffer) =>
        parseFile(name, await decodeBytes(edited, name, this.#encoding), format, findOptions);
      const fixed = await applyFixes({ bytes, file }, this.#linter, read, this.#encoding);
      try {
        if (fixed.count > 0) replaceFile(resolve(directory, path), name, bytes, fixed.bytes);
        [file, outcome] = [fixed.file, fixed.outcome];
        tally.fixed += fixed.count;
      } catch (error) {
        await this.#note(failureOf(error).message, true);
      }
    }
    tally.files++;
    tally.patterns += file.patterns.length + countUnresolved(file, "unparsed");
    tally.undecided += countUnresolved(file, "unparsed");
    tally.dynamic += countUnresolved(file, "dynamic");
    await this.#report(outcome, path, file.lines);
  }

  async #report({ findings, open }: Outcome, path: string | undefined, lines: Lines): Promise<void> {
    this.#tally.findings += findings.length;
    await this.#reporter.add(
      findings.toSorted((a, b) => a.places[0].start.offset - b.places[0].start.offset),
      path,
      lines,
    );
    for (const each of open) {
      this.#tally[each.error instanceof PatternError ? "invalid" : "undecided"]++;
      const { line, column } = lines.positionAt(each.pattern.start);
      await this.#note(`${path === undefined ? "" : `${escapeInvisible(path)}:${line}:${column}: `}${reasonOf(each)}`);
    }
  }

  async #note(message: string, isError = false): Promise<void> {
    this.#reporter.note?.(message);
    await (isError ? this.#terminal.error(message) : this.#terminal.warn(message));
  }
}

function reasonOf({ pattern, error }: OpenPattern): string {
  if (error instanceof PatternError) return whyInvalid(pattern, error);
  return `undecided: ${failureOf(error).message.split("\n")[0]}`;
}
