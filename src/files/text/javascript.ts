// JavaScript's literals, for both the command's parser and ESLint's. ESLint keeps carriage returns in a file's text.
import { type Use, usesOfJs } from "../../lint/uses.js";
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

/** The methods of a string that run the pattern which they are given. */
const STRING_METHOD = /^(?:match|matchAll|replace|replaceAll|search|split)$/;

const HOLDER = /([\p{ID_Continue}$]+)(?:\s*:\s*RegExp)?\s*[=:]\s*$/u;
const SOURCE_TAKEN = /(?<![\p{ID_Continue}$])([\p{ID_Continue}$]+|[\])])\s*(?:[?!]\s*)?\.\s*source\b/gu;
const GIVEN_FLAGS = /\bRegExp\(\s*(?:[\w$]+\.)*([\p{ID_Continue}$]+)\s*,/gu;
const PRINTED =
  /(?:\bString\(|\$\{)\s*(?:[\w$]+\.)*([\p{ID_Continue}$]+)\s*[)}]|(?<![\p{ID_Continue}$])([\p{ID_Continue}$]+)\.toString\(/gu;
const SPLIT_BY = /\bsplit\(\s*(?:[\w$]+\.)*([\p{ID_Continue}$]+)/gu;
const MOVED =
  /(?<![\p{ID_Continue}$])([\p{ID_Continue}$]+|[\])])\.lastIndex\s*(?:[+-]=|\+\+|--|=(?!=|\s*0\s*[;,)}\n]))/gu;

/** Where a script makes a `RegExp`. */
export interface Making {
  readonly start: number;
  readonly flags: string;
  /** The member that is taken from it on the spot, or the method that it is given to. */
  readonly member: string | undefined;
  readonly method: string | undefined;
}

/** What a script does with a `RegExp`. */
export interface Handling {
  readonly uses: readonly Use[];
  /** It is kept as a value, and not just run. */
  readonly isHeld: boolean;
  /** Its text goes into another pattern. */
  readonly isFragment: boolean;
  /** The script may use its text, give it other flags, or run it from any place. So no fix is known to be safe. */
  readonly isShared: boolean;
}

/** A function that tells what a script does with each `RegExp`, through the name that holds it. It ignores scopes, to be safe. */
export function handlingIn(script: string): (making: Making) => Handling {
  const [taken, flagged, printed, splitters, moved] = [SOURCE_TAKEN, GIVEN_FLAGS, PRINTED, SPLIT_BY, MOVED].map(
    (mention) => new Set(Array.from(script.matchAll(mention), ([, name, other]) => name ?? other)),
  );
  return ({ start, flags, member, method = "" }) => {
    const holder = HOLDER.exec(script.slice(Math.max(0, start - 80), start))?.[1] ?? "";
    const isHeld = member === undefined && !STRING_METHOD.test(method);
    const uses = usesOfJs(flags, method === "split" || splitters.has(holder));
    // A scan that starts at `lastIndex` may start inside what a scan from 0 would match.
    const isMovable = flags.includes("g") && !flags.includes("y");
    if (isMovable && moved.has(holder)) uses.push("sticky");
    const mayBeMoved = isMovable && moved.size > 0 && !moved.has(holder);
    return {
      uses,
      isHeld,
      isFragment: member === "source" || taken.has(holder),
      isShared:
        member === "toString" ||
        (isHeld && (taken.size > 0 || flagged.has(holder) || printed.has(holder) || mayBeMoved)),
    };
  };
}
