// The constant expressions of C#: strings of every kind, `RegexOptions`, `string.Format`, `string.Join` and `Regex.Escape`.
import { escaped, type Quoting } from "../../text/quoting.js";
import type { Evaluator } from "../analysis/evaluator.js";
import type { Constants } from "../analysis/language.js";
import { format, integer, joinList, mapText, printed, unknown, type Value } from "../analysis/values.js";
import { evaluateOperator, indentedLines, interpolated } from "../classes/constants.js";
import { bitOf } from "../classes/flags.js";
import type { Node } from "../syntax/node.js";
import type { CallShape } from "../syntax/shapes.js";
import { libraryName, OPTIONS } from "./engine.js";

const ESCAPES = /\\(?:[\\"'0abefnrtv]|x[\da-fA-F]{1,4}|u[\da-fA-F]{4}|U[\da-fA-F]{8})/g;
const VERBATIM: Quoting = { escapes: /""/g, special: { '""': '"' }, reserved: /"/ };
const STRING = /^(?:(?:verbatim_|raw_)?string_literal|character_literal|interpolated_string_expression)$/;
const ESCAPED_CONTROLS: Readonly<Record<string, string>> = { "\t": "t", "\n": "n", "\f": "f", "\r": "r" };

/** The constants of C#. */
export const CONSTANTS: Constants = {
  readers: /^(?:Join|Contains|Any|All|Select|Where|First|FirstOrDefault)$/,
  evaluate(node, evaluator) {
    const { type, shape } = node;
    if (type === "integer_literal") return integer(node);
    if (STRING.test(type)) return evaluateString(node, evaluator);
    if (shape.kind === "operator") return evaluateOperator(node, shape.operator, evaluator);
    if (shape.kind === "call") return evaluateCall(node, shape, evaluator);
    if (shape.kind !== "member") return undefined;
    const value = bitOf(/^RegexOptions\.(\w+)$/.exec(libraryName(node))?.[1], OPTIONS);
    return value === undefined ? undefined : { kind: "number", at: node, value };
  },
};

function evaluateString(node: Node, evaluator: Evaluator): Value {
  const { text, start, end } = node;
  const [opening = "", prefix = "", quote = ""] = /^([$@]*)((?<!@|@\$)"{3,}|["'])/.exec(text) ?? [];
  if (!text.endsWith(quote)) return unknown(node);
  const braces = prefix.replace("@", "").length;
  const holes = node.children
    .filter(({ type }) => type === "interpolation")
    .map(({ start, end, children }) => {
      const isPlain = children.length === 3 && children[0].text.length === braces && children[2].text.length === braces;
      return { start, end, value: isPlain ? evaluator.evaluate(children[1]) : unknown(node) };
    });
  const inside = { start: start + opening.length, end: end - quote.length };
  if (quote.length > 1) {
    // A raw string has no escapes, so it cannot hold its own delimiters.
    const delimiters = [quote, ...(braces > 0 ? [`[{}]{${braces}}`] : [])].join("|");
    if (text.includes("\n") && /^[ \t]*\n/.test(text.slice(opening.length)))
      return interpolated(node, ...indentedLines(node, { forbidden: new RegExp(delimiters) }), holes);
    return interpolated(node, inside, { forbidden: new RegExp(`${delimiters}|^"|"$|^$|\\n`) }, holes);
  }
  const plain = prefix.includes("@") ? VERBATIM : escaped(ESCAPES, quote, { "\\e": "\x1b" });
  return interpolated(node, inside, braces > 0 ? withBraces(plain) : plain, holes);
}

function withBraces({ escapes, special, reserved }: Quoting): Quoting {
  return {
    escapes: new RegExp(`${escapes?.source}|\\{\\{|\\}\\}`, "g"),
    special: { ...special, "{{": "{", "}}": "}" },
    reserved: new RegExp(`${reserved?.source}|[{}]`),
  };
}

function evaluateCall(node: Node, { callee, items }: CallShape, evaluator: Evaluator): Value | undefined {
  const name = /^(?:(?:System\.)?[Ss]tring\.(Format|Join|Concat)|Regex\.(Escape))$/.exec(libraryName(callee));
  if (name === null || items.length === 0 || items.some(({ key }) => key)) return undefined;
  const [first, ...rest] = items.map(({ value }) => evaluator.evaluate(value));
  if (name[2])
    return mapText(node, first, (text) =>
      text.replace(/[\t\n\f\r #$()*+.?[\\^{|]/g, (each) => `\\${ESCAPED_CONTROLS[each] ?? each}`),
    );
  if (name[1] === "Format")
    return format(node, first, /\{\{|\}\}|\{(\d+)\}|[{}]/g, ([written, index]) =>
      written.length === 2 ? written[0] : printed(rest[Number(index)]),
    );
  const listOf = (values: readonly Value[]): Value =>
    values.length === 1 && values[0].kind === "list" ? values[0] : { kind: "list", at: node, items: values };
  if (name[1] === "Join") return joinList(node, listOf(rest), first);
  return joinList(node, listOf([first, ...rest]), { kind: "text", at: node, parts: [] });
}
