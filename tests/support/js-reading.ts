import { toCodePoints } from "../../src/core/characters.js";
import { readJs } from "../../src/dialects/js/read.js";
import { naiveAccepts } from "./naive-matcher.js";

/** A test for the strings of a pattern, by the naive matcher. */
export function matcherOf(source: string, flags = "", whole = false): (text: string) => boolean {
  const expression = readJs(source, flags, whole);
  return (text) => naiveAccepts(expression, toCodePoints(text));
}

/** The error that reading the pattern throws, if any. */
export function errorOf(source: string, flags = "", whole = true) {
  try {
    readJs(source, flags, whole);
    return undefined;
  } catch (error) {
    return error;
  }
}

/** The text that an error was found in, with its span between « and ». */
export function marked({ source, span }, { start, end } = span): string {
  return `${source.slice(0, start.offset)}«${source.slice(start.offset, end.offset)}»${source.slice(end.offset)}`;
}

/** A marked text without its marks. */
export const unmarked = (text: string): string => text.replace(/[«»]/g, "");
