import { Status } from "../../failure.js";
import { counted } from "../../output/layout.js";

/** The counts of one run. */
export class Tally {
  files = 0;
  patterns = 0;
  findings = 0;
  fixed = 0;
  invalid = 0;
  undecided = 0;
  dynamic = 0;
  minified = 0;
  /** Files and folders that could not be read or written. */
  unread = 0;
  /** Whether the user named one of those. */
  lacksNamedFile = false;

  /** A finding stands whatever else went wrong, and nothing that went wrong passes as clean. */
  get status(): Status {
    if (this.findings > 0) return Status.negative;
    if (this.invalid > 0 || this.lacksNamedFile) return Status.badInput;
    return this.undecided > 0 || this.unread > 0 ? Status.undecided : Status.success;
  }

  /** One line, or two if anything was passed over. */
  get summary(): string {
    const results = [
      this.findings === 0 ? "no findings" : counted(this.findings, "finding"),
      ...(["fixed", "invalid", "undecided"] as const).flatMap((kind) =>
        this[kind] > 0 ? `${this[kind]} ${kind}` : [],
      ),
    ];
    const skipped = [
      this.dynamic > 0 && `${counted(this.dynamic, "pattern")} built at run time`,
      this.minified > 0 && counted(this.minified, "minified file"),
      this.unread > 0 && `${counted(this.unread, "path")} that could not be read`,
    ].filter(Boolean);
    const amount = counted(this.patterns, "pattern") + (this.files > 0 ? ` in ${counted(this.files, "file")}` : "");
    return `${amount}: ${results.join(", ")}.${skipped.length > 0 ? `\nPassed over: ${skipped.join(", ")}.` : ""}`;
  }
}
