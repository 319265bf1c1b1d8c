import { styleText } from "node:util";
import { writeJson } from "../../syntax/json.js";
import { FileError } from "../failure.js";
import type { Host, OutputStream } from "../host.js";

/** The styles in use. */
export type Style = "bold" | "dim" | "red" | "green" | "yellow";

const ERASE_LINE = "\r\x1b[K";
const PROGRESS_INTERVAL_MS = 100;

/** One line of JSON, in printable ASCII, without the members that are `undefined`. */
export function toJson(value: unknown): string {
  return writeJson(value, () => false);
}

/** Results go to standard output, and messages and progress to standard error. Callers escape the user's text. */
export class Terminal {
  readonly host: Host;
  readonly #watched = new Set<OutputStream>();
  #isClosed = false;
  #showsProgress = false;
  #nextProgress = 0;

  constructor(host: Host) {
    this.host = host;
  }

  /** Whether the reader of the results has gone, as `head` does. Later ones are dropped, so long work should stop. */
  get isClosed(): boolean {
    return this.#isClosed;
  }

  /** Writes results as they are. It waits until they are taken, so a slow reader does not fill memory. */
  async write(text: string): Promise<void> {
    if (this.#isClosed || text === "") return;
    this.endProgress();
    const error = await this.#send(this.host.stdout, text);
    if (!error) return;
    this.#isClosed = true;
    if (error.code !== "EPIPE" && error.code !== "ECONNRESET") throw new FileError(`standard output: ${error.message}`);
  }

  /** Writes one or more lines of results. */
  print(lines: string | readonly string[]): Promise<void> {
    return this.write(joinLines(lines));
  }

  /** Writes a result as JSON. */
  async printJson(value: unknown): Promise<void> {
    await this.print(toJson(value));
  }

  /** Writes one or more lines of a message. If that fails, there is nowhere left to say so. */
  async tell(lines: string | readonly string[]): Promise<void> {
    this.endProgress();
    await this.#send(this.host.stderr, joinLines(lines));
  }

  /** Tells of something that may not be what the user meant. */
  warn(message: string): Promise<void> {
    return this.tell(`${this.#styleFor(this.host.stderr, "yellow", "warning:")} ${message}`);
  }

  /** Tells of a failure. */
  error(message: string): Promise<void> {
    return this.tell(`${this.#styleFor(this.host.stderr, "red", "error:")} ${message}`);
  }

  /** Styles a part of the results, if they go to a terminal that takes colour. */
  style(style: Style, text: string): string {
    return this.#styleFor(this.host.stdout, style, text);
  }

  /** Shows a short line of ASCII on a terminal, until the next output replaces it. */
  progress(text: string): void {
    const { stderr } = this.host;
    if (!this.#isCapable(stderr) || (this.#showsProgress && performance.now() < this.#nextProgress)) return;
    this.#nextProgress = performance.now() + PROGRESS_INTERVAL_MS;
    this.#showsProgress = true;
    void this.#send(stderr, ERASE_LINE + text.slice(0, (stderr.columns || 80) - 1));
  }

  /** Takes the progress line away. */
  endProgress(): void {
    if (this.#showsProgress) void this.#send(this.host.stderr, ERASE_LINE);
    this.#showsProgress = false;
  }

  #isCapable(stream: OutputStream): boolean {
    return stream.isTTY === true && this.host.env.TERM !== "dumb";
  }

  #styleFor(stream: OutputStream, style: Style, text: string): string {
    if (!this.#isCapable(stream) || this.host.env.NO_COLOR || text === "") return text;
    return styleText(style, text, { validateStream: false });
  }

  #send(stream: OutputStream, text: string): Promise<NodeJS.ErrnoException | null | undefined> {
    // The callback gets the error. Without a listener, the stream would throw it as well.
    if (!this.#watched.has(stream)) this.#watched.add(stream.on("error", () => undefined));
    return new Promise((resolve) => stream.write(text, resolve));
  }
}

function joinLines(lines: string | readonly string[]): string {
  return typeof lines === "string" ? `${lines}\n` : lines.map((line) => `${line}\n`).join("");
}
