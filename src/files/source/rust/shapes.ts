import type { Node } from "../syntax/node.js";
import { argumentsOf, binary, type Item, indexed, member, type Parameter, type Shape, same } from "../syntax/shapes.js";

/** The shape of a node of Rust. A macro is a function whose name ends in `!`. */
export function shapeOf(node: Node): Shape | undefined {
  const { children, parent, field } = node;
  const last = children.at(-1);
  switch (node.type) {
    case "identifier":
      if (field === "name" && /^scoped_/.test(parent?.type ?? "")) return undefined;
      return { kind: "name", name: field === "macro" ? `${node.text}!` : node.text };
    case "metavariable":
    case "self":
    case "super":
    case "crate":
      return { kind: "name", name: node.text };
    case "scoped_identifier": {
      const [object, name] = [node.get("path"), `${node.get("name")?.text}${field === "macro" ? "!" : ""}`];
      return object ? { kind: "member", object, name } : { kind: "name", name };
    }
    case "field_expression":
      return member(node.get("value"), node.get("field"));
    case "index_expression":
      return indexed(children[0], children[1]);
    case "call_expression":
    case "macro_invocation":
      if (last?.type === "array_expression") return same(last);
      return last?.type === "arguments"
        ? { kind: "call", callee: children[0], items: last.children.map(itemOf) }
        : undefined;
    case "binary_expression":
      return binary(node);
    case "generic_function":
      return same(node.get("function"));
    case "parenthesized_expression":
    case "try_expression":
    case "else_clause":
    case "unsafe_block":
    case "struct_expression":
      return same(last);
    case "reference_expression":
      return children.length === 1 ? same(last) : undefined;
    case "unary_expression":
      return node.text.startsWith("*") ? same(last) : undefined;
    case "block":
      return last && isValue(last) ? same(last) : undefined;
    case "expression_statement":
      return parent?.children.at(-1) === node && isValue(node) ? same(last) : { kind: "discard" };
    case "if_expression":
      return { kind: "choice", options: children.slice(1), tested: children[0] };
    case "match_expression":
      return { kind: "choice", options: last?.children.flatMap((arm) => arm.all("value")) ?? [], tested: children[0] };
    case "array_expression":
    case "tuple_expression":
    case "field_initializer_list":
      return node.get("length")
        ? undefined
        : { kind: "list", items: children.filter(isCode).map(itemOf), isFixed: true };
    case "function_item":
      return { kind: "function", name: node.get("name"), parameters: parametersOf(node), result: node.get("body") };
    case "closure_expression":
      return { kind: "function", parameters: parametersOf(node), result: node.get("body") };
    case "macro_rule": {
      const bindings = children[0].children.flatMap((each) => each.all("name"));
      const parameters = (matcherOf(node) ?? []).map((item) => ({ name: bindings.find(({ text }) => text === item) }));
      return { kind: "function", name: parent?.get("name"), parameters, result: last };
    }
    case "return_expression":
      return { kind: "return" };
    case "arguments":
    case "field_initializer":
    case "shorthand_field_initializer":
    case "match_block":
    case "match_arm":
      return { kind: "part" };
    default:
      return undefined;
  }
}

function isCode({ type }: Node): boolean {
  return type !== "attribute_item";
}

/** Whether the last node of a block gives the block its value. */
function isValue({ file, end, type }: Node): boolean {
  return file.text[end - 1] !== ";" && !type.endsWith("_item");
}

function itemOf(node: Node): Item {
  const value = node.children.at(-1) ?? node;
  if (node.type === "field_initializer") return { key: node.get("field"), value };
  if (node.type === "shorthand_field_initializer") return { key: node, value };
  return { value: node, isSpread: node.type === "base_field_initializer" };
}

function parametersOf(fn: Node): Parameter[] {
  return (fn.get("parameters")?.children.filter(isCode) ?? []).map((parameter) => {
    const pattern = parameter.get("pattern") ?? parameter;
    return { name: pattern.type === "identifier" ? pattern : undefined };
  });
}

/** The items of a macro's rule, such as `$pattern` or a word to be written as it is, if it only has such between commas. */
function matcherOf(rule: Node): string[] | undefined {
  const written = rule.children[0].text
    .slice(1, -1)
    .replace(/\s/g, "")
    .replace(/\$\(,\)[?*]$|,$/, "");
  const items = written === "" ? [] : written.split(",").map((item) => /^(?:\$\w+(?=:\w+$)|\w+$)/.exec(item)?.[0]);
  return items.every((item) => item !== undefined) ? items : undefined;
}

/** The rule of a macro that a call of it expands, if the number of its arguments and its plain words show that. */
export function overloadFor(call: Node, rules: readonly Node[]): Node | undefined {
  const given = argumentsOf(call);
  const fits = (rule: Node) => {
    const items = matcherOf(rule);
    if (items === undefined) return true;
    return (
      items.length === given.length &&
      items.every((item, index) => item.startsWith("$") || item === given[index].value.text)
    );
  };
  const [rule, other] = rules.every(({ type, parent }) => type === "macro_rule" && parent === rules[0].parent)
    ? rules.filter(fits)
    : [];
  // Of two rules that differ only in the kinds of their fragments, either may be the one.
  return other && String(matcherOf(other)) === String(matcherOf(rule)) ? undefined : rule;
}
