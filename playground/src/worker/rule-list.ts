import type { Language } from "reglang";
import { type Dialect, readPattern } from "./pattern.js";
import type { Outcome } from "./problem.js";

/** `/source/flags`, where only a class or a backslash lets a slash into the source. */
const JS_LITERAL = /^\/((?:[^\\/[]|\\.|\[(?:[^\\\]]|\\.)*\])+)\/([dgimsuvy]*)$/;

/** A list as it was entered. With `auto`, a line in the form of a JavaScript literal is one, and any other is Rust. */
export interface RuleList {
  readonly text: string;
  readonly dialect: Dialect | "auto";
  readonly whole: boolean;
}

/** One line of a list. */
export interface Rule {
  /** Counted from 1. */
  readonly line: number;
  readonly text: string;
  readonly dialect: Dialect;
  /** The ranges of a problem are offsets into the whole list. */
  readonly outcome: Outcome<Language>;
}

/** Reads each line that is not blank. */
export function readRules(list: RuleList): Rule[] {
  const rules: Rule[] = [];
  let offset = 0;
  for (const [index, text] of list.text.split("\n").entries()) {
    if (text.trim() !== "") rules.push({ line: index + 1, text, ...readRule(text, offset, list) });
    offset += text.length + 1;
  }
  return rules;
}

function readRule(text: string, offset: number, list: RuleList): Pick<Rule, "dialect" | "outcome"> {
  const literal = list.dialect === "auto" || list.dialect === "js" ? JS_LITERAL.exec(text) : null;
  const dialect = list.dialect !== "auto" ? list.dialect : literal ? "js" : "rust";
  const [, source = text, flags = ""] = literal ?? [];
  const outcome = readPattern({ dialect, source, flags, whole: list.whole });
  if (!outcome.problem) return { dialect, outcome };

  const shift = offset + (outcome.problem.inFlags ? text.length - flags.length : literal ? 1 : 0);
  const ranges = outcome.problem.ranges.map(({ start, end }) => ({ start: start + shift, end: end + shift }));
  return { dialect, outcome: { problem: { ...outcome.problem, ranges } } };
}
