// The forms and the scoping of C#.
import {
  declareAssignment,
  declareChange,
  declareClass,
  declareLoop,
  declareVariable,
  originOf,
  overloadFor,
} from "../classes/declarations.js";
import { namespaceOf } from "../classes/namespaces.js";
import type { Node } from "../syntax/node.js";
import type { Scopes } from "../syntax/scopes.js";
import { binary, type Item, indexed, member, type Shape, same } from "../syntax/shapes.js";
import type { Syntax } from "../syntax/source-file.js";

const CLASS = /^(?:class|struct|interface|enum|record)_declaration$/;
const FUNCTION =
  /^(?:(?:method|(?:con|de)structor|(?:conversion_)?operator|indexer|accessor)_declaration|local_function_statement|(?:lambda|anonymous_method)_expression)$/;
const BLOCK = /^(?:block|switch_body|catch_clause|(?:for|foreach|using|fixed)_statement)$/;
/** These declare variables whose scope is not simply a block. */
const BINDS_BY_FLOW = /_pattern$|^(?:declaration_expression|parenthesized_variable_designation|from_clause)$/;
const GENERATOR = /(?:^|\.)GeneratedRegex(?:Attribute)?$/;

/** The syntax of C#. */
export const SYNTAX: Syntax = { grammar: "tree-sitter-c-sharp", shapeOf, declare, overloadFor };

function shapeOf(node: Node): Shape | undefined {
  const { children, parent, type } = node;
  if (FUNCTION.test(type)) {
    const body = node.get("body");
    const name = type === "accessor_declaration" ? undefined : node.get("name");
    // Only the callers of a method or a lambda are followed.
    const isCalled = /^(?:method|local|lambda)/.test(type);
    const result = body?.type === "block" ? undefined : body;
    return isCalled ? { kind: "function", name, parameters: parametersOf(node), result } : undefined;
  }
  switch (type) {
    case "identifier":
    case "implicit_parameter":
      if (node.field === "type" && parent?.type === "object_creation_expression")
        return { kind: "name", name: `${node.text}.new` };
      return isLabel(node) ? undefined : { kind: "name", name: node.text.replace("@", "") };
    case "member_access_expression":
      return member(node.get("expression"), node.get("name"));
    case "conditional_access_expression":
      return member(children[0], children[1]?.get("name"));
    case "element_access_expression":
      return indexed(children[0], itemsOf(node.get("subscript"))[0]?.value);
    case "invocation_expression":
    case "attribute":
      return { kind: "call", callee: children[0], items: itemsOf(children[1]) };
    case "implicit_object_creation_expression":
      return { kind: "call", callee: children[0], items: itemsOf(children[0]) };
    case "object_creation_expression": {
      const items = itemsOf(node.get("arguments"));
      const isList = items.length === 0 && /^List</.test(children[0].text);
      return isList ? same(node.get("initializer")) : { kind: "call", callee: children[0], items };
    }
    case "array_creation_expression":
    case "implicit_array_creation_expression":
      return children.at(-1)?.type === "initializer_expression" ? same(children.at(-1)) : undefined;
    case "initializer_expression":
    case "collection_expression":
    case "tuple_expression":
      return { kind: "list", items: itemsOf(node) };
    case "parenthesized_expression":
    case "arrow_expression_clause":
      return same(children[0]);
    case "postfix_unary_expression":
      return node.text.endsWith("!") ? same(children[0]) : undefined;
    case "binary_expression":
      return node.get("right")?.type === "null_literal" && /^[=!]=$/.test(node.get("operator")?.text ?? "")
        ? { kind: "test", tested: children[0] }
        : binary(node);
    case "conditional_expression":
      return { kind: "choice", options: children.slice(1), tested: children[0] };
    case "if_statement":
    case "while_statement":
      return { kind: "test", tested: node.get("condition") };
    case "return_statement":
      return { kind: "return" };
    case "expression_statement":
      return { kind: "discard" };
    default:
      return /^(?:attribute_|bracketed_)?argument(?:_list)?$|^(?:collection|expression|spread)_element$/.test(type)
        ? { kind: "part" }
        : undefined;
  }
}

function isLabel({ field, parent }: Node): boolean {
  const isName = field === "name" && /argument$|^member_|_name$|^attribute$/.test(parent?.type ?? "");
  return (
    isName ||
    field === "type" ||
    field === "returns" ||
    /^(?:array_type|nullable_type|type_argument_list)$/.test(parent?.type ?? "")
  );
}

