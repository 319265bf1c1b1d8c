import { escapeInvisible } from "../../../core/display.js";
import { ReglangError } from "../../../core/errors.js";
import { isMinified } from "../../../files/sniff.js";
import { Lines } from "../../../files/text/lines.js";
import type { Fixed } from "../../../service/fix-loop.js";
import { lintFile } from "../../../service/lint-file.js";
import { Linters } from "../../../service/linter.js";
import { findOptionsOf } from "../../files/options.js";
import { diskProject, projectPath } from "../../files/project.js";
import { decodeBytes, detectFormat, readBytes, whileParsing, withoutParsing } from "../../files/read.js";
import { type Reading, readingOf, Snapshot } from "../../files/snapshot.js";
import { encodingOf } from "../../input/encodings.js";
import { limitsOf } from "../../options.js";
import { isChosen, type LintOptions } from "./options.js";
import { type FileResult, type FileTask, ResultBuilder } from "./result.js";

/** A file's result, with all that was read for it. Without `readings`, another run may give another result. */
export interface Linted {
  readonly result: FileResult;
  readonly readings?: readonly Reading[];
}

/** What only the main thread can do while a file is linted. */
export interface Hooks {
  /** Is told the line of each pattern before it is judged. */
  onPattern?(line: number): void;
  /** Writes the fixes or prints their patch, and tells whether the file now has the fixed text. */
  write?(path: string, before: Buffer, fixed: Fixed, builder: ResultBuilder): Promise<boolean>;
}

/** In a file that the user named, a list of strings holds patterns if it is the whole file, or its key says so. */
export const RULE_LIST_KEYS = /^$|pattern|rule/i;

/** Lints files from the disk, one at a time. Each thread has its own. */
export class FileLinter {
  readonly #options: LintOptions;
  readonly #directory: string;
  readonly #linters: Linters;
  readonly #snapshot: Snapshot;

  constructor(options: LintOptions, directory: string) {
    this.#options = options;
    this.#directory = directory;
    this.#linters = new Linters(limitsOf(options));
    this.#snapshot = new Snapshot(options.encoding);
  }

  async lint(task: FileTask, hooks: Hooks = {}): Promise<Linted> {
    const builder = new ResultBuilder(task, this.#options);
    const readings = new Set<Reading>();
    let isHurried = false;
    try {
      isHurried = await this.#lint(task, builder, readings, hooks);
    } catch (error) {
      if (!(error instanceof ReglangError)) throw error;
      builder.addFailure(error);
    }
    return { result: builder.result, readings: isHurried || readings.size === 0 ? undefined : [...readings] };
  }

  /** Tells whether the result depends on the clock. */
  async #lint(task: FileTask, builder: ResultBuilder, readings: Set<Reading>, hooks: Hooks): Promise<boolean> {
    const { path, isNamed, settings, known } = task;
    const { encoding, unsafeFixes, writeBaseline, verbose } = this.#options;
    const [name, place] = [escapeInvisible(path), projectPath(path, this.#directory)];
    const bytes = readBytes(path, this.#directory);
    readings.add(readingOf(place, bytes));
    const text = await decodeBytes(bytes, name, encoding);
    const format = detectFormat(name, text);
    if (!isNamed && /\.[cm]?jsx?$/i.test(path) && isMinified(text)) {
      builder.count("minified");
      if (verbose) builder.note(`${name}: a minified file is read only if it is named`);
      return false;
    }
    const stringLists = isNamed || settings.isDeclared ? RULE_LIST_KEYS : undefined;
    const request = {
      ...{ text, format, known, fixes: !writeBaseline },
      options: { ...findOptionsOf(this.#options, settings), path: place, stringLists },
      rules: settings.rules.filter((rule) => isChosen(rule, this.#options)),
      fix: hooks.write && { unsafe: unsafeFixes, isAsciiOnly: !encodingOf(bytes, encoding).startsWith("utf-") },
    };
    // A file that is named is always parsed, so that its syntax errors are told of.
    const empty = isNamed ? undefined : withoutParsing(name, text, format, request.options);
    if (empty) {
      builder.addFile(empty);
      builder.addOutcome({ findings: [], open: [], doubts: [], unused: known }, empty.lines);
      return false;
    }
    const report = await whileParsing(name, text, format, () =>
      lintFile(request, {
        linter: this.#linters.with(settings.lint),
        // A fix changes what later files import.
        project: hooks.write ? diskProject(encoding) : this.#snapshot.project(readings),
        onPattern: hooks.onPattern,
      }),
    );
    const final = report.fixed && (await hooks.write?.(path, bytes, report.fixed, builder)) ? report.fixed : report;
    const lines = new Lines(final.text);
    builder.addFile({ name, format, lines, ...final.found });
    builder.addOutcome(final.outcome, lines);
    return final.outcome.isHurried === true;
  }
}
