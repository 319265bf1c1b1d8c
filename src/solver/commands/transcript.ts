import { escapeInvisible } from "../../core/display.js";
import { MAX_STRING_LENGTH } from "../../core/limits.js";
import type { ScriptTerm } from "../../smt/script/script-term.js";
import type { Source } from "../../smt/script/source.js";

/** The most code units that one call prints before it stops the script. */
export const MAX_OUTPUT_LENGTH = 2 * MAX_STRING_LENGTH;
/** A reason may quote a name, and a name may be of any length. */
const MAX_REASON_LENGTH = 400;

/** The answer to a `check-sat`. */
export type Answer = "sat" | "unsat" | "unknown";

/** Something to say about a place in a script. */
export interface Note {
  readonly source: Source;
  readonly start: number;
  readonly reason: string;
}

/** A note that quotes a term. */
export function noteOn({ source, start, end }: ScriptTerm, reason: string): Note {
  return { source, start, reason: `${reason}: ${source.excerpt(start, end)}` };
}

/** `line:column: reason`, safe to print. */
export function formatNote({ source, start, reason }: Note): string {
  const { line, column } = source.positionOf(start);
  const shown = reason.length > MAX_REASON_LENGTH ? `${reason.slice(0, MAX_REASON_LENGTH)}...` : reason;
  return `${line}:${column}: ${escapeText(shown)}`;
}

/** Writes invisible characters as escapes that a string literal reads back. */
export function escapeText(text: string): string {
  return escapeInvisible(text.replace(/[\t\n\r]/g, (character) => `\\u{${character.charCodeAt(0).toString(16)}}`));
}

/** A message as a string literal. */
export function quoteMessage(message: string): string {
  return `"${message.replaceAll('"', '""')}"`;
}

/** Collects the responses of one call. */
export class Transcript {
  readonly answers: Answer[] = [];
  errorCount = 0;
  /** How many of the errors are limits that were reached, and so no fault of the script. */
  limitCount = 0;
  /** Whether responses now go to standard error. */
  isDiverted = false;
  readonly #diagnostics: string[] = [];
  #output = "";
  #errorOutput = "";
  #length = 0;

  /** Whether it holds more than a call may print. */
  get isFull(): boolean {
    return this.#length > MAX_OUTPUT_LENGTH;
  }

  /** Adds a response. */
  print(response: string): void {
    if (this.isDiverted) this.#errorOutput += `${response}\n`;
    else this.#output += `${response}\n`;
    this.#length += response.length + 1;
  }

  /** Adds an error response. */
  printError(note: Note): void {
    this.errorCount++;
    this.print(`(error ${quoteMessage(formatNote(note))})`);
  }

  /** Adds the error response for a limit. */
  printLimit(note: Note): void {
    this.limitCount++;
    this.printError(note);
  }

  /** Adds a diagnostic. */
  note(note: Note): void {
    const text = formatNote(note);
    this.#diagnostics.push(text);
    this.#length += text.length;
  }

  /** All that was collected. */
  toResponse(): { answers: Answer[]; output: string; errorOutput?: string; diagnostics: string[] } {
    const response = { answers: this.answers, output: this.#output, diagnostics: this.#diagnostics };
    return this.#errorOutput === "" ? response : { ...response, errorOutput: this.#errorOutput };
  }
}
