import { extname } from "node:path";
import { escapeInvisible } from "../../../core/display.js";
import { Status } from "../../failure.js";
import { counted } from "../../output/layout.js";
import type { FileResult } from "./result.js";

const NO_COUNTS = {
  files: 0,
  patterns: 0,
  /** The findings that fail the run, and those that do not. */
  errors: 0,
  warnings: 0,
  fixed: 0,
  /** Fixes that `--diff` printed. */
  fixable: 0,
  /** Fixes that only `--unsafe-fixes` would apply. */
  unsafe: 0,
  invalid: 0,
  undecided: 0,
  /** Patterns with no finding that would have one in another engine than the assumed one. */
  doubted: 0,
  dynamic: 0,
  minified: 0,
  /** Files that could be parsed only in part. */
  partial: 0,
  /** Files and folders that could not be read, and those among them that the user named. */
  unread: 0,
  unreadNamed: 0,
  /** Of what is undecided or unread, how much fails the run. */
  unsettled: 0,
  /** What the baseline left out, and its entries that no longer apply. */
  known: 0,
  stale: 0,
};

/** The name of something that a run counts. */
export type Count = keyof typeof NO_COUNTS;

/** The counts of one run. All that was met is in one of them, so that nothing passes in silence. */
export class Tally {
  readonly counts = { ...NO_COUNTS };
  /** Patterns by the engine that reglang lacks, files for such an engine by their kind, and other files by their extension. */
  readonly #engines = new Map<string, number>();
  readonly #foreignFiles = new Map<string, number>();
  readonly #extensions = new Map<string, number>();

  add({ counts, engines = [], foreignEngine }: FileResult): void {
    for (const [name, amount] of Object.entries(counts)) this.counts[name as Count] += amount;
    for (const engine of engines) increment(this.#engines, engine);
    if (foreignEngine !== undefined) increment(this.#foreignFiles, foreignEngine);
  }

  /** Counts a file of a kind that is not read. */
  addSkipped(path: string): void {
    increment(this.#extensions, extname(path).toLowerCase() || "without an extension");
  }

  /** Whether a pattern is invalid, or a path that the user named could not be read. */
  get hasBadInput(): boolean {
    return this.counts.invalid + this.counts.unreadNamed > 0;
  }

  /** An error stands whatever else went wrong, and nothing that went wrong passes unless the user has said that it may. */
  get status(): Status {
    if (this.counts.errors > 0) return Status.negative;
    if (this.hasBadInput) return Status.badInput;
    return this.counts.unsettled > 0 ? Status.undecided : Status.success;
  }

  /** One line of results, and one for each sort of thing that was left. */
  get summary(): string {
    const { files, patterns, errors, warnings, dynamic, partial, minified, unread, doubted, unsafe, known, stale } =
      this.counts;
    const findings = errors + warnings;
    const results = [
      findings === 0
        ? `no ${known > 0 ? "new " : ""}findings`
        : counted(findings, known > 0 ? "new finding" : "finding") +
          (warnings > 0 ? ` (${counted(warnings, "warning")})` : ""),
      ...(["fixed", "fixable", "invalid", "undecided"] as const).flatMap((kind) =>
        this.counts[kind] > 0 ? `${this.counts[kind]} ${kind}` : [],
      ),
    ];
    const passed = [
      dynamic > 0 && `${counted(dynamic, "pattern")} built at run time`,
      breakdown(this.#engines, "pattern", " for an engine that reglang lacks"),
      breakdown(this.#foreignFiles, "file", " for an engine that reglang lacks"),
      partial > 0 && `parts of ${counted(partial, "file")} that could not be parsed`,
      minified > 0 && counted(minified, "minified file"),
      unread > 0 && `${counted(unread, "path")} that could not be read`,
    ].filter(Boolean);
    const amount = counted(patterns, "pattern") + (files > 0 ? ` in ${counted(files, "file")}` : "");
    return [
      `${amount}: ${results.join(", ")}.`,
      known > 0 && `The baseline leaves out ${counted(known, "known problem")}.`,
      stale > 0 && `Stale in the baseline: ${counted(stale, "problem")}. Give --write-baseline to renew it.`,
      passed.length > 0 && `Passed over: ${passed.join(", ")}.`,
      this.#extensions.size > 0 && `Not read: ${breakdown(this.#extensions, "other file", "")}.`,
      doubted > 0 && `Another engine would find a fault in ${counted(doubted, "pattern")}: give --dialect.`,
      unsafe > 0 && `With --unsafe-fixes, ${counted(unsafe, "more finding")} can be fixed.`,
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
