// How Java ignores case. Without the flag `u` it does so only in ASCII.
import { IntervalSet } from "../../core/interval-set.js";
import type { CaseFold } from "../../pattern/tree.js";
import { foldAsciiCase } from "../../syntax/ascii-classes.js";
import type { SetTable } from "../../unicode/set-table.js";
import { LOWERCASE_16 } from "../../unicode/tables/lowercase-16.js";
import { UPPERCASE_16 } from "../../unicode/tables/uppercase-16.js";
import type { JavaFlags } from "./flags.js";

/** A character's upper case, and the lower case of that, by which Java compares it. */
interface Cases {
  readonly upper: number;
  readonly key: number;
}

let cased: ReadonlyMap<number, Cases> | undefined;
let byKey: Map<number, readonly number[]> | undefined;

function casedCharacters(): ReadonlyMap<number, Cases> {
  if (cased) return cased;
  const mapOf = (table: SetTable) =>
    new Map(table.entries().flatMap(([offset, set]) => Array.from(set, (code) => [code, code + Number(offset)])));
  const [uppers, lowers] = [UPPERCASE_16, LOWERCASE_16].map(mapOf);
  const casesOf = (upper: number): Cases => ({ upper, key: lowers.get(upper) ?? upper });
  cased = new Map([...uppers.keys(), ...lowers.keys()].map((code) => [code, casesOf(uppers.get(code) ?? code)]));
  return cased;
}

function withCased(set: IntervalSet, isTaken: (cases: Cases) => boolean): IntervalSet {
  const taken = [...casedCharacters()].filter(([, cases]) => isTaken(cases));
  return set.union(IntervalSet.of(...taken.map(([code]) => code)));
}

/** The characters that have the key of some member of `set`. */
export function foldUnicodeCase(set: IntervalSet): IntervalSet {
  const keys = [...casedCharacters()].filter(([code]) => set.has(code)).map(([, { key }]) => key);
  const all = set.union(IntervalSet.of(...keys));
  return withCased(all, ({ key }) => all.has(key));
}

const sameKey: CaseFold = (code) => {
  if (byKey === undefined) {
    byKey = new Map();
    for (const [each, { key }] of casedCharacters()) byKey.set(key, [...(byKey.get(key) ?? [key]), each]);
  }
  return IntervalSet.of(...(byKey.get(casedCharacters().get(code)?.key ?? code) ?? [code]));
};

/** What ranges in a class match. They are not closed under case: `[A-Z]` misses the Kelvin sign, and `[a-z]` has it. */
export function foldRanges(set: IntervalSet, { ignoreCase, unicodeCase }: JavaFlags): IntervalSet {
  if (!ignoreCase || set.isEmpty) return set;
  return unicodeCase ? withCased(set, ({ upper, key }) => set.has(upper) || set.has(key)) : foldAsciiCase(set);
}

/** What a character matches. Outside a run of literals, one that has no upper case, such as `ß`, matches only itself. */
export function foldCharacter(code: number, { ignoreCase, unicodeCase }: JavaFlags, isInRun = false): IntervalSet {
  const set = IntervalSet.of(code);
  if (!ignoreCase) return set;
  if (!unicodeCase) return foldAsciiCase(set);
  return isInRun || hasTwoCases(code) ? sameKey(code) : set;
}

/** Whether a character's upper case has another lower case. */
export function hasTwoCases(code: number): boolean {
  const cases = casedCharacters().get(code);
  return cases !== undefined && cases.upper !== cases.key;
}

const sameAsciiLetter: CaseFold = (code) => foldAsciiCase(IntervalSet.of(code));

/** How a backreference ignores case. */
export function referenceFoldOf({ ignoreCase, unicodeCase }: JavaFlags): CaseFold | undefined {
  if (!ignoreCase) return undefined;
  return unicodeCase ? sameKey : sameAsciiLetter;
}
