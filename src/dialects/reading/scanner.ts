import { PatternError } from "../../core/errors.js";
import { spanOf } from "../../core/span.js";
import type { Extent } from "../../pattern/tree.js";
import { checkLimit } from "./limits.js";

/** A place in a pattern's text that moves on as it is read. `Kind` names the dialect's errors. */
export class Scanner<Kind extends string> {
  readonly source: string;
  /** The offset of what is read next. */
  at = 0;
  readonly #reasons: Readonly<Record<Kind, string>>;

  constructor(source: string, reasons: Readonly<Record<Kind, string>>) {
    checkLimit("patternLength", source.length);
    this.source = source;
    this.#reasons = reasons;
  }

  /** Whether all is read. */
  get done(): boolean {
    return this.at >= this.source.length;
  }

  /** Whether `text` comes next. */
  sees(text: string): boolean {
    return this.source.startsWith(text, this.at);
  }

  /** Reads `text` if it comes next. */
  eat(text: string): boolean {
    const found = this.sees(text);
    if (found) this.at += text.length;
    return found;
  }

  /** Reads what the sticky `shape` matches next, if anything. */
  match(shape: RegExp): RegExpExecArray | undefined {
    shape.lastIndex = this.at;
    const found = shape.exec(this.source) ?? undefined;
    if (found) this.at = shape.lastIndex;
    return found;
  }

  /** Reads one code point, or gives "" at the end. */
  next(): string {
    const character = this.done ? "" : String.fromCodePoint(this.source.codePointAt(this.at) as number);
    this.at += character.length;
    return character;
  }

  /** The error for a fault from `start` to `end`. `earlier` is a second place that takes part in it. */
  error(kind: Kind, start: number, end: number = this.at, earlier?: Extent): PatternError {
    const { source } = this;
    const auxiliarySpan = earlier && spanOf(source, earlier.start, earlier.end);
    return new PatternError({
      kind,
      reason: this.#reasons[kind],
      source,
      span: spanOf(source, start, end),
      auxiliarySpan,
    });
  }
}
