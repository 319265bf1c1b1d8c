import type { BacktrackingReport } from "../../../backtracking/check.js";
import type { FileSettings } from "../../../configuration/configuration.js";
import { ReglangError } from "../../../core/errors.js";
import { countUnresolved, type FoundPattern } from "../../../files/found.js";
import { groupBy } from "../../../files/group.js";
import { type Leftovers, pairAcrossFiles, pairPatterns } from "../../../files/pairing.js";
import type { Range } from "../../../files/text/parts.js";
import { Linters } from "../../../service/linter.js";
import { failureOf, type Status, UsageError } from "../../failure.js";
import { type FileOptions, reportFormatOf } from "../../files/options.js";
import { syntaxWarning } from "../../files/read.js";
import { loadConfiguration, pathIn } from "../../files/setup.js";
import { resolveEncoding } from "../../input/encodings.js";
import { limitsOf } from "../../options.js";
import type { Terminal } from "../../output/terminal.js";
import { compareChains } from "./chains.js";
import { type Change, changeOf } from "./change.js";
import { newlyUnresolved, type ReadVersion, type ReadVersions, readVersions } from "./read.js";
import { conclusionOf, Report } from "./report.js";
import { Summary } from "./summary.js";
import { changedFiles, namedFiles, type Versions } from "./versions.js";

interface DiffOptions extends FileOptions {
  readonly git?: boolean;
  readonly config?: string;
  readonly format?: "text" | "json" | "markdown";
}

/** The patterns of a file's version that have no partner in the other. */
interface Unpaired extends Leftovers {
  readonly file: ReadVersion;
}

/** `reglang diff` */
export async function runDiff(operands: string[], given: DiffOptions, terminal: Terminal): Promise<Status> {
  const format = reportFormatOf(given);
  const options = { ...given, encoding: resolveEncoding(given.encoding) };
  if (options.git ? operands.length > 1 : operands.length !== 2) {
    throw new UsageError("name the old and the new file, or give --git and at most one revision or range");
  }
  const { host } = terminal;
  const { root, configuration } = await loadConfiguration(host.directory, options.config);
  const { files, skipped, closed } = options.git
    ? changedFiles(operands[0] ?? "HEAD", host, options.encoding)
    : namedFiles(operands, host.directory, options.encoding);
  const run = new DiffRun(options, terminal, format === "json" ? undefined : new Report(format, terminal));
  run.summary.skipped = skipped;
  for (const reason of closed) await run.addUnread(reason, true);
  const settingsOf = (place: string) => configuration.settingsFor(pathIn(root, place));
  const hasWrappers = (place: string) => Object.keys(settingsOf(place).find.wrappers ?? {}).length > 0;
  let [done, total] = [0, files.filter((entry) => typeof entry !== "function").length];
  for (const entry of files) {
    const batch = typeof entry === "function" ? await entry(hasWrappers) : [entry];
    if (typeof entry === "function") total += batch.length;
    for (const versions of batch) {
      terminal.progress(`Comparing file ${++done} of ${total}`);
      const { place } = versions.after;
      if (options.git && configuration.ignores(pathIn(root, place))) continue;
      await run.compareFile(versions, settingsOf(place));
      if (terminal.isClosed) return run.summary.status;
    }
  }
  await run.finish();
  return run.summary.status;
}

/** One run, which prints each result as it comes. Without a `report`, it prints JSON at the end. */
class DiffRun {
  readonly summary = new Summary();
  readonly #options: DiffOptions;
  readonly #terminal: Terminal;
  readonly #report: Report | undefined;
  readonly #linters: Linters;
  readonly #changes: (Change & { file: string; line: number })[] = [];
  readonly #removed: Unpaired[] = [];
  readonly #added: Unpaired[] = [];

  constructor(options: DiffOptions, terminal: Terminal, report: Report | undefined) {
    this.#options = options;
    this.#terminal = terminal;
    this.#report = report;
    this.#linters = new Linters(limitsOf(options));
  }

  /** A file that was added or deleted has nothing to be compared with, so only one with two versions leaves a question open. */
  async addUnread(reason: string, hasTwoVersions: boolean): Promise<void> {
    this.summary.unread++;
    this.summary.isIncomplete ||= hasTwoVersions;
    await this.#terminal.warn(reason);
  }

