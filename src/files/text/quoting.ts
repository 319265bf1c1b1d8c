/** How one kind of string literal spells its text. */
export interface Quoting {
  /** Finds each stretch that does not stand for itself. It has the `g` flag. */
  readonly escapes?: RegExp;
  /** What such a stretch stands for, where that is not what `decodeEscape` says. */
  readonly special?: Readonly<Record<string, string>>;
  /** Why its text is not to be rewritten, if it is not. */
  readonly lock?: string;
  /** The spelling of new text inside such a literal, or `undefined` if it has none. */
  spell(text: string): string | undefined;
}

const CONTROLS: Readonly<Record<string, string>> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };
const SPELLINGS: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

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

/** A literal in which a backslash starts an escape, and so can stand before each of the `delimiters`. */
export function escaped(escapes: RegExp, delimiters: string, special?: Quoting["special"]): Quoting {
  const spellOne = (character: string) =>
    SPELLINGS[character] ?? (character === "\\" || delimiters.includes(character) ? `\\${character}` : character);
  return { escapes, special, spell: (text) => Array.from(text, spellOne).join("") };
}

/** A literal whose text stands for itself, and cannot hold what `forbidden` finds. */
export function verbatim(forbidden: RegExp): Quoting {
  return { spell: (text) => (forbidden.test(text) ? undefined : text) };
}

/** Text that is not to be rewritten, for a reason that is worded to stand alone. */
export function readOnly(lock: string, quoting?: Quoting): Quoting {
  return { ...quoting, lock, spell: () => undefined };
}

/** Text that is only implied, or is in no file. */
export const UNWRITTEN = readOnly("that part is not written in the pattern's literal");
