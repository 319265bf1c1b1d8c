// Unicode 17.0 as ECMAScript sees it. Names are matched exactly, and sets may hold surrogates.
import { NO_CHARACTERS } from "../core/characters.js";
import type { IntervalSet } from "../core/interval-set.js";
import { CaseTable } from "./case-table.js";
import type { Sequence } from "./string-table.js";
import { CASE_FOLDING_17, LEGACY_UPPERCASE_17 } from "./tables/case-17.js";
import { EMOJI_CHARACTERS_17, EMOJI_STRINGS_17 } from "./tables/emoji-17.js";
import { BOOLEAN_17, CATEGORY_17, SCRIPT_17, SCRIPT_EXTENSIONS_17 } from "./tables/properties-17.js";

/** The characters that match each other under the `i` flag with `u` or `v`: by simple case folding. */
export const UNICODE_CASES: CaseTable = /* @__PURE__ */ new CaseTable(CASE_FOLDING_17);

/** The code units that match each other under the `i` flag alone: by upper case, but never from outside into ASCII. */
export const LEGACY_CASES: CaseTable = /* @__PURE__ */ new CaseTable(LEGACY_UPPERCASE_17);

/** The set of `\p{name}` or `\p{name=value}`, or `undefined` if there is no such property of characters. */
export function jsProperty(name: string, value?: string): IntervalSet | undefined {
  if (value === undefined) return CATEGORY_17.get(name) ?? BOOLEAN_17.get(name);
  if (name === "General_Category" || name === "gc") return CATEGORY_17.get(value);
  if (name === "Script" || name === "sc") return SCRIPT_17.get(value);
  return name === "Script_Extensions" || name === "scx" ? SCRIPT_EXTENSIONS_17.get(value) : undefined;
}

/** The members of a property of strings: the single characters, and the longer ones. */
export interface StringProperty {
  readonly characters: IntervalSet;
  readonly strings: readonly Sequence[];
}

/** The members of `\p{name}`, or `undefined` if there is no such property of strings. */
export function jsStringProperty(name: string): StringProperty | undefined {
  // RGI_Emoji is defined as the union of all the others.
  const tables = EMOJI_STRINGS_17.filter(([property]) => name === property || name === "RGI_Emoji");
  if (tables.length === 0) return undefined;
  return {
    characters: EMOJI_CHARACTERS_17.get(name) ?? NO_CHARACTERS,
    strings: tables.flatMap(([, table]) => table.strings),
  };
}
