// The sets that Java has names for, on Unicode 16.0.
import { IntervalSet } from "../../core/interval-set.js";
import { remember } from "../../core/remember.js";
import { type AsciiClassName, asciiClass } from "../../syntax/ascii-classes.js";
import { BLOCK_16 } from "../../unicode/tables/block-16.js";
import { BOOLEAN_16 } from "../../unicode/tables/boolean-16.js";
import { CATEGORY_16 } from "../../unicode/tables/category-16.js";
import { SCRIPT_16 } from "../../unicode/tables/script-16.js";
import type { Shorthand } from "../reading/tokens.js";
import type { JavaFlags } from "./flags.js";

/** Each set is defined by names from Unicode's tables and hexadecimal ranges. Those after a `-` are taken out. */
type Definitions = Readonly<Record<string, string>>;

const IGNORABLE = "Cf 00-08 0E-1B 7F-9F";
const WORD = "Alphabetic M Nd Pc Join_Control";

/** What the POSIX names mean after `Is`, and under the flag `U`. They can be written in any case. */
const POSIX: Definitions = {
  ALNUM: "Alphabetic Nd",
  ALPHA: "Alphabetic",
  BLANK: "Zs 09-09",
  CNTRL: "Cc",
  DIGIT: "Nd",
  GRAPH: "L M N P S Cf Co",
  LOWER: "Lowercase",
  PRINT: "L M N P S Cf Co Zs",
  PUNCT: "P",
  SPACE: "White_Space",
  UPPER: "Uppercase",
  XDIGIT: "Nd Hex_Digit",
};

/** The other names that follow `Is`, in any case. */
const BINARY: Definitions = {
  ALPHABETIC: "Alphabetic",
  ASSIGNED: "00-10FFFF - Cn",
  CONTROL: "Cc",
  EMOJI: "Emoji",
  EMOJI_COMPONENT: "Emoji_Component",
  EMOJI_MODIFIER: "Emoji_Modifier",
  EMOJI_MODIFIER_BASE: "Emoji_Modifier_Base",
  EMOJI_PRESENTATION: "Emoji_Presentation",
  EXTENDED_PICTOGRAPHIC: "Extended_Pictographic",
  HEXDIGIT: POSIX.XDIGIT,
  HEX_DIGIT: POSIX.XDIGIT,
  IDEOGRAPHIC: "Ideographic",
  JOINCONTROL: "Join_Control",
  JOIN_CONTROL: "Join_Control",
  LETTER: "L",
  LOWERCASE: "Lowercase",
  NONCHARACTERCODEPOINT: "Noncharacter_Code_Point",
  NONCHARACTER_CODE_POINT: "Noncharacter_Code_Point",
  PUNCTUATION: "P",
  TITLECASE: "Lt",
  UPPERCASE: "Uppercase",
  WHITESPACE: "White_Space",
  WHITE_SPACE: "White_Space",
  WORD,
};

/** The names that stand alone, beside the general categories and the ASCII classes. */
const PLAIN: Definitions = {
  all: "00-10FFFF",
  C: "C D800-DFFF",
  Cs: "D800-DFFF",
  L1: "00-FF",
  LD: "L Nd",
  javaAlphabetic: "Alphabetic",
  javaDefined: BINARY.ASSIGNED,
  javaDigit: "Nd",
  javaIdentifierIgnorable: IGNORABLE,
  javaIdeographic: "Ideographic",
  javaISOControl: "Cc",
  javaJavaIdentifierPart: `L Nl Sc Pc Nd Mc Mn ${IGNORABLE}`,
  javaJavaIdentifierStart: "L Nl Sc Pc",
  javaLetter: "L",
  javaLetterOrDigit: "L Nd",
  javaLowerCase: "Lowercase",
  javaMirrored: "Bidi_Mirrored",
  javaSpaceChar: "Z",
  javaTitleCase: "Lt",
  javaUnicodeIdentifierPart: `ID_Continue 2E2F-2E2F ${IGNORABLE}`,
  javaUnicodeIdentifierStart: "ID_Start 2E2F-2E2F",
  javaUpperCase: "Uppercase",
  javaWhitespace: "Z 09-0D 1C-1F - A0-A0 2007-2007 202F-202F",
};

/** Java keeps the names that three blocks had before, and has no name with underscores for their new ones. */
const OLD_BLOCK_NAMES: Definitions = {
  "Combining Diacritical Marks for Symbols": "Combining Marks for Symbols",
  "Cyrillic Supplement": "Cyrillic Supplementary",
  "Greek and Coptic": "Greek",
};

