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
  /** For a slow pattern, about how long an input must be to stall it for a second. */
  stallLength?: number;
  /** The pattern without this fault. It has the same matches and groups, as far as its uses read them. */
  fix?: { source: string; flags: string };
  /** A pattern without this fault that changes some matches, and a text on which it does. */
  nearFix?: { source: string; flags: string; text: string };
  /** What to try where there is no fix, or what a fix leaves, as a sentence. */
  advice?: string;
  /** @internal The fault is in the calls that have these facts, and not in the pattern. */
  call?: string;
}

/** What the search for a fix adds to a finding. */
export type Remedy = Pick<LintFinding, "fix" | "nearFix" | "advice">;
