import type { FileSettings } from "../configuration/configuration.js";
import { type KnownProblem, KnownProblems, type Problem } from "../configuration/problems.js";
import { ReglangError } from "../core/errors.js";
import { Budget, type Limits } from "../core/limits.js";
import { remember } from "../core/remember.js";
import { dialectNamed } from "../dialects/registry.js";
import type { FoundChain } from "../files/chains/chain.js";
import type { FoundPattern } from "../files/found.js";
import { groupBy } from "../files/group.js";
import { silenceOf } from "../files/silence.js";
import { Lines } from "../files/text/lines.js";
import { locate, type Range, rewrite } from "../files/text/parts.js";
import type { LintFinding } from "../lint/finding.js";
import type { RuleName } from "../lint/names.js";
import type { LintSettings } from "../lint/subject.js";
import { factsOf } from "../lint/uses.js";
import { lintChain } from "./chains.js";
import { doubtOnEngine, noteOnEngine } from "./engines.js";
import type { Doubt, OpenPattern, Outcome, PlacedFinding } from "./outcome.js";
import { noteOnPiece, whyUnsafe } from "./safety.js";
import { Verdicts } from "./verdicts.js";

/** What to ask of some patterns. */
export interface LintRequest {
  readonly rules: readonly RuleName[];
  /** Whether to search for each finding's fix at once. Without this, `withFix` does so for one finding. */
  readonly fixes?: boolean;
  /** The file's entries in the baseline. The outcome leaves them out. */
  readonly known?: readonly KnownProblem[];
  /** The file's chains of replacements, for the rules that judge those. */
  readonly chains?: readonly FoundChain[];
}

const NOTE_ON_COPIES =
  "The baseline has fewer copies of this finding than the file. The new one may be an earlier copy.";

const NOTE_ON_TIME_OUT = "The pattern has a time-out, so such a text takes that long and then causes an exception.";

const isAboutTime = (rule: RuleName) => rule.endsWith("-backtracking");

/** One linter for each set of settings, so that the files which share them share verdicts too. */
export class Linters {
  readonly #limits: Limits;
  readonly #linters = new Map<string, Linter>();

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  with(settings: FileSettings["lint"]): Linter {
    return remember(this.#linters, JSON.stringify(settings), () => new Linter({ ...this.#limits, ...settings }));
  }
}

/** Lints the patterns that a finder gives. An answer depends only on the arguments and the settings. */
export class Linter {
  readonly #settings: LintSettings;
  readonly #verdicts: Verdicts;
  /** The sources of the patterns that have taken over half their time, from where searches take short cuts. */
  readonly #hurried = new Set<string>();

  constructor(settings: LintSettings) {
    this.#settings = settings;
    this.#verdicts = new Verdicts(settings);
  }

