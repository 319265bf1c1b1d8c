import { checkRules, type Language, type Limits } from "reglang";
import type { Dialect } from "../pattern.js";
import { attempt, type Problem } from "../problem.js";
import { type RuleList, readRules } from "../rule-list.js";

/** Rules without anchors nearly all overlap, so the search for a rule stops at this many earlier ones. */
const MAX_OVERLAPS = 3;

interface RulesInput extends RuleList {
  readonly findsOverlaps: boolean;
  readonly limits: Limits;
}

/** The verdict on one line. Rules are named by their line numbers. */
export interface Verdict {
  readonly line: number;
  readonly text: string;
  readonly dialect: Dialect;
  readonly status: "reachable" | "overlapping" | "shadowed" | "empty" | "undecided" | "invalid" | "unsupported";
  /** Why the line could not be read. */
  readonly problem?: Problem;
  /** A string that gets to this rule. */
  readonly example?: string;
  readonly shadowedBy?: readonly number[];
  /** Earlier rules that take some of its strings. There is no example if the pair reached a limit. */
  readonly overlaps?: readonly { readonly line: number; readonly example: string | undefined }[];
  readonly hasMoreOverlaps?: boolean;
}

type ReadRule = Pick<Verdict, "line" | "text" | "dialect"> & { readonly language: Language };

/** Checks a list in which the first match wins. Overlaps take longer, so they come in a second set of verdicts. */
export function* rulesJob({ findsOverlaps, limits, ...list }: RulesInput): Generator<Verdict[]> {
  const rules: ReadRule[] = [];
  const unread: Verdict[] = [];
  for (const { outcome, ...rule } of readRules(list)) {
    const { value: language, problem } = outcome;
    if (problem) unread.push({ ...rule, status: problem.kind === "limit" ? "undecided" : problem.kind, problem });
    else rules.push({ ...rule, language });
  }

  const languages = rules.map((rule) => rule.language);
  const verdicts = checkRules(languages, limits).map(({ status, example, shadowedBy }, index): Verdict => {
    const { line, text, dialect } = rules[index];
    return { line, text, dialect, status, example, shadowedBy: shadowedBy?.map((earlier) => rules[earlier].line) };
  });
  yield inLineOrder([...unread, ...verdicts]);
  if (!findsOverlaps) return;

  const withOverlaps = verdicts.map((verdict, index): Verdict => {
    const found = verdict.status === "reachable" ? overlapsOf(languages[index], rules.slice(0, index), limits) : [];
    if (found.length === 0) return verdict;
    const status = found.some(({ example }) => example !== undefined) ? "overlapping" : "reachable";
    return { ...verdict, status, overlaps: found.slice(0, MAX_OVERLAPS), hasMoreOverlaps: found.length > MAX_OVERLAPS };
  });
  yield inLineOrder([...unread, ...withOverlaps]);
}

function inLineOrder(verdicts: Verdict[]): Verdict[] {
  return verdicts.sort((a, b) => a.line - b.line);
}

/** Goes a pair at a time, since `findOverlaps` can neither stop early nor go on past a pair that reaches a limit. */
function overlapsOf(
  language: Language,
  earlier: readonly ReadRule[],
  limits: Limits,
): NonNullable<Verdict["overlaps"]> {
  const found: { line: number; example: string | undefined }[] = [];
  for (const rule of earlier) {
    const { value: example, problem } = attempt(() => rule.language.and(language).example(limits));
    if (problem || example !== undefined) found.push({ line: rule.line, example });
    if (found.length > MAX_OVERLAPS) break;
  }
  return found;
}
