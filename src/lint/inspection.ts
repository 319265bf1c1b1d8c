import { LimitError, ReglangError } from "../core/errors.js";
import { remember } from "../core/remember.js";
import type { LintFinding } from "./finding.js";
import type { RuleName } from "./names.js";
import { PATTERN_RULES, patternRuleNamed } from "./pattern-rules.js";
import { type PatternRule, SEARCH_CUT_SHORT } from "./rule.js";
import { type LintSettings, Subject } from "./subject.js";
import type { UsedPattern } from "./uses.js";

/** What some rules found. Each finding holds, but with an `error` there may be more. */
export interface Verdict {
  readonly findings: readonly LintFinding[];
  readonly error?: ReglangError;
}

/** Each finding repeats the pattern, so without a cap a report would grow with the square of the pattern's length. */
const MAX_FINDINGS = 20;

/** The checks of one pattern. Each is run when a rule first needs it, and only once. All share the time limit. */
export class Inspection {
  readonly #pattern: UsedPattern;
  readonly #settings: LintSettings | undefined;
  readonly #verdicts = new Map<PatternRule["find"], Verdict>();
  #subject: Subject | undefined;
  /** Why no further check can run: the pattern cannot be read, or the time is up. */
  #fatal: ReglangError | undefined;

  constructor(pattern: UsedPattern, settings: LintSettings | undefined) {
    this.#pattern = pattern;
    this.#settings = settings;
  }

  /** The pattern, read on first use. Throws a `PatternError` if it is invalid. */
  get subject(): Subject {
    this.#subject ??= new Subject(this.#pattern, this.#settings);
    return this.#subject;
  }

  /** The findings of some rules, with no search for fixes, and the first reason why one of them has no full answer. */
  verdict(rules: readonly RuleName[]): Verdict {
    const own = ({ findings }: Verdict) => findings.filter(({ rule }) => rules.includes(rule));
    const never = () => this.#run(PATTERN_RULES["never-matches"]);
    if (rules.includes("never-matches") && never().findings.length > 0) return never();
    const verdicts = [...new Set(rules.flatMap((name) => patternRuleNamed(name) ?? []).map((rule) => this.#run(rule)))];
    const [findings, error] = [verdicts.flatMap(own), verdicts.find(({ error }) => error)?.error];
    // In a pattern that never matches, every part is useless, and that would only hide the fault.
    return (findings.length > 0 || error) && never().findings.length > 0 ? { findings: [] } : { findings, error };
  }

  /** One of the pattern's findings, with what the search for its fix gives within the limits. */
  withRemedy(finding: LintFinding): LintFinding {
    const remedy = patternRuleNamed(finding.rule)?.remedy;
    if (remedy === undefined) return finding;
    return {
      ...finding,
      ...(this.subject.attempt(() => remedy(this.subject, finding)) ?? { advice: SEARCH_CUT_SHORT }),
    };
  }

  #run({ find, guessesIntent }: PatternRule): Verdict {
    return remember(this.#verdicts, find, () => {
      const findings: LintFinding[] = [];
      const failed = (error: ReglangError) => (guessesIntent && this.#subject ? { findings } : { findings, error });
      if (this.#fatal) return failed(this.#fatal);
      try {
        for (const finding of find(this.subject)) {
          if (findings.length === MAX_FINDINGS) {
            findings[MAX_FINDINGS - 1].message += " Later findings of this rule in the pattern are left out.";
            break;
          }
          findings.push(finding);
        }
        return { findings };
      } catch (error) {
        if (!(error instanceof ReglangError)) throw error;
        if (!this.#subject || (error instanceof LimitError && error.limit === "timeoutMs")) this.#fatal = error;
        return failed(error);
      }
    });
  }
}
