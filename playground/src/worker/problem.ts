import { LimitError, PatternError, type Span, UnsupportedError } from "reglang";
import type { TextRange } from "./protocol.js";

/** Why there is no answer, as data that can be sent to the page. */
export interface Problem {
  readonly kind: "invalid" | "unsupported" | "limit";
  readonly message: string;
  /** The message without its advice, if it has any. */
  readonly reason?: string;
  /** The places at fault. The first is the main one. */
  readonly ranges: readonly TextRange[];
  /** Whether the ranges are in a pattern's flags, and not in its source. */
  readonly inFlags?: boolean;
}

/** A value, or the reason why there is none. */
export type Outcome<Value> =
  { readonly value: Value; readonly problem?: undefined } | { readonly value?: undefined; readonly problem: Problem };

/** Runs `compute`, and turns an error that the input explains into a problem. Any other error is a bug, and escapes. */
export function attempt<Value>(compute: () => Value): Outcome<Value> {
  try {
    return { value: compute() };
  } catch (error) {
    return { problem: problemOf(error) };
  }
}

/** The offsets of a span. */
export function rangeOf({ start, end }: Span): TextRange {
  return { start: start.offset, end: end.offset };
}

/** One of the library's phrases, with a capital and a full stop. */
export function toSentence(phrase: string): string {
  return phrase.replace(/^[a-z](?=[a-z]* )/, (letter) => letter.toUpperCase()).replace(/\.?$/, ".");
}

/** An error that the input explains. Any other is thrown again. */
export function problemOf(error: unknown): Problem {
  if (error instanceof PatternError) {
    const spans = error.auxiliarySpan ? [error.span, error.auxiliarySpan] : [error.span];
    return { kind: "invalid", message: toSentence(error.reason), ranges: spans.map(rangeOf) };
  }
  if (error instanceof UnsupportedError) {
    const reason = toSentence(error.reason);
    return {
      kind: "unsupported",
      message: `${reason} ${toSentence(error.advice)}`,
      reason,
      ranges: [rangeOf(error.span)],
    };
  }
  if (error instanceof LimitError) return { kind: "limit", message: describeLimit(error), ranges: [] };
  throw error;
}

/** The library's own message names an option, which a visitor has no way to pass. */
function describeLimit({ limit, value, message }: LimitError): string {
  if (limit === "timeoutMs") return `The time limit of ${value / 1000} s was reached.`;
  if (limit === "maxStates") return `The limit of ${value.toLocaleString("en")} states was reached.`;
  return toSentence(message);
}
