// What comes of linting one file. All of it is plain data, which the cache can hold and a thread can send.

import type { FileSettings } from "../../../configuration/configuration.js";
import type { KnownProblem, Problem } from "../../../configuration/problems.js";
import { escapeInvisible } from "../../../core/display.js";
import { countUnresolved, type UnresolvedPattern } from "../../../files/found.js";
import type { Lines } from "../../../files/text/lines.js";
import type { Range } from "../../../files/text/parts.js";
import type { Outcome } from "../../../service/outcome.js";
import { failureOf, forTerminal } from "../../failure.js";
import { whyInvalid } from "../../files/pattern-text.js";
import { type PatternFile, syntaxWarning } from "../../files/read.js";
import type { LintOptions } from "./options.js";
import { type ReportedFinding, reportedFinding } from "./reports/finding.js";
import type { Count } from "./tally.js";

/** A line for standard error, about something that is no finding. It is safe to print. */
export interface Note {
  readonly message: string;
  readonly isError?: boolean;
}

/** What a file adds to the report. */
export interface FileResult {
  readonly counts: Partial<Record<Count, number>>;
  readonly findings: ReportedFinding[];
  readonly notes: Note[];
  /** The engine of each pattern, and of the whole file, that reglang lacks. */
  readonly engines?: readonly string[];
  readonly foreignEngine?: string;
  /** What a baseline would record of the file. */
  readonly problems: Problem[];
  /** The file's entries in the baseline that no longer apply. */
  readonly stale: KnownProblem[];
}

/** A file to lint, and all that the configuration and the baseline say about it. */
export interface FileTask {
  /** As the user would write it. */
  readonly path: string;
  readonly isNamed: boolean;
  readonly settings: FileSettings;
  readonly known?: readonly KnownProblem[];
}

const UNREAD: Problem = { kind: "unread", source: "", flags: "" };

/** One `--dialect` settles all of a file's doubts about its engine, so a few show the need. */
const MAX_ENGINE_DOUBTS = 3;

/** Puts a file's result together. */
export class ResultBuilder {
  result: FileResult = { counts: {}, findings: [], notes: [], problems: [], stale: [] };
  readonly #task: Omit<FileTask, "path"> & { readonly path?: string };
  readonly #options: LintOptions;
  /** How many more places that cannot be read the baseline allows. */
  #knownUnread: number;

  constructor(task: Omit<FileTask, "path"> & { readonly path?: string }, options: LintOptions) {
    this.#task = task;
    this.#options = options;
    this.#knownUnread = task.known?.find(({ kind }) => kind === "unread")?.count ?? 0;
  }

  count(name: Count, amount = 1): void {
    if (amount > 0) this.result.counts[name] = (this.result.counts[name] ?? 0) + amount;
  }

  note(message: string, isError?: boolean): void {
    this.result.notes.push({ message, isError });
  }

