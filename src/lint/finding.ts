import type { Span } from "../core/span.js";
import type { RuleName } from "./names.js";

/** Something that is wrong with a pattern. */
export interface LintFinding {
  rule: RuleName;
  /** The reason, as a sentence that is safe to print on a terminal. */
  message: string;
  /** The parts of the pattern's source that are at fault. */
  spans: Span[];
  /** A text that shows it, where one can. */
  example?: string;
  /** The pattern without this fault. It has the same matches and groups. */
  fix?: { source: string; flags: string };
}
