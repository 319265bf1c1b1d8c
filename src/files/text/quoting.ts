import { escapeInvisible } from "../../core/display.js";

/** How one kind of string literal spells its text. It is plain data, so a found pattern can pass to a worker. */
export interface Quoting {
  /** Finds each stretch that does not stand for itself. It has the `g` flag. */
  readonly escapes?: RegExp;
  /** What such a stretch stands for, where that is not what `decodeEscape` says. */
  readonly special?: Readonly<Record<string, string>>;
  /** Finds each character that cannot stand for itself, and so needs one of the `escapes`. */
  readonly reserved?: RegExp;
  /** Matches a reserved character and the one after it, where the first may stand for itself, as in PHP's `'\d'`. */
  readonly bare?: RegExp;
  /** Matches each whole pattern that may be written there, where not all may. */
  readonly admits?: RegExp;
  /** Finds what the inside of such a literal must not hold, such as its closing quote or a substitution. */
  readonly forbidden?: RegExp;
  /** For a value without quotes: the quotes that it is put in where it cannot hold a new text, and how they spell. */
  readonly quoted?: { readonly quote: string; readonly quoting: Quoting };
  /** Why its text is not to be rewritten, if it is not. */
  readonly lock?: string;
}

const CONTROLS: Readonly<Record<string, string>> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };
const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** The text of an escape in the manner of C. Each language's `escapes` admits only the forms that it has. */
export function decodeEscape(written: string, { special }: Quoting): string {
  if (special && Object.hasOwn(special, written)) return special[written];
  const body = written.slice(1);
  if (/^[\n\r\u2028\u2029]/.test(body)) return "";
  if (/^[0-7]/.test(body)) return String.fromCharCode(Number.parseInt(body, 8));
  if (!/^[xuU]./.test(body)) return CONTROLS[body] ?? body;
  const code = Number.parseInt(body.replace(/[^\da-f]/gi, ""), 16);
  return code <= 0x10ffff ? String.fromCodePoint(code) : written;
}

/** The text that the inside of a literal stands for. */
export function decode(written: string, quoting: Quoting): string {
  return quoting.escapes ? written.replace(quoting.escapes, (each) => decodeEscape(each, quoting)) : written;
}

/**
 * The spelling of new text inside a literal, or `undefined` if it has none. A control or invisible character is always
 * escaped, in the way that `model` does it if possible. Only a tab or a line feed may stay raw, where it has no escape.
 */
export function spell(text: string, quoting: Quoting, model = ""): string | undefined {
  if (quoting.lock !== undefined) return undefined;
  let spelling = "";
  const characters = [...text];
  for (const [index, character] of characters.entries()) {
    const next = characters[index + 1] ?? "";
    const isBare = quoting.bare?.test(character + next) && escapeInvisible(next) === next;
    const isReserved = !isBare && quoting.reserved?.test(character);
    const ways = isReserved || escapeInvisible(character) !== character ? escapesOf(character, quoting) : [character];
    if (ways.length === 0 && (isReserved || !"\t\n".includes(character))) return undefined;
    spelling += ways.find((way) => model.includes(way)) ?? ways[0] ?? character;
  }
  return spelling;
}

/** The escapes that stand for a character in such a literal, the most usual first. */
function escapesOf(character: string, quoting: Quoting): string[] {
  const code = character.codePointAt(0) as number;
  const hex = (width: number, value = code) => value.toString(16).padStart(width, "0");
  const units = character.split("").map((unit) => `\\u${hex(4, unit.charCodeAt(0))}`);
  const short = /[ -~]/.test(character) ? [`\\${character}`, character + character] : [SHORT_ESCAPES[character] ?? ""];
  const numeric = [`\\u${hex(4)}`, `\\u{${hex(1)}}`, `\\U${hex(8)}`, units.join("")];
  // In Go, `\x80` and above are single bytes, so that form comes only where there is no other.
  const ways = [...short, ...numeric].filter((way) => decode(way, quoting) === character);
  const byte = `\\x${hex(2)}`;
  return (code < 0x80 || ways.length === 0) && decode(byte, quoting) === character ? [...ways, byte] : ways;
}

/**
 * Whether the inside of a literal, after `inserted` was put into it, is still one literal and stands for `value`. An edit
 * that is harmless alone can join its neighbours: `$` and `{` into a substitution, or `\0` and `1` into one escape.
 */
export function readsBack(
  { before, inserted, after }: { before: string; inserted: string; after: string },
  quoting: Quoting,
  value: string | undefined,
): boolean {
  // A YAML value that is folded over lines holds line feeds, though no new one may be written.
  if (quoting.forbidden?.test(quoting.forbidden.test(before) ? inserted : after)) return false;
  return value === undefined || decode(after, quoting) === value;
}

/** A literal in which a backslash starts an escape, and so can stand before each of the `delimiters`. */
export function escaped(escapes: RegExp, delimiters: string, special?: Quoting["special"]): Quoting {
  return { escapes, special, reserved: new RegExp(`[\\\\${delimiters}]`) };
}

/** Finds a stretch that no backslash escapes, or a last backslash, which would escape the end of the literal. */
export function unescaped({ source }: RegExp): RegExp {
  return new RegExp(String.raw`(?<!\\)(?:\\\\)*(?:${source}|\\$)`);
}

/** A literal whose text stands for itself, and cannot hold what `forbidden` finds. */
export function verbatim(forbidden: RegExp): Quoting {
  return { forbidden };
}

/** Text that is not to be rewritten, for a reason that is worded to stand alone. */
export function readOnly(lock: string, quoting?: Quoting): Quoting {
  return { ...quoting, lock };
}

/** Text that is only implied, or is in no file. */
export const UNWRITTEN = readOnly("that part is not written in the pattern's literal");
