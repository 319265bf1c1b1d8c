// Full case mapping without regard to a language, as JavaScript, Python and Rust do it.
import { fromCodePoints, toCodePoints } from "../core/characters.js";
import type { IntervalSet } from "../core/interval-set.js";
import type { Budget } from "../core/limits.js";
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

/** The text in the other case. */
export function mapCase({ changeOf, finalForm }: CaseMapping, text: string, budget: Budget): string {
  const codes = toCodePoints(text);
  const meetsCased = ({ cased, ignorable }: FinalForm, from: number, step: number): boolean => {
    let at = from + step;
    while (at in codes && ignorable.has(codes[at])) at += step;
    return at in codes && cased.has(codes[at]);
  };
  const mapped: number[] = [];
  codes.forEach((code, at) => {
    budget.tick();
    const change = changeOf.get(code);
    if (change === undefined) mapped.push(code);
    else if (code === finalForm?.from && meetsCased(finalForm, at, -1) && !meetsCased(finalForm, at, 1)) {
      mapped.push(finalForm.to);
    } else mapped.push(code + change.shift, ...change.tail);
  });
  return fromCodePoints(mapped);
}
