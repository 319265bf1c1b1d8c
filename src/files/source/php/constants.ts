// The constant expressions of PHP: strings of every kind, `sprintf`, `implode` and `preg_quote`.
import { escaped, type Quoting, unescaped } from "../../text/quoting.js";
import type { Evaluator } from "../analysis/evaluator.js";
import type { Constants } from "../analysis/language.js";
import { asUnknown, integer, joinList, mapText, stringOf, unknown, type Value } from "../analysis/values.js";
import { evaluateJoin, type Hole, indentedLines, interpolated, literal, printf } from "../classes/constants.js";
import type { Node } from "../syntax/node.js";
import type { CallShape } from "../syntax/shapes.js";

const SINGLE: Quoting = { ...escaped(/\\[\\']/g, "'"), bare: /^\\[^\\']/, forbidden: unescaped(/'/) };
const ESCAPE = String.raw`\\(?:[\\$efnrtv]|[0-7]{1,3}|x[\da-fA-F]{1,2}|u\{[\da-fA-F]+\})`;
const BARE = /^(?:\\[^\\"$efnrtvxu0-7{]|\$[^\w{\x80-\uffff])/;
const HEREDOC: Quoting = {
  ...escaped(new RegExp(ESCAPE, "g"), "$", { "\\e": "\x1b" }),
  bare: BARE,
  forbidden: unescaped(/\{\$|\$[\w{\x80-\uffff]/),
};
const DOUBLE: Quoting = {
  ...HEREDOC,
  ...escaped(new RegExp(`${ESCAPE}|\\\\"`, "g"), '"$', HEREDOC.special),
  forbidden: unescaped(/"|\{\$|\$[\w{\x80-\uffff]/),
};
const HIGH_BYTE = /^\\(?:x[89a-f].|[2-7]..)$/i;

/** PHP's constants. */
export const CONSTANTS: Constants = {
  readers: /^(?:implode|join|count|in_array|array_(?:keys|values|merge|key_exists)|preg_\w+)$/i,
  evaluate(node, evaluator) {
    const { type, shape } = node;
    if (type === "integer") return integer(node);
    if (/^(?:string|encapsed_string|heredoc|nowdoc)$/.test(type)) return evaluateString(node, evaluator);
    if (shape.kind === "operator") return evaluateJoin(node, evaluator);
    return shape.kind === "call" ? evaluateCall(node, shape, evaluator) : undefined;
  },
};

function evaluateString(node: Node, evaluator: Evaluator): Value {
  const { type, text, start, end } = node;
  const inside = { start: start + text.search(/['"]/) + 1, end: end - 1 };
  if (type === "string") return literal(node, inside, SINGLE);
  if (type === "nowdoc") return literal(node, ...indentedLines(node, {}));
  const [range, quoting] = type === "heredoc" ? indentedLines(node, HEREDOC) : [inside, DOUBLE];
  const pieces = type === "heredoc" ? (node.get("value")?.children ?? []) : node.children;
  const holes = pieces
    .filter((each) => !/^(?:string_content|escape_sequence)$/.test(each.type))
    .map((each) => holeOf(each, evaluator));
  // No character stands for a single byte above ASCII, so the pattern's own escape does.
  const bytes = (text.match(quoting.escapes as RegExp) ?? []).filter((each) => HIGH_BYTE.test(each));
  if (bytes.length === 0) return interpolated(node, range, quoting, holes);
  const codeOf = (each: string) =>
    each[1] === "x" ? Number.parseInt(each.slice(2), 16) : Number.parseInt(each.slice(1), 8) & 255;
  if (/\\\\\\(?:x[89a-f]|[2-7])/i.test(text)) return unknown(node, "its literal spells characters byte by byte");
  const escapes = bytes.map((each) => [each, `\\x${codeOf(each).toString(16).padStart(2, "0")}`]);
  const special = { ...quoting.special, ...Object.fromEntries(escapes) };
  const value = interpolated(node, range, { ...quoting, special, lock: "its literal spells bytes" }, holes);
  return value.kind === "text" ? { ...value, isBytes: true } : value;
}

/** Braces around an expression belong to it, unless a backslash comes first. */
function holeOf(node: Node, evaluator: Evaluator): Hole {
  const { start, end, file } = node;
  const isBraced =
    /(?<!\\)(?:\\\\)*\{$/.test(file.text.slice(Math.max(0, start - 20), start)) && file.text[end] === "}";
  return { start: start - Number(isBraced), end: end + Number(isBraced), value: evaluator.evaluate(node) };
}

function evaluateCall(node: Node, { callee, items }: CallShape, evaluator: Evaluator): Value | undefined {
  const name = evaluator.names.of(callee).names.find((each) => /^(?:sprintf|implode|join|preg_quote)$/.test(each));
  if (name === undefined || items.length === 0 || items.some(({ key, isSpread }) => key || isSpread)) return undefined;
  const values = items.map(({ value }) => evaluator.evaluate(value));
  const [first, second] = values;
  if (name === "sprintf") return printf(node, values);
  // A map is joined by its values.
  if (name !== "preg_quote")
    return second && joinList(node, second.kind === "list" ? { ...second, keys: undefined } : second, first);
  if (second && second.kind !== "text") return asUnknown(second);
  if (first.kind === "text" && first.isBytes) return unknown(node);
  const special = `.\\+*?[^]$(){}=!<>|:-#${stringOf(second)?.[0] ?? ""}`;
  const quoted = (each: string) => (each === "\0" ? "\\000" : special.includes(each) ? `\\${each}` : each);
  return mapText(node, first, (text) => Array.from(text, quoted).join(""));
}
