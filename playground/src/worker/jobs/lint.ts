import { type Explanation, explain, type Limits, type LintFinding, lint } from "reglang";
import { type PatternInput, read, sourceOf } from "../pattern.js";
import { attempt, type Problem, rangeOf, toSentence } from "../problem.js";
import type { TextRange } from "../protocol.js";

interface LintInput {
  readonly pattern: PatternInput;
  readonly limits: Limits;
}

/** Something that is wrong with a pattern. */
export interface Finding extends Pick<LintFinding, "message" | "fix"> {
  readonly title: string;
  readonly ranges: readonly TextRange[];
  /** A slow text, as an expression to paste into a program. */
  readonly slowInput?: string;
}

/** What one check gave: its findings, or why it has none to give. */
export interface LintUpdate {
  readonly check: "time" | "parts";
  readonly findings: readonly Finding[];
  readonly problem?: Problem;
}

/** The rules of `lint` that are not about time, which `explain` says more of. */
const TITLES: Partial<Record<LintFinding["rule"], string>> = {
  "never-matches": "It never matches",
  "dead-alternative": "Dead alternative",
  "useless-assertion": "Useless assertion",
};

/** Finds faults. It yields nothing for an invalid pattern or an SMT-LIB term. Only a search has its parts checked. */
export function* lintJob({ pattern, limits }: LintInput): Generator<LintUpdate> {
  const source = sourceOf(pattern);
  if (!source || read(pattern).problem?.kind === "invalid") return;
  const explained = attempt(() => explain(source, { ...limits, whole: pattern.whole }));
  yield {
    check: "time",
    ...(explained.problem ? { findings: [], problem: explained.problem } : timeOf(explained.value)),
  };
  if (pattern.whole) return;

  const { value = [], problem } = attempt(() => lint(source, limits));
  const findings = value.flatMap(({ rule, spans, message, fix }) => {
    const title = TITLES[rule];
    return title === undefined ? [] : { title, message, fix, ranges: spans.map(rangeOf) };
  });
  yield { check: "parts", findings, problem };
}

function timeOf({ backtracking }: Explanation): Omit<LintUpdate, "check"> {
  if (backtracking.growth === "linear") return { findings: [] };
  if (backtracking.growth === "undecided") {
    const { name, message } = backtracking.error;
    const kind = name === "LimitError" ? "limit" : "unsupported";
    return { findings: [], problem: { kind, message: toSentence(message.split(/\n|; raise it/)[0]), ranges: [] } };
  }
  const { label, spans, expression, fix } = backtracking;
  const message = "A backtracking engine can be made to stall on a text such as this:";
  return {
    findings: [{ title: `Its time can be ${label}`, message, ranges: spans.map(rangeOf), slowInput: expression, fix }],
  };
}
