import { modeOfUse } from "../../backtracking/uses.js";
import { showString } from "../../core/abbreviation.js";
import { Budget } from "../../core/limits.js";
import { spanOf } from "../../core/span.js";
import { compareTrees } from "../../matches/comparison/compare.js";
import { anchoredTree } from "../anchoring.js";
import type { LintFinding } from "../finding.js";
import type { PatternRule } from "../rule.js";
import type { Subject } from "../subject.js";
import { factsOf, type MisplacedFlags, type Run } from "../uses.js";

/** There is no fix, since the call must change and not the pattern. */
export const MISPLACED_FLAGS: PatternRule = {
  description:
    "Python's flags are numbers, so a call takes them as its count, maxsplit, pos or endpos without an error.",
  advice: "Pass them by name, as flags=re.I. A compiled pattern gets its flags from re.compile.",
  guessesIntent: true,
  find,
};

const EFFECTS: Readonly<Record<MisplacedFlags["parameter"], (value: number) => string>> = {
  count: (value) => `only the first ${value} matches are replaced`,
  maxsplit: (value) => `the text is split at most ${value} times`,
  pos: (value) => `the first ${value} characters are skipped`,
  endpos: (value) => `only the first ${value} characters are searched`,
};

function* find(subject: Subject): Generator<LintFinding> {
  const { source, runs = [] } = subject.pattern;
  const calls = new Map(runs.filter((run) => run.misplacedFlags).map((run) => [factsOf(run), run]));
  for (const [call, run] of calls) {
    const misplaced = run.misplacedFlags as MisplacedFlags;
    const { parameter, value } = misplaced;
    if (value === 0) continue;
    const example =
      subject.attempt(() => textThatNeedsFlags(subject, run, misplaced)) ??
      subject.attempt(() => textThatIsCut(subject, misplaced));
    const shown = example === undefined ? "" : ` That shows on ${showString(example)}.`;
    yield {
      rule: "misplaced-flags",
      message: `The flags are passed as ${parameter}, so they do not apply, and ${EFFECTS[parameter](value)}.${shown}`,
      spans: [spanOf(source, 0, source.length)],
      example,
      advice: "Pass them as flags=…, to a function of re or to re.compile.",
      call,
    };
  }
}

/** A text in which the flags would change the matches. */
function textThatNeedsFlags(
  subject: Subject,
  { use }: Run,
  { parameter, letters }: MisplacedFlags,
): string | undefined {
  if (parameter === "pos" || parameter === "endpos") return undefined;
  const { pattern, tree } = subject;
  const meant = subject.read({ ...pattern, flags: [...new Set(pattern.flags + letters)].join("") });
  const comparison = subject.ask((limits) =>
    compareTrees(anchoredTree(tree, use), anchoredTree(meant, use), modeOfUse(use), new Budget(limits)),
  );
  return comparison.relation === "same" ? undefined : comparison.text;
}

/** A text with a match that the number puts out of reach. */
function textThatIsCut(subject: Subject, { parameter, value }: MisplacedFlags): string | undefined {
  const textOf = (sample: string) => {
    if (parameter === "pos") return sample;
    return parameter === "endpos"
      ? " ".repeat(value) + sample
      : Array.from({ length: value + 1 }, () => sample).join(",");
  };
  const sample = subject.findSample(subject.root, (each) => {
    const matches = subject.search(textOf(each));
    const [start, end] = matches[0]?.[0] ?? [Infinity, 0];
    return parameter === "pos" ? start < value : parameter === "endpos" ? end > value : matches.length > value;
  });
  return sample === undefined ? undefined : textOf(sample);
}
