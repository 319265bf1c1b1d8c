// The characters on which dialects differ by an accident of their age, and which few texts have.
import { IntervalSet } from "../../../core/interval-set.js";
import { CATEGORY_16 } from "../../../unicode/tables/category-16.js";
import { CATEGORY_17 } from "../../../unicode/tables/properties-17.js";
import type { ClassName } from "./class-cover.js";

/** The Turkish İ and ı, the long s, the combining iota and the Kelvin sign: case partners in only some dialects. */
const ODD_CASES = /* @__PURE__ */ IntervalSet.of(0x130, 0x131, 0x17f, 0x345, 0x212a);
/** The four separators, the next-line control and the byte-order mark: white space in only some dialects. */
const ODD_SPACES = /* @__PURE__ */ IntervalSet.of(0x1c, 0x1d, 0x1e, 0x1f, 0x85, 0xfeff);
/** The one letter that Unicode 17 moved to another category. */
const RECLASSIFIED = /* @__PURE__ */ IntervalSet.of(0x295);

let rare: IntervalSet | undefined;

/** Those, and what Unicode 17 added. */
function rareCharacters(): IntervalSet {
  const added = (): IntervalSet =>
    (CATEGORY_16.getLoosely("cn") as IntervalSet).subtract(CATEGORY_17.get("Cn") as IntervalSet);
  rare ??= IntervalSet.unionAll([ODD_CASES, ODD_SPACES, RECLASSIFIED, added()]);
  return rare;
}

/** A name that is taken to have just those of the rare characters that are wanted of it. */
export function relaxed({ text, certain, possible }: ClassName): ClassName {
  return { text, certain: certain.union(rareCharacters()), possible: possible.subtract(rareCharacters()) };
}

/** The sets that are closed under case and differ from `set` only in rare characters: one by its members, one by the others. */
export function closedNear(
  set: IntervalSet,
  universe: IntervalSet,
  closeCase: (set: IntervalSet) => IntervalSet,
): IntervalSet[] {
  const closed = (listed: IntervalSet): IntervalSet => closeCase(listed.subtract(ODD_CASES));
  return [closed(set), universe.subtract(closed(universe.subtract(set)))].filter((near) =>
    near.symmetricDifference(set).isSubsetOf(rareCharacters()),
  );
}
