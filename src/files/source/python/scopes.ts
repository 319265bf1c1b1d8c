// Python's scoping: a function's assignments make its variables, wherever in it they stand.
import type { Node } from "../syntax/node.js";
import type { Origin, Scope, Scopes, Step } from "../syntax/scopes.js";
import { argumentsOf } from "../syntax/shapes.js";
import { parameterName } from "./shapes.js";

const UNKNOWN: Origin = { kind: "unknown" };
const GROUP =
  /^(?:pattern_list|tuple_pattern|list_pattern|tuple|list|expression_list|as_pattern_target|parenthesized_expression)$/;
const STARRED = /^(?:list_splat_pattern|list_splat)$/;
/** Through these, code reads a function's variables without naming them. */
const REFLECTION = /^(?:locals|vars|eval|exec|f_locals)$/;

/** Notes the scope that a node of Python opens, and the names that it binds. */
export function declare(node: Node, scopes: Scopes): void {
  const { scope, children, parent } = node;
  const bind = (target: Node | undefined, origin: Origin & { body?: Node } = UNKNOWN, statement?: Node, into = scope) =>
    target && bindTarget(scopes, into, target, origin, statement);
  const from = (source: Node | undefined, ...path: Step[]): Origin =>
    source ? { kind: "value", source, path } : UNKNOWN;
  switch (node.type) {
    case "identifier":
      if (REFLECTION.test(node.text))
        for (let each: Scope | undefined = scope; each; each = each.parent) each.isReflected = true;
      break;
    case "function_definition":
    case "lambda": {
      bind(node.get("name"), { kind: "function", node });
      const inner = scopes.open(node, "function");
      for (const parameter of node.get("parameters")?.children ?? []) {
        bind(parameterName(parameter), { kind: "parameter" }, undefined, inner);
        for (const outside of [...parameter.all("value"), ...parameter.all("type")]) outside.scope = scope;
      }
      break;
    }
    case "class_definition":
      bind(node.get("name"), { kind: "class", node });
      scopes.open(node, "class");
      for (const bases of node.all("superclasses")) bases.scope = scope;
      break;
    case "list_comprehension":
    case "set_comprehension":
    case "dictionary_comprehension":
    case "generator_expression":
      scopes.open(node, "function");
      for (const iterable of children.find(({ type }) => type === "for_in_clause")?.all("right") ?? [])
        iterable.scope = scope;
      break;
    case "for_statement":
    case "for_in_clause":
      for (const [target, source, step] of loopTargets(node.get("left"), node.get("right")))
        bind(target, { ...(step === undefined ? UNKNOWN : from(source, step)), body: node.get("body") });
      break;
    case "assignment": {
      const isAlone = parent?.type === "expression_statement";
      if (node.get("right")) bind(node.get("left"), from(node.get("right")), isAlone ? parent : undefined);
      // A bare annotation binds nothing, and reads nothing.
      else children[0].isTarget = true;
      break;
    }
    case "augmented_assignment":
      // It reads its target too.
      bind(node.get("left"));
      children[0].isTarget = children[0].type !== "identifier";
      break;
    case "named_expression": {
      let outer = scope;
      while (outer.parent && /comprehension|generator/.test(outer.node.type)) outer = outer.parent;
      bind(node.get("name"), from(node.get("value")), undefined, outer);
      break;
    }
    case "as_pattern":
      bind(children.at(-1));
      break;
    case "delete_statement":
      // After `del`, a name cannot be read. But an item or an attribute that is deleted changes its object.
      for (const target of children.flatMap((child) => (GROUP.test(child.type) ? child.children : child)))
        target.isTarget = true;
      break;
    case "dotted_name":
      if (children.length === 1 && /^(?:case|union|keyword)_pattern$/.test(parent?.type ?? "")) bind(children[0]);
      break;
    case "splat_pattern":
      bind(children[0]);
      break;
    case "global_statement":
      if (scope !== scopes.top) for (const { text } of children) scope.redirects.set(text, scopes.top);
      break;
    case "nonlocal_statement":
      for (const { text } of children) scope.redirects.set(text, scope.parent ?? scope);
      break;
    case "import_statement":
    case "import_from_statement":
      declareImports(node, scopes);
      break;
  }
}

function bindTarget(scopes: Scopes, scope: Scope, target: Node, origin: Origin, statement: Node | undefined): void {
  const { type, children } = target;
  if (GROUP.test(type) || STARRED.test(type)) {
    const isUnpacked = children.length > 1 || /,\s*\)?$|\]$/.test(target.text);
    const isPlain = !STARRED.test(type) && !children.some((child) => STARRED.test(child.type));
    for (const [position, child] of children.entries()) {
      const steps: Step[] = !isPlain ? ["unknown"] : isUnpacked ? [position] : [];
      bindTarget(
        scopes,
        scope,
        child,
        origin.kind === "value" ? { ...origin, path: [...origin.path, ...steps] } : origin,
        statement,
      );
    }
    return;
  }
  const definition = { ...origin, target, statement };
  const redirect = type === "identifier" ? scope.redirects.get(target.text) : undefined;
  if (redirect === scopes.top) scopes.declare(redirect, definition);
  else if (redirect || type !== "identifier") scopes.assign(definition);
  // A class reads the name from outside until it has assigned it.
  else scopes.declare(scope, definition, { visibleFrom: scope.kind === "class" ? (statement ?? target).end : 0 });
}

/** The targets of a loop, each with what it goes through. It sees through `enumerate`, and a map's `items` and `values`. */
function loopTargets(target: Node | undefined, iterable: Node | undefined): [Node | undefined, Node?, Step?][] {
  const callee = iterable?.shape.kind === "call" ? iterable.shape.callee.shape : undefined;
  const pair = target && GROUP.test(target.type) && target.children.length === 2 ? target.children : undefined;
  if (callee?.kind === "name" && callee.name === "enumerate" && pair && iterable)
    return [[pair[0]], ...loopTargets(pair[1], argumentsOf(iterable)[0]?.value)];
  if (callee?.kind === "member" && callee.name === "values") return [[target, callee.object, "item"]];
  if (callee?.kind === "member" && callee.name === "items" && pair)
    return [
      [pair[0], callee.object, "key"],
      [pair[1], callee.object, "item"],
    ];
  return [[target, iterable, "each"]];
}

function declareImports(statement: Node, scopes: Scopes): void {
  const written = (node: Node | undefined) => node?.text.replace(/[\s\\]/g, "") ?? "";
  const module = written(statement.get("module_name"));
  const prefix = module === "" || module.endsWith(".") ? module : `${module}.`;
  if (statement.children.at(-1)?.type === "wildcard_import") scopes.wildcards.push(prefix.slice(0, -1));
  for (const item of statement.all("name")) {
    // `import a.b` binds `a`.
    const target = item.get("alias") ?? item.children[0];
    const name = prefix + written(item.get("name") ?? target);
    if (target) bindTarget(scopes, statement.scope, target, { kind: "import", name }, undefined);
  }
}
