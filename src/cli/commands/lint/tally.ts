import { extname } from "node:path";
import { escapeInvisible } from "../../../core/display.js";
import { countUnresolved, type FilePatterns } from "../../../files/found.js";
import { Status } from "../../failure.js";
import { counted } from "../../output/layout.js";

/** The counts of one run. All that was met is in one of them, so that nothing passes in silence. */
export class Tally {
  files = 0;
  patterns = 0;
  findings = 0;
  /** The findings that fail the run. */
  errors = 0;
  fixed = 0;
  /** Fixes that `--diff` printed. */
  fixable = 0;
  /** Fixes that only `--unsafe-fixes` would apply. */
  unsafe = 0;
  invalid = 0;
  undecided = 0;
  /** Patterns with no finding that would have one in another engine than the assumed one. */
  doubted = 0;
  minified = 0;
  /** Files and folders that could not be read or written. */
  unread = 0;
  /** Whether the user named one of those. */
  lacksNamedFile = false;
  #dynamic = 0;
  #partial = 0;
  /** Patterns by the engine that reglang lacks, files for such an engine by their kind, and other files by their extension. */
  readonly #engines = new Map<string, number>();
  readonly #foreignFiles = new Map<string, number>();
  readonly #extensions = new Map<string, number>();

  /** Counts a file that was read, with what could not be judged in it. */
  addFile(file: FilePatterns): void {
    const unparsed = countUnresolved(file, "unparsed");
    this.files++;
    this.patterns += file.patterns.length + unparsed;
    this.undecided += Math.max(unparsed, file.tooDeep === undefined ? 0 : 1);
    this.#dynamic += countUnresolved(file, "dynamic");
    if (file.syntaxError !== undefined || file.tooDeep !== undefined) this.#partial++;
    if (file.foreign) increment(this.#foreignFiles, file.foreign.engine);
    for (const { cause, detail = "unknown" } of file.unresolved)
      if (cause === "engine") increment(this.#engines, detail);
  }

  /** Counts a file of a kind that is not read. */
  addSkipped(path: string): void {
    increment(this.#extensions, extname(path).toLowerCase() || "without an extension");
  }

  /** Whether a pattern is invalid, or a path that the user named could not be read. */
  get hasBadInput(): boolean {
    return this.invalid > 0 || this.lacksNamedFile;
  }

  /** A finding stands whatever else went wrong, and nothing that went wrong passes as clean. */
  get status(): Status {
    if (this.errors > 0) return Status.negative;
    if (this.hasBadInput) return Status.badInput;
    return this.undecided > 0 || this.unread > 0 ? Status.undecided : Status.success;
  }

  /** One line of results, and one for each sort of thing that was left. */
  get summary(): string {
    const results = [
      this.findings === 0 ? "no findings" : counted(this.findings, "finding"),
      ...(["fixed", "fixable", "invalid", "undecided"] as const).flatMap((kind) =>
        this[kind] > 0 ? `${this[kind]} ${kind}` : [],
      ),
    ];
    const passed = [
      this.#dynamic > 0 && `${counted(this.#dynamic, "pattern")} built at run time`,
      breakdown(this.#engines, "pattern", " for an engine that reglang lacks"),
      breakdown(this.#foreignFiles, "file", " for an engine that reglang lacks"),
      this.#partial > 0 && `parts of ${counted(this.#partial, "file")} that could not be parsed`,
      this.minified > 0 && counted(this.minified, "minified file"),
      this.unread > 0 && `${counted(this.unread, "path")} that could not be read`,
    ].filter(Boolean);
    const amount = counted(this.patterns, "pattern") + (this.files > 0 ? ` in ${counted(this.files, "file")}` : "");
    return [
      `${amount}: ${results.join(", ")}.`,
      passed.length > 0 && `Passed over: ${passed.join(", ")}.`,
      this.#extensions.size > 0 && `Not read: ${breakdown(this.#extensions, "other file", "")}.`,
      this.doubted > 0 && `Another engine would find a fault in ${counted(this.doubted, "pattern")}: give --dialect.`,
      this.unsafe > 0 && `With --unsafe-fixes, ${counted(this.unsafe, "more finding")} can be fixed.`,
    ]
      .filter(Boolean)
      .join("\n");
  }
}

function increment(counts: Map<string, number>, key: string): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

/** `3 other files (2 .md, 1 .rb)`. */
function breakdown(counts: ReadonlyMap<string, number>, noun: string, rest: string): string | undefined {
  const sorted = [...counts].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1));
  const total = sorted.reduce((sum, [, count]) => sum + count, 0);
  const kinds = sorted.map(([kind, count]) => `${count} ${escapeInvisible(kind)}`).join(", ");
  return total === 0 ? undefined : `${counted(total, noun)}${rest} (${kinds})`;
}
