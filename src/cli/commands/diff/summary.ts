import { extname } from "node:path";
import { escapeInvisible } from "../../../core/display.js";
import { Status } from "../../failure.js";
import { counted } from "../../output/layout.js";
import { CONCLUSIONS, type Conclusion } from "./report.js";

/** What a run met. All of it is in one of the counts, so that nothing passes in silence. */
export class Summary {
  readonly conclusions: Conclusion[] = [];
  readonly chainConclusions: Conclusion[] = [];
  added = 0;
  removed = 0;
  dynamic = 0;
  /** Patterns for an engine that reglang lacks, which are new or were edited. */
  foreign = 0;
  unparsed = 0;
  minified = 0;
  unread = 0;
  /** The changed files of kinds that are not read. */
  skipped: readonly string[] = [];
  /** Something that had two versions could not be compared. */
  isIncomplete = false;

  /** A difference stands whatever else went wrong. */
  get status(): Status {
    const has = (conclusion: Conclusion) => [...this.conclusions, ...this.chainConclusions].includes(conclusion);
    if (has("different") || has("the same but for groups that nothing reads")) return Status.negative;
    if (has("invalid")) return Status.badInput;
    return has("undecided") || this.isIncomplete ? Status.undecided : Status.success;
  }

  /** What was compared, added and removed. */
  get results(): string {
    const changed = [describeChanged(this.conclusions, "pattern"), describeChanged(this.chainConclusions, "chain")];
    const others = (["added", "removed"] as const).flatMap((kind) =>
      this[kind] > 0 ? `${counted(this[kind], "pattern")} ${kind}` : [],
    );
    const none = this.isIncomplete ? "No pattern that could be read changed" : "No pattern changed";
    const head = changed.flat().join(". ") || none;
    return `${head}.${others.length > 0 ? ` ${others.join(", ")}.` : ""}`;
  }

  /** What was not compared, if anything. `code` sets off text from the user's files. */
  omissions(code: (text: string) => string): string | undefined {
    const extensions = [...new Set(this.skipped.map((path) => extname(path).toLowerCase()))].filter(Boolean).sort();
    const kinds = extensions.length > 0 ? ` (${extensions.map((each) => code(escapeInvisible(each))).join(", ")})` : "";
    const parts = [
      [this.dynamic, "pattern", " built at run time"],
      [this.foreign, "pattern", " for an engine that reglang lacks"],
      [this.unparsed, "pattern", " in code that could not be parsed"],
      [this.unread, "path", " that could not be read"],
      [this.minified, "minified file", ""],
      [this.skipped.length, "other file", kinds],
    ] as const;
    const listed = parts.flatMap(([count, noun, rest]) => (count > 0 ? counted(count, noun) + rest : []));
    return listed.length > 0 ? `Not compared: ${listed.join(", ")}.` : undefined;
  }
}

function describeChanged(conclusions: readonly Conclusion[], noun: string): string[] {
  const kinds = CONCLUSIONS.flatMap((kind) => {
    const { length } = conclusions.filter((each) => each === kind);
    return length > 0 ? `${length} ${kind}` : [];
  });
  return conclusions.length === 0 ? [] : [`${counted(conclusions.length, noun)} changed: ${kinds.join(", ")}`];
}
