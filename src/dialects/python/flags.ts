import { applyFlags } from "../reading/flags.js";
import { Scanner } from "../reading/scanner.js";
import { type PythonScanner, REASONS } from "./errors.js";

const FLAG_NAMES = { a: "ascii", b: "bytes", i: "ignoreCase", m: "multiline", s: "dotAll", x: "verbose" } as const;

/** The flags that are in force at a place. */
export type PythonFlags = Readonly<Record<(typeof FLAG_NAMES)[keyof typeof FLAG_NAMES], boolean>>;

/** The mode of a pattern without flags. */
export const PLAIN_MODE: PythonFlags = {
  ascii: false,
  bytes: false,
  ignoreCase: false,
  multiline: false,
  dotAll: false,
  verbose: false,
};

/** Checks flags such as `"im"`. The `source` of a `PatternError` from here is the flags, not the pattern. */
export function checkFlags(flags: string): void {
  const scanner = new Scanner(flags, REASONS);
  scanner.match(flags.includes("b") ? /[abiLmsx]*/y : /[aimsux]*/y);
  const start = scanner.at;
  if (scanner.next() !== "") throw scanner.error("FlagUnrecognized", start);
  checkCompatible(flags, scanner, 0);
}

/** Checks that flags which are on together, and were read from `start` on, do not exclude each other. */
export function checkCompatible(flags: string, scanner: PythonScanner, start: number): void {
  if (flags.includes("a") && /[Lu]/.test(flags)) throw scanner.error("FlagConflict", start);
}

/** The mode after flags such as `i-s`. The classes of bytes are always ASCII. */
export function withFlags(outer: PythonFlags, flags: string): PythonFlags {
  const ascii = flags.includes("b") || (outer.ascii && !flags.includes("u"));
  return applyFlags({ ...outer, ascii }, flags, FLAG_NAMES);
}
