// JavaScript's literals, for both the command's parser and ESLint's. ESLint keeps carriage returns in a file's text.
import { escaped, type Quoting, verbatim } from "./quoting.js";

const ESCAPES = /\\(?:u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|[0-3][0-7]{0,2}|[4-7][0-7]?|\r\n|[\s\S])|\r\n?/g;
const LINE_ENDS = { "\r\n": "\n", "\r": "\n" };
const SPECIAL = { ...LINE_ENDS, "\\a": "a" };

/** The inside of a string or a template, by its opening quote. */
export const STRING_QUOTINGS: Readonly<Record<string, Quoting>> = {
  '"': escaped(ESCAPES, '"', SPECIAL),
  "'": escaped(ESCAPES, "'", SPECIAL),
  "`": escaped(ESCAPES, "`$", SPECIAL),
};

/** The inside of a template under `String.raw`. */
export const RAW_TEMPLATE: Quoting = { ...verbatim(/`|\$\{/), escapes: /\r\n?/g, special: LINE_ENDS };

/** What stands between the slashes of a literal. */
export const REGEXP_LITERAL: Quoting = verbatim(/[\n\r\u2028\u2029]/);

const HOLDER = /([\p{ID_Continue}$]+)(?:\s*:\s*RegExp)?\s*[=:]\s*$/u;
const SOURCE_TAKEN = /(?<![\p{ID_Continue}$])([\p{ID_Continue}$]+)\s*[?!]?\.\s*source\b/gu;
const SPLIT_BY = /\bsplit\(\s*(?:[\w$]+\.)*([\p{ID_Continue}$]+)/gu;

/**
 * A function that tells what a script does with the `RegExp` that is made at an offset, through the name that holds it:
 * whether its text goes into another pattern, and whether it is given to `split`. It ignores scopes, to be safe.
 */
export function usesByName(script: string): (start: number) => { isFragment: boolean; splits: boolean } {
  const namesIn = (mention: RegExp) => new Set(Array.from(script.matchAll(mention), ([, name]) => name));
  const [fragments, splitters] = [namesIn(SOURCE_TAKEN), namesIn(SPLIT_BY)];
  return (start) => {
    const holder = HOLDER.exec(script.slice(Math.max(0, start - 80), start))?.[1] ?? "";
    return { isFragment: fragments.has(holder), splits: splitters.has(holder) };
  };
}
