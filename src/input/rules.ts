import { showString } from "../core/abbreviation.js";
import { optionsOf, requireString, requireSwitch } from "../core/arguments.js";
import { nameCharacter } from "../core/character-names.js";
import { formOfList, type ListOptions, readListed } from "./list-form.js";
import { type InputDialect, type Reading, readPattern } from "./pattern.js";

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

/**
 * Reads a list of one pattern a line. Its rules are all literals such as `/a/i`, or none is. Blank lines are skipped, and
 * no bare pattern is trimmed.
 */
export function readRules(text: string, options?: ListOptions): RuleList {
  const settings = optionsOf(options);
  if (settings.literals !== undefined) requireSwitch("literals", settings.literals);
  const { written, warnings } = splitLines(requireString("text", text));
  const list = readWritten(written, settings);
  return { rules: list.rules, warnings: [...warnings, ...list.warnings].sort((a, b) => a.line - b.line) };
}

/** The lines that hold a rule. */
export function splitLines(list: string): { written: WrittenRule[]; warnings: LineWarning[] } {
  const lines = list.split(/\r\n?|\n/).map((text, index) => ({ text, line: index + 1 }));
  const message = "the line holds only white space, and is skipped; write a rule for a space as [ ]";
  return {
    written: lines.filter(({ text }) => text.trim() !== ""),
    warnings: lines.filter(({ text }) => text !== "" && text.trim() === "").map(({ line }) => ({ line, message })),
  };
}

/** Reads the lines of a list, and warns of what is easy to miss on them. `dialects` may give one for each rule. */
export function readWritten(
  written: readonly WrittenRule[],
  options: ListOptions,
  dialects?: readonly InputDialect[],
): RuleList {
  const texts = written.map(({ text }) => text);
  const form = dialects ? undefined : formOfList(texts, options);
  const rules = written.map(({ text, line }, index) => ({
    ...(form ? readListed(text, form, options) : readPattern(text, { ...options, dialect: dialects?.[index] })),
    line,
  }));
  const doubts = form?.doubt
    ? [{ line: written[form.doubt.index].line, message: `the rule ${form.doubt.message}` }]
    : [];
  return { rules, warnings: [...rules.flatMap(findUnseen), ...warningsAbout(rules), ...doubts] };
}

/** The warnings of each rule. */
export function warningsAbout(rules: readonly Rule[]): LineWarning[] {
  return rules.flatMap(({ line, warnings }) => warnings.map((words) => ({ line, message: `the rule ${words}` })));
}

function findUnseen({ text, source, line }: Rule): LineWarning[] {
  // White space around a literal is no part of it.
  const edges = source === text ? text : "";
  const [leading, trailing] = [edges.slice(0, -edges.trimStart().length), edges.slice(edges.trimEnd().length)];
  const hidden = HIDDEN.exec(text.trim())?.[0];
  return [
    leading && `the leading white space ${showString(leading)} is part of the rule`,
    trailing && `the trailing white space ${showString(trailing)} is part of the rule`,
    hidden && `the rule holds ${nameCharacter(hidden)}, which is easy to miss`,
  ].flatMap((message) => (message ? { line, message } : []));
}
