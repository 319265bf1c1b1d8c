// The constant expressions of Python: literals, `%`, `format`, `join`, `re.escape` and flags.
import type { Evaluator } from "../analysis/evaluator.js";
import type { Constants } from "../analysis/language.js";
import {
  asUnknown,
  computed,
  concatenate,
  format,
  integer,
  itemsOf,
  joinList,
  mapText,
  partOf,
  printed,
  stringOf,
  unknown,
  type Value,
} from "../analysis/values.js";
import type { Node } from "../syntax/node.js";
import type { CallShape } from "../syntax/shapes.js";
import { FLAGS } from "./engine.js";
import { evaluateString } from "./literals.js";

const DIGITS = "0123456789";
const LOWERCASE = "abcdefghijklmnopqrstuvwxyz";
const STRINGS: ReadonlyMap<string, string> = new Map([
  ["string.digits", DIGITS],
  ["string.hexdigits", `${DIGITS}abcdefABCDEF`],
  ["string.ascii_lowercase", LOWERCASE],
  ["string.ascii_uppercase", LOWERCASE.toUpperCase()],
  ["string.ascii_letters", LOWERCASE + LOWERCASE.toUpperCase()],
  ["string.punctuation", "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~"],
  ["string.whitespace", " \t\n\r\v\f"],
]);

const STRING_METHODS: ReadonlySet<string> = new Set(["replace", "strip", "encode"]);

/** Python's constants. */
export const CONSTANTS: Constants = {
  readers:
    /^(?:join|len|map|list|tuple|set|frozenset|sorted|reversed|enumerate|zip|any|all|get|keys|values|items|index|count|copy)$/,
  evaluate(node, evaluator) {
    const { shape, type } = node;
    if (type === "string") return evaluateString(node, evaluator);
    if (type === "concatenated_string")
      return concatenate(
        node,
        node.children.map((child) => evaluator.evaluate(child)),
      );
    if (type === "integer") return integer(node);
    if (type === "set") return inAnyOrder(evaluator.evaluateItems(node, shape.kind === "list" ? shape.items : []));
    if (shape.kind === "call") return evaluateCall(node, shape, evaluator);
    if (shape.kind === "operator") return evaluateOperator(node, shape.operator, shape.left, shape.right, evaluator);
    for (const name of shape.kind === "name" || shape.kind === "member" ? evaluator.names.of(node).names : []) {
      const [flag, text] = [FLAGS.get(name.replace(".RegexFlag.", ".")), STRINGS.get(name)];
      if (flag !== undefined) return { kind: "number", at: node, value: flag, role: "flags" };
      if (text !== undefined) return computed(node, text);
    }
    return undefined;
  },
};

/** The order of a set differs from run to run. */
function inAnyOrder(list: Value): Value {
  return list.kind === "list" && list.items.length > 1 ? unknown(list.at, "a set has no fixed order") : list;
}

function evaluateOperator(
  node: Node,
  operator: string,
  left: Node,
  right: Node,
  evaluator: Evaluator,
): Value | undefined {
  if (operator !== "|" && operator !== "%") return undefined;
  const [first, second] = [evaluator.evaluate(left), evaluator.evaluate(right)];
  if (operator === "|") {
    if (first.kind !== "number" || second.kind !== "number") return asUnknown(first.kind === "number" ? second : first);
    return { kind: "number", at: node, value: first.value | second.value, role: first.role ?? second.role };
  }
  const values = second.kind === "list" && second.isFixed ? [...second.items] : [second];
  return format(node, first, /%(?:\((\w+)\))?(.?)/gs, ([, key, conversion]) => {
    if (conversion === "%") return "%";
    const value = key === undefined ? values.shift() : partOf(node, second, computed(node, key));
    return /^[sdib]$/.test(conversion) ? printed(value) : undefined;
  });
}

function evaluateCall(node: Node, { callee, items }: CallShape, evaluator: Evaluator): Value | undefined {
  const is = (names: RegExp, name = callee) => evaluator.names.matches(name, names);
  const argument = (position: number) => evaluator.evaluate(items[position].value);
  const method = callee.shape.kind === "member" ? callee.shape : undefined;
  if (method?.name === "format") return formatWith(node, evaluator.evaluate(method.object), items, evaluator);
  if (items.some(({ key, isSpread }) => key || isSpread)) return undefined;
  if (items.length === 1 && is(/^re\.escape$/)) return escapePattern(node, argument(0));
  if (items.length === 1 && method?.name === "join") {
    const separator = evaluator.evaluate(method.object);
    return separator.kind === "text" ? joinList(node, argument(0), separator) : undefined;
  }
  if (method && STRING_METHODS.has(method.name)) {
    const [object, ...rest] = [method.object, ...items.map(({ value }) => value)].map((each) =>
      evaluator.evaluate(each),
    );
    return callMethod(node, method.name, object, rest);
  }
  const isEscaping = items.length === 2 && is(/^map$/) && is(/^re\.escape$/, items[0].value);
  if (!isEscaping && !(items.length === 1 && is(/^(?:list|tuple)$/))) return undefined;
  const list = itemsOf(argument(items.length - 1));
  if ("kind" in list) return list;
  return {
    kind: "list",
    at: node,
    items: isEscaping ? list.map((item) => escapePattern(node, item)) : list,
    isFixed: is(/^tuple$/),
  };
}

function callMethod(node: Node, name: string, object: Value, values: readonly Value[]): Value | undefined {
  const [text, first, second] = [object, ...values].map(stringOf);
  if (object.kind !== "text" || text === undefined)
    return object.kind === "unknown" && object.loop ? object : undefined;
  const isAscii = /^[\t-\r -~]*$/.test(text);
  if (name === "replace" && values.length === 2 && first && second !== undefined) {
    const items = text.split(first).map((each) => computed(node, each, object.isBytes));
    return joinList(node, { kind: "list", at: node, items }, values[1]);
  }
  // Beyond ASCII, Python's white space is not JavaScript's, and the encoding matters.
  if (!isAscii) return undefined;
  if (name === "strip" && values.length === 0) return computed(node, text.trim(), object.isBytes);
  const isPlainEncoding =
    values.length === 0 || (values.length === 1 && /^(?:ascii|utf-?8|latin-?1)$/i.test(first ?? ""));
  return name === "encode" && isPlainEncoding ? computed(node, text, true) : undefined;
}

function escapePattern(node: Node, value: Value): Value {
  return mapText(node, value, (text) => text.replace(/[()[\]{}?*+\-|^$\\.&~# \t\n\r\v\f]/g, "\\$&"));
}

function formatWith(node: Node, template: Value, items: CallShape["items"], evaluator: Evaluator): Value {
  if (items.some(({ isSpread }) => isSpread)) return unknown(node, "its template's arguments are not known");
  let next = 0;
  return format(node, template, /\{\{|\}\}|\{(\w*)\}|[{}]/g, ([written, field]) => {
    if (field === undefined) return written.length === 2 ? written[0] : undefined;
    const item = /^\d*$/.test(field)
      ? items[field === "" ? next++ : Number(field)]
      : items.find(({ key }) => key?.text === field);
    const value = item && printed(evaluator.evaluate(item.value));
    return value?.kind === "text" && value.isBytes ? undefined : value;
  });
}
