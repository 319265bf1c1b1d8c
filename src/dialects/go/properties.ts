import type { IntervalSet } from "../../core/interval-set.js";
import { looseName } from "../../unicode/loose-name.js";
import { BOOLEAN_17, CATEGORY_17, SCRIPT_17 } from "../../unicode/tables/properties-17.js";

const SPECIAL_NAMES = ["Any", "ASCII", "Assigned"];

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

/** The set of `\p{name}` in Unicode 17.0, or `undefined` if there is none. */
export function goProperty(name: string): IntervalSet | undefined {
  if (RE2JS_PROPERTIES.includes(name)) return BOOLEAN_17.get(name);
  // From Go 1.25 on, a name may be in any case, and `_`, `-` and spaces in it are passed over.
  const key = keyOf(name);
  const special = SPECIAL_NAMES.find((each) => keyOf(each) === key);
  if (special) return BOOLEAN_17.get(special);
  // Unicode's loose matching also drops a leading `is`, and Go's does not.
  const category = looseName(key) === key ? CATEGORY_17.getLoosely(key) : undefined;
  if (category) return category;
  // A script goes by its long name alone.
  const script = SCRIPT_17.firstNames().find((each) => keyOf(each) === key);
  const set = script === undefined ? undefined : SCRIPT_17.get(script);
  return set?.isEmpty ? undefined : set;
}

function keyOf(name: string): string {
  return name.replace(/[ _-]/g, "").replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}
