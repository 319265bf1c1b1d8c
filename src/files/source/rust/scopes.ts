// Rust's scoping: an item is visible in all of its block, and each `let` makes a new variable from its end on.
import type { Node } from "../syntax/node.js";
import type { Origin, Scope, Scopes, Step } from "../syntax/scopes.js";
import { hidesCapture } from "./macros.js";

const UNKNOWN: Origin = { kind: "unknown" };
const BLOCK = /^(?:mod_item|if_expression|while_expression|for_expression|match_arm|block)$/;

/** Notes the scope that a node of Rust opens, and the names that it binds. */
export function declare(node: Node, scopes: Scopes): void {
  const { scope, type, parent } = node;
  const name = node.get("name");
  const from = (source: Node | undefined, ...path: Step[]): Origin =>
    source ? { kind: "value", source, path } : UNKNOWN;
  const bind = (pattern: Node | undefined, origin: Origin, into = scope, visibleFrom = node.end) =>
    pattern &&
    bindPattern(scopes, pattern, origin, {
      scope: into,
      visibleFrom,
      statement: type === "let_declaration" ? node : undefined,
    });
  // The items of `lazy_static!` and `thread_local!` belong to the scope around the macro.
  const isTransparent = type === "block" && /\b(?:lazy_static|thread_local)$/.test(parent?.get("macro")?.text ?? "");
  const inner = BLOCK.test(type) && !isTransparent ? scopes.open(node, "block") : scope;
  switch (type) {
    case "impl_item":
    case "trait_item":
      scopes.open(node, "class");
      break;
    case "function_item":
    case "closure_expression": {
      if (name) scopes.declare(scope, { kind: "function", node, target: name }, { isItem: true });
      const body = scopes.open(node, "function");
      for (const parameter of node.get("parameters")?.children ?? [])
        bind(parameter.get("pattern") ?? parameter, { kind: "parameter" }, body, 0);
      break;
    }
    case "macro_rule": {
      const target = parent?.get("name");
      if (target) scopes.declare(scope, { kind: "function", node, target }, { name: `${target.text}!`, isItem: true });
      const body = scopes.open(node, "function");
      for (const each of node.children[0].children.flatMap((child) => child.all("name")))
        scopes.declare(body, { kind: "parameter", target: each });
      break;
    }
    case "const_item":
    case "static_item":
      if (name)
        scopes.declare(scope, { ...from(node.get("value")), target: name }, { isItem: true }).isMutable =
          isMutable(name);
      break;
    case "struct_item":
    case "enum_item":
    case "type_item": {
      // Types are not followed, but one of the file's own must not be taken for the crate's.
      const path = type === "type_item" ? node.get("type")?.text.match(/^(?:\w+::)+Regex\w*$/)?.[0] : undefined;
      const origin = path ? ({ kind: "import", name: path.replaceAll("::", ".") } as const) : UNKNOWN;
      if (name && scope.kind !== "class" && (path || name.text.startsWith("Regex")))
        scopes.declare(scope, { ...origin, target: name }, { isItem: true });
      break;
    }
    case "let_declaration":
    case "let_condition":
      bind(node.get("pattern"), from(node.get("value")));
      break;
    case "if_expression":
      // What `if let` binds is not visible after `else`.
      for (const alternative of node.all("alternative")) alternative.scope = scope;
      break;
    case "for_expression":
      bind(node.get("pattern"), from(withoutIter(node.get("value")), "item"), inner, node.get("value")?.end);
      break;
    case "match_arm":
      bind(node.get("pattern")?.children[0], from(parent?.parent?.get("value")), inner, 0);
      break;
    case "assignment_expression":
    case "compound_assignment_expr":
      for (const target of node.all("left"))
        scopes.assign({ ...(type === "assignment_expression" ? from(node.get("right")) : UNKNOWN), target });
      break;
    case "string_literal":
      if (hidesCapture(node))
        for (let each: Scope | undefined = scope; each; each = each.parent) each.isReflected = true;
      break;
    case "use_declaration":
      declareUse(node.get("argument"), [], scope, scopes);
      break;
    case "extern_crate_declaration":
      for (const target of node.all("alias"))
        scopes.declare(scope, { kind: "import", name: name?.text ?? "", target }, { isItem: true });
      break;
  }
}

function isMutable({ parent }: Node): boolean {
  return parent?.children.some(({ type }) => type === "mutable_specifier") === true;
}

function withoutIter(iterable: Node | undefined): Node | undefined {
  const callee = iterable?.shape.kind === "call" ? iterable.shape.callee.shape : undefined;
  return callee?.kind === "member" && /^(?:into_)?iter$/.test(callee.name) ? callee.object : iterable;
}

function bindPattern(
  scopes: Scopes,
  pattern: Node,
  origin: Origin,
  where: { scope: Scope; visibleFrom: number; statement?: Node },
): void {
  const { type, children } = pattern;
  if (type === "identifier" || type === "shorthand_field_identifier") {
    // A name with a capital is a constant or a variant, which the pattern compares with.
    if (/^\p{Lu}/u.test(pattern.text)) return;
    const variable = scopes.declare(
      where.scope,
      { ...origin, target: pattern, statement: where.statement },
      { ...where, shadows: true },
    );
    variable.isMutable = isMutable(pattern);
    return;
  }
  const variant = type === "tuple_struct_pattern" ? pattern.get("type")?.text : undefined;
  const inner = children.filter(({ field }) => field !== "type");
  for (const [position, child] of type.endsWith("_pattern") ? inner.entries() : []) {
    const isPlainTuple = type === "tuple_pattern" && !pattern.text.includes("..");
    const isSame = variant === "Ok" || variant === "Some" || /^(?:mut|ref|reference)_pattern$/.test(type);
    const steps: Step[] = isSame ? [] : [isPlainTuple ? position : "unknown"];
    const part =
      origin.kind === "value" && variant !== "Err" ? { ...origin, path: [...origin.path, ...steps] } : UNKNOWN;
    bindPattern(scopes, child, part, where);
  }
}

function declareUse(node: Node | undefined, prefix: readonly string[], scope: Scope, scopes: Scopes): void {
  if (node === undefined) return;
  // The names in a `use` read nothing.
  const stack = prefix.length === 0 ? [node] : [];
  for (const each of stack) {
    each.isTarget = true;
    for (const child of each.children) stack.push(child);
  }
  const pathOf = (path: Node | undefined) => [...prefix, ...(path?.text.match(/[\p{ID_Continue}]+/gu) ?? [])];
  if (node.type === "use_list") for (const child of node.children) declareUse(child, prefix, scope, scopes);
  else if (node.type === "scoped_use_list") declareUse(node.get("list"), pathOf(node.get("path")), scope, scopes);
  else if (node.type === "use_wildcard") scopes.wildcards.push(pathOf(node).join("."));
  else {
    const path = pathOf(node.type === "use_as_clause" ? node.get("path") : node).filter(
      (name, index) => name !== "self" || index === 0,
    );
    const alias = node.get("alias")?.text ?? path.at(-1) ?? "";
    // A macro and a module may share a name, as in `use regex::regex`. What `use a::a` imports is only ever the macro here.
    const suffixes = path.length > 1 && path[0] === alias ? ["!"] : ["", "!"];
    // An inline module sees the scope around it already.
    const isOuter = path.length === 2 && path[0] === "super" && path[1] === alias && scope.node.type === "mod_item";
    for (const suffix of isOuter ? [] : suffixes)
      scopes.declare(
        scope,
        { kind: "import", name: path.join(".") + suffix, target: node },
        { name: alias + suffix, isItem: true },
      );
  }
}
