// The values of constant expressions, and what all languages do with them.
import { computedText, importedText, joinTexts, namedText, TOO_LONG } from "../../text/constants.js";
import { joinParts, type Part, readOnlyParts, sliceParts } from "../../text/parts.js";
import type { Node } from "../syntax/node.js";

/** A string, with the places that spell it. They lie in the file of `at`, the expression that gives it. */
export interface Text {
  readonly kind: "text";
  readonly at: Node;
  readonly parts: readonly Part[];
  readonly isBytes?: boolean;
}

/** A list, or a map if it has `keys`. Some of its items may be unknown. One that `mayChange` may come to hold others. */
export interface List {
  readonly kind: "list";
  readonly at: Node;
  readonly items: readonly Value[];
  readonly keys?: readonly Value[];
  readonly isFixed?: boolean;
  readonly mayChange?: boolean;
}

/** A value that is known only at run time. */
export interface Unknown {
  readonly kind: "unknown";
  readonly at: Node;
  /** A clause that is safe to print: "`name` is a parameter". */
  readonly reason: string;
  /** It would be known in any one iteration of the loop over this expression, whose value is `list`. */
  readonly loop?: { readonly source: Node; readonly list: List };
}

/** What an expression gives. A Boolean is the number 0 or 1 in that role. */
export type Value =
  | Text
  | List
  | Unknown
  | { readonly kind: "number"; readonly at: Node; readonly value: number; readonly role?: "boolean" | "flags" }
  /** A compiled pattern, and the value that it was compiled from. */
  | { readonly kind: "compiled"; readonly at: Node; readonly from: Value };

const FORMATTED = "the text is put together from a template";
const MAX_QUOTED = 40;

/** An expression between backticks for a message, if it is a plain name or path, and else a description. */
export function quote({ start, end, file }: Node, otherwise: string): string {
  const text = end - start <= MAX_QUOTED ? file.text.slice(start, end) : "";
  return /^[\w.:$]+$/.test(text) ? `\`${text}\`` : otherwise;
}

/** A value that is known only at run time. */
export function unknown(at: Node, reason = "it is not a constant"): Unknown {
  return { kind: "unknown", at, reason };
}

/** Why a value is not of the kind that is needed. */
export function asUnknown(value: Value): Unknown {
  return value.kind === "unknown" ? value : unknown(value.at);
}

/** The value of an integer literal. */
export function integer(at: Node): Value | undefined {
  const digits = at.text.replaceAll("_", "");
  return /^(?:0|[1-9]\d{0,8}|0x[\da-f]{1,7})$/i.test(digits)
    ? { kind: "number", at, value: Number(digits) }
    : undefined;
}

/** Text that an expression computes. */
export function computed(at: Node, value: string, isBytes?: boolean): Text {
  return { kind: "text", at, parts: computedText(value, at), isBytes };
}

/** The string that a value is, if it is one. */
export function stringOf(value: Value | undefined): string | undefined {
  return value?.kind === "text" ? joinParts(value.parts) : undefined;
}

/** A function of a string, such as one that escapes it. */
export function mapText(at: Node, value: Value, change: (text: string) => string): Value {
  if (value.kind !== "text") return asUnknown(value);
  return concatenate(at, [computed(at, change(joinParts(value.parts)), value.isBytes)]);
}

/** Strings, joined. */
export function concatenate(at: Node, values: readonly Value[]): Text | Unknown {
  const texts = values.filter((value) => value.kind === "text");
  const other = values.find((value) => value.kind !== "text");
  if (other) return asUnknown(other);
  const parts = joinTexts(
    texts.map((text) => text.parts),
    at,
  );
  return parts ? { kind: "text", at, parts, isBytes: texts.some(({ isBytes }) => isBytes) } : unknown(at, TOO_LONG);
}

/** Strings, joined by a template. It may repeat a piece or give some characters a meaning, so no fix rewrites the result. */
export function assemble(at: Node, values: readonly Value[]): Value {
  const joined = concatenate(at, values);
  return joined.kind === "text" ? { ...joined, parts: readOnlyParts(joined.parts, FORMATTED) } : joined;
}

/** All the items of a list, in order, or else why they are not known. */
export function itemsOf(list: Value): readonly Value[] | Unknown {
  if (list.kind !== "list") return asUnknown(list);
  return list.mayChange ? unknown(list.at, "a list may be changed before it is read") : (list.keys ?? list.items);
}

/** The items of a list with a separator between them. */
export function joinList(at: Node, list: Value, separator: Value): Value {
  const items = itemsOf(list);
  if ("kind" in items) return items;
  return assemble(
    at,
    items.flatMap((item, index) => (index === 0 ? [item] : [separator, item])),
  );
}

/** A string or an integer as a template prints it. */
export function printed(value: Value | undefined): Value | undefined {
  return value?.kind === "number" && !value.role ? computed(value.at, String(value.value)) : value;
}

/** A template with each placeholder filled in. `fill` gives its value, literal text, or nothing if it is not understood. */
export function format(
  at: Node,
  template: Value,
  placeholders: RegExp,
  fill: (placeholder: RegExpExecArray) => Value | string | undefined,
): Value {
  if (template.kind !== "text") return asUnknown(template);
  const text = joinParts(template.parts);
  const pieces: Value[] = [];
  let done = 0;
  const copyUpTo = (end: number) => pieces.push({ ...template, parts: sliceParts(template.parts, done, end) });
  for (const placeholder of text.matchAll(placeholders)) {
    copyUpTo(placeholder.index);
    done = placeholder.index + placeholder[0].length;
    const filling = fill(placeholder) ?? unknown(at, "its template has a placeholder that is not understood");
    pieces.push(typeof filling === "string" ? computed(template.at, filling) : filling);
  }
  copyUpTo(text.length);
  return assemble(at, pieces);
}

/** A value that other code may read too, so that no fix may rewrite its text. */
export function shared(value: Value): Value {
  return value.kind === "text" ? { ...value, parts: namedText(value.parts) } : value;
}

/** A value, as an expression gives it. What comes from another file is placed at that expression. */
export function placedAt(at: Node, value: Value): Value {
  if (value.at.file === at.file) return value;
  return value.kind === "text" ? { ...value, at, parts: importedText(value.parts, at) } : value;
}

/** The item of a list at a position, or of a map under a key. */
export function partOf(at: Node, list: Value, key: Value): Value {
  if (list.kind !== "list" || list.mayChange) return asUnknown(list);
  const name = stringOf(key);
  if (list.keys?.some(({ kind }) => kind !== "text")) return unknown(at);
  const position = key.kind === "number" ? key.value : /^\d+$/.test(name ?? "") ? Number(name) : -1;
  const item = list.items[list.keys ? list.keys.findLastIndex((each) => stringOf(each) === name) : position];
  // No variable holds an inner list, so nothing shows whether it is changed.
  if (item?.kind === "list" && !item.isFixed) return { ...item, mayChange: true };
  return item ? shared(item) : asUnknown(key);
}
