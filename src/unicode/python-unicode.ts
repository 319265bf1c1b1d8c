// Unicode 16.0 as Python's `re` sees it.
import { IntervalSet } from "../core/interval-set.js";
import { CaseTable } from "./case-table.js";
import { BOOLEAN_16 } from "./tables/boolean-16.js";
import { CASE_FOLDING_16 } from "./tables/case-folding-16.js";
import { CATEGORY_16 } from "./tables/category-16.js";
import { LOWERCASE_16 } from "./tables/lowercase-16.js";

const SIMPLE_FOLDING = /* @__PURE__ */ new CaseTable(CASE_FOLDING_16);
/** I, i, İ and ı, which simple case folding keeps in three classes. */
const LETTERS_I = /* @__PURE__ */ IntervalSet.of(0x49, 0x69, 0x130, 0x131);

/** The characters that a backreference takes for each other under `re.IGNORECASE`: those with the same lower case. */
export const SAME_LOWERCASE: CaseTable = /* @__PURE__ */ new CaseTable(LOWERCASE_16);

/** The characters that match some member of `set` under `re.IGNORECASE`. */
export function foldPythonCase(set: IntervalSet): IntervalSet {
  return SIMPLE_FOLDING.close(set.overlaps(LETTERS_I) ? set.union(LETTERS_I) : set);
}

const category = (name: string) => CATEGORY_16.get(name) as IntervalSet;
const property = (name: string) => BOOLEAN_16.get(name) as IntervalSet;

/** What `str.isdecimal`, `str.isspace` and `str.isalnum` take. */
const CLASSES = {
  digit: () => category("Nd"),
  space: () => property("White_Space").union(IntervalSet.range(0x1c, 0x1f)),
  word: () => IntervalSet.unionAll([category("L"), category("N"), IntervalSet.of(0x5f)]),
};
const classes: Partial<Record<keyof typeof CLASSES, IntervalSet>> = {};

/** The set of `\d`, `\s` or `\w`. */
export function pythonClass(name: keyof typeof CLASSES): IntervalSet {
  classes[name] ??= CLASSES[name]();
  return classes[name];
}

/** Whether `str.isidentifier` is true of `name`. */
export function isPythonIdentifier(name: string): boolean {
  if (/^[A-Za-z_]\w*$/.test(name)) return true;
  const fits = (character: string, at: number) =>
    character === "_" || property(at === 0 ? "XID_Start" : "XID_Continue").has(character.codePointAt(0) as number);
  return name !== "" && [...name].every(fits);
}
