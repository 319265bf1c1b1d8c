// JavaScript's literals, for both the command's parser and ESLint's. ESLint keeps carriage returns in a file's text.
import { escaped, type Quoting, verbatim } from "./quoting.js";

const ESCAPES = /\\(?:u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|[0-3][0-7]{0,2}|[4-7][0-7]?|\r\n|[\s\S])|\r\n?/g;
const LINE_ENDS = { "\r\n": "\n", "\r": "\n" };
const SPECIAL = { ...LINE_ENDS, "\\a": "a" };

/** What ends the text of a template. Backslashes before it count in pairs. */
const SUBSTITUTION = /(?<!\\)(?:\\\\)*(?:`|\$\{|\\$)/;
/** Strict code and templates take no digit after `\0`. */
const OCTAL = /(?<!\\)(?:\\\\)*\\0\d/;

/** The inside of a string or a template, by its opening quote. */
export const STRING_QUOTINGS: Readonly<Record<string, Quoting>> = {
  '"': { ...escaped(ESCAPES, '"', SPECIAL), forbidden: OCTAL },
  "'": { ...escaped(ESCAPES, "'", SPECIAL), forbidden: OCTAL },
  "`": { ...escaped(ESCAPES, "`", SPECIAL), forbidden: new RegExp(`${SUBSTITUTION.source}|${OCTAL.source}`) },
};

/** The inside of a template under `String.raw`. */
export const RAW_TEMPLATE: Quoting = { ...verbatim(SUBSTITUTION), escapes: /\r\n?/g, special: LINE_ENDS };

/** What stands between the slashes of a literal: one line, which starts no comment, with no bare slash outside a class. */
export const REGEXP_LITERAL: Quoting = verbatim(/^(?!(?!\*)(?:(?![\\/[]).|\\.|\[(?:(?![\\\]]).|\\.)*\])+$)/);
