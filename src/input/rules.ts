import { showString } from "../core/abbreviation.js";
import { optionsOf, requireString } from "../core/arguments.js";
import { nameCharacter } from "../core/character-names.js";
import { type InputOptions, type Reading, readPattern, titleOf } from "./pattern.js";

/** A rule as it is written, and the line on which it starts, counted from 1. */
export interface WrittenRule {
  readonly text: string;
  readonly line: number;
}

/** A rule of a list, which may be invalid. */
export interface Rule extends Reading, WrittenRule {}

/** Something on a line that may not be what its author meant. */
export interface LineWarning {
  readonly line: number;
  readonly message: string;
}

/** The rules of a list, in order. The warnings include those of each rule. */
export interface RuleList {
  readonly rules: readonly Rule[];
  readonly warnings: readonly LineWarning[];
}

/** What pasting leaves behind: odd spaces, and control and format characters other than tabs and emoji joiners. */
const HIDDEN = /(?![ \t\u200d])[\p{Z}\p{Cc}\p{Cf}]/u;

/** Reads a list of one pattern a line, each as `readPattern` does. Blank lines are skipped, and nothing is trimmed. */
export function readRules(text: string, options?: InputOptions): RuleList {
  const { written, warnings } = splitLines(requireString("text", text));
  const rules = written.map(({ text, line }) => ({ ...readPattern(text, options), line }));
  const isDetected = optionsOf(options).dialect === undefined;
  return { rules, warnings: [...warnings, ...warningsAbout(rules, isDetected)].sort((a, b) => a.line - b.line) };
}

/** The lines that hold a rule, and what is easy to miss on them. */
export function splitLines(list: string): { written: WrittenRule[]; warnings: LineWarning[] } {
  const written: WrittenRule[] = [];
  const warnings: LineWarning[] = [];
  for (const [index, text] of list.split(/\r\n?|\n/).entries()) {
    if (text === "") continue;
    const line = index + 1;
    const warn = (message: string) => warnings.push({ line, message });
    if (text.trim() === "") {
      warn("the line holds only white space, and is skipped; write a rule for a space as [ ]");
      continue;
    }
    const [leading, trailing] = [text.slice(0, -text.trimStart().length), text.slice(text.trimEnd().length)];
    if (leading !== "") warn(`the leading white space ${showString(leading)} is part of the rule`);
    if (trailing !== "") warn(`the trailing white space ${showString(trailing)} is part of the rule`);
    const hidden = HIDDEN.exec(text.trim())?.[0];
    if (hidden !== undefined) warn(`the rule holds ${nameCharacter(hidden)}, which is easy to miss`);
    written.push({ text, line });
  }
  return { written, warnings };
}

/** The warnings of each rule, and one more if it was detection that gave the list two dialects. */
export function warningsAbout(rules: readonly Rule[], isDetected: boolean): LineWarning[] {
  const own = rules.flatMap(({ line, warnings }) => warnings.map((words) => ({ line, message: `the rule ${words}` })));
  return isDetected ? [...own, ...findMixedDialects(rules)] : own;
}

/** One program runs a list, so a second dialect is nearly always a path such as `/shop/` that looks like a literal. */
function findMixedDialects(rules: readonly Rule[]): LineWarning[] {
  const literals = rules.filter((rule) => rule.dialect === "js");
  const others = rules.filter((rule) => rule.dialect !== "js");
  if (literals.length === 0 || others.length === 0) return [];
  const [odd, usual] = literals.length <= others.length ? [literals, others] : [others, literals];
  const [oddTitle, usualTitle] = [odd, usual].map(([{ dialect }]) => titleOf(dialect));
  const subject = odd.length === 1 ? "the rule is" : `this rule and ${odd.length - 1} more are`;
  const form = odd === literals ? "the form /.../ makes a literal" : "only the form /.../ makes a literal";
  const message = `${subject} read as ${oddTitle} and the rest as ${usualTitle}, since ${form}; give the dialect option to read all alike`;
  return [{ line: odd[0].line, message }];
}
