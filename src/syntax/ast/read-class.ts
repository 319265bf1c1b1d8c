import type { Position, Span } from "../../core/span.js";
import { isAsciiClassName } from "../ascii-classes.js";
import { isWhiteSpace } from "../characters.js";
import type { AstAsciiClass, AstBracketedClass, AstClassOperation, AstClassSet, AstLiteral } from "./ast.js";
import type { Cursor } from "./cursor.js";
import { type Escape, readEscape } from "./read-escape.js";

/** A class whose `]` is still to come. */
interface OpenClass {
  readonly outer: OpenClass | undefined;
  /** The `[`, with the `^`, hyphens or `]` that have a special reading after it. */
  readonly opening: Span;
  readonly negated: boolean;
  /** The last operator and all that stands before it. */
  pending: Pick<AstClassOperation, "operator" | "left"> | undefined;
  /** The items since the opening or the last operator, and where they start. */
  items: AstClassSet[];
  itemsStart: Position;
}

// class = "[" "^"? item* (("&&" | "--" | "~~") item*)* "]"
// item  = class | "[:" "^"? name ":]" | atom "-" atom | atom
/** Reads the class whose `[` is at the cursor. */
export function readClass(cursor: Cursor): AstBracketedClass {
  let open = readOpening(cursor, undefined);
  for (;;) {
    cursor.skipIgnored();
    const operator = operatorAt(cursor);
    if (operator) {
      open.pending = { operator, left: contentsOf(open) };
      cursor.eatText(operator);
      open.items = [];
      open.itemsStart = cursor.position;
    } else if (cursor.eat("]")) {
      const span = cursor.spanFrom(open.opening.start);
      const closed: AstBracketedClass = { kind: "bracketedClass", span, negated: open.negated, sub: contentsOf(open) };
      if (open.outer === undefined) return closed;
      open = open.outer;
      open.items.push(closed);
    } else if (cursor.at("[")) {
      const ascii = readAsciiClass(cursor);
      if (ascii) open.items.push(ascii);
      else open = readOpening(cursor, open);
    } else {
      open.items.push(readRangeOrAtom(cursor, open));
    }
  }
}

function operatorAt(cursor: Cursor): AstClassOperation["operator"] | undefined {
  if (cursor.at("-")) return cursor.sees("--") ? "--" : undefined;
  if (cursor.at("&")) return cursor.sees("&&") ? "&&" : undefined;
  return cursor.at("~") && cursor.sees("~~") ? "~~" : undefined;
}

/** Hyphens at the start of a class are literals, and so is a `]` that comes first. */
function readOpening(cursor: Cursor, outer: OpenClass | undefined): OpenClass {
  const start = cursor.position;
  cursor.advanceToToken();
  const negated = cursor.at("^");
  if (negated) cursor.advanceToToken();
  const itemsStart = cursor.position;
  const items: AstClassSet[] = [];
  while (cursor.at("-")) {
    items.push(cursor.takeLiteral());
    cursor.skipIgnored();
    if (cursor.atEnd()) throw cursor.error("ClassUnclosed", { start, end: start });
  }
  if (items.length === 0 && cursor.at("]")) {
    items.push(cursor.takeLiteral());
    cursor.skipIgnored();
  }
  return { outer, opening: cursor.spanFrom(start), negated, pending: undefined, items, itemsStart };
}

function contentsOf({ pending, items, itemsStart }: OpenClass): AstClassSet {
  const right = unionOf(items, itemsStart);
  if (pending === undefined) return right;
  const { operator, left } = pending;
  return { kind: "classOperation", span: { start: left.span.start, end: right.span.end }, operator, left, right };
}

function unionOf(items: readonly AstClassSet[], start: Position): AstClassSet {
  if (items.length === 0) return { kind: "empty", span: { start, end: start } };
  if (items.length === 1) return items[0];
  const span = { start: items[0].span.start, end: items[items.length - 1].span.end };
  return { kind: "classUnion", span, subs: items.slice() };
}

/** Reads `[:name:]` if that comes next with a known name. Anything else is a nested class. */
function readAsciiClass(cursor: Cursor): AstAsciiClass | undefined {
  const start = cursor.position;
  const match = /^\[:(\^?)([a-z]+):\]/.exec(cursor.pattern.slice(start.offset, start.offset + "[:^xdigit:]".length));
  if (match === null || !isAsciiClassName(match[2])) return undefined;
  cursor.eatText(match[0]);
  return { kind: "asciiClass", span: cursor.spanFrom(start), name: match[2], negated: match[1] !== "" };
}

function readRangeOrAtom(cursor: Cursor, open: OpenClass): AstClassSet {
  const first = readAtom(cursor, open);
  cursor.skipIgnored();
  if (cursor.atEnd()) throw cursor.error("ClassUnclosed", open.opening);
  if (!cursor.at("-") || !hyphenMakesRange(cursor)) {
    if (first.kind === "assertion") throw cursor.error("ClassEscapeInvalid", first.span);
    return first;
  }
  cursor.advanceToToken();
  const last = readAtom(cursor, open);
  const start = requireLiteral(cursor, first);
  const end = requireLiteral(cursor, last);
  const span = { start: start.span.start, end: end.span.end };
  if (start.codePoint > end.codePoint) throw cursor.error("ClassRangeInvalid", span);
  return { kind: "classRange", span, start, end };
}

function readAtom(cursor: Cursor, open: OpenClass): Escape {
  if (cursor.atEnd()) throw cursor.error("ClassUnclosed", open.opening);
  return cursor.at("\\") ? readEscape(cursor) : cursor.takeLiteral();
}

function requireLiteral(cursor: Cursor, atom: Escape): AstLiteral {
  if (atom.kind === "literal") return atom;
  throw cursor.error("ClassRangeLiteral", atom.span);
}

/**
 * A hyphen makes a range unless `]` or another hyphen follows. Under flag `x`, Rust looks past white space and one `#`,
 * but not past the text of the comment, and so must we to accept the same patterns.
 */
function hyphenMakesRange({ pattern, position, ignoreWhitespace }: Cursor): boolean {
  let next = position.offset + 1;
  if (ignoreWhitespace) {
    while (isWhiteSpace(pattern.charCodeAt(next))) next++;
    if (pattern[next] === "#") next++;
    while (isWhiteSpace(pattern.charCodeAt(next))) next++;
  }
  return pattern[next] !== "]" && pattern[next] !== "-";
}
