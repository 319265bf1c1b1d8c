// Go's forms and scoping. Inside a function, a name is visible from the end of its declaration to the end of its block.
import type { Node } from "../syntax/node.js";
import type { Origin, Scopes, Step } from "../syntax/scopes.js";
import { binary, type Item, indexed, member, type Shape, same } from "../syntax/shapes.js";
import type { Syntax } from "../syntax/source-file.js";

const UNKNOWN: Origin = { kind: "unknown" };
const BLOCK =
  /^(?:block|(?:if|for|expression_switch|type_switch)_statement|(?:expression|type|communication|default)_case)$/;

/** Go's syntax. */
export const SYNTAX: Syntax = { grammar: "tree-sitter-go", shapeOf, declare };

function shapeOf(node: Node): Shape | undefined {
  const { children, parent } = node;
  switch (node.type) {
    case "identifier":
      return isFieldName(node) ? undefined : { kind: "name", name: node.text };
    case "selector_expression":
      return member(node.get("operand"), node.get("field"));
    case "index_expression":
      return indexed(node.get("operand"), node.get("index"));
    case "call_expression": {
      const callee = node.get("function");
      return callee && { kind: "call", callee, items: node.get("arguments")?.children.map(itemOf) ?? [] };
    }
    case "binary_expression":
      return node.get("right")?.type === "nil" ? { kind: "test", tested: children[0] } : binary(node);
    case "parenthesized_expression":
      return same(children[0]);
    case "composite_literal":
      return same(node.get("body"));
    case "unary_expression":
      return node.get("operator")?.text === "&" && children[1]?.type === "composite_literal"
        ? same(children[1])
        : undefined;
    case "literal_value":
      return { kind: "list", items: children.map(itemOf) };
    case "if_statement":
      return { kind: "test", tested: node.get("condition") };
    case "expression_switch_statement":
      // All that a `switch` can tell of a pattern is whether it is the same pointer as another, which no fix changes.
      return { kind: "test", tested: node.get("value") };
    case "function_declaration":
    case "method_declaration":
    case "func_literal": {
      const names = node
        .get("parameters")
        ?.children.flatMap((each) => (each.type === "parameter_declaration" ? each.all("name") : []));
      return { kind: "function", name: node.get("name"), parameters: names?.map((name) => ({ name })) ?? [] };
    }
    case "return_statement":
      return { kind: "return" };
    case "expression_statement":
      return { kind: "discard" };
    case "expression_list":
      return parent?.type === "return_statement" ? { kind: "part" } : undefined;
    case "argument_list":
    case "variadic_argument":
    case "literal_element":
    case "keyed_element":
      return { kind: "part" };
    default:
      return undefined;
  }
}

/** A key is taken to name a field, unless its literal is plainly a map or an array. */
function isFieldName({ parent }: Node): boolean {
  if (parent?.type !== "literal_element" || parent.field !== "key") return false;
  return !/^(?:map|array|slice|implicit_length_array)_type$/.test(
    parent.parent?.parent?.parent?.get("type")?.type ?? "",
  );
}

function itemOf(node: Node): Item {
  const inner = (element: Node | undefined) =>
    (element?.type === "literal_element" ? element.children[0] : element) ?? node;
  if (node.type === "keyed_element") return { key: inner(node.children[0]), value: inner(node.children[1]) };
  return node.type === "variadic_argument"
    ? { value: node.children[0] ?? node, isSpread: true }
    : { value: inner(node) };
}

function declare(node: Node, scopes: Scopes): void {
  const { scope, type, file } = node;
  const listOf = (field: string) => node.get(field)?.children ?? [];
  const bind = (targets: readonly Node[], originAt: (position: number) => Origin, isNew: boolean, statement?: Node) => {
    for (const [position, target] of targets.entries()) {
      // A `goto` can jump over any statement.
      const definition = { ...originAt(position), target, statement: scopes.hasJumps ? undefined : statement };
      if (isNew) scopes.declare(scope, definition, { visibleFrom: scope.kind === "file" ? 0 : node.end });
      else scopes.assign(definition);
    }
  };
  // Of several results, only a call's first is followed.
  const valuesOf =
    (sources: readonly Node[]) =>
    (position: number): Origin =>
      sources[position] ? { kind: "value", source: sources[position], path: [] } : UNKNOWN;
  const declares = () => file.text.slice(node.get("left")?.end, node.get("right")?.start).includes(":=");
  if (BLOCK.test(type)) scopes.open(node, "block");
  switch (type) {
    case "source_file":
      scopes.hasJumps = /\bgoto\b/.test(file.text);
      break;
    case "function_declaration":
    case "method_declaration":
    case "func_literal": {
      if (type === "function_declaration") bind(node.all("name"), () => ({ kind: "function", node }), true);
      const inner = scopes.open(node, "function");
      for (const field of ["receiver", "parameters", "result"]) {
        for (const target of listOf(field).flatMap((each) =>
          each.type.endsWith("parameter_declaration") ? each.all("name") : [],
        )) {
          const variable = scopes.declare(inner, { kind: "parameter", target });
          if (field === "result") variable.isResult = true;
        }
      }
      break;
    }
    case "block":
      // A function's parameters are declared in its outermost block.
      if (scope.node === node.parent && scope.kind === "function") node.innerScope = undefined;
      break;
    case "const_spec":
    case "var_spec":
      bind(
        node.all("name").filter((name) => name.type === "identifier"),
        valuesOf(listOf("value")),
        true,
        node.parent?.children.length === 1 && node.parent.type !== "var_spec_list" ? node.parent : undefined,
      );
      break;
    case "short_var_declaration":
    case "assignment_statement": {
      const isPlain = (node.get("operator")?.text ?? "=") === "=";
      const statement = node.parent?.type === "statement_list" ? node : undefined;
      bind(listOf("left"), valuesOf(isPlain ? listOf("right") : []), type === "short_var_declaration", statement);
      break;
    }
    case "range_clause": {
      const source = node.get("right");
      const steps: Step[] = ["key", "item"];
      bind(
        listOf("left"),
        (position) => (source ? { kind: "value", source, path: [steps[position] ?? "unknown"] } : UNKNOWN),
        declares(),
      );
      break;
    }
    case "receive_statement":
      bind(listOf("left"), () => UNKNOWN, declares());
      break;
    case "type_switch_statement":
      for (const target of listOf("alias"))
        scopes.declare(
          node.innerScope ?? scope,
          { ...UNKNOWN, target },
          { visibleFrom: node.get("value")?.end, shadows: true },
        );
      break;
    case "inc_statement":
    case "dec_statement":
      bind(node.children, () => UNKNOWN, false);
      break;
    case "unary_expression":
      // Whatever has the address of a variable may assign it, and reads it too.
      if (node.get("operator")?.text === "&" && node.children[1]?.type === "identifier") {
        bind(node.all("operand"), () => ({ kind: "pointer" }), false);
        node.children[1].isTarget = false;
      }
      break;
    case "import_spec":
      declareImport(node, scopes);
      break;
  }
}

function declareImport(target: Node, scopes: Scopes): void {
  const path = target.get("path")?.text.slice(1, -1) ?? "";
  const name = target.get("name")?.text ?? /([^/.-]*)(?:[/.]v\d+)?$/.exec(path)?.[1];
  if (name === ".") scopes.wildcards.push(path);
  else scopes.declare(scopes.top, { kind: "import", name: path, target }, { name });
}
