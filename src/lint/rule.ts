import type { ChainSubject } from "./chain-subject.js";
import type { LintFinding, Remedy } from "./finding.js";
import type { Subject } from "./subject.js";

/** What a rule means and what to do about it, for a reader who does not have the manual. */
export interface Help {
  readonly description: string;
  readonly advice: string;
}

/** A rule about one pattern. Rules may share a `find`, which then runs once. */
export interface PatternRule extends Help {
  find(subject: Subject): Iterable<LintFinding>;
  /** The search for a fix, which can cost far more than the finding. A rule that proves a finding by its fix has none. */
  remedy?(subject: Subject, finding: LintFinding): Remedy;
  /**
   * It guesses what the author meant, and reports a guess only with a text that confirms it. So its silence is no proof,
   * and a limit that it reaches does not leave the pattern undecided. What was meant differs from what is written, so
   * such a rule offers a near fix at most.
   */
  readonly guessesIntent?: boolean;
}

/** Something that is wrong with a chain of replacements. */
export interface ChainFinding extends Pick<LintFinding, "rule" | "message" | "example" | "advice"> {
  /** The index of the step that is at fault, and which of its arguments is. */
  readonly step: number;
  readonly argument: "pattern" | "replacement";
}

/** A rule about a chain of replacements. It runs the chain on each example that it gives, and it has no fixes. */
export interface ChainRule extends Help {
  find(subject: ChainSubject): Iterable<ChainFinding>;
}

/** The advice where a fix may exist, but was not found in time. */
export const SEARCH_CUT_SHORT = "The search for a fix reached a limit.";
