import type { IntervalSet } from "../core/interval-set.js";

/**
 * What a pattern or a combination of patterns means, in no dialect: the form in which every dialect hands its input to
 * the engine. It keeps the author's structure, and is immutable. It may share nodes and be very deep, so code that
 * walks it must neither recurse nor visit a node twice.
 *
 * An expression is a set of sequences of code points. Two rules keep assertions meaningful:
 * - `look` and `anchor` stand only inside the body of a `pattern`, whose string is the text that they see;
 * - that body holds only `chars`, `concat`, `union`, `repeat`, `look` and `anchor`.
 */
export type Expression =
  | { readonly kind: "chars"; readonly set: IntervalSet }
  | { readonly kind: "concat" | "union" | "intersection"; readonly items: readonly Expression[] }
  | RepeatExpression
  | LookExpression
  | { readonly kind: "anchor"; readonly anchor: Anchor }
  | PatternExpression
  /**
   * `complement` is relative to all sequences of code points. `reverse` turns each sequence around. `fuse` also reads
   * a high surrogate and a low one that follows it as one code point, as joining two JavaScript strings does.
   */
  | { readonly kind: "complement" | "reverse" | "fuse"; readonly body: Expression };

/** From `min` to `max` matches of the body. `max` may be `Infinity`. It is empty if `min` is the greater. */
export interface RepeatExpression {
  readonly kind: "repeat";
  readonly body: Expression;
  readonly min: number;
  readonly max: number;
}

/** A lookahead or lookbehind. */
export interface LookExpression {
  readonly kind: "look";
  readonly direction: "ahead" | "behind";
  readonly negated: boolean;
  readonly body: Expression;
}

/** The strings in which the body matches somewhere. */
export interface PatternExpression {
  readonly kind: "pattern";
  readonly body: Expression;
  /** The body reads UTF-16 code units, so its sets end at 0xFFFF and a match may start inside a surrogate pair. */
  readonly codeUnits: boolean;
  /** The match must start where the string does. */
  readonly anchoredStart: boolean;
  /** The match must end where the string does. */
  readonly anchoredEnd: boolean;
  /** The text that this was read from. Conversion takes names such as `\p{L}` from it. */
  readonly source?: { readonly dialect: string; readonly text: string; readonly flags: string };
  /** The sets in which the author asked for more than ASCII. Samples show them. */
  readonly named?: readonly IntervalSet[];
}

/** A condition on the characters on each side of a position. */
export type Anchor =
  /** The CRLF kinds take CR, LF and CRLF as line ends, and never hold between CR and LF. */
  | { readonly type: "textStart" | "textEnd" | "crlfLineStart" | "crlfLineEnd" }
  | { readonly type: "lineStart" | "lineEnd"; readonly terminators: IntervalSet }
  /** A half kind looks at one side: no word character before (start), or none after (end). */
  | {
      readonly type: "wordBoundary" | "notWordBoundary" | "wordStart" | "wordEnd" | "wordStartHalf" | "wordEndHalf";
      readonly word: IntervalSet;
    };

/** The empty string alone. */
export const EMPTY_STRING: Expression = { kind: "concat", items: [] };

/** No string. */
export const NOTHING: Expression = { kind: "union", items: [] };

/** One character of `set`. */
export function chars(set: IntervalSet): Expression {
  return { kind: "chars", set };
}

/** The items one after another. */
export function concat(items: readonly Expression[]): Expression {
  return items.length === 1 ? items[0] : { kind: "concat", items };
}

/** Any one of the items. */
export function union(items: readonly Expression[]): Expression {
  return items.length === 1 ? items[0] : { kind: "union", items };
}

/** All of the items at once. With none, every string. */
export function intersection(items: readonly Expression[]): Expression {
  return items.length === 1 ? items[0] : { kind: "intersection", items };
}

/** Every string that `body` lacks. */
export function complement(body: Expression): Expression {
  return body.kind === "complement" ? body.body : { kind: "complement", body };
}

/** From `min` to `max` matches of `body`. */
export function repeat(body: Expression, min: number, max: number): Expression {
  return { kind: "repeat", body, min, max };
}

/** A lookahead or lookbehind. */
export function look(direction: "ahead" | "behind", negated: boolean, body: Expression): Expression {
  return { kind: "look", direction, negated, body };
}

/** An anchor or boundary. */
export function anchor(condition: Anchor): Expression {
  return { kind: "anchor", anchor: condition };
}

const NO_CHILDREN: readonly Expression[] = [];

/** The expressions directly inside `expression`. */
export function childrenOf(expression: Expression): readonly Expression[] {
  if ("items" in expression) return expression.items;
  return "body" in expression ? [expression.body] : NO_CHILDREN;
}
