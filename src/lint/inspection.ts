import { ReglangError } from "../core/errors.js";
import { remember } from "../core/remember.js";
import type { LintFinding } from "./finding.js";
import type { RuleName } from "./names.js";
import { findBacktracking } from "./rules/backtracking.js";
import { findDeadAlternatives } from "./rules/dead-alternative.js";
import { findNeverMatching } from "./rules/never-matches.js";
import { findUselessAssertions } from "./rules/useless-assertion.js";
import { type LintLimits, Subject } from "./subject.js";
import type { UsedPattern } from "./uses.js";

/** What some rules found. Each finding holds, but with an `error` there may be more. */
export interface Verdict {
  readonly findings: readonly LintFinding[];
  readonly error?: ReglangError;
}

type Check = (subject: Subject) => Iterable<LintFinding>;

const CHECKS: Readonly<Record<RuleName, Check>> = {
  "never-matches": findNeverMatching,
  "dead-alternative": findDeadAlternatives,
  "useless-assertion": findUselessAssertions,
  "exponential-backtracking": findBacktracking,
  "polynomial-backtracking": findBacktracking,
};

/** The checks of one pattern. Each is run when a rule first needs it, and only once. */
export class Inspection {
  readonly #pattern: UsedPattern;
  readonly #limits: LintLimits | undefined;
  readonly #verdicts = new Map<Check, Verdict>();
  #subject: Subject | undefined;

  constructor(pattern: UsedPattern, limits: LintLimits | undefined) {
    this.#pattern = pattern;
    this.#limits = limits;
  }

  /** The findings of some rules, and the first reason why one of them has no full answer. */
  verdict(rules: readonly RuleName[]): Verdict {
    if (rules.length === 0) return { findings: [] };
    const never = this.#run(findNeverMatching);
    const verdicts = never.findings.length > 0 ? [never] : [...new Set(rules.map((rule) => this.#run(CHECKS[rule])))];
    return {
      findings: verdicts.flatMap(({ findings }) => findings).filter(({ rule }) => rules.includes(rule)),
      error: verdicts.find(({ error }) => error)?.error,
    };
  }

  #run(check: Check): Verdict {
    return remember(this.#verdicts, check, () => {
      const findings: LintFinding[] = [];
      try {
        this.#subject ??= new Subject(this.#pattern, this.#limits);
        for (const finding of check(this.#subject)) findings.push(finding);
        return { findings };
      } catch (error) {
        if (error instanceof ReglangError) return { findings, error };
        throw error;
      }
    });
  }
}
