// Whether an expression is a `String`. Other classes have methods named `split` and `matches` too.
import type { Names } from "../analysis/names.js";
import { declaredType } from "../classes/declarations.js";
import type { Node } from "../syntax/node.js";

/** `likely` is a guess from the name of a method, and `unknown` is no sign either way. */
export type Stringness = "sure" | "likely" | "unknown" | "no";

const STRING = /^(?:java\.lang\.)?String$/;
const OF_STRINGS =
  /^(?:trim|strip\w*|substring|to(?:Lower|Upper)Case|replace(?:All|First)?|concat|repeat|intern|formatted)$/;
const MAX_DEPTH = 50;

/** How sure it is that an expression is a `String`, by the declarations of its file. */
export function stringnessOf(node: Node, names: Names, depth = 0): Stringness {
  const { shape, type } = node;
  const inner = (each: Node) => stringnessOf(each, names, depth + 1);
  const ofType = (written: string) => (STRING.test(written) ? "sure" : "no");
  if (depth > MAX_DEPTH) return "unknown";
  if (type === "string_literal") return "sure";
  if (type === "cast_expression" || type === "object_creation_expression") return ofType(node.get("type")?.text ?? "");
  if (shape.kind === "same") return inner(shape.inner);
  if (shape.kind === "choice") return shape.options[0] ? inner(shape.options[0]) : "unknown";
  if (shape.kind === "operator")
    return [shape.right, shape.left].some((each) => inner(each) === "sure") ? "sure" : "unknown";
  if (shape.kind === "index") {
    const { variable } = names.of(shape.object);
    const written = variable && declaredType(variable);
    return written?.endsWith("[]") ? ofType(written.slice(0, -2)) : "unknown";
  }
  const named = shape.kind === "call" ? shape.callee : node;
  if (named.shape.kind !== "name" && named.shape.kind !== "member") return "no";
  const { variable } = names.of(named);
  const written = variable && declaredType(variable);
  // A type variable may stand for `String`.
  if (written !== undefined && !/^(?:var|[A-Z])$/.test(written)) return ofType(written);
  const [definition] = variable?.definitions ?? [];
  if (written === "var" && definition.kind === "value" && definition.path.length === 0) return inner(definition.source);
  const { name } = named.shape;
  if (shape.kind !== "call") return /^[A-Z]\w*?[a-z]/.test(name) ? "no" : "unknown";
  if (name === "toString" || names.matches(named, /^String\.(?:valueOf|format|join)$/)) return "sure";
  if (named.shape.kind === "member" && OF_STRINGS.test(name))
    return inner(named.shape.object) === "sure" ? "sure" : "likely";
  return /^(?:get\w*|group|next\w*|readLine|readString|name|text|value|asText)$/.test(name) &&
    !/Pattern|Matcher|Splitter|Regex/.test(name)
    ? "likely"
    : "no";
}
