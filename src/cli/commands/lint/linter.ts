import { PatternError, ReglangError } from "../../../core/errors.js";
import type { Limits } from "../../../core/limits.js";
import type { Span } from "../../../core/span.js";
import { DIALECTS, type Dialect, dialectNamed } from "../../../dialects/registry.js";
import type { FoundPattern } from "../../../files/found.js";
import { silenceOf } from "../../../files/silence.js";
import type { Lines } from "../../../files/text/lines.js";
import { locate, type Range } from "../../../files/text/parts.js";
import type { LintFinding } from "../../../lint/finding.js";
import { Inspection, type Verdict } from "../../../lint/inspection.js";
import type { RuleName } from "../../../lint/names.js";
import { Subject } from "../../../lint/subject.js";
import { identityOf, type Use } from "../../../lint/uses.js";

/** A finding, and where it is in its file. */
export interface PlacedFinding {
  readonly finding: LintFinding;
  readonly pattern: FoundPattern;
  /** At least one. */
  readonly places: readonly Span[];
  /** Why `--fix` did not apply its fix. */
  readonly notApplied?: string;
}

/** A pattern that is invalid, or about which some rule has no answer. */
export interface OpenPattern {
  readonly pattern: FoundPattern;
  readonly error: ReglangError;
}

/** What came of a file's patterns. */
export interface Outcome {
  readonly findings: readonly PlacedFinding[];
  readonly open: readonly OpenPattern[];
}

/** Runs some rules on the patterns of files. A pattern that comes again is not asked about again. */
export class Linter {
  readonly #rules: readonly RuleName[];
  readonly #limits: Limits;
  readonly #verdicts = new Map<string, Verdict>();

  constructor(rules: readonly RuleName[], limits: Limits) {
    this.#rules = rules;
    this.#limits = limits;
  }

  /** The findings that no comment silences, in the order of the patterns. */
  lint(lines: Lines, patterns: readonly FoundPattern[], onPattern?: (pattern: FoundPattern) => void): Outcome {
    const isSilenced = silenceOf(lines);
    const [findings, open]: [PlacedFinding[], OpenPattern[]] = [[], []];
    for (const pattern of patterns) {
      onPattern?.(pattern);
      // A comment may stand at the call, at the pattern, or at a constant that gives its text.
      const ranges = [{ start: pattern.callStart ?? pattern.start, end: pattern.end }, ...pattern.parts];
      const isOn = (rule: RuleName) =>
        !ranges.some(({ start, end }) => isSilenced(rule, lines.lineAt(start), lines.lineAt(end)));
      const verdict = this.#verdictOn(pattern, this.#rules.filter(isOn));
      for (const finding of verdict.findings)
        findings.push({ finding, pattern, places: placesOf(finding, pattern, lines) });
      if (verdict.error) open.push({ pattern, error: verdict.error });
    }
    return { findings, open };
  }

  /** Why a fix may not hold where the file does not show how its pattern is run: `http|https` may be matched whole. */
  riskOfFix(pattern: FoundPattern, source: string): string | undefined {
    const uses: readonly Use[] = pattern.mayBeAnchored ? [...pattern.uses, "whole"] : pattern.uses;
    const holdsIn = (dialect: Dialect): boolean => {
      const flags = dialect === pattern.dialect ? pattern.flags : "";
      let subject: Subject | undefined;
      try {
        subject = new Subject({ dialect, source: pattern.source, flags, uses }, this.#limits);
        return subject.areSame(subject.tree.written, subject.read({ dialect, source, flags }).written);
      } catch (error) {
        if (!(error instanceof ReglangError)) throw error;
        // An engine that rejects the pattern is not the one that runs it.
        return subject === undefined && error instanceof PatternError;
      }
    };
    if (pattern.mayBeAnchored && !holdsIn(pattern.dialect))
      return "other code may match the pattern against a whole text, where the fix may not hold";
    const others = pattern.whyAssumed ? DIALECTS : [];
    const failing = others.find((dialect) => dialect !== pattern.dialect && !holdsIn(dialect));
    return failing && `it may not hold in ${dialectNamed(failing).title}; give --dialect for the engine that runs it`;
  }

  #verdictOn(pattern: FoundPattern, rules: readonly RuleName[]): Verdict {
    const key = `${rules} ${identityOf(pattern)}`;
    const verdict = this.#verdicts.get(key) ?? new Inspection(pattern, this.#limits).verdict(rules);
    this.#verdicts.set(key, verdict);
    return verdict;
  }
}

function placesOf({ spans }: LintFinding, pattern: FoundPattern, lines: Lines): Span[] {
  const ranges: Range[] = spans.flatMap(({ start, end }) =>
    locate(lines.text, pattern.parts, { start: start.offset, end: end.offset }),
  );
  return (ranges.length > 0 ? ranges : [pattern]).map((range) => lines.spanOf(range));
}
