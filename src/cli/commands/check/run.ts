import { Status, UsageError } from "../../failure.js";
import { resolveEncoding } from "../../input/encodings.js";
import { openInput, STANDARD_INPUT } from "../../input/input.js";
import { limitsOf } from "../../options.js";
import type { Terminal } from "../../output/terminal.js";
import type { CheckOptions } from "./command.js";
import { findPairs, judgeRules, type Pair, type RuleJudgement } from "./findings.js";
import { Report } from "./report.js";
import { readRuleFile } from "./rule-list.js";

/** `reglang check` */
export async function runCheck(files: string[], options: CheckOptions, terminal: Terminal): Promise<Status> {
  const { host } = terminal;
  if (files.length === 0 && host.stdin.isTTY) throw new UsageError("name a file of rules, or - to type them");
  const input = openInput(files[0] ?? STANDARD_INPUT, resolveEncoding(options.encoding), host);
  const file = await readRuleFile(input, { path: files[0], directory: host.directory }, options);
  for (const warning of file.warnings) await terminal.warn(warning);

  const settings = { ...limitsOf(options), lexer: options.lexer };
  const report = new Report(file, terminal);
  const verdicts: RuleJudgement[] = [];
  for (const verdict of judgeRules(file.rules, settings, terminal)) {
    if (!options.json) await terminal.print(report.verdict(verdicts.length, verdict));
    verdicts.push(verdict);
    if (terminal.isClosed) return statusOfFindings(verdicts);
  }
  const pairs = options.overlaps ? findPairs(file.rules, settings, terminal) : undefined;

  if (options.json) await terminal.printJson(pairs ? { rules: verdicts, overlaps: pairs } : verdicts);
  else if (verdicts.length > 0) {
    await terminal.print([...report.overlaps(pairs ?? []), ...report.summary(verdicts, pairs, options)]);
  }
  const status = statusOfFindings(verdicts, pairs);
  return status === Status.success && file.unparsed ? Status.undecided : status;
}

/** A finding stands whatever else is undecided. */
function statusOfFindings(verdicts: readonly RuleJudgement[], pairs: readonly Pair[] = []): Status {
  const has = (status: RuleJudgement["status"]) => verdicts.some((verdict) => verdict.status === status);
  if (has("invalid")) return Status.badInput;
  if (has("shadowed") || has("empty") || pairs.some((pair) => !pair.error)) return Status.negative;
  return has("undecided") || pairs.length > 0 ? Status.undecided : Status.success;
}
