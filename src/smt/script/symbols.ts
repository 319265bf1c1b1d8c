const SIMPLE_SYMBOL = /^(?!\d)[\w~!@$%^&*+=<>.?/-]+$/;
const RESERVED_WORD = /^(!|_|as|let|exists|forall|match|par|BINARY|DECIMAL|HEXADECIMAL|NUMERAL|STRING)$/;
const COMMAND_NAME = /^(assert|echo|exit|pop|push|reset|(check|declare|define|get|reset|set)-.*)$/;
/** What a terminal would obey, or could not be sent: controls but tab and line feed, bidi controls, lone surrogates. */
const UNPRINTABLE = /[^\t\n -~\xa0-\u{10ffff}]|[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069\ud800-\udfff]/gu;

/**
 * The name that stands between the bars of a quoted symbol. An unprintable character is the same as its escape, so
 * every name can be printed and read back. No two standard symbols are confused, since none has a backslash.
 */
export function nameOfQuoted(text: string): string {
  return text.replace(UNPRINTABLE, (character) => `\\u{${character.charCodeAt(0).toString(16)}}`);
}

/** A name as a symbol that reads back. */
export function printSymbol(name: string): string {
  return SIMPLE_SYMBOL.test(name) && !RESERVED_WORD.test(name) && !COMMAND_NAME.test(name) ? name : `|${name}|`;
}
