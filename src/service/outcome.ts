// What the service answers. All of it is plain data, which a cache can hold and a worker can send.
import type { KnownProblem } from "../configuration/problems.js";
import type { ErrorData } from "../core/error-data.js";
import type { FoundPattern } from "../files/found.js";
import type { Edit, Range } from "../files/text/parts.js";
import type { LintFinding } from "../lint/finding.js";

/** A finding, and where it is in its file. */
export interface PlacedFinding {
  readonly finding: LintFinding;
  readonly pattern: FoundPattern;
  /** At least one. */
  readonly places: readonly Range[];
  /** What the finding takes for granted, as sentences that are safe to print. */
  readonly notes: readonly string[];
  /** The edits of the file that write the finding's fix, in order. */
  readonly edits?: readonly Edit[];
  /** Why the file cannot take the fix, which then has no `edits`. */
  readonly unwritable?: string;
  /** Why the fix may change what the program does. Without this, it is safe. */
  readonly unsafe?: string;
}

/** A pattern that is invalid, or about which some rule has no answer. */
export interface OpenPattern {
  readonly kind: "invalid" | "undecided";
  readonly pattern: FoundPattern;
  readonly error: ErrorData;
}

/** Why a pattern with no finding may still be wrong. */
export interface Doubt {
  readonly pattern: FoundPattern;
  /** It has what looks like another dialect's `syntax`, or its `engine` was assumed and another would find a fault, or is `undecided`. */
  readonly cause: "syntax" | "engine" | "undecided";
  /** Words that follow "the pattern", and are safe to print. */
  readonly message: string;
}

/** What came of a file's patterns, in their order. */
export interface Outcome {
  readonly findings: readonly PlacedFinding[];
  readonly open: readonly OpenPattern[];
  readonly doubts: readonly Doubt[];
  /** Some pattern came near its time limit, so another run may get further. */
  readonly isHurried?: boolean;
  /** The known problems that were not met. */
  readonly unused?: readonly KnownProblem[];
}
