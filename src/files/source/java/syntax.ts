// Java's forms and scoping.
import { groupCallee } from "../classes/callee.js";
import {
  declareAssignment,
  declareChange,
  declareClass,
  declareLoop,
  declareVariable,
  originOf,
  overloadFor,
} from "../classes/declarations.js";
import type { Node } from "../syntax/node.js";
import type { Scopes } from "../syntax/scopes.js";
import { binary, type Item, indexed, member, type Shape, same } from "../syntax/shapes.js";
import type { Syntax } from "../syntax/source-file.js";

const CLASS = /^(?:class|interface|enum|record|annotation_type)_declaration$/;
const FUNCTION = /^(?:(?:method|(?:compact_)?constructor)_declaration|lambda_expression|static_initializer)$/;
const BLOCK = /^(?:block|switch_block|catch_clause|(?:for|enhanced_for|try_with_resources)_statement)$/;
const BINDS_BY_FLOW = /^(?:type_pattern|record_pattern_component|instanceof_expression)$/;
const LIST_FACTORY = /^(?:java\.util\.)?(?:(?:Immutable)?List\.of|(Arrays)\.asList)$/;

/** Java's syntax. */
export const SYNTAX: Syntax = { grammar: "tree-sitter-java", shapeOf, declare, overloadFor };

function shapeOf(node: Node): Shape | undefined {
  const { children, parent, type } = node;
  if (FUNCTION.test(type)) {
    const body = node.get("body");
    const parameters = parametersOf(node).map((name) => ({ name }));
    return { kind: "function", name: node.get("name"), parameters, result: body?.type === "block" ? undefined : body };
  }
  switch (type) {
    case "identifier":
      return isLabel(node) ? undefined : { kind: "name", name: node.text };
    case "type_identifier":
      return parent?.type === "object_creation_expression" ? { kind: "name", name: node.text } : undefined;
    case "field_access":
    case "scoped_identifier":
    case "method_reference":
      return children.length > 1 ? member(children[0], children.at(-1)) : undefined;
    case "array_access":
      return indexed(node.get("array"), node.get("index"));
    case "method_invocation":
    case "object_creation_expression":
    case "annotation": {
      const callee = node.get("type") ?? children[0];
      const items = node.get("arguments")?.children.map(itemOf) ?? [];
      const factory = callee.end - callee.start < 40 ? LIST_FACTORY.exec(callee.text) : null;
      // Given one array, a factory takes that for its items.
      const isList = factory && (items.length !== 1 || /_literal$|_invocation$/.test(items[0].value.type));
      return isList ? { kind: "list", items, isFixed: !factory[1] } : { kind: "call", callee, items };
    }
    case "array_initializer":
    case "element_value_array_initializer":
      return { kind: "list", items: children.map(itemOf) };
    case "array_creation_expression":
      return same(node.get("value"));
    case "parenthesized_expression":
      return same(children[0]);
    case "binary_expression":
      return node.get("right")?.type === "null_literal" && node.get("operator")?.text !== "+"
        ? { kind: "test", tested: children[0] }
        : binary(node);
    case "ternary_expression":
      return { kind: "choice", options: children.slice(1), tested: children[0] };
    case "if_statement":
    case "while_statement":
      return { kind: "test", tested: node.get("condition") };
    case "return_statement":
      return { kind: "return" };
    case "expression_statement":
      // An arm of a `switch` expression looks like a statement, and gives its value.
      return parent?.type === "switch_rule" ? undefined : { kind: "discard" };
    case "argument_list":
    case "annotation_argument_list":
    case "element_value_pair":
      return { kind: "part" };
    default:
      return undefined;
  }
}

function isLabel(node: Node): boolean {
  const { type = "", children = [] } = node.parent ?? {};
  if (/^(?:field_access|scoped_identifier|method_reference)$/.test(type)) return node !== children[0];
  return node.field === "key" || /^(?:labeled|break|continue)_statement$/.test(type);
}

function itemOf(node: Node): Item {
  return node.type === "element_value_pair"
    ? { key: node.get("key"), value: node.get("value") ?? node }
    : { value: node };
}

/** The names of a function's parameters, but for one that takes the rest. */
function parametersOf(fn: Node): Node[] {
  const list = fn.get("parameters");
  if (list?.type === "identifier") return [list];
  return list?.children.flatMap((each) => (each.type === "identifier" ? each : (each.get("name") ?? []))) ?? [];
}

function declare(node: Node, scopes: Scopes): void {
  const { type, parent, scope } = node;
  const name = node.get("name");
  if (BLOCK.test(type)) scopes.open(node, "block");
  if (CLASS.test(type) || (type === "class_body" && !CLASS.test(parent?.type ?? ""))) declareClass(node, scopes);
  else if (FUNCTION.test(type)) {
    if (name && type === "method_declaration") scopes.declare(scope, { kind: "function", node, target: name });
    const inner = scopes.open(node, "function");
    for (const target of parametersOf(node)) scopes.declare(inner, { kind: "parameter", target });
  } else if (BINDS_BY_FLOW.test(type)) {
    const target = type === "instanceof_expression" ? name : node.children.at(-1);
    if (target?.type === "identifier") declareChange(target, scopes);
  } else if (type === "method_invocation") groupCallee(node, "field_access");
  else if (type === "assignment_expression") declareAssignment(node, scopes);
  else if (type === "update_expression") declareChange(node.children[0], scopes);
  else if (type === "import_declaration") declareImport(node, scopes);
  else if (name && parent) {
    if (type === "variable_declarator") declareVariable(name, originOf(node.get("value")), parent, scopes);
    else if (type === "enhanced_for_statement") declareLoop(node, name, node.get("value"), scopes);
    else if (/^(?:(?:catch_)?formal_parameter|resource|enum_constant)$/.test(type) && !name.isTarget)
      scopes.declare(scope, { kind: "unknown", target: name });
  }
}

function declareImport(target: Node, scopes: Scopes): void {
  const [path, asterisk] = target.children;
  const name = path?.text ?? "";
  if (asterisk) scopes.wildcards.push(name);
  else scopes.declare(scopes.top, { kind: "import", name, target }, { name: name.slice(name.lastIndexOf(".") + 1) });
  target.adopt([]);
}
