import { IntervalSet } from "../core/interval-set.js";

/** Each pair of characters is an inclusive range. */
const RANGES = {
  alnum: "09AZaz",
  alpha: "AZaz",
  ascii: "\0\x7f",
  blank: "\t\t  ",
  cntrl: "\0\x1f\x7f\x7f",
  digit: "09",
  graph: "!~",
  lower: "az",
  print: " ~",
  punct: "!/:@[`{~",
  space: "\t\r  ",
  upper: "AZ",
  word: "09AZ__az",
  xdigit: "09AFaf",
};

/** The name in a class such as `[:alpha:]`. */
export type AsciiClassName = keyof typeof RANGES;

const sets: Partial<Record<AsciiClassName, IntervalSet>> = {};

/** Whether `[:name:]` is an ASCII class. */
export function isAsciiClassName(name: string): name is AsciiClassName {
  return Object.hasOwn(RANGES, name);
}

/** The members of `[:name:]`. */
export function asciiClass(name: AsciiClassName): IntervalSet {
  sets[name] ??= new IntervalSet(Array.from(RANGES[name], (end, index) => end.charCodeAt(0) + (index % 2)));
  return sets[name];
}

/** `set` with the other case of each of its ASCII letters. */
export function foldAsciiCase(set: IntervalSet): IntervalSet {
  const shifted = (letters: AsciiClassName, distance: number) =>
    new IntervalSet(set.intersect(asciiClass(letters)).bounds.map((bound) => bound + distance));
  return set.union(shifted("upper", 0x20)).union(shifted("lower", -0x20));
}

/** Whether `set` has no member outside ASCII. */
export function isAsciiSet(set: IntervalSet): boolean {
  return (set.max ?? 0) < 0x80;
}
