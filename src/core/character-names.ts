/** The characters on which dialects and flags most often differ, and which look like another or like nothing. */
const NAMES: ReadonlyMap<number, string> = new Map([
  [0x00, "null"],
  [0x09, "tab"],
  [0x0a, "line feed"],
  [0x0b, "vertical tab"],
  [0x0c, "form feed"],
  [0x0d, "carriage return"],
  [0x1b, "escape"],
  [0x85, "next line"],
  [0xa0, "no-break space"],
  [0xad, "soft hyphen"],
  [0xb5, "micro sign"],
  [0x130, "capital I with a dot"],
  [0x131, "dotless i"],
  [0x17f, "long s"],
  [0x200b, "zero-width space"],
  [0x200c, "zero-width non-joiner"],
  [0x200d, "zero-width joiner"],
  [0x2028, "line separator"],
  [0x2029, "paragraph separator"],
  [0x2126, "ohm sign"],
  [0x212a, "kelvin sign"],
  [0x212b, "angstrom sign"],
  [0xfeff, "byte-order mark"],
  [0xfffd, "replacement character"],
]);

/** Any other character is called after the first of these properties that it has. */
const KINDS = [
  ["Cs", "lone surrogate"],
  ["Cc", "control character"],
  ["Cf", "format character"],
  ["Co", "private-use character"],
  ["Cn", "unassigned"],
  ["Emoji_Presentation", "emoji"],
  ["Lu", "capital letter"],
  ["L", "letter"],
  ["M", "combining mark"],
  ["Nd", "digit"],
  ["N", "numeral"],
  ["Z", "space"],
  ["P", "punctuation"],
  ["S", "symbol"],
] as const;

const SCRIPTS = "Latin Greek Cyrillic Armenian Hebrew Arabic Devanagari Thai Hangul Hiragana Katakana Han".split(" ");

/** `U+0660`. */
export function codePointLabel(codePoint: number): string {
  return `U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** Says which character this is, as in `U+0660 Arabic digit`. */
export function nameCharacter(character: string): string {
  const codePoint = character.codePointAt(0) as number;
  return `${codePointLabel(codePoint)} ${NAMES.get(codePoint) ?? classify(character)}`;
}

/** This only describes, so the host's version of Unicode will do. */
function classify(character: string): string {
  const has = (property: string) => new RegExp(`\\p{${property}}`, "u").test(character);
  const kind = KINDS.find(([property]) => has(property))?.[1] ?? "character";
  const script = SCRIPTS.find((name) => has(`Script=${name}`));
  return script === undefined ? kind : `${script} ${kind}`;
}
