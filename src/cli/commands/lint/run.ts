import { resolve } from "node:path";
import { showPattern } from "../../../core/abbreviation.js";
import { escapeInvisible } from "../../../core/display.js";
import { PatternError, ReglangError } from "../../../core/errors.js";
import type { Dialect } from "../../../dialects/registry.js";
import type { FindOptions, FoundPattern } from "../../../files/found.js";
import { isMinified } from "../../../files/sniff.js";
import { Lines } from "../../../files/text/lines.js";
import { UNWRITTEN } from "../../../files/text/quoting.js";
import { RULE_NAMES, type RuleName } from "../../../lint/names.js";
import { type Use, usesOfFlags } from "../../../lint/uses.js";
import type { Fixed } from "../../../service/fix-loop.js";
import { lintFile } from "../../../service/lint-file.js";
import { Linter } from "../../../service/linter.js";
import { FileError, failureOf, type Status } from "../../failure.js";
import { diskProject, projectPath } from "../../files/project.js";
import { decodeBytes, detectFormat, READ_LANGUAGES, readBytes, whileParsing } from "../../files/read.js";
import { replaceFile } from "../../files/replace.js";
import { decoderOf, encodingOf, markedEncoding, resolveEncoding } from "../../input/encodings.js";
import { limitsOf } from "../../options.js";
import type { Terminal } from "../../output/terminal.js";
import { errorIn, readPatterns } from "../../patterns.js";
import { Log } from "./log.js";
import { checkUsage, type LintOptions } from "./options.js";
import { printPatch } from "./patch.js";
import { editBytes } from "./rewrite.js";
import { type Entry, walk } from "./walk.js";

/** In a file that the user named, a list of strings holds patterns if it is the whole file, or its key says so. */
const RULE_LIST_KEYS = /^$|pattern|rule/i;

/** `reglang lint` */
export async function runLint(paths: string[], options: LintOptions, terminal: Terminal): Promise<Status> {
  checkUsage(paths, options, terminal.host.directory);
  const run = new LintRun(options, terminal);
  await (options.pattern === undefined ? run.lintPaths(paths) : run.lintPattern(options.pattern));
  return run.log.end();
}

class LintRun {
  readonly log: Log;
  readonly #options: LintOptions;
  readonly #terminal: Terminal;
  readonly #encoding: string | undefined;
  readonly #rules: readonly RuleName[];
  readonly #linter: Linter;

  constructor(options: LintOptions, terminal: Terminal) {
    const { rule = RULE_NAMES, skip = [] } = options;
    this.#rules = RULE_NAMES.filter((name) => rule.includes(name) && !skip.includes(name));
    this.#options = options;
    this.#terminal = terminal;
    this.#encoding = resolveEncoding(options.encoding);
    this.#linter = new Linter(limitsOf(options));
    this.log = new Log(options, terminal);
  }

