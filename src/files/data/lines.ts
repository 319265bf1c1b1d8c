import { splitLines, type WrittenRule } from "../../input/rules.js";
import type { FilePatterns, FindOptions } from "../found.js";
import { Lines } from "../text/lines.js";
import { verbatim } from "../text/quoting.js";
import { findInData } from "./patterns.js";
import type { DataString } from "./tree.js";

const LINE = verbatim(/\n/);

/** Finds a pattern on each line that is not blank. */
export function findInLines(text: string, options: FindOptions): FilePatterns {
  const lines = new Lines(text);
  const items = splitLines(options.comments ? withoutComments(text) : text).written.map(
    ({ text: value, line }): DataString => {
      const range = { start: lines.startOf(line), end: lines.startOf(line) + value.length };
      return { kind: "string", ...range, part: { ...range, value, quoting: LINE } };
    },
  );
  return findInData([{ kind: "list", items }], { ...options, path: undefined, field: undefined, stringLists: /^$/ });
}

/** The text with each line that starts with `#` left blank. */
export function withoutComments(text: string): string {
  return text.replace(/(^|\n)[ \t]*#[^\n]*/g, "$1");
}

/** The first rule that was likely meant as a comment. `#[0-9a-f]{6}` was not. */
export function findComment(rules: readonly WrittenRule[]): WrittenRule | undefined {
  return rules.find(({ text }) => /^[ \t]*#(?:$|[\s#]|[A-Za-z]+ )/.test(text));
}
