// How text looks is a matter for the host's fonts, so these classes follow the host's Unicode version.
// They are compiled on first use, because compiling a property class would slow every import.
let invisible: RegExp | undefined;
let zeroWidth: RegExp | undefined;
let wide: RegExp | undefined;

const INVISIBLE = String.raw`[^\P{Z} ]|[\p{C}\p{Default_Ignorable_Code_Point}]`;
const WIDE = String.raw`[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]`;
const PRINTABLE_ASCII = /^[ -~]*$/;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\t": "\\t", "\n": "\\n", "\r": "\\r" };

function escapeCharacter(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  const digits = code.toString(16);
  return SHORT_ESCAPES[character] ?? (code > 0xffff ? `\\u{${digits}}` : `\\u${digits.padStart(4, "0")}`);
}

/** Writes control, invisible and unassigned characters and lone surrogates as JavaScript escapes. */
export function escapeInvisible(text: string): string {
  if (PRINTABLE_ASCII.test(text)) return text;
  invisible ??= new RegExp(INVISIBLE, "gu");
  return text.replace(invisible, escapeCharacter);
}

/** A JavaScript string literal for `text` that is safe to print on a terminal. */
export function quote(text: string): string {
  return `"${escapeInvisible(text.replace(/["\\]/g, "\\$&"))}"`;
}

/** The number of terminal cells that `text` takes, once its invisible characters are escaped. */
export function displayWidth(text: string): number {
  if (PRINTABLE_ASCII.test(text)) return text.length;
  zeroWidth ??= /[\p{Mn}\p{Me}]/u;
  wide ??= new RegExp(WIDE, "u");
  let width = 0;
  for (const character of escapeInvisible(text)) {
    if (!zeroWidth.test(character)) width += wide.test(character) ? 2 : 1;
  }
  return width;
}
