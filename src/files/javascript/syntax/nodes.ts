// Small questions about ESTree nodes. The trees of TypeScript, Flow and JSX hold kinds of node that ESTree's types lack.
import type { CallExpression, Function as FunctionNode, MemberExpression, Node, RegExpLiteral } from "estree";
import { escapeInvisible } from "../../../core/display.js";
import type { Range } from "../../text/parts.js";

/** Nodes that have the value of their `expression`. */
const TRANSPARENT = /^(?:TS(?:As|Satisfies|NonNull)|Chain|Parenthesized|TypeCast|As)Expression$|^TSTypeAssertion$/;
const MAX_SHOWN = 40;

/** The node that holds another. The program has none, and is never asked. */
export function parentOf(node: Node): Node {
  return (node as Node & { parent: Node }).parent;
}

/** Where a node is written. */
export function rangeOf(node: Node): Range {
  const [start, end] = node.range as [number, number];
  return { start, end };
}

/** Whether one node is written inside another, or is that one. */
export function isWithin(inner: Node, outer: Node): boolean {
  const [a, b] = [rangeOf(inner), rangeOf(outer)];
  return a.start >= b.start && a.end <= b.end;
}

/** The innermost node of some kind that holds a node, or is it. The program does not count. */
export function around(node: Node, isWanted: (outer: Node) => boolean): Node | undefined {
  let outer = node;
  while (outer.type !== "Program" && !isWanted(outer)) outer = parentOf(outer);
  return outer.type === "Program" ? undefined : outer;
}

/** An expression without the casts around it. */
export function withoutCasts(node: Node): Node {
  let inner = node;
  while (TRANSPARENT.test(inner.type)) inner = (inner as { expression: Node }).expression;
  return inner;
}

/** An expression with the casts around it. */
export function withCasts(node: Node): Node {
  let outer = node;
  while (TRANSPARENT.test(parentOf(outer).type)) outer = parentOf(outer);
  return outer;
}

/** Whether a node is a literal such as `/a/g`. */
export function isRegExpLiteral(node: Node): node is RegExpLiteral {
  return node.type === "Literal" && "regex" in node && node.regex !== undefined;
}

/** Whether a node is a call, with or without `new`. */
export function isCall(node: Node): node is CallExpression {
  return node.type === "CallExpression" || node.type === "NewExpression";
}

/** Whether a node is a function of any form. */
export function isFunction(node: Node): node is FunctionNode {
  return /^(?:Arrow)?Function(?:Expression|Declaration)$/.test(node.type);
}

/** Whether a node is a loop of any form. */
export function isLoop(node: Node): boolean {
  return /^(?:While|DoWhile|For|ForIn|ForOf)Statement$/.test(node.type);
}

/** The text of a string literal, or of a template without substitutions. */
export function stringOf(node: Node | undefined): string | undefined {
  if (node?.type === "Literal") return typeof node.value === "string" ? node.value : undefined;
  return node?.type === "TemplateLiteral" && node.quasis.length === 1
    ? (node.quasis[0].value.cooked ?? undefined)
    : undefined;
}

/** The name that a member expression reads or a property defines, where it is written out. */
export function keyOf(node: Node): string | undefined {
  if (node.type !== "MemberExpression" && !("key" in node)) return undefined;
  const key = node.type === "MemberExpression" ? node.property : node.key;
  if (key.type === "Identifier") return node.computed ? undefined : key.name;
  return key.type === "Literal" ? String(key.value) : undefined;
}

/** The member expression that reads from this node, if one does. */
export function memberOn(node: Node): MemberExpression | undefined {
  const outer = withCasts(node);
  const parent = parentOf(outer);
  return parent.type === "MemberExpression" && parent.object === outer ? parent : undefined;
}

/** The call of this node, if it is called. */
export function callOf(node: Node): CallExpression | undefined {
  const outer = withCasts(node);
  const parent = parentOf(outer);
  return isCall(parent) && parent.callee === outer ? parent : undefined;
}

/** The two halves of a call such as `receiver.name(…)`. */
export function methodOf(node: Node): { receiver: Node; name: string } | undefined {
  const callee = node.type === "CallExpression" ? withoutCasts(node.callee) : undefined;
  if (callee?.type !== "MemberExpression") return undefined;
  const name = keyOf(callee);
  return name === undefined ? undefined : { receiver: callee.object, name };
}

/** Whether a name or a member is assigned to, in any way. */
export function isAssigned(node: Node): boolean {
  const target = withCasts(node);
  const parent = parentOf(target);
  switch (parent.type) {
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return parent.left === target;
    case "Property":
      return parent.value === target && parentOf(parent).type === "ObjectPattern";
    case "UnaryExpression":
      return parent.operator === "delete";
    default:
      return /^(?:UpdateExpression|ArrayPattern|RestElement)$/.test(parent.type);
  }
}

/** A node's code for a message: short, in backticks and safe to print. Of a long chain of calls, it is the last link. */
export function showCode(node: Node, text: string): string {
  const { start, end } = rangeOf(node);
  // The range of a parameter takes in its type.
  const code = node.type === "Identifier" ? node.name : text.slice(start, end);
  const link = isCall(node) ? keyOf(node.callee)?.concat("(…)") : keyOf(node);
  const head = `${code.slice(0, MAX_SHOWN).split("\n")[0]}…`;
  const isShort = code.length <= MAX_SHOWN && !code.includes("\n");
  return `\`${escapeInvisible(isShort ? code : link && link.length <= MAX_SHOWN ? `….${link}` : head)}\``;
}