  async lintPattern(text: string): Promise<void> {
    const { dialect: given, mode, whole } = this.#options;
    const [reading] = readPatterns([text], { ...this.#options, dialect: given && [given] });
    const name = showPattern(text, 60);
    if (reading.outcome instanceof PatternError) throw errorIn(name, reading, reading.outcome);
    const { source, flags } = reading;
    const range = source === text ? { start: 0, end: text.length } : { start: 1, end: 1 + source.length };
    const uses: Use[] = whole ? ["whole"] : mode ? [mode] : usesOfFlags(flags);
    const pattern: FoundPattern = {
      ...{ dialect: reading.dialect as Dialect, source, flags, uses, warnings: reading.warnings, ...range },
      parts: [{ ...range, value: source, quoting: UNWRITTEN }],
      whyAssumed: given || source !== text ? undefined : "no --dialect is given",
    };
    const outcome = this.#linter.lintPattern(text, pattern, { rules: this.#rules, fixes: true });
    // There is no program here that a fix could change.
    const findings = outcome.findings.map((placed) => ({ ...placed, unsafe: undefined }));
    this.log.tally.patterns++;
    await this.log.outcome({ ...outcome, findings }, undefined, new Lines(text));
  }

  async lintPaths(paths: readonly string[]): Promise<void> {
    const { log } = this;
    const all = walk(paths, this.#options.ignore ?? [], this.#terminal.host);
    const entries = all.filter(({ isSkipped }) => !isSkipped);
    for (const { path } of all.filter(({ isSkipped }) => isSkipped)) {
      log.tally.addSkipped(path);
      if (this.#options.verbose) await log.note(`${escapeInvisible(path)}: files of this kind are not read`);
    }
    if (entries.length === 0) await log.note(`no file to lint was found; those of ${READ_LANGUAGES} are read`);
    for (const [index, entry] of entries.entries()) {
      if (this.#terminal.isClosed) return;
      try {
        if (entry.error) throw entry.error;
        await this.#lintFile(entry, `Linting file ${index + 1} of ${entries.length}`);
      } catch (error) {
        if (!(error instanceof ReglangError) || this.#terminal.isClosed) throw error;
        log.tally.unread++;
        log.tally.lacksNamedFile ||= entry.isNamed;
        await log.note(failureOf(error).message.replaceAll("\n", ". ").replaceAll(".. ", ". "), entry.isNamed);
      }
    }
  }

  async #lintFile({ path, isNamed }: Entry, progress: string): Promise<void> {
    const [name, { log }, { directory }] = [escapeInvisible(path), this, this.#terminal.host];
    const { fix, diff, unsafeFixes, field, dialect, comments, literals, whole, verbose } = this.#options;
    this.#terminal.progress(progress);
    const bytes = readBytes(path, directory);
    const text = await decodeBytes(bytes, name, this.#encoding);
    const format = detectFormat(name, text);
    if (!isNamed && /\.[cm]?jsx?$/i.test(path) && isMinified(text)) {
      log.tally.minified++;
      if (verbose) await log.note(`${name}: a minified file is read only if it is named`);
      return;
    }
    const stringLists = isNamed ? RULE_LIST_KEYS : undefined;
    const options: FindOptions = {
      path: projectPath(path, directory),
      field,
      dialect,
      comments,
      literals,
      whole,
      stringLists,
    };
    const isAsciiOnly = !encodingOf(bytes, this.#encoding).startsWith("utf-");
    const request = { text, format, options, rules: this.#rules };
    const report = await whileParsing(name, text, format, () =>
      lintFile(fix || diff ? { ...request, fix: { unsafe: unsafeFixes, isAsciiOnly } } : request, {
        linter: this.#linter,
        project: diskProject(this.#encoding),
        onPattern: (line) => this.#terminal.progress(`${progress}, line ${line}`),
      }),
    );
    const final = report.fixed && (await this.#write(path, bytes, report.fixed)) ? report.fixed : report;
    const lines = new Lines(final.text);
    await log.file({ name, format, lines, ...final.found }, isNamed);
    await log.outcome(final.outcome, path, lines);
  }

  /** Writes the fixes or prints their patch, and tells whether the file now has the fixed text. */
  async #write(path: string, before: Buffer, { text, passes, count }: Fixed): Promise<boolean> {
    const [name, { log }] = [escapeInvisible(path), this];
    if (count === 0) return true;
    try {
      const after = passes.reduce((bytes, edits) => editBytes(bytes, edits, this.#encoding), before);
      if ((await decodeBytes(after, name, this.#encoding)) !== text)
        throw new FileError(`${name}: the file is left as it was: its encoding cannot hold the fixes`);
      if (this.#options.diff) await printPatch(path, this.#rawText(before), this.#rawText(after), this.#terminal);
      else await replaceFile(resolve(this.#terminal.host.directory, path), name, before, after);
      log.tally[this.#options.diff ? "fixable" : "fixed"] += count;
      return !this.#options.diff;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      await log.note(failureOf(error).message, true);
      return false;
    }
  }

  /** A file's text with its own line ends and its byte-order mark, which a patch must match. */
  #rawText(bytes: Buffer): string {
    const text = decoderOf(encodingOf(bytes, this.#encoding)).decode(bytes, { stream: true });
    return markedEncoding(bytes) ? `\ufeff${text}` : text;
  }
}
