import type { IntervalSet } from "../../core/interval-set.js";
import { BOOLEAN_17, CATEGORY_17, SCRIPT_17 } from "../../unicode/tables/properties-17.js";

const SPECIAL_NAMES: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ["Any", "Any"],
  ["Ascii", "ASCII"],
  ["Assigned", "Assigned"],
]);

/** Properties that re2js has and Go's own `regexp` lacks. */
const RE2JS_PROPERTIES = [
  "ASCII_Hex_Digit",
  "Alphabetic",
  "Dash",
  "Emoji",
  "Emoji_Component",
  "Emoji_Modifier",
  "Emoji_Modifier_Base",
  "Emoji_Presentation",
  "Extended_Pictographic",
  "Hex_Digit",
  "Lowercase",
  "Math",
  "Quotation_Mark",
  "Terminal_Punctuation",
  "Uppercase",
  "White_Space",
];

/** The set of `\p{name}` in Unicode 17.0, or `undefined` if there is none. Categories go by short names, scripts by long. */
export function goProperty(name: string): IntervalSet | undefined {
  if (SPECIAL_NAMES.has(name) || RE2JS_PROPERTIES.includes(name))
    return BOOLEAN_17.get(SPECIAL_NAMES.get(name) ?? name);
  if (name.length <= 2) return CATEGORY_17.get(name === "Lc" ? "LC" : name) ?? SCRIPT_17.get(name);
  const script = SCRIPT_17.firstNameOf(name) === name ? SCRIPT_17.get(name) : undefined;
  return script?.isEmpty ? undefined : script;
}
