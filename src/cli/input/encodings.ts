import { TextDecoder } from "node:util";
import { quote } from "../../core/display.js";
import { UsageError } from "../failure.js";

/** How many bytes show whether a text has a byte-order mark. */
export const MARK_LENGTH = 4;
/** How many bytes are looked at for a declared encoding, and for the zeros of UTF-16. */
const SNIFFED_LENGTH = 1024;

const DECLARATION = /^(?:(?:#.*)?\r?\n)?#.*?\b(?:file)?(?:en)?coding[:=][ \t]*([\w.-]+)/;

/** The mark of UTF-32LE starts with that of UTF-16LE, so it comes first. */
const MARKS = [
  ["utf-32", [0xff, 0xfe, 0x00, 0x00]],
  ["utf-32", [0x00, 0x00, 0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
] as const;

/** Older encodings, each with the look of a line that is rightly read in it. The first that fits is the guess. */
const LEGACY_ENCODINGS = [
  ["shift_jis", /^[^\uff61-\uff9f]*[\u3041-\u30ff][^\uff61-\uff9f]*$/],
  ["euc-jp", /[\u3041-\u30ff]{2}/],
  ["windows-1251", /^[^\x80-\u0400\u0452-\uffff]*[\u0430-\u044f]{4}[^\x80-\u0400\u0452-\uffff]*$/],
  ["euc-kr", /^[^\u4e00-\u9fff]*[\uac00-\ud7a3]{2}[^\u4e00-\u9fff]*$/],
  ["gbk", /[\u4e00-\u9fff]{2}/],
] as const;

/**
 * The web reads each of these as a code page of Windows, which has letters and signs at the bytes 0x80 to 0x9F. To Python,
 * whose declaration a file has, they are control characters.
 */
const WEB_PAGES: Readonly<Record<string, string>> = {
  "iso-8859-1": "windows-1252",
  "iso-8859-9": "windows-1254",
  "iso-8859-11": "windows-874",
};

/** Turns bytes into text, a chunk at a time. */
export interface Decoder {
  readonly encoding: string;
  decode(bytes: Uint8Array | undefined, options: { stream: boolean }): string;
}

/** A decoder for an encoding that `encodingOf` gives. A `fatal` one throws at bytes that are not valid. */
export function decoderOf(encoding: string, fatal = false): Decoder {
  const web = new TextDecoder(WEB_PAGES[encoding] ?? encoding, { fatal });
  if (!Object.hasOwn(WEB_PAGES, encoding)) return web;
  const characterOf = (byte: number) =>
    byte < 0xa0 ? String.fromCharCode(byte) : web.decode(Uint8Array.of(byte), { stream: true });
  return { encoding, decode: (bytes = new Uint8Array()) => Array.from(bytes, characterOf).join("") };
}

/** The standard name of the encoding that `--encoding` gives. */
export function resolveEncoding(label: string | undefined): string | undefined {
  const name = label === undefined ? undefined : standardName(label);
  if (label === undefined || name !== undefined) return name;
  const examples = "utf-8, utf-16le, windows-1252 or shift_jis";
  throw new UsageError(`${quote(label)} is not a known encoding; give a name such as ${examples}`);
}

/** The encoding that a byte-order mark declares. */
export function markedEncoding(start: Uint8Array): string | undefined {
  return MARKS.find(([, mark]) => mark.every((byte, at) => start[at] === byte))?.[0];
}

/** The encoding in which a text is read: that of its mark, or else the `given` one, or else what its start shows. */
export function encodingOf(start: Uint8Array, given: string | undefined): string {
  const bytes = start.subarray(0, SNIFFED_LENGTH);
  return markedEncoding(bytes) ?? given ?? declaredEncoding(bytes) ?? apparentEncoding(bytes);
}

/** The encoding that a comment such as `# coding: latin-1` names on one of the first two lines, as in Python. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const label = DECLARATION.exec(String.fromCharCode(...bytes))?.[1].replace(
    /^(?:iso[-_])?latin(?:[-_]|$)(\d*).*/i,
    (_, part) => `latin${part || 1}`,
  );
  // A declaration that can be read as ASCII is not in UTF-16.
  const name = label && (standardName(label) ?? standardName(label.replaceAll("_", "-")));
  if (!label || name?.startsWith("utf-16")) return undefined;
  const isPage = /125\d|874/.test(label);
  return Object.keys(WEB_PAGES).find((iso) => !isPage && WEB_PAGES[iso] === name) ?? name;
}

function standardName(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** In UTF-16 each ASCII character has a zero byte, always on the same side. */
function apparentEncoding(bytes: Uint8Array): string {
  const zeros = [0, 0];
  for (const [at, byte] of bytes.entries()) if (byte === 0) zeros[at % 2]++;
  const [fewer, more] = zeros.toSorted((a, b) => a - b);
  if (more * 6 <= bytes.length || fewer * 4 > more) return "utf-8";
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** The likeliest encoding of a line that is not UTF-8, and how the line reads in it. This is only ever a suggestion. */
export function guessEncoding(line: Uint8Array): { encoding: string; text: string } {
  // Without `stream`, some versions of Node read windows-1252 as ISO 8859-1.
  const readAs = (encoding: string) => ({ encoding, text: new TextDecoder(encoding).decode(line, { stream: true }) });
  for (const [encoding, shape] of LEGACY_ENCODINGS) {
    const guess = readAs(encoding);
    if (!guess.text.includes("\ufffd") && shape.test(guess.text)) return guess;
  }
  return readAs("windows-1252");
}
