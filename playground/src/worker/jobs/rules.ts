import {
  checkRules,
  findOverlaps,
  type InputDialect,
  type Limits,
  type Overlap,
  type Pattern,
  type RuleOptions,
} from "reglang";
import { attempt, type Problem, toSentence } from "../problem.js";
import { type ListInput, readList } from "../rule-list.js";

/** Rules without anchors nearly all overlap, so the search for a rule stops at this many earlier ones. */
const MAX_OVERLAPS = 3;

/** The end of a warning or a hint that names an option, which here is a drop-down list. */
const OPTION_ADVICE = /(?:;|, or) give the dialect option .*/;

interface RulesInput extends ListInput {
  readonly lexer: RuleOptions["lexer"];
  readonly findsOverlaps: boolean;
  readonly limits: Limits;
}

/** What a rule shares with the earlier one on `line`. */
interface SharedText extends Partial<Pick<Overlap, "example" | "index">> {
  readonly line: number;
}

/** The verdict on one line. Rules are named by their line numbers. */
export interface RuleOutcome {
  readonly line: number;
  readonly text: string;
  readonly dialect: InputDialect;
  readonly status: "reachable" | "overlapping" | "shadowed" | "empty" | "undecided" | "invalid" | "unsupported";
  /** Why the line could not be read. */
  readonly problem?: Problem;
  /** A string that gets to this rule. */
  readonly example?: string;
  /** In a lexer, where the token starts in the example. */
  readonly index?: number;
  readonly shadowedBy?: readonly number[];
  /** The earlier rules that take all its ASCII strings, though it wins on others. */
  readonly asciiShadowedBy?: readonly number[];
  /** What may not be as its author meant. */
  readonly warnings: readonly string[];
  /** Earlier rules that take some of its strings. There is no example if the pair reached a limit. */
  readonly overlaps?: readonly SharedText[];
  readonly hasMoreOverlaps?: boolean;
}

type ReadRule = Pick<RuleOutcome, "line" | "text" | "dialect" | "warnings"> & { readonly pattern: Pattern };

/** Checks a list in which the first match wins, or a lexer. Overlaps take longer, so they come in a second set of verdicts. */
export function* rulesJob({ findsOverlaps, lexer, limits, ...list }: RulesInput): Generator<RuleOutcome[]> {
  const rules: ReadRule[] = [];
  const unread: RuleOutcome[] = [];
  const options = { ...limits, lexer };
  const { rules: listed, warnings } = readList(list, lexer && options);
  for (const { outcome, line, text, dialect, hint } of listed) {
    const own = warnings.filter((warning) => warning.line === line).map(({ message }) => message);
    const rule = {
      line,
      text,
      dialect,
      warnings: [...own, ...(hint ? [hint] : [])].map((message) => toSentence(message.replace(OPTION_ADVICE, ""))),
    };
    const { value: pattern, problem } = outcome;
    if (problem) unread.push({ ...rule, status: problem.kind === "limit" ? "undecided" : problem.kind, problem });
    else rules.push({ ...rule, pattern });
  }

  const patterns = rules.map((rule) => rule.pattern);
  const linesOf = (indexes: readonly number[] | undefined) => indexes?.map((index) => rules[index].line);
  const verdicts = checkRules(patterns, options).map(
    ({ shadowedBy, asciiShadowedBy, ...report }, index): RuleOutcome => {
      const { pattern: _, ...rule } = rules[index];
      return { ...rule, ...report, shadowedBy: linesOf(shadowedBy), asciiShadowedBy: linesOf(asciiShadowedBy) };
    },
  );
  yield inLineOrder([...unread, ...verdicts]);
  if (!findsOverlaps) return;

  const withOverlaps = verdicts.map((verdict, index): RuleOutcome => {
    const found = verdict.status === "reachable" ? overlapsOf(patterns[index], rules.slice(0, index), options) : [];
    if (found.length === 0) return verdict;
    const status = found.some(({ example }) => example !== undefined) ? "overlapping" : "reachable";
    return { ...verdict, status, overlaps: found.slice(0, MAX_OVERLAPS), hasMoreOverlaps: found.length > MAX_OVERLAPS };
  });
  yield inLineOrder([...unread, ...withOverlaps]);
}

function inLineOrder(verdicts: RuleOutcome[]): RuleOutcome[] {
  return verdicts.sort((a, b) => a.line - b.line);
}

/** Goes a pair at a time, since `findOverlaps` can neither stop early nor go on past a pair that reaches a limit. */
function overlapsOf(pattern: Pattern, earlier: readonly ReadRule[], options: RuleOptions): SharedText[] {
  const found: SharedText[] = [];
  for (const rule of earlier) {
    const { value: overlap, problem } = attempt(() => findOverlaps([rule.pattern, pattern], options).at(0));
    if (problem || overlap) found.push({ line: rule.line, example: overlap?.example, index: overlap?.index });
    if (found.length > MAX_OVERLAPS) break;
  }
  return found;
}
