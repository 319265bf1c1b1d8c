// The constant expressions of Rust: literals, `concat!`, `format!`, `join` and `regex::escape`.
import { readPart } from "../../text/parts.js";
import { escaped, type Quoting, readOnly, verbatim } from "../../text/quoting.js";
import type { Evaluator } from "../analysis/evaluator.js";
import type { Constants } from "../analysis/language.js";
import {
  computed,
  concatenate,
  format,
  integer,
  joinList,
  mapText,
  printed,
  unknown,
  type Value,
} from "../analysis/values.js";
import type { Node } from "../syntax/node.js";
import type { CallShape, Item } from "../syntax/shapes.js";

/** The escapes of a string that is not raw. */
export const COOKED: Quoting = escaped(/\\(?:\n[ \t\n]*|[\\'"nrt]|0|x[0-7][\da-fA-F]|u\{[\da-fA-F_]+\})/g, '"');
const CHAR = "the text is a character literal";
/** The methods that give a string or a list in another type. */
const CONVERSION = /^(?:as_str|as_ref|to_string|to_owned|into|clone|iter|into_iter|to_vec)$/;

/** Rust's constants. Only what is declared `mut` can change, so every function just reads. */
export const CONSTANTS: Constants = {
  readers: /(?:)/,
  evaluate(node, evaluator) {
    const { type, shape, text } = node;
    if (type === "integer_literal") return integer(node);
    if (type === "boolean_literal")
      return { kind: "number", at: node, value: Number(text === "true"), role: "boolean" };
    if (shape.kind === "call") return evaluateCall(node, shape, evaluator);
    if (type === "char_literal" && text.startsWith("'"))
      return {
        kind: "text",
        at: node,
        parts: [readPart(node.file.text, node.start + 1, node.end - 1, readOnly(CHAR, COOKED))],
      };
    const opening = type.endsWith("string_literal") ? /^(?:r(#*))?"/.exec(text) : null;
    if (opening === null) return undefined;
    const hashes = opening[1];
    const quoting = hashes === undefined ? COOKED : verbatim(new RegExp(`"${hashes}`));
    return {
      kind: "text",
      at: node,
      parts: [readPart(node.file.text, node.start + opening[0].length, node.end - 1 - (hashes?.length ?? 0), quoting)],
    };
  },
};

function evaluateCall(node: Node, { callee, items }: CallShape, evaluator: Evaluator): Value | undefined {
  const is = (names: RegExp) => evaluator.names.matches(callee, names);
  const values = () => items.map(({ value }) => evaluator.evaluate(value));
  if (is(/^(?:\w+\.)?concat(?:cp)?!$/))
    return concatenate(
      node,
      values().map((value) => printed(value) ?? value),
    );
  if (is(/^(?:\w+\.)?format(?:cp)?!$/) && items.length > 0) return formatWith(node, items, evaluator);
  if (is(/^regex\.escape$/) && items.length === 1)
    return mapText(node, values()[0], (text) => text.replace(/[\\.+*?()|[\]{}^$#&\-~]/g, "\\$&"));
  if (is(/^String\.from$/) && items.length === 1) return values()[0];
  if (callee.type !== "field_expression" || callee.shape.kind !== "member") return undefined;
  const { object, name } = callee.shape;
  if (name === "join" && items.length === 1) return joinList(node, evaluator.evaluate(object), values()[0]);
  if (name === "concat" && items.length === 0) return joinList(node, evaluator.evaluate(object), computed(node, ""));
  const value = CONVERSION.test(name) && items.length === 0 ? evaluator.evaluate(object) : undefined;
  return value?.kind === "compiled" ? undefined : value;
}

function formatWith(node: Node, [{ value: template }, ...items]: readonly Item[], evaluator: Evaluator): Value {
  const isNamed = (argument: Node) => argument.type === "assignment_expression";
  const positional = items.map(({ value }) => (isNamed(value) ? value.get("right") : value));
  let next = 0;
  return format(node, evaluator.evaluate(template), /\{\{|\}\}|\{(\w*)\}|[{}]/g, ([written, field]) => {
    if (field === undefined) return written.length === 2 ? written[0] : undefined;
    const named = items.findIndex(({ value }) => isNamed(value) && value.get("left")?.text === field);
    const position = /^\d*$/.test(field) ? (field === "" ? next++ : Number(field)) : named;
    const argument = position < 0 ? template.children.find(({ text }) => text === field) : positional[position];
    return argument ? printed(evaluator.evaluate(argument)) : unknown(node);
  });
}