  async compareFile(versions: Versions, settings: FileSettings): Promise<void> {
    const read = await readVersions(versions, this.#options, settings).catch(async (error) => {
      if (!this.#options.git || !(error instanceof ReglangError)) throw error;
      const isEdited = Boolean(versions.before.read && versions.after.read && !versions.mayImport);
      await this.addUnread(failureOf(error).message.split("\n")[0], isEdited);
      return "untouched" as const;
    });
    if (read === "minified" && !versions.mayImport) this.summary.minified++;
    if (typeof read === "string") return;
    const { before, after } = read;
    if (
      !this.#options.git &&
      [before, after].every((file) => !file?.patterns.length && !file?.chains?.length && !file?.unresolved.length)
    )
      await this.#terminal.warn("no pattern was found in either file; if they are data, --field may name the key");
    const covered = before && after && (await this.#addChainChanges(before, after));
    const [olds, news] = [before, after].map((file) => ({
      text: file?.lines.text ?? "",
      patterns: file?.patterns.filter((pattern) => !covered?.has(pattern)) ?? [],
    }));
    const { changed, removed, added } = pairPatterns(olds, news);
    for (const [old, next] of changed) await this.#addChange(old, next, after as ReadVersion);
    if (before && removed.length > 0) this.#removed.push({ ...olds, patterns: removed, file: before, isWhole: !after });
    if (after && added.length > 0) this.#added.push({ ...news, patterns: added, file: after, isWhole: !before });
    // What cannot be read in a file that did not change is no part of this edit.
    if (!versions.mayImport || changed.length + removed.length + added.length > 0) await this.#addUnresolved(read);
  }

  async finish(): Promise<void> {
    const { changed, removed, added } = pairAcrossFiles(this.#removed, this.#added);
    const fileOf = new Map(
      [...this.#removed, ...this.#added].flatMap(({ patterns, file }) => patterns.map((each) => [each, file])),
    );
    const fileWith = (pattern: FoundPattern) => fileOf.get(pattern) as ReadVersion;
    for (const [old, next] of changed) await this.#addChange(old, next, fileWith(next), fileWith(old));
    Object.assign(this.summary, { added: added.length, removed: removed.length });
    const report = this.#report;
    if (report === undefined) {
      const omissions = this.summary.omissions((text) => text);
      if (omissions) await this.#terminal.warn(omissions);
      return this.#terminal.printJson(this.#changes);
    }
    for (const [file, patterns] of groupBy(added, fileWith)) {
      const { rules, lint } = file.settings;
      const outcome = this.#linters.with(lint).lint(file.lines.text, patterns, { rules });
      for (const pattern of patterns) await this.#terminal.print(report.added(file, pattern, outcome));
    }
    for (const pattern of removed) await this.#terminal.print(report.removed(fileWith(pattern), pattern));
    await this.#terminal.print([this.summary.results, this.summary.omissions(report.code) ?? []].flat());
  }

  async #addChange(before: FoundPattern, after: FoundPattern, file: ReadVersion, origin?: ReadVersion): Promise<void> {
    const change = changeOf(before, after, limitsOf(this.#options), (growth) => this.#matters(growth, after, file));
    await this.#record(change, file, after, origin);
  }

  /** Gives the patterns that need no comparison of their own. */
  async #addChainChanges(before: ReadVersion, after: ReadVersion): Promise<ReadonlySet<FoundPattern>> {
    const matters = (growth: BacktrackingReport, pattern: FoundPattern) => this.#matters(growth, pattern, after);
    const { changes, covered } = compareChains(before, after, limitsOf(this.#options), matters);
    for (const { change, place } of changes) await this.#record(change, after, place);
    return covered;
  }

  async #record(change: Change, file: ReadVersion, place: Range, origin?: ReadVersion): Promise<void> {
    this.#changes.push({ file: file.path, line: file.lines.lineAt(place.start), ...change });
    this.summary[change.isChain ? "chainConclusions" : "conclusions"].push(conclusionOf(change));
    if (this.#report) await this.#terminal.print(this.#report.changed(file, place, change, origin));
  }

  /** Whether a pattern's growth is a concern by the configuration. */
  #matters({ growth }: BacktrackingReport, pattern: FoundPattern, { settings, lines }: ReadVersion): boolean {
    const rules = settings.rules.filter((rule) => rule === `${growth}-backtracking`);
    if (settings.lint.maxInputLength === undefined) return rules.length > 0;
    const { findings, open } = this.#linters.with(settings.lint).lintPattern(lines.text, pattern, { rules });
    return findings.length + open.length > 0;
  }

  async #addUnresolved(read: ReadVersions): Promise<void> {
    const { before, after } = read;
    if (after === undefined) return;
    const { summary } = this;
    const warning = syntaxWarning(after) ?? (before && syntaxWarning(before));
    if (warning !== undefined) await this.#terminal.warn(warning);
    const unparsed = Math.max(...[after, before ?? after].map((file) => countUnresolved(file, "unparsed")));
    summary.unparsed += unparsed;
    summary.dynamic += countUnresolved(after, "dynamic");
    summary.isIncomplete ||= before !== undefined && (unparsed > 0 || (after.tooDeep ?? before.tooDeep) !== undefined);
    for (const pattern of newlyUnresolved(read).filter(({ cause }) => cause !== "unparsed")) {
      if (pattern.cause === "engine") summary.foreign++;
      summary.isIncomplete ||= pattern.cause !== "dynamic" && before !== undefined;
      if (this.#report && (before || pattern.cause !== "engine"))
        await this.#terminal.print(this.#report.unresolved(after, pattern));
    }
  }
}
