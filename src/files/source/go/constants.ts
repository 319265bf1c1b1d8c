// The constant expressions of Go: literals, `fmt.Sprintf`, `strings.Join` and `regexp.QuoteMeta`.
import { readPart } from "../../text/parts.js";
import { escaped, verbatim } from "../../text/quoting.js";
import type { Evaluator } from "../analysis/evaluator.js";
import type { Constants } from "../analysis/language.js";
import { format, integer, joinList, mapText, printed, unknown, type Value } from "../analysis/values.js";
import type { Node } from "../syntax/node.js";
import type { CallShape } from "../syntax/shapes.js";

const ESCAPES = /\\(?:[\\"abfnrtv]|[0-7]{3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})/g;
const INTERPRETED = escaped(ESCAPES, '"');
const RAW = verbatim(/`/);
/** These escapes give a byte of UTF-8, not a character. */
const HIGH_BYTE = /^\\(?:x[89a-f]|[23])/i;

/** Go's constants. */
export const CONSTANTS: Constants = {
  readers: /^(?:strings\.Join|len|cap|slices\.(?:Contains|Index))$/,
  evaluate(node, evaluator) {
    const { type, shape } = node;
    if (type === "int_literal") return integer(node);
    if (type === "raw_string_literal" || type === "interpreted_string_literal") return evaluateString(node);
    if (shape.kind === "call") return evaluateCall(node, shape, evaluator);
    return undefined;
  },
};

function evaluateString(node: Node): Value {
  const isRaw = node.type === "raw_string_literal";
  if (!isRaw && node.text.match(ESCAPES)?.some((each) => HIGH_BYTE.test(each)))
    return unknown(node, "its literal spells characters byte by byte");
  return {
    kind: "text",
    at: node,
    parts: [readPart(node.file.text, node.start + 1, node.end - 1, isRaw ? RAW : INTERPRETED)],
  };
}

function evaluateCall(node: Node, { callee, items }: CallShape, evaluator: Evaluator): Value | undefined {
  const name = evaluator.names
    .of(callee)
    .names.find((each) => /^(?:string|fmt\.Sprintf|strings\.Join|regexp\.QuoteMeta)$/.test(each));
  if (name === undefined || items.length === 0 || items.some(({ isSpread }) => isSpread)) return undefined;
  const [first, ...rest] = items.map(({ value }) => evaluator.evaluate(value));
  if (name === "string") return first.kind === "text" ? first : undefined;
  if (name === "regexp.QuoteMeta") return mapText(node, first, (text) => text.replace(/[\\.+*?()|[\]{}^$]/g, "\\$&"));
  if (name === "strings.Join") return rest[0] && joinList(node, first, rest[0]);
  let [next, isIndexed] = [0, false];
  const text = format(node, first, /%(?:\[(\d+)\])?(.?)/gs, ([, index, verb]) => {
    if (verb === "%") return "%";
    if (index !== undefined) [next, isIndexed] = [Number(index) - 1, true];
    const value = rest[next++];
    return (value?.kind === "number" ? /^[dv]$/ : /^[sv]$/).test(verb) || value?.kind === "unknown"
      ? printed(value)
      : undefined;
  });
  // `Sprintf` appends a complaint about arguments that it did not use.
  return text.kind === "text" && !isIndexed && next < rest.length ? unknown(node) : text;
}
