// The callbacks of `re.sub` that are plainly a function of the match: a lookup in a constant table, or an expression.
import { type Computation, constant, MAX_COMPUTATION_DEPTH, operation } from "../../chains/computation.js";
import type { Evaluator } from "../analysis/evaluator.js";
import { stringOf } from "../analysis/values.js";
import type { Node } from "../syntax/node.js";
import type { CallShape } from "../syntax/shapes.js";
import { isPlainField, piecesOfString } from "./literals.js";

/** The text that a lambda, or a function of one `return`, gives to `re.sub`. */
export function computationOf(callback: Node, evaluator: Evaluator): Computation | undefined {
  const fn = callback.shape.kind === "function" ? callback : evaluator.names.functionOf(callback);
  if (fn?.shape.kind !== "function" || fn.shape.parameters.length !== 1) return undefined;
  if (fn.parent?.type === "decorated_definition" || fn.text.startsWith("async")) return undefined;
  const [statement] = fn.get("body")?.children ?? [];
  const result = fn.shape.result ?? (statement?.shape.kind === "return" ? statement.children[0] : undefined);
  const match = fn.shape.parameters[0].name?.variable;
  const isMatch = (node: Node) => match !== undefined && node.variable === match;

  function read(node: Node, depth: number): Computation | undefined {
    if (depth > MAX_COMPUTATION_DEPTH) return undefined;
    const inner = (child: Node) => read(child, depth + 1);
    const value = evaluator.evaluate(node);
    if (value.kind === "text") return value.isBytes ? undefined : constant(stringOf(value) as string);
    const { shape } = node;
    if (node.type === "string") {
      const pieces = piecesOfString(node)?.map((piece) => {
        if ("kind" in piece) return constant(stringOf(piece) as string);
        const [field, format] = piece.children;
        if (isPlainField(piece)) return formatted("s", inner(field));
        const isFormatted = piece.children.length === 2 && piece.text === `{${field.text}${format.text}}`;
        return isFormatted && /^:(?:0\d+)?[dxX]$/.test(format.text)
          ? formatted(format.text.slice(1), inner(field))
          : undefined;
      });
      return pieces && operation("concat", ...pieces);
    }
    if (node.type === "parenthesized_expression" && shape.kind === "same") return inner(shape.inner);
    if (shape.kind === "index")
      return isMatch(shape.object)
        ? groupOf(shape.index)
        : operation("require", lookup(shape.object, inner(shape.index)));
    if (shape.kind === "call") return readCall(shape, inner);
    if (shape.kind !== "operator") return undefined;
    if (shape.operator === "+") return operation("concat", inner(shape.left), inner(shape.right));
    const template = shape.operator === "%" ? stringOf(evaluator.evaluate(shape.left)) : undefined;
    const given = shape.right.type === "tuple" ? shape.right.children : [shape.right];
    const pieces = template?.split(/%((?:0\d+)?.?)/s) ?? [];
    if (pieces.filter((piece, at) => at % 2 === 1 && piece !== "%").length !== given.length) return undefined;
    let next = 0;
    return operation(
      "concat",
      ...pieces.map((piece, at) =>
        at % 2 === 0 || piece === "%" ? constant(piece) : formatted(piece, inner(given[next++])),
      ),
    );
  }

  function readCall({ callee, items }: CallShape, inner: (child: Node) => Computation | undefined) {
    if (items.some(({ key, isSpread }) => key || isSpread)) return undefined;
    const given = items.map(({ value }) => value);
    if (callee.shape.kind === "name" && !callee.variable && given.length === 1) {
      if (callee.text === "ord") return operation("ord", inner(given[0]));
      return callee.text === "str" ? formatted("s", inner(given[0])) : undefined;
    }
    if (callee.shape.kind !== "member") return undefined;
    const { object, name } = callee.shape;
    if (isMatch(object)) return name === "group" && given.length <= 1 ? groupOf(given[0]) : undefined;
    if (name === "get" && given.length === 2)
      return operation("coalesce", lookup(object, inner(given[0])), inner(given[1]));
    if (given.length > 0 || (name !== "upper" && name !== "lower")) return undefined;
    return operation(name === "upper" ? "toUpperCase" : "toLowerCase", inner(object));
  }

  function groupOf(node: Node | undefined): Computation | undefined {
    const value = node && evaluator.evaluate(node);
    const group = value === undefined ? 0 : value.kind === "number" ? value.value : stringOf(value);
    return group === undefined ? undefined : { kind: "group", group };
  }

  function lookup(node: Node, key: Computation | undefined): Computation | undefined {
    const table = evaluator.evaluate(node);
    if (table.kind !== "list" || table.mayChange || table.keys === undefined) return undefined;
    const entries = table.keys.map((each, at) => [stringOf(each), stringOf(table.items[at])]);
    const isConstant = (entry: (string | undefined)[]): entry is [string, string] => !entry.includes(undefined);
    return key && entries.every(isConstant) ? { kind: "lookup", entries, key } : undefined;
  }

  return result && read(result, 0);
}

/** A value in a format such as `s` or `02X`. The only numbers that there are, those of `ord`, are never negative. */
function formatted(format: string, value: Computation | undefined): Computation | undefined {
  if (format === "s") return operation("toString", value);
  const [, width, type] = /^(?:0(\d+))?([dxX])$/.exec(format) ?? [];
  if (type === undefined) return undefined;
  const digits = operation("toString", value, constant(type === "d" ? 10 : 16));
  return operation(
    "padStart",
    type === "X" ? operation("toUpperCase", digits) : digits,
    constant(Number(width ?? 0)),
    constant("0"),
  );
}
