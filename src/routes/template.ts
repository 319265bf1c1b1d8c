// What the syntaxes of templates share. Each turns a template into the source of a JavaScript pattern.
import { PatternError, UnsupportedError } from "../core/errors.js";
import { spanOf } from "../core/span.js";

/** One or more characters of a single segment. */
export const SEGMENT = "[^/]+";
/** One or more characters, slashes included. */
export const REST = "[^]+";

/** What Django's built-in converters match. */
export const CONVERTERS: ReadonlyMap<string, string> = new Map([
  ["str", SEGMENT],
  ["int", "[0-9]+"],
  ["slug", "[\\w-]+"],
  ["uuid", "[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}"],
  ["path", REST],
]);

/** A stretch of a template, as `matchAll` gives it. */
export type Token = Pick<RegExpExecArray, 0 | "index" | "input">;

/** The source that matches just a text. */
export function escapeSource(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** One or more characters of a segment, among which a separator does not start. */
export function segmentWithout(separator: string): string {
  return `(?:(?!${escapeSource(separator)})[^/])+`;
}

/** The error of a template that its router refuses. */
export function invalidAt(token: Token, reason: string): PatternError {
  return new PatternError({ kind: "RouteInvalid", reason, ...placeOf(token) });
}

/** The error of a template whose paths cannot be known. */
export function unsupportedAt(token: Token, reason: string, advice: string): UnsupportedError {
  return new UnsupportedError({ kind: "RouteUnsupported", reason, advice, ...placeOf(token) });
}

/** What a placeholder with a converter matches. */
export function convertedBy(name: string, token: Token, converters = CONVERTERS): string {
  const source = converters.get(name);
  if (source !== undefined) return source;
  const advice = `The known converters are ${[...converters.keys()].join(", ")}.`;
  throw unsupportedAt(token, `what the converter ${name} matches is not known`, advice);
}

function placeOf({ 0: text, index, input }: Token) {
  return { source: input, span: spanOf(input, index, index + text.length) };
}