  /** What comes of the patterns of a file, but for the rules that its comments silence. */
  lint(
    text: string,
    patterns: readonly FoundPattern[],
    request: LintRequest,
    onPattern?: (line: number) => void,
  ): Outcome {
    const { chains = [] } = request;
    if (patterns.length + chains.length === 0) return { findings: [], open: [], doubts: [], unused: request.known };
    const lines = new Lines(text);
    const isSilenced = silenceOf(lines);
    const allowance = new KnownProblems(request.known);
    const toJudge = request.known ? withoutKnownUndecided(patterns, allowance) : patterns;
    const outcomes = toJudge.map((pattern) => {
      onPattern?.(lines.lineAt(pattern.start));
      // A comment may stand at the call, at the pattern, or at a constant that gives its text.
      const call = { start: pattern.callStart ?? pattern.start, end: pattern.end };
      const ranges = [call, ...pattern.parts];
      const isOn = (rule: RuleName) =>
        !ranges.some(({ start, end }) => isSilenced(rule, lines.lineAt(start), lines.lineAt(end)));
      return this.lintPattern(text, pattern, { ...request, rules: request.rules.filter(isOn) }, allowance);
    });
    // A finding about a call may be far from its pattern.
    const isShown = ({ finding, places: [{ start, end }] }: PlacedFinding) =>
      !isSilenced(finding.rule, lines.lineAt(start), lines.lineAt(end));
    const ofChains = chains
      .flatMap((chain) => lintChain(chain, request.rules, this.#settings))
      .filter(isShown)
      .filter(({ finding, pattern: { source, flags } }) => !allowance.take({ kind: finding.rule, source, flags }));
    return {
      findings: [...outcomes.flatMap(({ findings }) => findings).filter(isShown), ...ofChains],
      open: outcomes.flatMap(({ open }) => open),
      doubts: outcomes.flatMap(({ doubts }) => doubts),
      unused: request.known && allowance.unused,
      isHurried: toJudge.some((pattern) => this.#hurried.has(pattern.source)) || undefined,
    };
  }

  /** What comes of one pattern of a file, whatever the comments say. */
  lintPattern(text: string, pattern: FoundPattern, { rules, fixes }: LintRequest, allowance?: KnownProblems): Outcome {
    const clock = new Budget(this.#settings);
    const asked = pattern.guard === "linear" ? rules.filter((rule) => !isAboutTime(rule)) : rules;
    const { findings: all, error } = this.#verdicts.verdictOn(pattern, asked);
    const problemOf = (kind: Problem["kind"]) => ({ kind, source: pattern.source, flags: pattern.flags });
    const placed = all
      .flatMap((finding) => place(finding, pattern, text))
      .filter(({ finding }) => !allowance?.take(problemOf(finding.rule)));
    const findings = (fixes ? placed.map((each) => this.#withFix(text, each)) : placed).map((each) => ({
      ...each,
      notes: [
        ...noteOnPiece(pattern),
        ...(pattern.guard === "time-out" && isAboutTime(each.finding.rule) ? [NOTE_ON_TIME_OUT] : []),
        ...noteOnEngine(pattern, each.finding.rule, this.#verdicts),
        ...(allowance?.countOf(problemOf(each.finding.rule)) === 0 ? [NOTE_ON_COPIES] : []),
      ],
    }));
    const kind = error?.name === "PatternError" ? "invalid" : "undecided";
    const open: OpenPattern[] = error && !allowance?.take(problemOf(kind)) ? [{ kind, pattern, error }] : [];
    const warnings = rules.length > 0 ? this.#warningsOn(pattern) : [];
    const doubts = warnings.map((message): Doubt => ({ pattern, cause: "syntax", message }));
    const doubt = all.length === 0 && !error && doubtOnEngine(pattern, rules, this.#verdicts);
    if (doubt) doubts.push(doubt);
    this.#verdicts.pause();
    if (clock.shareUsed > 0.5) this.#hurried.add(pattern.source);
    return { findings, open, doubts };
  }

  /** A finding after the search for its fix, with the edits that write it and whether it is safe. */
  withFix(text: string, placed: PlacedFinding): PlacedFinding {
    const fixed = this.#withFix(text, placed);
    this.#verdicts.pause();
    return fixed;
  }

  /** The finder's own warnings, and syntax that was meant for another engine. A pattern that cannot be read is told of anyway. */
  #warningsOn({ dialect, source, flags, warnings = [] }: FoundPattern): readonly string[] {
    try {
      const mistake = dialectNamed(dialect).findMistake?.(source, flags, this.#settings);
      return mistake === undefined || warnings.includes(mistake) ? warnings : [...warnings, mistake];
    } catch (error) {
      if (error instanceof ReglangError) return warnings;
      throw error;
    }
  }

  #withFix(text: string, placed: PlacedFinding): PlacedFinding {
    const { pattern } = placed;
    const { finding, departure } = this.#verdicts.remedy(pattern, placed.finding);
    if (finding.fix === undefined) return { ...placed, finding };
    const { source, flags } = finding.fix;
    const edits = flags === pattern.flags ? rewrite(text, pattern.parts, source) : "it needs other flags";
    const writing = typeof edits === "string" ? { unwritable: edits } : { edits };
    return { ...placed, finding, ...writing, unsafe: whyUnsafe(pattern, departure) };
  }
}

/** A pattern that is known to be undecided would use up its limits on every run, so it is not judged at all. */
function withoutKnownUndecided(patterns: readonly FoundPattern[], allowance: KnownProblems): FoundPattern[] {
  const copies = groupBy(patterns, ({ flags, source }) => `${flags} ${source}`);
  const known = new Set([...copies.values()].filter((each) => allowance.takeUndecided(each[0], each.length)).flat());
  return patterns.filter((pattern) => !known.has(pattern));
}

/** A finding at its places. One that is about calls stands once at each. */
function place(finding: LintFinding, pattern: FoundPattern, text: string): PlacedFinding[] {
  const { call, ...rest } = finding;
  if (call === undefined) return [{ finding, pattern, places: placesOf(finding, pattern, text), notes: [] }];
  const runs = pattern.runs?.filter((run) => factsOf(run) === call) ?? [];
  return runs.map(({ start, end }) => ({ finding: rest, pattern, places: [{ start, end }], notes: [] }));
}

function placesOf({ spans }: LintFinding, pattern: FoundPattern, text: string): Range[] {
  const ranges = spans.flatMap(({ start, end }) =>
    locate(text, pattern.parts, { start: start.offset, end: end.offset }),
  );
  return (ranges.length > 0 ? ranges : [pattern]).map(({ start, end }) => ({ start, end }));
}
