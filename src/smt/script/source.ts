import { isLowSurrogate } from "../../core/characters.js";
import { type Position, positionAt } from "../../core/span.js";

/** Code units between two remembered positions. */
const MILESTONE_GAP = 1024;
/** The most code units of a script that a message quotes. */
const EXCERPT_LENGTH = 120;

/** A piece of a script. Lines are counted only when a message needs one. */
export class Source {
  readonly text: string;
  /** `#milestones[i]` is near offset `i * MILESTONE_GAP`, so that many messages do not each count from the start. */
  readonly #milestones: Position[];

  /** `line` and `column` say where in the whole script the piece starts. */
  constructor(text: string, line = 1, column = 1) {
    this.text = text;
    this.#milestones = [{ offset: 0, line, column }];
  }

  /** The line and column, in the whole script, of an offset into this piece. */
  positionOf(offset: number): Position {
    const milestones = this.#milestones;
    const wanted = Math.floor(offset / MILESTONE_GAP);
    while (milestones.length <= wanted) {
      const next = milestones.length * MILESTONE_GAP;
      const boundary = isLowSurrogate(this.text.charCodeAt(next)) ? next - 1 : next;
      milestones.push(positionAt(this.text, boundary, milestones.at(-1)));
    }
    return positionAt(this.text, offset, milestones[wanted]);
  }

  /** A stretch of the text on one line, cut short if it is long. */
  excerpt(start: number, end: number): string {
    const shown = this.text.slice(start, Math.min(end, start + EXCERPT_LENGTH)).replace(/\s+/g, " ");
    return end - start > EXCERPT_LENGTH ? `${shown}...` : shown;
  }
}

/** The `kind` of a `PatternError` in SMT-LIB text. */
export type ScriptErrorKind =
  | "TokenInvalid"
  | "TokenUnexpected"
  | "EndUnexpected"
  | "SymbolUnknown"
  | "SymbolDuplicate"
  | "SortUnknown"
  | "SortMismatch"
  | "ArgumentCountInvalid"
  | "CommandInvalid";

/** A fault at a stretch of the text being read. It is cheap to make, and never leaves the package. */
export class ScriptError extends Error {
  readonly kind: ScriptErrorKind;
  readonly start: number;
  readonly end: number;

  constructor(kind: ScriptErrorKind, reason: string, start: number, end: number) {
    super(reason);
    this.kind = kind;
    this.start = start;
    this.end = end;
  }
}
