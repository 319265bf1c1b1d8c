import { escapeInvisible } from "./display.js";
import { renderExcerpt } from "./excerpt.js";
import type { Span } from "./span.js";

/** The base of every error that reglang throws. */
export class ReglangError extends Error {
  override name = "ReglangError";
}

/** What is wrong with a text, and where. */
export interface Diagnostic {
  /** A stable name for the cause, such as `"GroupUnclosed"`. */
  readonly kind: string;
  /** The cause in words, without the place. */
  readonly reason: string;
  /** The whole pattern or script. */
  readonly source: string;
  /** The part of `source` at fault. */
  readonly span: Span;
}

/** A pattern or script is invalid. The message shows the text with carets under the span. */
export class PatternError extends ReglangError implements Diagnostic {
  override name = "PatternError";
  readonly kind: string;
  readonly reason: string;
  readonly source: string;
  readonly span: Span;
  /** A second place that takes part in the fault, such as the first use of a duplicate name. */
  readonly auxiliarySpan: Span | undefined;

  constructor({ kind, reason, source, span, auxiliarySpan }: Diagnostic & { readonly auxiliarySpan?: Span }) {
    super(`${escapeInvisible(reason)}\n${renderExcerpt(source, auxiliarySpan ? [span, auxiliarySpan] : [span])}`);
    this.kind = kind;
    this.reason = reason;
    this.source = source;
    this.span = span;
    this.auxiliarySpan = auxiliarySpan;
  }
}

/** A pattern or script is valid, but outside what can be decided exactly. */
export class UnsupportedError extends ReglangError implements Diagnostic {
  override name = "UnsupportedError";
  readonly kind: string;
  readonly reason: string;
  readonly source: string;
  readonly span: Span;
  /** What to do instead. */
  readonly advice: string;

  constructor({ kind, reason, source, span, advice }: Diagnostic & { readonly advice: string }) {
    super(`${escapeInvisible(reason)}\n${renderExcerpt(source, [span])}\n${advice}`);
    this.kind = kind;
    this.reason = reason;
    this.source = source;
    this.span = span;
    this.advice = advice;
  }
}

/** A limit was reached before the answer was known. The objects involved stay usable. */
export class LimitError extends ReglangError {
  override name = "LimitError";
  /** Which limit: `"timeoutMs"`, `"maxStates"`, or the name of a fixed limit such as `"stringLength"`. */
  readonly limit: string;
  /** The value that the limit had. */
  readonly value: number;
  /** The option that raises the limit, or `undefined` if it is fixed. */
  readonly option: string | undefined;

  constructor(reason: string, limit: string, value: number, option?: string) {
    super(option === undefined ? reason : `${reason}; raise it with the ${option} option`);
    this.limit = limit;
    this.value = value;
    this.option = option;
  }
}

/** An argument is outside what a function accepts, such as a code point out of range. The message names the value. */
export class ArgumentError extends ReglangError {
  override name = "ArgumentError";
}
