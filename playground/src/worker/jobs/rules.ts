import { checkRules, type InputDialect, type Language, type Limits } from "reglang";
import { attempt, type Problem, toSentence } from "../problem.js";
import { type ListInput, readList } from "../rule-list.js";

/** Rules without anchors nearly all overlap, so the search for a rule stops at this many earlier ones. */
const MAX_OVERLAPS = 3;

/** The end of a warning that names an option, which here is a drop-down list. */
const OPTION_ADVICE = /; give the dialect option .*/;

interface RulesInput extends ListInput {
  readonly findsOverlaps: boolean;
  readonly limits: Limits;
}

/** The verdict on one line. Rules are named by their line numbers. */
export interface Verdict {
  readonly line: number;
  readonly text: string;
  readonly dialect: InputDialect;
  readonly status: "reachable" | "overlapping" | "shadowed" | "empty" | "undecided" | "invalid" | "unsupported";
  /** Why the line could not be read. */
  readonly problem?: Problem;
  /** A string that gets to this rule. */
  readonly example?: string;
  readonly shadowedBy?: readonly number[];
  /** The earlier rules that take all its ASCII strings, though it wins on others. */
  readonly asciiShadowedBy?: readonly number[];
  /** What may not be as its author meant. */
  readonly warnings: readonly string[];
  /** Earlier rules that take some of its strings. There is no example if the pair reached a limit. */
  readonly overlaps?: readonly { readonly line: number; readonly example: string | undefined }[];
  readonly hasMoreOverlaps?: boolean;
}

type ReadRule = Pick<Verdict, "line" | "text" | "dialect" | "warnings"> & { readonly language: Language };

/** Checks a list in which the first match wins. Overlaps take longer, so they come in a second set of verdicts. */
export function* rulesJob({ findsOverlaps, limits, ...list }: RulesInput): Generator<Verdict[]> {
  const rules: ReadRule[] = [];
  const unread: Verdict[] = [];
  const { rules: listed, warnings } = readList(list);
  for (const { outcome, line, text, dialect } of listed) {
    const own = warnings.filter((warning) => warning.line === line);
    const rule = {
      line,
      text,
      dialect,
      warnings: own.map(({ message }) => toSentence(message.replace(OPTION_ADVICE, ""))),
    };
    const { value: language, problem } = outcome;
    if (problem) unread.push({ ...rule, status: problem.kind === "limit" ? "undecided" : problem.kind, problem });
    else rules.push({ ...rule, language });
  }

  const languages = rules.map((rule) => rule.language);
  const linesOf = (indexes: readonly number[] | undefined) => indexes?.map((index) => rules[index].line);
  const verdicts = checkRules(languages, limits).map(({ shadowedBy, asciiShadowedBy, ...report }, index): Verdict => {
    const { language: _, ...rule } = rules[index];
    return { ...rule, ...report, shadowedBy: linesOf(shadowedBy), asciiShadowedBy: linesOf(asciiShadowedBy) };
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