const ASCII_NAME = /^(?:ASCII|Alnum|Alpha|Blank|Cntrl|Digit|Graph|Lower|Print|Punct|Space|Upper|XDigit)$/;
const ONE_CASE = /^(?:Lowercase|Uppercase|Lt)$/;

const sets = new Map<string, IntervalSet>();
let blocks: ReadonlyMap<string, string> | undefined;

/** The set of a definition such as `L Nd - 00-7F`. */
export function setOf(definition: string): IntervalSet {
  const partOf = (name: string): IntervalSet => {
    const [start, end] = name.split("-").map((digits) => Number.parseInt(digits, 16));
    return CATEGORY_16.get(name) ?? BOOLEAN_16.get(name) ?? IntervalSet.range(start, end);
  };
  return remember(sets, definition, () =>
    definition
      .split(" - ")
      .map((names) => IntervalSet.unionAll(names.split(" ").map(partOf)))
      .reduce((kept, taken) => kept.subtract(taken)),
  );
}

/** The set of `\d`, `\s` or `\w`. */
export function shorthandSet(name: Shorthand["name"], ascii: boolean): IntervalSet {
  return ascii ? asciiClass(name) : setOf({ digit: "Nd", space: "White_Space", word: WORD }[name]);
}

/** The set of `\p{name}`, or `undefined` if there is none. */
export function javaProperty(name: string, { ignoreCase = false, unicodeClasses }: JavaFlags): IntervalSet | undefined {
  const [, key, value] = /^(.*?)=(.*)$/s.exec(name) ?? [];
  if (key !== undefined) {
    if (/^(?:sc|script)$/i.test(key)) return script(value);
    if (/^(?:blk|block)$/i.test(key)) return block(value);
    return /^(?:gc|general_category)$/i.test(key) ? plain(value, ignoreCase) : undefined;
  }
  if (name.startsWith("In")) return block(name.slice(2));
  const loosely = (table: Definitions, text: string) => defined(table, text.toUpperCase(), ignoreCase);
  if (!name.startsWith("Is")) return (unicodeClasses ? loosely(POSIX, name) : undefined) ?? plain(name, ignoreCase);
  const rest = name.slice(2);
  return loosely(BINARY, rest) ?? loosely(POSIX, rest) ?? plain(rest, ignoreCase) ?? script(rest);
}

/** Where case is ignored, a name of one case stands for all three. */
function defined(table: Definitions, name: string, ignoreCase: boolean): IntervalSet | undefined {
  if (!Object.hasOwn(table, name)) return undefined;
  return setOf(ignoreCase && ONE_CASE.test(table[name]) ? "Lowercase Uppercase Lt" : table[name]);
}

function plain(name: string, ignoreCase: boolean): IntervalSet | undefined {
  if (ignoreCase && /^(?:Lower|Upper)$/.test(name)) return asciiClass("alpha");
  if (ASCII_NAME.test(name)) return asciiClass(name.toLowerCase() as AsciiClassName);
  const category = ignoreCase && /^L[ltu]$/.test(name) ? "LC" : name;
  return defined(PLAIN, name, ignoreCase) ?? (name.length <= 2 ? CATEGORY_16.get(category) : undefined);
}

/** A script goes by its name or its four-letter code, in any case. */
function script(name: string): IntervalSet | undefined {
  const key = name.toUpperCase();
  if (key === "UNKNOWN" || key === "ZZZZ") return setOf("Cn Co D800-DFFF");
  const long = SCRIPT_16.firstNames().find((each) => each.toUpperCase() === key);
  if (long) return SCRIPT_16.get(long);
  return /^(?!QAA)[A-Z]{4}$/.test(key) ? SCRIPT_16.get(key[0] + key.slice(1).toLowerCase()) : undefined;
}

/** A block's name is in any case, with its spaces, without them, or with underscores for spaces and hyphens. */
function block(name: string): IntervalSet | undefined {
  blocks ??= new Map(
    BLOCK_16.firstNames().flatMap((each) => {
      const old = OLD_BLOCK_NAMES[each] ?? each;
      const spellings = [each, old].flatMap((text) => [text, text.replaceAll(" ", "")]);
      return [...spellings, old.replace(/[ -]/g, "_")].map((text) => [text.toUpperCase(), each] as const);
    }),
  );
  const key = name.toUpperCase();
  // No character is in this block any more.
  return key === "SURROGATES_AREA" ? IntervalSet.of() : BLOCK_16.get(blocks.get(key) ?? "");
}
