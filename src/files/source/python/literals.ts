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
  const [opening = "", prefix = "", quotes = ""] = /^(\w*)('''|"""|.)/.exec(node.text) ?? [];
  if (/t/i.test(prefix)) return unknown(node);
  const isBytes = /b/i.test(prefix);
  const isFormatted = /f/i.test(prefix);
  const quoting = quotingOf(quotes, /r/i.test(prefix), isBytes);
  const literal = (start: number, end: number): Text => {
    const part = readPart(node.file.text, start, end, isFormatted ? withBraces(quoting) : quoting);
    return { kind: "text", at: node, parts: [part], isBytes };
  };
  const [start, end] = [node.start + opening.length, node.end - quotes.length];
  if (!isFormatted) return literal(start, end);
  const fields = node.children.filter(({ type }) => type === "interpolation");
  const pieces = fields.flatMap((field, index) => {
    const isPlain = field.children.length === 1 && !/=\s*\}$/.test(field.text);
    const value = isPlain ? printed(evaluator.evaluate(field.children[0])) : undefined;
    return [
      literal(fields[index - 1]?.end ?? start, field.start),
      value?.kind === "text" && value.isBytes ? unknown(field) : (value ?? unknown(field)),
    ];
  });
  return assemble(node, [...pieces, literal(fields.at(-1)?.end ?? start, end)]);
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
