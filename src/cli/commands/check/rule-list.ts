import { LimitError } from "../../../core/errors.js";
import { type Rule, splitLines, warningsAbout } from "../../../input/rules.js";
import { withFlagNames } from "../../failure.js";
import type { Input } from "../../input/input.js";
import type { PatternOptions } from "../../options.js";
import { readPatterns } from "../../patterns.js";
import { looksLikeJson, readJsonRules } from "./json-rules.js";

/** How a list is written. */
export type ListFormat = "lines" | "json";

/** The rules of a file, in order. */
export interface RuleList {
  /** What messages call the file. */
  readonly name: string;
  readonly format: ListFormat;
  readonly rules: readonly Rule[];
  readonly warnings: readonly string[];
}

// Every rule is held in memory, parsed.
const MAX_LIST_LENGTH = 2_000_000;
const MAX_RULES = 20_000;

/** Reads a list of one pattern a line, or a JSON array of strings. */
export async function readRuleList(input: Input, options: PatternOptions & { format?: ListFormat }): Promise<RuleList> {
  const { name } = input;
  const text = await readAll(input);
  const isJson = looksLikeJson(text) || (/\.json$/i.test(name) && text.trim() !== "");
  const format = options.format ?? (isJson ? "json" : "lines");
  const { written, warnings: onLines } =
    format === "json" ? { written: readJsonRules(text, name), warnings: [] } : splitLines(text);
  if (written.length > MAX_RULES) {
    throw new LimitError(`${name}: the list has more than the limit of ${MAX_RULES} rules`, "listRules", MAX_RULES);
  }
  const patterns = written.map((rule) => rule.text);
  const rules = readPatterns(patterns, options).map((reading, index) => ({ ...reading, line: written[index].line }));
  const warnings = [...onLines, ...warningsAbout(rules, options.dialect === undefined)].map(
    ({ line, message }) => `${name}:${line}: ${withFlagNames(message)}`,
  );
  if (rules.length === 0) warnings.push(`${name}: there are no rules`);
  return { name, format, rules, warnings };
}

async function readAll(input: Input): Promise<string> {
  let text = "";
  for await (const piece of input.text) {
    text += piece;
    if (text.length <= MAX_LIST_LENGTH) continue;
    const reason = `${input.name}: the list is longer than the limit of ${MAX_LIST_LENGTH} characters`;
    throw new LimitError(reason, "listLength", MAX_LIST_LENGTH);
  }
  return text;
}
