import type { Node } from "../syntax/node.js";
import { binary, type Item, indexed, member, type Parameter, type Shape, same } from "../syntax/shapes.js";

/** The nodes that give a name its role as a field, a keyword or a module. */
const NOT_VARIABLE =
  /^(?:attribute\.attribute|keyword_argument\.name|dotted_name\..*|aliased_import\..*|(?:global|nonlocal)_statement\..*)$/;

/** The shape of a node of Python. */
export function shapeOf(node: Node): Shape | undefined {
  const { children, parent } = node;
  switch (node.type) {
    case "identifier": {
      // In a `case`, a dotted name starts with a variable.
      const isInCase =
        parent?.type === "dotted_name" && parent.children[0] === node && /_pattern$/.test(parent.parent?.type ?? "");
      return isInCase || !NOT_VARIABLE.test(`${parent?.type}.${node.field}`)
        ? { kind: "name", name: node.text }
        : undefined;
    }
    case "attribute":
      return member(node.get("object"), node.get("attribute"));
    case "subscript":
      return children.length === 2 ? indexed(children[0], children[1]) : undefined;
    case "call": {
      const [callee, list] = [node.get("function"), node.get("arguments")];
      const items = list?.type === "argument_list" ? list.children : node.all("arguments");
      return callee && { kind: "call", callee, items: items.map(itemOf) };
    }
    case "binary_operator":
      return binary(node);
    case "parenthesized_expression":
      return children.length === 1 ? same(children[0]) : undefined;
    case "named_expression":
      return same(node.get("value"));
    case "assignment":
      return parent?.type === "assignment" ? same(node.get("right")) : undefined;
    case "boolean_operator":
      return { kind: "choice", options: [...node.all("left"), ...node.all("right")] };
    case "conditional_expression":
      return { kind: "choice", options: children.toSpliced(1, 1), tested: children[1] };
    case "comparison_operator":
      return children.length === 3 && children[2].type === "none" ? { kind: "test", tested: children[0] } : undefined;
    case "if_statement":
    case "elif_clause":
    case "while_statement":
    case "if_clause":
    case "assert_statement":
    case "not_operator":
      return { kind: "test", tested: children[0] };
    case "list":
    case "set":
    case "dictionary":
    case "tuple":
    case "expression_list":
      return { kind: "list", items: children.map(itemOf), isFixed: /^(?:tuple|expression_list)$/.test(node.type) };
    case "list_comprehension":
    case "generator_expression":
      return { kind: "comprehension", body: children[0], isComplete: children.length === 2 };
    case "function_definition":
      return { kind: "function", name: node.get("name"), parameters: parametersOf(node) };
    case "lambda":
      return { kind: "function", parameters: parametersOf(node), result: node.get("body") };
    case "return_statement":
      return { kind: "return" };
    case "expression_statement":
      return { kind: "discard" };
    case "argument_list":
    case "keyword_argument":
    case "list_splat":
    case "dictionary_splat":
    case "pair":
      return { kind: "part" };
    default:
      return undefined;
  }
}

function itemOf(node: Node): Item {
  if (node.type.endsWith("_splat")) return { value: node.children[0] ?? node, isSpread: true };
  if (node.type !== "keyword_argument" && node.type !== "pair") return { value: node };
  return { key: node.children[0], value: node.get("value") ?? node };
}

/** The name that one item of a list of parameters declares. */
export function parameterName(node: Node | undefined): Node | undefined {
  return node === undefined || node.type === "identifier" ? node : parameterName(node.children[0]);
}

function parametersOf(fn: Node): Parameter[] {
  const written = fn.get("parameters")?.children.filter(({ type }) => type !== "positional_separator") ?? [];
  const rest = written.findIndex(({ text }) => text.startsWith("*"));
  const parameters = written.map((node) => ({
    name: node.text.startsWith("*") ? undefined : parameterName(node),
    fallback: node.get("value"),
  }));
  // After `*args`, a parameter has no position, though it seems to.
  return rest >= 0 && written[rest].type !== "keyword_separator" ? parameters.slice(0, rest) : parameters;
}
