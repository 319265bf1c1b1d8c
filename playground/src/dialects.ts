import type { DialectInfo, InputDialect } from "reglang";

/** What `listDialects` gives. The build writes it in, so that the page need not load the library. */
declare const DIALECT_LIST: readonly DialectInfo[];

/** The dialects of patterns. */
export const PATTERN_DIALECTS: readonly DialectInfo[] = DIALECT_LIST;

/** The title of each of some dialects, by its name. */
export function titlesOf(dialects: readonly DialectInfo[]): Readonly<Record<DialectInfo["name"], string>> {
  return Object.fromEntries(dialects.map(({ name, title }) => [name, title])) as Record<DialectInfo["name"], string>;
}

/** The title of all that can be typed. */
export const DIALECTS: Readonly<Record<InputDialect, string>> = { ...titlesOf(PATTERN_DIALECTS), smt: "SMT-LIB" };
