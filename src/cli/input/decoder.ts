import { FileError } from "../failure.js";
import { showPattern } from "../output/strings.js";
import { type Decoder, decoderOf, encodingOf, guessEncoding, MARK_LENGTH } from "./encodings.js";

/** Bytes as they arrive, cut anywhere. */
export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** How many bytes on each side of a bad one are used to guess their encoding. */
const GUESS_CONTEXT = 40;

/**
 * The text of a stream as it arrives, without its byte-order mark and, unless it `keepsReturns`, with a line feed for every
 * kind of line end. The encoding is as `encodingOf` says. At bytes that are not valid, the text before them is given, and then
 * a `FileError` is thrown that starts with `name`.
 */
export async function* decode(
  chunks: Chunks,
  name: string,
  encoding: string | undefined,
  keepsReturns = false,
): AsyncGenerator<string> {
  let decoder: LineDecoder | undefined;
  for await (const chunk of withWholeMark(chunks)) {
    decoder ??= new LineDecoder(name, encodingOf(chunk, encoding), !encoding, keepsReturns);
    yield* decoder.read(chunk);
  }
  decoder?.end();
}

/** The same bytes, with a first chunk that is long enough to hold any mark, unless they end sooner. */
async function* withWholeMark(chunks: Chunks): AsyncGenerator<Uint8Array> {
  let start: Uint8Array | undefined = new Uint8Array();
  for await (const chunk of chunks) {
    if (start === undefined) yield chunk;
    else {
      start = Buffer.concat([start, chunk]);
      if (start.length < MARK_LENGTH) continue;
      yield start;
      start = undefined;
    }
  }
  if (start !== undefined) yield start;
}

/** Decodes one encoding strictly, and counts lines so that it can say where that fails. */
class LineDecoder {
  readonly #name: string;
  readonly #keepsReturns: boolean;
  readonly #refusesNull: boolean;
  readonly #scout: Decoder;
  /** It reads a chunk only after the scout has. When the scout fails, this one can go through it byte by byte. */
  readonly #follower: Decoder;
  #line = 1;
  #followsReturn = false;
  #latest: Uint8Array = new Uint8Array();

  /** In text that is only presumed to be UTF-8, a null byte is refused: it is the sign of a wrong guess. */
  constructor(name: string, encoding: string, isPresumed: boolean, keepsReturns: boolean) {
    if (encoding === "utf-32") throw new FileError(`${name}: UTF-32 cannot be read; save the file as UTF-8`);
    this.#name = name;
    this.#keepsReturns = keepsReturns;
    this.#refusesNull = isPresumed && encoding === "utf-8";
    this.#scout = decoderOf(encoding, true);
    this.#follower = decoderOf(encoding, true);
  }

  *read(chunk: Uint8Array): Generator<string> {
    this.#latest = chunk;
    const whole = this.#attempt(this.#scout, chunk);
    if (whole !== undefined) {
      this.#follower.decode(chunk, { stream: true });
      yield this.#normalize(whole);
      return;
    }
    let valid = "";
    let at = 0;
    for (; at < chunk.length; at++) {
      const text = this.#attempt(this.#follower, chunk.subarray(at, at + 1));
      if (text === undefined) break;
      valid += text;
    }
    yield this.#normalize(valid);
    throw this.#errorAt(at);
  }

  end(): void {
    if (this.#attempt(this.#scout, undefined) === undefined) throw this.#errorAt(this.#latest.length);
  }

  #attempt(decoder: Decoder, bytes: Uint8Array | undefined): string | undefined {
    try {
      const text = decoder.decode(bytes, { stream: bytes !== undefined });
      return this.#refusesNull && text.includes("\0") ? undefined : text;
    } catch {
      return undefined;
    }
  }

  #normalize(raw: string): string {
    const text = (this.#followsReturn && raw.startsWith("\n") ? raw.slice(1) : raw).replace(/\r\n?/g, "\n");
    if (raw !== "") this.#followsReturn = raw.endsWith("\r");
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.#line++;
    return this.#keepsReturns ? raw : text;
  }

  /** `at` is the byte of the latest chunk that showed the fault, which may have begun just before it. */
  #errorAt(at: number): FileError {
    const place = `${this.#name}:${this.#line}`;
    const { encoding } = this.#scout;
    if (this.#refusesNull && this.#latest.includes(0)) {
      const advice = "give --encoding utf-16le or utf-16be if it is UTF-16, or --encoding utf-8 if they are meant";
      return new FileError(`${place}: this is not UTF-8 text, as there are null bytes; ${advice}`);
    }
    if (encoding !== "utf-8") return new FileError(`${place}: this line is not valid ${encoding}`);
    const guess = guessEncoding(lineAround(this.#latest, at));
    const advice = `If that is right, give --encoding ${guess.encoding}; if not, name the right encoding.`;
    const reading = `It is likely ${guess.encoding}, in which it reads: ${showPattern(guess.text)}`;
    return new FileError(`${place}: this line is not valid UTF-8\n${reading}\n${advice}`);
  }
}

function lineAround(bytes: Uint8Array, at: number): Uint8Array {
  const isInLine = (byte: number | undefined) => byte !== undefined && byte !== 0x0a && byte !== 0x0d;
  let [start, end] = [at, at];
  while (start > at - GUESS_CONTEXT && isInLine(bytes[start - 1])) start--;
  while (end < at + GUESS_CONTEXT && isInLine(bytes[end])) end++;
  return bytes.subarray(start, end);
}
