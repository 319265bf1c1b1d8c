// The pieces of syntax that most dialects spell alike.
import type { IntervalSet } from "../../core/interval-set.js";
import type { Notation } from "../../pattern/tree.js";
import type { Scanner } from "./scanner.js";

/** A set, and how it was written. */
export interface Members {
  readonly set: IntervalSet;
  readonly notation: Notation;
}

/** How one of `\d`, `\s` and `\w`, or its negation, was written. */
export type Shorthand = Extract<Notation, { readonly form: "shorthand" }>;

/** The characters of `\a`, `\f`, `\n`, `\r`, `\t` and `\v`. */
export const CONTROLS: Readonly<Record<string, number>> = { a: 0x07, f: 0x0c, n: 0x0a, r: 0x0d, t: 0x09, v: 0x0b };

/** When it is right to advise ASCII shorthands. */
export const IF_ASCII = "if \\w, \\d, \\s and \\b are meant for ASCII";

const SHORTHAND = /\\([dsw])/iy;
const SHORTHAND_NAMES: Readonly<Record<string, Shorthand["name"]>> = { d: "digit", s: "space", w: "word" };

/** Shorthand = "\" [dswDSW] */
export function readShorthand(scanner: Scanner<never>, ascii: boolean): Shorthand | undefined {
  const letter = scanner.match(SHORTHAND)?.[1];
  if (!letter) return undefined;
  return { form: "shorthand", name: SHORTHAND_NAMES[letter.toLowerCase()], negated: letter < "a", ascii };
}
