import { ScriptError, type Source } from "../../smt/script/source.js";
import { CommandSplitter } from "./command-splitter.js";
import type { Note } from "./transcript.js";

/** A line that starts with one of the standard's commands, or with one of Z3's for objectives. */
const COMMAND_LINE =
  /\n[ \t]*\((?:assert|check-sat(?:-assuming)?|(?:declare|define)-(?:const|funs?(?:-rec)?|sort|datatypes?)|[gs]et-(?:info|option|logic|model|value|objectives|assertions|unsat-core)|push|pop|reset(?:-assertions)?|echo|exit|m(?:in|ax)imize)[\s)]/;

/** What to say of a command that failed, and where to go on. */
export interface Recovery {
  readonly note: Note;
  /** Where the next command is looked for. */
  readonly end: number;
  /** What was left open. After a literal, what is read as a command may have been meant as its text. */
  readonly unclosed?: "parenthesis" | "literal";
}

/**
 * Finds the end of the command at `start`. One that is not closed is blamed where it opened and, if `mayResume`, ends at
 * the next line that starts a command.
 */
export function recover(source: Source, start: number, error: Error, mayResume: boolean): Recovery {
  const { text } = source;
  const boundary = new CommandSplitter().nextBoundary(text, start);
  const closedAt = boundary < 0 ? text.length : boundary;
  if (!(error instanceof ScriptError)) return { note: { source, start, reason: error.message }, end: closedAt };

  const line = mayResume ? text.slice(start, closedAt).search(COMMAND_LINE) : -1;
  // A fault of sorts is found only in a term that is well formed, so a literal of several lines was meant as one.
  const isOwnFault = line < 0 || error.end <= start + line || error.kind === "SortMismatch";
  const isClosed = text[start] !== "(" || (boundary >= 0 && isOwnFault);
  const end = isClosed || line < 0 ? closedAt : start + line;
  const written = text.slice(start, end);
  const hint =
    (isClosed && error.kind === "SortMismatch") || !written.includes('\\"')
      ? ""
      : '; a quote inside a string is written "", not \\"';
  const note = { source, start: error.start < text.length ? error.start : start, reason: error.message + hint };
  if (isClosed) return { note, end };

  const splitter = new CommandSplitter();
  splitter.nextBoundary(written, 0);
  const opening = start + (splitter.openLiteral ?? 0);
  const unclosed = opening === start ? "parenthesis" : "literal";
  if (error.kind !== "EndUnexpected" && error.end <= end) return { note, end, unclosed };
  const what = opening === start ? "command" : text[opening] === "|" ? "quoted symbol" : "string literal";
  const reason = `the ${what} that starts here is not closed${opening === start ? ": a ')' is missing" : hint}`;
  return { note: { source, start: opening, reason }, end, unclosed };
}
