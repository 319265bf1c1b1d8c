// The callbacks of `replace` that are plainly a function of the match: a lookup in a constant table, or an expression.
import type { CallExpression, Function as FunctionNode, MemberExpression, Node, SwitchStatement } from "estree";
import {
  type Computation,
  constant,
  MAX_COMPUTATION_DEPTH,
  type OperationName,
  operation,
} from "../../chains/computation.js";
import { joinParts } from "../../text/parts.js";
import { type Expression, isUnknown } from "../constants/definitions.js";
import type { ScriptFinder } from "../finder.js";
import { parametersOf } from "../syntax/flow.js";
import { keyOf, methodOf, withoutCasts } from "../syntax/nodes.js";
import type { Script } from "../syntax/script.js";

type Constants = Pick<ScriptFinder, "definitions" | "texts">;

/** The cases of a `switch` share their statements, so nested ones could be read very many times. */
const MAX_NODES = 5_000;
const METHOD = /^(?:toString|toUpperCase|toLowerCase|charCodeAt|codePointAt|charAt|slice|repeat|padStart)$/;
const FUNCTIONS: ReadonlyMap<string, OperationName> = new Map([
  ["String", "stringify"],
  ["String.fromCharCode", "fromCharCode"],
  ["String.fromCodePoint", "fromCodePoint"],
  ["parseInt", "parseInt"],
  ["Number.parseInt", "parseInt"],
  ["encodeURIComponent", "encodeURIComponent"],
]);
const OPERATORS: ReadonlyMap<string, OperationName> = new Map([
  ["+", "add"],
  ["||", "or"],
  ["??", "coalesce"],
  ["===", "equals"],
]);

/** The text that a function gives to `replace`, if all of its code is understood. */
export function computationOf(callback: FunctionNode, script: Script, constants: Constants): Computation | undefined {
  if (callback.async || callback.generator || parametersOf(callback).some(({ type }) => type !== "Identifier"))
    return undefined;
  const reader = new CallbackReader(callback, script, constants);
  const { body } = callback;
  return operation(
    "stringify",
    body.type === "BlockStatement" ? reader.resultOf(body.body, true) : reader.valueOf(body),
  );
}

class CallbackReader {
  readonly #parameters: readonly Node[];
  readonly #script: Script;
  readonly #constants: Constants;
  #depth = 0;
  #nodes = 0;

  constructor(callback: FunctionNode, script: Script, constants: Constants) {
    this.#parameters = parametersOf(callback);
    this.#script = script;
    this.#constants = constants;
  }

  /** What some statements return. Where they `endFunction`, reaching their end gives `undefined`. Elsewhere it is not followed. */
  resultOf([first, ...rest]: readonly Node[], endFunction = false): Computation | undefined {
    return this.#deeper(() => {
      if (first === undefined) return endFunction ? constant(null) : undefined;
      if (first.type === "ReturnStatement") return first.argument ? this.valueOf(first.argument) : undefined;
      if (first.type === "BlockStatement") return this.resultOf([...first.body, ...rest], endFunction);
      if (first.type === "SwitchStatement") return this.#resultOfSwitch(first, this.resultOf(rest, endFunction));
      if (first.type !== "IfStatement") return undefined;
      const otherwise = first.alternate ? [first.alternate, ...rest] : rest;
      return operation(
        "if",
        this.valueOf(first.test),
        this.resultOf([first.consequent]),
        this.resultOf(otherwise, endFunction),
      );
    });
  }

  valueOf(outer: Node): Computation | undefined {
    return this.#deeper(() => {
      const node = withoutCasts(outer);
      const text = this.#textOf({ node, script: this.#script });
      if (text !== undefined) return constant(text);
      switch (node.type) {
        case "Literal":
          return typeof node.value === "number" ? constant(node.value) : undefined;
        case "Identifier": {
          const group = this.#parameters.indexOf(this.#script.scopes.variableOf(node)?.declarations[0] as Node);
          return group < 0 ? undefined : { kind: "group", group };
        }
        case "TemplateLiteral": {
          const fields = node.expressions.map((field) => operation("stringify", this.valueOf(field)));
          const texts = node.quasis.map(({ value }) => constant(value.cooked ?? ""));
          return operation("concat", texts[0], ...fields.flatMap((field, at) => [field, texts[at + 1]]));
        }
        case "UnaryExpression": {
          const value = this.valueOf(node.argument);
          const isNumber = value?.kind === "constant" && typeof value.value === "number";
          if (node.operator === "-" && isNumber) return constant(-(value.value as number));
          return node.operator === "!" ? operation("not", value) : undefined;
        }
        case "BinaryExpression":
        case "LogicalExpression": {
          const name = OPERATORS.get(node.operator.replace("!==", "==="));
          const value = name && operation(name, this.valueOf(node.left), this.valueOf(node.right));
          return node.operator === "!==" ? operation("not", value) : value;
        }
        case "ConditionalExpression":
          return operation("if", ...[node.test, node.consequent, node.alternate].map((each) => this.valueOf(each)));
        case "MemberExpression":
          return keyOf(node) === "length" ? operation("length", this.valueOf(node.object)) : this.#lookup(node);
        case "CallExpression":
          return this.#valueOfCall(node);
        default:
          return undefined;
      }
    });
  }

  #resultOfSwitch({ discriminant, cases }: SwitchStatement, after: Computation | undefined): Computation | undefined {
    const resultFrom = (at: number) => this.resultOf(cases.slice(at).flatMap(({ consequent }) => consequent));
    const fallback = cases.findIndex(({ test }) => !test);
    const value = this.valueOf(discriminant);
    if (cases.length > MAX_COMPUTATION_DEPTH) return undefined;
    return cases.reduceRight(
      (otherwise, { test }, at) =>
        test ? operation("if", operation("equals", value, this.valueOf(test)), resultFrom(at), otherwise) : otherwise,
      fallback < 0 ? after : resultFrom(fallback),
    );
  }

  #valueOfCall(call: CallExpression): Computation | undefined {
    const { name = "", receiver } = methodOf(call) ?? {};
    const given = call.arguments.map((each) => this.valueOf(each));
    const global = receiver ? `${this.#script.globalOf(receiver)}.${name}` : this.#script.globalOf(call.callee);
    const known = FUNCTIONS.get(global ?? "");
    if (known) return given.length > 0 ? operation(known, ...given) : undefined;
    return receiver && METHOD.test(name)
      ? operation(name as OperationName, this.valueOf(receiver), ...given)
      : undefined;
  }

  #lookup({ object, property, computed }: MemberExpression): Computation | undefined {
    const table = computed ? this.#constants.definitions.of({ node: object, script: this.#script }) : undefined;
    if (table === undefined || isUnknown(table) || table.node.type !== "ObjectExpression") return undefined;
    const entries: [string, string][] = [];
    for (const each of table.node.properties) {
      const key = keyOf(each);
      const value = each.type === "Property" ? this.#textOf({ ...table, node: each.value }) : undefined;
      if (key === undefined || key === "__proto__" || value === undefined) return undefined;
      entries.push([key, value]);
    }
    const key = this.valueOf(property);
    return key && { kind: "lookup", entries, key, inherits: true };
  }

  #textOf(expression: Expression): string | undefined {
    const text = this.#constants.texts.of(expression);
    return isUnknown(text) ? undefined : joinParts(text.parts);
  }

  #deeper(read: () => Computation | undefined): Computation | undefined {
    this.#depth++;
    const result = this.#depth > MAX_COMPUTATION_DEPTH || ++this.#nodes > MAX_NODES ? undefined : read();
    this.#depth--;
    return result;
  }
}
