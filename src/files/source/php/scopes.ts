// PHP's scoping. A variable belongs to its whole function, and a closure sees only those that it captures.
import { groupCallee } from "../classes/callee.js";
import { originOf } from "../classes/declarations.js";
import type { Node } from "../syntax/node.js";
import { type Definition, Scope, type Scopes, type Step } from "../syntax/scopes.js";
import { dotted, FUNCTION } from "./shapes.js";

const CLASS = /^(?:(?:class|interface|trait|enum)_declaration|anonymous_class)$/;
const REFLECTIVE = /^(?:dynamic_variable_name|(?:include|require)(?:_once)?_expression)$/;
const REFLECTIVE_FUNCTION = /^\\?(?:compact|extract|eval|get_defined_vars|func_get_args?)$/i;
/** Each child of these may get any value, at any later time. */
const CHANGES =
  /^(?:by_ref|reference_assignment_expression|list_literal|unset_statement|update_expression|global_declaration)$/;

/** Notes what a node of PHP declares or assigns. */
export function declare(node: Node, scopes: Scopes): void {
  const { type, scope, children, parent } = node;
  const name = node.get("name");
  if (parent === undefined) scopes.hasJumps = /\bgoto\b/i.test(node.text);
  else if (CLASS.test(type)) {
    if (name) scopes.declare(scopes.top, { kind: "class", node, target: name });
    scopes.open(node, "class");
  } else if (FUNCTION.test(type)) {
    if (name) scopes.declare(scope.kind === "class" ? scope : scopes.top, { kind: "function", node, target: name });
    scopes.open(node, "function");
  } else if (name && type.endsWith("_parameter")) {
    const variable = scopes.declare(scope, { kind: "parameter", target: name }, { name: name.text.replace("&", "") });
    if (node.get("reference_modifier")) variable.isMutable = true;
  } else if (type === "variable_name") {
    // What the function does not define is not sought around it.
    const owner = ownerOf(node.text, scope);
    if (owner.parent) owner.redirects.set(node.text, new Scope("file", node));
  } else if (type === "const_element" || type === "property_element") {
    const [target, source] = children;
    scopes.declare(scope, { ...originOf(source), target }, { name: target.text.replace("$", "") });
  } else if (type === "assignment_expression" && children.length === 2) {
    const isStatement = parent.type === "expression_statement";
    const isInBlock =
      isStatement && /^(?:program|compound_statement|colon_block|case_statement)$/.test(parent.parent?.type ?? "");
    const statement = isInBlock && !scopes.hasJumps ? parent : undefined;
    define({ ...originOf(isStatement ? children[1] : undefined), target: children[0], statement }, scope, scopes);
  } else if (type === "foreach_statement") declareLoop(node, scopes);
  else if (CHANGES.test(type)) {
    for (const target of children) change(target, scope, scopes);
    if (type === "global_declaration") for (const target of children) change(target, scopes.top, scopes);
  } else if (type === "augmented_assignment_expression") change(children[0], scope, scopes);
  else if (name && type === "catch_clause") change(name, scope, scopes);
  else if (name && type === "static_variable_declaration")
    define({ ...originOf(node.get("value")), target: name }, scope, scopes);
  else if (type === "namespace_use_declaration") declareImports(node, scopes);
  else if (type === "function_call_expression") declareCall(node, scopes);
  else if (type.endsWith("_call_expression")) groupCallee(node, "member_access_expression");
  else if (REFLECTIVE.test(type)) scope.isReflected = true;
}

/** The scope of the variable that a name stands for. */
function ownerOf(name: string, start: Scope): Scope {
  let scope = start;
  const captures = ({ node }: Scope) =>
    node.type === "arrow_function" ||
    node.children.some(
      ({ type, children }) =>
        type === "anonymous_function_use_clause" && children.some(({ text }) => text.endsWith(name)),
    );
  while (scope.parent && scope.kind === "function" && !scope.own(name) && captures(scope)) scope = scope.parent;
  return scope;
}

function define(definition: Definition, scope: Scope, scopes: Scopes): void {
  const { target } = definition;
  if (target.type === "variable_name") scopes.declare(ownerOf(target.text, scope), definition);
  else change(target, scope, scopes);
}

/** Notes a change to a variable or a property, or to an item of one. */
function change(written: Node, scope: Scope, scopes: Scopes): void {
  let target = written;
  while (target.type === "subscript_expression") [target] = target.children;
  if (target.type === "variable_name") scopes.declare(ownerOf(target.text, scope), { kind: "pointer", target });
  else if (target.type.endsWith("_access_expression")) scopes.assign({ kind: "pointer", target });
}

function declareLoop(node: Node, scopes: Scopes): void {
  const [source, variables] = node.children;
  const [key, item] = variables?.type === "pair" ? variables.children : [undefined, variables];
  for (const [target, step] of [
    [key, "key"],
    [item, "item"],
  ] as [Node | undefined, Step][])
    if (target) define({ kind: "value", source, path: [step], target, body: node.get("body") }, node.scope, scopes);
  if (item?.type === "by_ref") change(source, node.scope, scopes);
}

function declareCall({ children: [callee, given], scope }: Node, scopes: Scopes): void {
  if (callee.type !== "name" && callee.type !== "qualified_name") return;
  if (REFLECTIVE_FUNCTION.test(callee.text)) scope.isReflected = true;
  const [target, source] = given?.children.map(({ children }) => children[0]) ?? [];
  if (/^\\?define$/i.test(callee.text) && target && /^["']\w+["']$/.test(target.text))
    scopes.declare(scopes.top, { ...originOf(source), target }, { name: target.text.slice(1, -1) });
}

function declareImports(node: Node, scopes: Scopes): void {
  const group = node.get("body");
  for (const target of (group ?? node).children.filter(({ type }) => type === "namespace_use_clause")) {
    const path = target.children.find(({ field }) => field === undefined)?.text;
    const prefix = node.children.find(({ type }) => type === "namespace_name")?.text;
    const name = dotted(prefix ? `${prefix}\\${path}` : (path ?? ""));
    scopes.declare(
      scopes.top,
      { kind: "import", name, target },
      { name: target.get("alias")?.text ?? name.split(".").at(-1) },
    );
  }
  node.adopt([]);
}
