import { applyFlags, checkFlagLetters } from "../reading/flags.js";
import type { PcreScanner } from "./errors.js";

const FLAG_NAMES = {
  i: "ignoreCase",
  m: "multiline",
  s: "dotAll",
  x: "verbose",
  n: "namedOnly",
  D: "dollarEndOnly",
  J: "sharesNames",
  U: "ungreedy",
} as const;

/** The flags that are in force at a place. One that is off may be absent. */
export interface PcreFlags extends Readonly<Partial<Record<(typeof FLAG_NAMES)[keyof typeof FLAG_NAMES], boolean>>> {
  readonly verbose: boolean;
  /** `(?xx)`: spaces and tabs in a class are ignored too. */
  readonly verboseClasses?: boolean;
  /** The text is characters and not bytes. */
  readonly utf: boolean;
  /** `\d`, `\s`, `\w` and the POSIX classes go by Unicode's properties. */
  readonly ucp: boolean;
  /** `\R` matches only CR, LF and CRLF. */
  readonly asciiLineBreaks?: boolean;
  /** The search tries every place, and skips none to save time. */
  readonly triesEveryPlace?: boolean;
  /** A first `.*` does not anchor the search. */
  readonly keepsDotStarFree?: boolean;
}

/** What each `(*…)` at the start of a pattern sets. */
const SETTINGS: Readonly<Record<string, Partial<PcreFlags>>> = {
  UTF: { utf: true },
  UTF8: { utf: true },
  UCP: { ucp: true },
  BSR_ANYCRLF: { asciiLineBreaks: true },
  BSR_UNICODE: { asciiLineBreaks: false },
  NO_START_OPT: { triesEveryPlace: true, keepsDotStarFree: true },
  NO_DOTSTAR_ANCHOR: { keepsDotStarFree: true },
};
const SETTING =
  /\(\*(?:(UTF8?|UCP|BSR_(?:ANYCRLF|UNICODE)|NO_(?:START_OPT|AUTO_POSSESS|DOTSTAR_ANCHOR|JIT)|LF)|LIMIT_(?:DEPTH|HEAP|MATCH|RECURSION)=\d+|(CR|CRLF|ANYCRLF|ANY|NUL|NOTEMPTY(?:_ATSTART)?))\)/y;

/** The flags of PHP's modifiers, with the settings that the pattern starts with, which it reads. */
export function readInitialFlags(scanner: PcreScanner, modifiers: string): PcreFlags {
  // PHP still takes S and X, which do nothing.
  checkFlagLetters(modifiers.replace(/[SX]/g, "i"), "imsxnuADJU", "PCRE2");
  const isUnicode = modifiers.includes("u");
  let flags = applyFlags<PcreFlags>({ verbose: false, utf: isUnicode, ucp: isUnicode }, modifiers, FLAG_NAMES);
  for (let found = scanner.match(SETTING); found; found = scanner.match(SETTING)) {
    if (found[2]) scanner.refuse("PatternSetting", scanner.since(found.index));
    flags = { ...flags, ...SETTINGS[found[1]] };
  }
  return flags;
}

/** The flags after inline letters such as `i-s`, where a first `^` turns `imnsx` off. */
export function withFlags(outer: PcreFlags, letters: string): PcreFlags {
  const base = letters.startsWith("^") ? withFlags(outer, "-imnsx") : outer;
  const flags = applyFlags(base, letters, FLAG_NAMES);
  return letters.includes("x") ? { ...flags, verboseClasses: flags.verbose && letters.includes("xx") } : flags;
}