function itemsOf(list: Node | undefined): Item[] {
  return (list?.children ?? []).map((node) => {
    const holder = node.type === "collection_element" ? node.children[0] : node;
    const value = (holder.shape.kind === "part" && holder.children.at(-1)) || holder;
    return {
      value,
      key: value === holder ? undefined : holder.get("name"),
      isSpread: holder.type === "spread_element",
    };
  });
}

function parametersOf(fn: Node): { name: Node; fallback?: Node }[] {
  const list = fn.get("parameters");
  if (list?.type === "implicit_parameter") return [{ name: list }];
  return (list?.children ?? []).flatMap((each) => {
    const [name, last] = [each.get("name"), each.children.at(-1)];
    return name && each.type === "parameter" ? { name, fallback: last === name ? undefined : last } : [];
  });
}

/** The attribute from which the compiler makes the pattern that a method or a property gives. */
function generatorOf({ children }: Node): Node | undefined {
  const attributes = children.flatMap((each) => (each.type === "attribute_list" ? each.children : []));
  return attributes.find((each) => GENERATOR.test(each.get("name")?.text ?? ""));
}

function declare(node: Node, scopes: Scopes): void {
  const { type, parent, scope, children } = node;
  const name = node.get("name");
  const last = children.at(-1);
  if (BLOCK.test(type)) scopes.open(node, "block");
  if (parent === undefined) scopes.hasJumps = /\bgoto\b/.test(node.text);
  else if (CLASS.test(type)) declareClass(node, scopes);
  else if (FUNCTION.test(type)) {
    const generator = generatorOf(node);
    if (name && /^(?:method|local)/.test(type))
      scopes.declare(scope, { ...(generator ? originOf(generator) : { kind: "function", node }), target: name });
    scopes.open(node, "function");
  } else if (BINDS_BY_FLOW.test(type)) for (const target of node.all("name")) declareChange(target, scopes);
  else if (/^(?:let|join|join_into)_clause$|^query_expression$/.test(type)) {
    const target = children.find((each) => each.type === "identifier" && each.field !== "type");
    if (target) declareChange(target, scopes);
  } else if (type === "assignment_expression") {
    if (children[0].type === "tuple_expression") declareTuple(children[0], scopes);
    else declareAssignment(node, scopes);
  } else if (last && changesOperand(node)) declareChange(last, scopes);
  else if (type === "using_directive") declareUsing(node, scopes);
  else if (type.endsWith("namespace_declaration")) {
    const parts = namespaceOf(node.file);
    for (let length = 1; length < parts.length; length++) scopes.wildcards.push(parts.slice(0, length).join("."));
  } else if (type === "foreach_statement" && node.get("left")?.type === "identifier")
    declareLoop(node, node.get("left") as Node, node.get("right"), scopes);
  else if (type === "implicit_parameter") scopes.declare(scope, { kind: "parameter", target: node });
  else if (name && /^(?:parameter|parameter_list|catch_declaration)$/.test(type))
    scopes.declare(scope, { kind: "parameter", target: name });
  else if (name && type === "property_declaration")
    declareVariable(name, originOf(generatorOf(node) ?? node.get("value")), node, scopes);
  else if (name && type === "variable_declarator") {
    const declaration = /_statement$|^(?:event_)?field_declaration$/.test(parent.parent?.type ?? "")
      ? parent.parent
      : parent;
    // The variables of `for` and `using` lie in the scope that those open.
    declareVariable(
      name,
      originOf(last === name ? undefined : last),
      declaration?.innerScope ? parent : (declaration ?? parent),
      scopes,
    );
  }
}

function changesOperand({ type, file, start, end }: Node): boolean {
  if (type === "argument" || type === "ref_expression")
    return /^(?:\w+: ?)?(?:ref|out)\s/.test(file.text.slice(start, start + 60));
  return (
    type.endsWith("fix_unary_expression") && [start, end - 2].some((at) => /\+\+|--/.test(file.text.slice(at, at + 2)))
  );
}

function declareTuple(tuple: Node, scopes: Scopes): void {
  for (const { value } of itemsOf(tuple))
    if (value.type === "tuple_expression") declareTuple(value, scopes);
    else declareChange(value, scopes);
}

function declareUsing(target: Node, scopes: Scopes): void {
  const [alias, name] = [target.get("name"), target.children.at(-1)?.text.replace("global::", "") ?? ""];
  if (alias) scopes.declare(scopes.top, { kind: "import", name, target }, { name: alias.text });
  else scopes.wildcards.push(name);
  target.adopt([]);
}
