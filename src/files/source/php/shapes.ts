// PHP's forms. A variable's name keeps its `$`, and so never meets that of a constant or a function.
import type { Node } from "../syntax/node.js";
import { binary, type Item, indexed, type Shape, same } from "../syntax/shapes.js";

/** Finds the types of functions. */
export const FUNCTION = /^(?:function_definition|method_declaration|anonymous_function|arrow_function)$/;
const MEMBER = /^(?:(?:nullsafe_)?member|scoped_property|class_constant)_access_expression$/;

/** What a node of PHP does. */
export function shapeOf(node: Node): Shape | undefined {
  const { children, type } = node;
  if (FUNCTION.test(type)) {
    const written = node.get("parameters")?.children.filter((each) => each.type !== "variadic_parameter") ?? [];
    const parameters = written.map((each) => ({ name: each.get("name"), fallback: each.get("default_value") }));
    const result = type === "arrow_function" ? node.get("body") : undefined;
    return { kind: "function", name: node.get("name"), parameters, result };
  }
  if (MEMBER.test(type)) {
    const [object, name] = children;
    const isFixed = name?.type === (type.startsWith("scoped") ? "variable_name" : "name");
    return isFixed ? { kind: "member", object, name: name.text.replace("$", "") } : undefined;
  }
  switch (type) {
    case "variable_name":
    case "name":
    case "qualified_name":
      return isLabel(node) ? undefined : { kind: "name", name: dotted(node.text) };
    case "subscript_expression":
      return indexed(children[0], children[1]);
    case "function_call_expression":
    case "member_call_expression":
    case "nullsafe_member_call_expression":
    case "scoped_call_expression":
    case "object_creation_expression": {
      const given = children.find((each) => each.type === "arguments")?.children ?? [];
      // `f(...)` does not call the function, but hands it on.
      if (given[0]?.type === "variadic_placeholder") return undefined;
      return { kind: "call", callee: children[0], items: given.map(itemOf) };
    }
    case "array_creation_expression":
      return { kind: "list", items: children.map(itemOf) };
    case "parenthesized_expression":
    case "error_suppression_expression":
      return same(children[0]);
    case "binary_expression":
      return node.get("operator")?.text === "." ? binary(node) : undefined;
    case "conditional_expression":
      return { kind: "choice", options: children.slice(node.get("body") ? 1 : 0), tested: children[0] };
    case "if_statement":
    case "else_if_clause":
    case "while_statement":
      return { kind: "test", tested: node.get("condition") };
    case "return_statement":
      return { kind: "return" };
    case "expression_statement":
      return { kind: "discard" };
    case "arguments":
    case "argument":
    case "array_element_initializer":
    case "variadic_unpacking":
      return { kind: "part" };
    default:
      return undefined;
  }
}

/** A name with dots between its parts. */
export function dotted(name: string): string {
  return name.replace(/^\\/, "").replaceAll("\\", ".");
}

function isLabel(node: Node): boolean {
  const { type = "", children = [] } = node.parent ?? {};
  if (MEMBER.test(type)) return node !== children[0] && (node.type === "name" || type.startsWith("scoped"));
  return /^(?:variable|qualified|namespace)_name$/.test(type) || (type === "argument" && node.field === "name");
}

function itemOf(node: Node): Item {
  const { children } = node;
  const last = children.at(-1) ?? node;
  if (last.type === "variadic_unpacking") return { value: last.children[0] ?? last, isSpread: true };
  return { value: last, key: children.length > 1 ? children[0] : undefined };
}
