import type { Limits } from "../../core/limits.js";
import type { Simplification } from "../dialect.js";
import { IF_ASCII } from "../reading/tokens.js";
import { readRust } from "./read.js";
import { compiledSize, DEFAULT_SIZE_LIMIT } from "./write-size.js";

const ASCII_IN_RUST: Readonly<Record<string, string>> = {
  "\\w": "[[:word:]]",
  "\\d": "[0-9]",
  "\\s": "[[:space:]]",
  "\\b": "(?-u:\\b)",
};

/** Rust's shorthands know Unicode, and take many ranges where those of the target do not. */
export const RUST_SIMPLIFICATIONS: readonly Simplification[] = [
  {
    advice: () => `${IF_ASCII}, (?-u) at the start`,
    apply: ({ source, flags }) => ({ source: `(?-u)${source}`, flags }),
  },
  {
    // Under (?-u), `.` and a negated class are invalid.
    advice: () => `${IF_ASCII}, writing them as ${Object.values(ASCII_IN_RUST).join(", ")}`,
    apply: ({ source, flags }) => ({ source: source.replace(/\\./gs, (text) => ASCII_IN_RUST[text] ?? text), flags }),
  },
];

/** Why the crate would refuse a pattern under its default `size_limit`. */
export function findSizeProblem(source: string, limits: Limits): string | undefined {
  const bytes = compiledSize(readRust(source, limits).body);
  if (bytes <= DEFAULT_SIZE_LIMIT) return undefined;
  return (
    `takes about ${Math.ceil(bytes / 2 ** 20)} MiB once compiled, and the regex crate allows ` +
    `${DEFAULT_SIZE_LIMIT / 2 ** 20} by default; raise RegexBuilder::size_limit`
  );
}
