// What the constants of PHP, Java and C# have in common.
import { operandsOf } from "../../text/constants.js";
import { type Range, readPart } from "../../text/parts.js";
import type { Quoting } from "../../text/quoting.js";
import type { Evaluator } from "../analysis/evaluator.js";
import {
  assemble,
  asUnknown,
  concatenate,
  format,
  printed,
  type Text,
  unknown,
  type Value,
} from "../analysis/values.js";
import type { Node } from "../syntax/node.js";

/** An expression inside a string, and the stretch that it takes there. */
export interface Hole extends Range {
  readonly value: Value;
}

/** The text that a stretch of a literal spells. */
export function literal(at: Node, { start, end }: Range, quoting: Quoting): Text {
  return { kind: "text", at, parts: [readPart(at.file.text, start, end, quoting)] };
}

/** The same for a literal that may hold expressions. */
export function interpolated(at: Node, inside: Range, quoting: Quoting, holes: readonly Hole[]): Value {
  const textUpTo = (end: number, index: number) =>
    literal(at, { start: holes[index - 1]?.end ?? inside.start, end }, quoting);
  const pieces = holes.flatMap(({ start, value }, index) => [textUpTo(start, index), printed(value) as Value]);
  const last = textUpTo(inside.end, holes.length);
  return holes.length === 0 ? last : assemble(at, [...pieces, last]);
}

/**
 * The lines between the first and the last of a literal, without the indentation of the last. `quoting` says how they are
 * spelt otherwise. No fix adds a line, since that would need the indentation too.
 */
export function indentedLines({ file: { text }, start, end }: Node, quoting: Quoting): [Range, Quoting] {
  const [first, last] = [text.indexOf("\n", start) + 1, text.lastIndexOf("\n", end - 1)];
  const indentation = `[ \\t]{0,${text.slice(last + 1, end).search(/[^ \t]/)}}`;
  const written = text.slice(first, last);
  const breaks = written.match(new RegExp(`\\n${indentation}`, "g")) ?? [];
  const lead = new RegExp(indentation).exec(written)?.[0].length ?? 0;
  return [
    { start: first + lead, end: Math.max(first, last) },
    {
      ...quoting,
      escapes: new RegExp([`\\n${indentation}`, ...(quoting.escapes ? [quoting.escapes.source] : [])].join("|"), "g"),
      special: { ...quoting.special, ...Object.fromEntries(breaks.map((each) => [each, "\n"])) },
      reserved: new RegExp(`\\n|${quoting.reserved?.source ?? "\\n"}`),
    },
  ];
}

function operands(node: Node, operator: string): Node[] {
  return operandsOf(node, ({ shape }) =>
    shape.kind === "operator" && shape.operator === operator ? [shape.left, shape.right] : undefined,
  );
}

/** Strings and integers, joined by PHP's `.`. */
export function evaluateJoin(node: Node, evaluator: Evaluator): Value {
  const values = operands(node, ".").map((operand) => printed(evaluator.evaluate(operand)) as Value);
  return concatenate(node, values);
}

/** Flags that are combined with `|`, or a sum. That adds numbers and characters until it meets a string, and joins from there. */
export function evaluateOperator(node: Node, operator: string, evaluator: Evaluator): Value {
  if (operator !== "+" && operator !== "|") return unknown(node);
  const nodes = operands(node, operator);
  const values = nodes.map((operand) => evaluator.evaluate(operand));
  const combine = (left: number, right: number) => (operator === "+" ? left + right : left | right);
  if (values.every((value) => value.kind === "number"))
    return { kind: "number", at: node, value: values.map(({ value }) => value).reduce(combine) };
  const isString = ({ kind, at }: Value) => kind === "text" && at.type !== "character_literal";
  if (operator === "+" && values.slice(0, 2).some(isString))
    return concatenate(
      node,
      values.map((value) => printed(value) as Value),
    );
  return asUnknown(values.find(({ kind }) => kind === "unknown") ?? unknown(node));
}

/** A template in the manner of `printf`, with `%s`, `%d` and `%1$s`. */
export function printf(at: Node, [template, ...values]: readonly Value[]): Value {
  let next = 0;
  return format(at, template, /%(?:(\d+)\$)?(.?)/gs, ([, index, verb]) => {
    if (verb === "%") return "%";
    const value = values[index === undefined ? next++ : Number(index) - 1];
    return verb === "s" || (verb === "d" && value?.kind !== "text") ? printed(value) : undefined;
  });
}
