import { LimitError } from "../../../core/errors.js";
import type { Input } from "../../input/input.js";
import type { PatternOptions } from "../../options.js";
import { nameCharacter } from "../../output/character-names.js";
import { showString } from "../../output/strings.js";
import { doubtAbout, type Reading, readPatterns } from "../../patterns.js";
import { looksLikeJson, readJsonRules, type WrittenRule } from "./json-rules.js";

/** How a list is written. */
export type ListFormat = "lines" | "json";

/** A rule of a list, which may be invalid. */
export interface Rule extends Reading {
  readonly line: number;
}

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

/** What pasting leaves behind: odd spaces, and control and format characters other than tabs and emoji joiners. */
const HIDDEN = /(?![ \t\u200d])[\p{Z}\p{Cc}\p{Cf}]/u;

/** Reads a list of one pattern a line, or a JSON array of strings. */
export async function readRuleList(input: Input, options: PatternOptions & { format?: ListFormat }): Promise<RuleList> {
  const { name } = input;
  const text = await readAll(input);
  const isJson = looksLikeJson(text) || (/\.json$/i.test(name) && text.trim() !== "");
  const format = options.format ?? (isJson ? "json" : "lines");
  const warnings: string[] = [];
  const written = format === "json" ? readJsonRules(text, name) : readLines(text, name, warnings);
  if (written.length > MAX_RULES) {
    throw new LimitError(`${name}: the list has more than the limit of ${MAX_RULES} rules`, "listRules", MAX_RULES);
  }
  const patterns = written.map((rule) => rule.text);
  const rules = readPatterns(patterns, options).map((reading, index) => ({ ...reading, line: written[index].line }));
  for (const rule of rules) {
    const doubt = doubtAbout("the rule", rule);
    if (doubt !== undefined) warnings.push(`${name}:${rule.line}: ${doubt}`);
  }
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

function readLines(list: string, name: string, warnings: string[]): WrittenRule[] {
  const rules: WrittenRule[] = [];
  for (const [index, text] of list.split("\n").entries()) {
    if (text === "") continue;
    const line = index + 1;
    const warn = (message: string) => warnings.push(`${name}:${line}: ${message}`);
    if (text.trim() === "") {
      warn("the line holds only white space, and is skipped; write a rule for a space as [ ]");
      continue;
    }
    const [leading, trailing] = [text.slice(0, -text.trimStart().length), text.slice(text.trimEnd().length)];
    if (leading !== "") warn(`the leading white space ${showString(leading)} is part of the rule`);
    if (trailing !== "") warn(`the trailing white space ${showString(trailing)} is part of the rule`);
    const hidden = HIDDEN.exec(text.trim())?.[0];
    if (hidden !== undefined) warn(`the rule holds ${nameCharacter(hidden)}, which is easy to miss`);
    rules.push({ text, line });
  }
  return rules;
}
