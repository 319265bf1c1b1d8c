import { isUtf8 } from "node:buffer";
import { resolve } from "node:path";
import { escapeInvisible } from "../../core/display.js";
import { LimitError } from "../../core/errors.js";
import { FORMATS, type Format, findPatterns, formatOf } from "../../files/formats.js";
import { type FilePatterns, type FindOptions, FormatError } from "../../files/found.js";
import type { Project } from "../../files/project.js";
import { apparentFormat, findLookalike } from "../../files/sniff.js";
import { Lines } from "../../files/text/lines.js";
import { FileError } from "../failure.js";
import { decode } from "../input/decoder.js";
import { encodingOf, markedEncoding } from "../input/encodings.js";
import { fileErrorOf, type Input, readChunks } from "../input/input.js";

/** A file, and the patterns in it. */
export interface PatternFile extends FilePatterns {
  /** What messages call it. It is safe to print. */
  readonly name: string;
  readonly format: Format;
  readonly lines: Lines;
}

/** A file's syntax tree is held in memory. */
export const MAX_FILE_LENGTH = 2_000_000;
/** No encoding takes more bytes for a character. */
export const MAX_FILE_BYTES = 4 * MAX_FILE_LENGTH;

/** The parsers of YAML and TOML take kilobytes for each value, so their files are also bounded by what separates values. */
const SEPARATORS: Partial<Record<Format, RegExp>> = { yaml: /[,:[{]|[-?]\s/g, toml: /[,=.[{]/g };
const MAX_SEPARATORS = 120_000;

const TOO_DEEP = "the file nests too deeply to be read";

/** The formats that a file's name can show, as a phrase. */
export const READ_LANGUAGES =
  "JavaScript, TypeScript, Vue, Svelte, HTML, Python, Jupyter, Go, Rust, PHP, Java, C#, nginx, JSON, YAML and TOML";
const READABLE_FORMATS = `Files of ${READ_LANGUAGES} are read, and lists of one pattern a line.`;

/** The whole text of a file or of standard input. */
export async function readText({ name, text: pieces }: Input): Promise<string> {
  let text = "";
  for await (const piece of pieces) {
    text += piece;
    if (text.length > MAX_FILE_LENGTH) throw tooLong(name);
  }
  return text;
}

/** The bytes of a file. */
export function readBytes(path: string, directory: string, maxBytes = MAX_FILE_BYTES): Buffer {
  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    for (const chunk of readChunks(resolve(directory, path))) {
      chunks.push(chunk);
      length += chunk.length;
      if (length > maxBytes) break;
    }
  } catch (error) {
    throw fileErrorOf(escapeInvisible(path), error);
  }
  if (length > maxBytes) throw tooLong(escapeInvisible(path));
  return Buffer.concat(chunks);
}

/** The text of some bytes, as `decode` gives it. */
export async function decodeBytes(bytes: Uint8Array, name: string, encoding: string | undefined): Promise<string> {
  // Nearly every file is plain UTF-8, for which a decoder that can place a fault costs more than reading it does.
  const isPlain = isUtf8(bytes) && !markedEncoding(bytes) && encodingOf(bytes, encoding) === "utf-8";
  const plain = isPlain && bytes.length <= MAX_FILE_LENGTH ? Buffer.from(bytes).toString() : undefined;
  if (plain?.includes("\0") === false) return plain.replace(/\r\n?/g, "\n");
  return readText({ name, text: decode([bytes], name, encoding) });
}

/** The error of a file that is too long to read. */
export function tooLong(name: string): LimitError {
  const reason = `${name}: the file is longer than the limit of ${MAX_FILE_LENGTH} characters`;
  return new LimitError(reason, "listLength", MAX_FILE_LENGTH);
}

/** The format of a file that the user named: by its name, or else by its text. `advice` goes with a refusal. */
export function detectFormat(name: string, text: string, advice = READABLE_FORMATS): Format {
  const format = formatOf(name) ?? apparentFormat(text);
  const lookalike = format === undefined ? findLookalike(text, name) : undefined;
  if (lookalike === undefined) return format ?? "lines";
  throw new FileError(`${name}: this looks like ${lookalike}, and not like a list of patterns\n${advice}`);
}

/** Finds the patterns in a file's text. Throws a `FileError` if it is data that does not parse. */
export async function parseFile(
  name: string,
  text: string,
  format: Format,
  options: FindOptions,
  project?: Project,
): Promise<PatternFile> {
  const found = await whileParsing(name, text, format, () => findPatterns(text, format, options, project));
  if (found.tooDeep !== undefined && found.patterns.length === 0)
    throw new LimitError(`${name}: ${TOO_DEEP}`, "nesting", 0);
  return { name, format, lines: new Lines(text), ...found };
}

/** A file that is seen to hold no pattern without being parsed, if this is such. Its syntax errors are not known. */
export function withoutParsing(
  name: string,
  text: string,
  format: Format,
  options: FindOptions,
): PatternFile | undefined {
  if (FORMATS[format].mayHoldPatterns?.(text, options) !== false) return undefined;
  return { name, format, lines: new Lines(text), patterns: [], lists: [], unresolved: [] };
}

/** The result of work that parses a file, if the file is within the limits. A fault in its syntax becomes a `FileError`. */
export async function whileParsing<Result>(
  name: string,
  text: string,
  format: Format,
  work: () => Promise<Result>,
): Promise<Result> {
  if ((text.match(SEPARATORS[format] ?? /^/)?.length ?? 0) > MAX_SEPARATORS) {
    const reason = `${name}: the file has more than the limit of about ${MAX_SEPARATORS} values`;
    throw new LimitError(reason, "fileValues", MAX_SEPARATORS);
  }
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    const reason = `not valid ${FORMATS[format].title}: ${escapeInvisible(error.message)}`;
    throw new FileError(`${name}:${new Lines(text).lineAt(error.offset)}: ${reason}`);
  }
}

/** The warning about a file that is read only in part, if this is such. */
export function syntaxWarning({ name, format, lines, syntaxError, tooDeep }: PatternFile): string | undefined {
  if (tooDeep !== undefined) return `${name}:${lines.lineAt(tooDeep)}: ${TOO_DEEP}`;
  if (syntaxError === undefined) return undefined;
  const reason = `a syntax error, or a rare form of ${FORMATS[format].title} that reglang cannot parse; patterns elsewhere are read`;
  return `${name}:${lines.lineAt(syntaxError)}: ${reason}`;
}
