// Full case mapping without regard to a language, as JavaScript, Python and Rust do it.
import { fromCodePoints } from "../core/characters.js";
import type { IntervalSet } from "../core/interval-set.js";
import { type Budget, checkStringLength } from "../core/limits.js";
import { remember } from "../core/remember.js";
import { BOOLEAN_16 } from "./tables/boolean-16.js";
import { TO_LOWER_17, TO_UPPER_17 } from "./tables/case-mapping-17.js";
import { BOOLEAN_17 } from "./tables/properties-17.js";

/** Each character of `set` becomes the one that is `shift` higher, followed by those of `tail`. */
export interface CaseChange {
  readonly set: IntervalSet;
  readonly shift: number;
  readonly tail: readonly number[];
}

/** The letter `from` becomes `to` after a cased letter, unless another follows. Ignorable characters are passed over. */
export interface FinalForm {
  readonly from: number;
  readonly to: number;
  /** The cased letters that are not ignorable. */
  readonly cased: IntervalSet;
  readonly ignorable: IntervalSet;
}

/** A mapping to lower or to upper case. An astral letter keeps its high surrogate. */
export interface CaseMapping {
  /** Their sets are disjoint. Any other character stays as it is. */
  readonly changes: readonly CaseChange[];
  readonly changeOf: ReadonlyMap<number, CaseChange>;
  readonly finalForm: FinalForm | undefined;
}

/** So many characters are made into a string at a time. */
const BATCH = 4000;

const SIGMA = { from: 0x3a3, to: 0x3c2 };

const mappings = /* @__PURE__ */ new Map<string, CaseMapping>();

/** The mapping of a version of Unicode. It is the same object each time. */
export function caseMappingOf(to: "lower" | "upper", version: 16 | 17): CaseMapping {
  return remember(mappings, to + version, () => {
    const property = (name: string) => (version === 16 ? BOOLEAN_16 : BOOLEAN_17).get(name) as IntervalSet;
    // A later version only adds pairs, of which one letter is new. So it differs just in which characters change.
    const changing = property(to === "lower" ? "Changes_When_Lowercased" : "Changes_When_Uppercased");
    const changes = (to === "lower" ? TO_LOWER_17 : TO_UPPER_17).entries().flatMap(([name, letters]) => {
      const [shift, ...tail] = name.split(" ").map(Number);
      const set = letters.intersect(changing);
      return set.isEmpty ? [] : { set, shift, tail };
    });
    const ignorable = property("Case_Ignorable");
    return {
      changes,
      changeOf: new Map(changes.flatMap((change) => Array.from(change.set, (code) => [code, change] as const))),
      finalForm: to === "lower" ? { ...SIGMA, cased: property("Cased").subtract(ignorable), ignorable } : undefined,
    };
  });
}

/** The text in the other case. Throws a `LimitError` if it would be too long. */
export function mapCase({ changeOf, finalForm }: CaseMapping, text: string, budget: Budget): string {
  const casedFollows = ({ cased, ignorable }: FinalForm, from: number): boolean => {
    for (let at = from; at < text.length; ) {
      const code = text.codePointAt(at) as number;
      if (!ignorable.has(code)) return cased.has(code);
      at += code > 0xffff ? 2 : 1;
    }
    return false;
  };
  const batch: number[] = [];
  let [mapped, end, isAfterCased] = ["", 0, false];
  for (const character of text) {
    const code = character.codePointAt(0) as number;
    const change = changeOf.get(code);
    end += character.length;
    if (code === finalForm?.from && isAfterCased && !casedFollows(finalForm, end)) batch.push(finalForm.to);
    else if (change) batch.push(code + change.shift, ...change.tail);
    else batch.push(code);
    if (finalForm && !finalForm.ignorable.has(code)) isAfterCased = finalForm.cased.has(code);
    if (batch.length < BATCH && end < text.length) continue;
    budget.tick(batch.length);
    mapped += fromCodePoints(batch.splice(0));
    checkStringLength(mapped.length);
  }
  return mapped;
}
