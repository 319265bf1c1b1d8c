import { jsProperty } from "../../unicode/js-unicode.js";
import { looseName } from "../../unicode/loose-name.js";
import type { SetTable } from "../../unicode/set-table.js";
import { BOOLEAN_17, CATEGORY_17, SCRIPT_17, SCRIPT_EXTENSIONS_17 } from "../../unicode/tables/properties-17.js";

/** What goes between the braces of JavaScript's `\p{…}` for a property of either dialect, if there is such a one. */
export function spellProperty(name: string, value: string | undefined): string | undefined {
  if (jsProperty(name, value)) return value === undefined ? name : `${name}=${value}`;
  const key = looseName(value ?? name);
  if (["scx", "scriptextensions"].includes(looseName(name))) return spellIn(SCRIPT_EXTENSIONS_17, key, "scx=");
  return spellIn(CATEGORY_17, key) ?? spellIn(BOOLEAN_17, key) ?? spellIn(SCRIPT_17, key, "Script=");
}

function spellIn(table: SetTable, key: string, prefix = ""): string | undefined {
  const set = table.getLoosely(key);
  const entry = set && table.entries().find(([, each]) => each === set);
  return entry && prefix + entry[0];
}
