// The sets that .NET has names for, on Unicode 16.0. It reads code units, so they end at U+FFFF.
import { CODE_UNITS, SURROGATES } from "../../core/characters.js";
import { IntervalSet } from "../../core/interval-set.js";
import { remember } from "../../core/remember.js";
import { foldAsciiCase, isAsciiSet } from "../../syntax/ascii-classes.js";
import { SAME_LOWERCASE } from "../../unicode/python-unicode.js";
import { BLOCK_16 } from "../../unicode/tables/block-16.js";
import { BOOLEAN_16 } from "../../unicode/tables/boolean-16.js";
import { CATEGORY_16 } from "../../unicode/tables/category-16.js";
import type { Shorthand } from "../reading/tokens.js";

const KELVIN_SIGN = /* @__PURE__ */ IntervalSet.of(0x212a);
/** The invariant culture gives İ no other case. */
const DOTTED_I = /* @__PURE__ */ IntervalSet.of(0x130);
const JOINERS = /* @__PURE__ */ IntervalSet.of(0x200c, 0x200d);

/** .NET has the blocks of Unicode 4.0, which lie in these ranges. Each pair is a start and the first code after the end. */
const NAMED_BLOCKS = /* @__PURE__ */ new IntervalSet([
  0x0, 0x750, 0x780, 0x7c0, 0x900, 0x1380, 0x13a0, 0x18b0, 0x1900, 0x1980, 0x19e0, 0x1a00, 0x1d00, 0x1d80, 0x1e00,
  0x2c00, 0x2e80, 0x31c0, 0x31f0, 0xa4d0, 0xac00, 0xd7b0, 0xd800, 0xfe10, 0xfe20, 0x10000,
]);
const OLD_BLOCK_NAMES: Readonly<Record<string, string>> = {
  IsCombiningMarksforSymbols: "IsCombiningDiacriticalMarksforSymbols",
  IsGreek: "IsGreekandCoptic",
  IsPrivateUse: "IsPrivateUseArea",
};

const sets = new Map<string, IntervalSet>();

/** The general category of a short name such as `Lu`, if there is one. */
export function categorySet(name: string, ignoreCase = false): IntervalSet | undefined {
  if (!/^[A-Z][a-z]?$/.test(name)) return undefined;
  const key = ignoreCase && /^L[ltu]$/.test(name) ? "LC" : name;
  const set = key === "Cs" ? SURROGATES : CATEGORY_16.get(key);
  return set && remember(sets, key, () => (key === "C" ? set.union(SURROGATES) : set).intersect(CODE_UNITS));
}

/** The block of a name such as `IsGreek`, if there is one. */
export function blockSet(name: string): IntervalSet | undefined {
  const key = Object.hasOwn(OLD_BLOCK_NAMES, name) ? OLD_BLOCK_NAMES[name] : name;
  const set = BLOCK_16.get(BLOCK_16.firstNames().find((each) => `Is${each.replaceAll(" ", "")}` === key) ?? "");
  return set?.isSubsetOf(NAMED_BLOCKS) ? set : undefined;
}

/** The set of `\d`, `\s` or `\w`. */
export function shorthandSet(name: Shorthand["name"]): IntervalSet {
  if (name === "space") return BOOLEAN_16.get("White_Space") as IntervalSet;
  const categories = name === "digit" ? ["Nd"] : ["L", "Mn", "Nd", "Pc"];
  return remember(sets, name, () => IntervalSet.unionAll(categories.map((each) => categorySet(each) as IntervalSet)));
}

/** What `\b` and the names of groups take for word characters: `\w` and the two joiners. */
export function boundaryWordSet(): IntervalSet {
  return remember(sets, "boundary", () => shorthandSet("word").union(JOINERS));
}

/** The characters that have the lower case of some member of `set`. */
export function foldCase(set: IntervalSet): IntervalSet {
  if (!isAsciiSet(set)) return SAME_LOWERCASE.close(set.subtract(DOTTED_I)).subtract(DOTTED_I).union(set);
  const folded = foldAsciiCase(set);
  return folded.has(0x6b) ? folded.union(KELVIN_SIGN) : folded;
}