  /** The file cannot be read at all. */
  addFailure(error: unknown): void {
    const { isNamed, settings } = this.#task;
    this.count("unread");
    if (this.#addUnread(1) === 0) return;
    this.count("unreadNamed", Number(isNamed));
    const message = failureOf(error).message.replaceAll("\n", ". ").replaceAll(".. ", ". ");
    if (isNamed || settings.undecided !== "off") this.note(message, isNamed);
  }

  /** The file was read, perhaps only in part. */
  addFile(file: PatternFile): void {
    const { name, lines, foreign, patterns, unresolved, tooDeep } = file;
    const { verbose } = this.#options;
    const tooLong = unresolved.filter(({ cause }) => cause === "too long");
    const [unjudged, warning] = [countUnresolved(file, "unparsed") + tooLong.length, syntaxWarning(file)];
    const unread = Math.max(unjudged, Number(tooDeep !== undefined));
    const newlyUnread = this.#addUnread(unread);
    this.count("files");
    this.count("patterns", patterns.length + unjudged);
    this.count("undecided", newlyUnread);
    this.count("dynamic", countUnresolved(file, "dynamic"));
    this.count("partial", Number(warning !== undefined));
    const engines = unresolved.flatMap(({ cause, detail = "unknown" }) => (cause === "engine" ? detail : []));
    this.result = { ...this.result, engines, foreignEngine: foreign?.engine };
    if (this.#knownUnread > 0) this.result.stale.push({ ...UNREAD, count: this.#knownUnread });

    const isExcused = this.#task.settings.undecided === "off" || (unread > 0 && newlyUnread === 0);
    if (warning !== undefined && (verbose || !isExcused)) this.note(warning);
    if (foreign && (this.#task.isNamed || verbose))
      this.note(`${name}: this is ${foreign.kind}, and reglang lacks its engine, ${foreign.engine}`);
    const told = verbose ? unresolved : tooLong.slice(0, isExcused ? 0 : 1);
    for (const each of told) this.note(this.#placeOf(lines, each) + whyUnresolved(each));
  }

  /** What the rules said of the file's patterns, or of `--pattern`. */
  addOutcome({ findings, open, doubts, unused = [] }: Outcome, lines: Lines): void {
    const { path, settings, known = [] } = this.#task;
    const { fix = false, diff, unsafeFixes, verbose } = this.#options;
    for (const placed of findings.toSorted((a, b) => a.places[0].start - b.places[0].start)) {
      const { finding, pattern, edits, unsafe } = placed;
      const level = settings.levels[finding.rule] === "error" ? "error" : "warning";
      this.result.findings.push(reportedFinding(placed, level, { path, lines, isFixed: fix }));
      this.result.problems.push({ kind: finding.rule, source: pattern.source, flags: pattern.flags });
      this.count(level === "error" ? "errors" : "warnings");
      if ((fix || diff) && !unsafeFixes && edits && unsafe) this.count("unsafe");
    }
    for (const { kind, pattern, error } of open) {
      this.result.problems.push({ kind, source: pattern.source, flags: pattern.flags });
      this.count(kind);
      if (kind === "undecided" && settings.undecided === "error") this.count("unsettled");
      const reason =
        kind === "invalid" ? whyInvalid(pattern, error) : `undecided: ${forTerminal(error).message.split("\n")[0]}`;
      if (kind === "invalid" || settings.undecided !== "off") this.note(this.#placeOf(lines, pattern) + reason);
    }
    for (const { pattern, cause, message } of doubts) {
      this.count("doubted", Number(cause === "engine"));
      if (cause === "engine" && (this.result.counts.doubted ?? 0) > MAX_ENGINE_DOUBTS && !verbose) continue;
      this.note(`${this.#placeOf(lines, pattern)}the pattern ${message}`);
    }
    const ofPatterns = (all: readonly KnownProblem[]) => all.filter(({ kind }) => kind !== "unread");
    const total = (all: readonly KnownProblem[]) => ofPatterns(all).reduce((sum, { count }) => sum + count, 0);
    this.count("known", total(known) - total(unused));
    // A pattern that is undecided today may still have its known findings.
    const undecided = new Set(open.flatMap(({ kind, pattern }) => (kind === "undecided" ? pattern.source : [])));
    this.result.stale.push(...ofPatterns(unused).filter(({ source }) => !undecided.has(source)));
  }

  /** Sets places that cannot be read against the baseline, and tells how many are new. Only what is reported is recorded. */
  #addUnread(places: number): number {
    const { undecided } = this.#task.settings;
    const known = Math.min(places, this.#knownUnread);
    this.#knownUnread -= known;
    this.count("known", known);
    if (undecided === "error") this.count("unsettled", places - known);
    if (undecided !== "off") for (let place = known; place < places; place++) this.result.problems.push(UNREAD);
    return places - known;
  }

  #placeOf(lines: Lines, { start }: Range): string {
    const [{ path }, { line, column }] = [this.#task, lines.positionAt(start)];
    return path === undefined ? "" : `${escapeInvisible(path)}:${line}:${column}: `;
  }
}

/** Why a pattern cannot be judged, as a clause that is safe to print. */
export function whyUnresolved({ cause, detail }: UnresolvedPattern): string {
  const reason = {
    dynamic: "the pattern is built at run time",
    engine: "the pattern is for an engine that reglang lacks",
    unparsed: "the pattern is in code that could not be parsed",
    "too long": "undecided: the text of the pattern, or of all the file's patterns, is too long",
  }[cause];
  return detail === undefined ? reason : `${reason}: ${escapeInvisible(detail)}`;
}
