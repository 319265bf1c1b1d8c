import { readPart } from "../../text/parts.js";
import { escaped, type Quoting, verbatim } from "../../text/quoting.js";
import type { Evaluator } from "../analysis/evaluator.js";
import { assemble, printed, type Text, unknown, type Value } from "../analysis/values.js";
import type { Node } from "../syntax/node.js";

// An unknown escape keeps its backslash. So does `\N{…}` here, which `re` reads as the same character.
const TEXT_ESCAPES = /\\(?:[\n\\'"abfnrtv]|[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})/g;
const BYTE_ESCAPES = /\\(?:[\n\\'"abfnrtv]|[0-7]{1,3}|x[\da-fA-F]{2})/g;

/** The value of a string literal of any kind. */
export function evaluateString(node: Node, evaluator: Evaluator): Value {
  const pieces = piecesOfString(node);
  if (pieces === undefined) return unknown(node);
  if (pieces.length === 1 && !/^\w*f/i.test(node.text)) return pieces[0] as Text;
  const values = pieces.map((piece): Value => {
    if ("kind" in piece) return piece;
    const value = isPlainField(piece) ? printed(evaluator.evaluate(piece.children[0])) : undefined;
    return value?.kind === "text" && value.isBytes ? unknown(piece) : (value ?? unknown(piece));
  });
  return assemble(node, values);
}

/** Whether a field of an f-string only prints its expression. */
export function isPlainField(field: Node): boolean {
  return field.children.length === 1 && !/=\s*\}$/.test(field.text);
}

/** The texts of a literal, with the fields of an f-string between them. A template string has none. */
export function piecesOfString(node: Node): (Text | Node)[] | undefined {
  const [opening = "", prefix = "", quotes = ""] = /^(\w*)('''|"""|.)/.exec(node.text) ?? [];
  if (/t/i.test(prefix)) return undefined;
  const isBytes = /b/i.test(prefix);
  const isFormatted = /f/i.test(prefix);
  const quoting = quotingOf(quotes, /r/i.test(prefix), isBytes);
  const literal = (start: number, end: number): Text => {
    const part = readPart(node.file.text, start, end, isFormatted ? withBraces(quoting) : quoting);
    return { kind: "text", at: node, parts: [part], isBytes };
  };
  const [start, end] = [node.start + opening.length, node.end - quotes.length];
  const fields = node.children.filter(({ type }) => type === "interpolation");
  const pieces = fields.flatMap((field, index) => [literal(fields[index - 1]?.end ?? start, field.start), field]);
  return [...pieces, literal(fields.at(-1)?.end ?? start, end)];
}

function quotingOf(quotes: string, isRaw: boolean, isBytes: boolean): Quoting {
  // In a raw literal a quote stays inside only after a backslash of its own, and a last backslash would take the closing one.
  const closing = quotes.length === 1 ? quotes : `(?:${quotes}|${quotes[0]}$)`;
  const quoting = isRaw
    ? verbatim(new RegExp(`${quotes.length === 1 ? "\n|" : ""}(?<!\\\\)(?:\\\\\\\\)*(?:${closing}|\\\\$)`))
    : escaped(isBytes ? BYTE_ESCAPES : TEXT_ESCAPES, quotes[0]);
  // A literal of bytes holds only ASCII, and a pattern of bytes has no escapes for Unicode.
  return isBytes
    ? { ...quoting, forbidden: new RegExp(`[^\\0-\\x7f]|\\\\[uU]|${quoting.forbidden?.source ?? "(?!)"}`) }
    : quoting;
}

function withBraces({ escapes }: Quoting): Quoting {
  return { escapes: new RegExp(`\\{\\{|\\}\\}|${escapes?.source ?? "(?!)"}`, "g"), special: { "{{": "{", "}}": "}" } };
}
