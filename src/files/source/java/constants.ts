// The constant expressions of Java: literals, text blocks, flags, `String.format`, `String.join` and `Pattern.quote`.
import { decodeEscape, escaped, type Quoting } from "../../text/quoting.js";
import type { Evaluator } from "../analysis/evaluator.js";
import type { Constants } from "../analysis/language.js";
import { integer, joinList, mapText, unknown, type Value } from "../analysis/values.js";
import { evaluateOperator, literal, printf } from "../classes/constants.js";
import { bitOf } from "../classes/flags.js";
import type { Node } from "../syntax/node.js";
import type { CallShape } from "../syntax/shapes.js";
import { FLAGS } from "./engine.js";

const ESCAPES = /\\(?:[\\"'bfnrst]|[0-3][0-7]{2}|[0-7]{1,2}|u+[\da-fA-F]{4})/g;
const STRING = escaped(ESCAPES, '"', { "\\s": " " });
/** The compiler expands these before it reads the literal, so they act as a backslash, a quote or a line end. */
const EARLY_ESCAPE = /^\\u+00(?:5c|22|0a|0d)$/i;
const FLAG = /^(?:java\.util\.regex\.Pattern|(?:javax|jakarta)\.validation\.constraints\.Pattern\.Flag)\.(\w+)$/;

/** Java's constants. */
export const CONSTANTS: Constants = {
  readers: /^(?:String\.join|size|isEmpty|contains|get|stream)$/,
  evaluate(node, evaluator) {
    const { type, shape } = node;
    if (type.endsWith("integer_literal")) return integer(node);
    if (type === "string_literal" || type === "character_literal") return evaluateString(node);
    if (shape.kind === "operator") return evaluateOperator(node, shape.operator, evaluator);
    if (shape.kind === "call") return evaluateCall(node, shape, evaluator);
    const bits = evaluator.names.of(node).names.map((name) => bitOf(FLAG.exec(name)?.[1], FLAGS));
    const value = bits.find((bit) => bit !== undefined);
    return value === undefined ? undefined : { kind: "number", at: node, value };
  },
};

function evaluateString(node: Node): Value {
  const { text, start, end } = node;
  if (text.match(ESCAPES)?.some((each) => EARLY_ESCAPE.test(each)))
    return unknown(node, "its literal has a Unicode escape that acts as syntax");
  if (text.startsWith('"""')) return evaluateTextBlock(node);
  return literal(
    node,
    { start: start + 1, end: end - 1 },
    text[0] === '"' ? STRING : escaped(ESCAPES, "'", STRING.special),
  );
}

/** The lines of a text block lose the indentation that they share with the last, and the white space at their ends. */
function evaluateTextBlock(node: Node): Value {
  const first = node.text.indexOf("\n") + 1;
  const written = node.text.slice(first, -3);
  const indents = `${written}"`.split("\n").map((line) => line.search(/[^ \t\f]/));
  const indentation = `[ \\t\\f]{0,${indents.filter((each) => each >= 0).reduce((a, b) => Math.min(a, b))}}`;
  const lead = new RegExp(indentation).exec(written)?.[0].length ?? 0;
  // The lookbehind keeps the search linear. It lets a run of white space start only once, or else after an indentation.
  const trailing = `(?:(?<![ \\t\\f])|(?<=\\\\[ \\t\\f]|^|\\n${indentation}))[ \\t\\f]+`;
  const layout = `(?:\\\\[ \\t\\f]*|${trailing})?\\n${indentation}|${trailing}$`;
  const escapes = new RegExp(`${ESCAPES.source}|${layout}`, "g");
  const textOf = (each: string) => {
    if (/^\\\S/.test(each)) return decodeEscape(each, STRING);
    return each.includes("\n") && each[0] !== "\\" ? "\n" : "";
  };
  const special = Object.fromEntries(
    written
      .slice(lead)
      .match(escapes)
      ?.map((each) => [each, textOf(each)]) ?? [],
  );
  // White space that a fix puts at the start of a line could change the indentation of all.
  const quoting: Quoting = { escapes, special, reserved: /[\\"\n]/, admits: /^(?![ \t\f])(?!.*\n[ \t\f])/s };
  const inside = { start: node.start + first + lead, end: node.end - 3 };
  return literal(node, inside, quoting);
}

function evaluateCall(node: Node, { callee, items }: CallShape, evaluator: Evaluator): Value | undefined {
  const is = (name: RegExp) => evaluator.names.matches(callee, name);
  const values = () => items.map(({ value }) => evaluator.evaluate(value));
  if (callee.shape.kind === "member" && callee.shape.name === "formatted")
    return printf(node, [evaluator.evaluate(callee.shape.object), ...values()]);
  if (items.length === 0) return undefined;
  if (is(/^(?:java\.lang\.)?String\.format$/)) return printf(node, values());
  if (is(/^java\.util\.regex\.Pattern\.quote$/))
    return mapText(node, values()[0], (text) => `\\Q${text.replaceAll("\\E", "\\E\\\\E\\Q")}\\E`);
  if (!is(/^(?:java\.lang\.)?String\.join$/)) return undefined;
  const [separator, ...rest] = values();
  return joinList(node, rest[0]?.kind === "list" ? rest[0] : { kind: "list", at: node, items: rest }, separator);
}
