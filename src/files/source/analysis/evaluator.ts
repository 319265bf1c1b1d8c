import { remember } from "../../../core/remember.js";
import { operandsOf } from "../../text/constants.js";
import { definitionAt } from "../syntax/definitions.js";
import type { Node } from "../syntax/node.js";
import type { Assignment, Definition, Variable } from "../syntax/scopes.js";
import type { Item } from "../syntax/shapes.js";
import type { Files } from "./files.js";
import type { SourceLanguage } from "./language.js";
import { isAssignedElsewhere, isUsedOnce, mayChangeList } from "./mutation.js";
import type { Names } from "./names.js";
import {
  asUnknown,
  computed,
  concatenate,
  type List,
  partOf,
  placedAt,
  quote,
  shared,
  unknown,
  type Value,
} from "./values.js";

/** What all the evaluators of one file share. */
export interface Surroundings {
  readonly language: SourceLanguage;
  /** Resolves the names of constants, and those of functions. */
  readonly names: Names;
  readonly functions: Names;
  readonly files: Files;
  /** The expression that a call compiles, if it compiles one. */
  compiledBy(call: Node): Node | undefined;
  /** How much work is left, and how deep the evaluation is. */
  readonly work: { steps: number; depth: number };
}

/** How many expressions and items may be evaluated for one file. */
export const MAX_STEPS = 2_000_000;
const MAX_DEPTH = 300;
const TOO_COMPLEX = "its constants are too many or nest too deeply";

/** Gives the values of constant expressions, perhaps in one iteration of some loops or one call of a function. */
export class Evaluator {
  /** Resolves the names of functions, and of what the engine declares. */
  readonly names: Names;
  readonly #surroundings: Surroundings;
  readonly #outer: Evaluator | undefined;
  /** The value of each parameter, and the iteration of the loop over each expression. */
  readonly #given: ReadonlyMap<Variable | Node, Value | number>;
  readonly #known = new Map<Definition, Value>();

  constructor(surroundings: Surroundings, outer?: Evaluator, given: Iterable<[Variable | Node, Value | number]> = []) {
    this.names = surroundings.functions;
    this.#surroundings = surroundings;
    this.#outer = outer;
    this.#given = new Map([...(outer ? outer.#given : []), ...given]);
  }

  /** An evaluator inside a call, whose parameters have these values. */
  withArguments(values: Iterable<[Variable, Value]>): Evaluator {
    return new Evaluator(this.#surroundings, this, values);
  }

  /** An evaluator for each iteration of the loop over an expression. */
  iterations({ source, list }: { source: Node; list: List }): Evaluator[] {
    if (!this.#charge(10 * list.items.length)) return [];
    return list.items.map((_, index) => new Evaluator(this.#surroundings, this, [[source, index]]));
  }

  /** The value of an expression. Its text is placed in that expression's file. */
  evaluate(node: Node): Value {
    const { work, language } = this.#surroundings;
    if (!this.#charge(1) || work.depth > MAX_DEPTH) return unknown(node, TOO_COMPLEX);
    if (node.file.hasErrorAt(node)) return unknown(node, "it does not parse");
    work.depth++;
    const value = language.constants.evaluate(node, this) ?? this.#evaluateShape(node);
    work.depth--;
    if (value.kind === "text") this.#charge(value.parts.length >> 3);
    return placedAt(node, value);
  }

  /** The values of a call's arguments or a list's items, with spread lists expanded. */
  evaluateItems(at: Node, items: readonly Item[]): Value {
    const values: Value[][] = [];
    for (const { value: node, isSpread } of items) {
      const value = this.evaluate(node);
      if (!isSpread) values.push([value]);
      else if (value.kind !== "list" || value.keys || value.mayChange) return asUnknown(value);
      else if (this.#charge(value.items.length)) values.push(value.items.map((item) => shared(placedAt(node, item))));
      else return unknown(at, TOO_COMPLEX);
    }
    return { kind: "list", at, items: values.flat() };
  }

  #charge(steps: number): boolean {
    this.#surroundings.work.steps -= steps;
    return this.#surroundings.work.steps >= 0;
  }

  #evaluateShape(node: Node): Value {
    const { shape } = node;
    switch (shape.kind) {
      case "same": {
        // An assignment that is also an expression leaves its value in a variable.
        const value = this.evaluate(shape.inner);
        if (!node.file.scopes.assignments.has(shape.inner)) return value;
        return value.kind === "list" && !value.isFixed ? { ...value, mayChange: true } : shared(value);
      }
      case "name":
      case "member":
        return this.#evaluateName(node);
      case "index":
        return partOf(node, this.evaluate(shape.object), this.evaluate(shape.index));
      case "operator":
        return shape.operator === "+" ? this.#evaluateSum(node) : unknown(node);
      case "list": {
        const list = this.evaluateItems(node, shape.items);
        const keys = shape.items.flatMap(({ key }) => (key ? this.#evaluateKey(key) : []));
        if (list.kind !== "list") return list;
        if (keys.length > 0 && keys.length < list.items.length) return unknown(node);
        return { ...list, keys: keys.length > 0 ? keys : undefined, isFixed: shape.isFixed };
      }
      case "comprehension": {
        const first = this.evaluate(shape.body);
        const loop = first.kind === "unknown" ? first.loop : undefined;
        if (!loop || !node.contains(loop.source)) return asUnknown(first);
        const items = this.iterations(loop).map((each) => each.evaluate(shape.body));
        if (!shape.isComplete || items.length < loop.list.items.length) return unknown(node);
        return { kind: "list", at: node, items, mayChange: loop.list.mayChange };
      }
      case "call": {
        const compiled = this.#surroundings.compiledBy(node);
        if (compiled) return { kind: "compiled", at: node, from: this.evaluate(compiled) };
        const text = shape.items.length === 0 ? this.#textOfCompiled(shape.callee) : undefined;
        return text ?? unknown(node, `it depends on the result of ${quote(shape.callee, "a call")}`);
      }
      default:
        return unknown(node);
    }
  }

  /** A key that is no expression names a field. */
  #evaluateKey(key: Node): Value {
    return key.shape.kind === "other" && /^[A-Za-z_]\w*$/.test(key.text) ? computed(key, key.text) : this.evaluate(key);
  }

  #evaluateSum(node: Node): Value {
    const split = ({ shape }: Node) =>
      shape.kind === "operator" && shape.operator === "+" ? [shape.left, shape.right] : undefined;
    const values = operandsOf(node, split).map((operand) => this.evaluate(operand));
    if (values.every((value) => value.kind === "number"))
      return { ...values[0], at: node, value: values.reduce((sum, { value }) => sum + value, 0) };
    if (!values.every((value) => value.kind === "list")) return concatenate(node, values);
    if (!this.#charge(values.reduce((count, { items }) => count + items.length, 0))) return unknown(node, TOO_COMPLEX);
    const items = values.flatMap((list) => list.items.map((item) => placedAt(node, item)));
    return { kind: "list", at: node, items, mayChange: values.some(({ mayChange }) => mayChange) };
  }

  #textOfCompiled({ shape }: Node): Value | undefined {
    if (shape.kind !== "member" || !this.#surroundings.language.engine.textMembers.includes(shape.name))
      return undefined;
    const object = this.evaluate(shape.object);
    return object.kind === "compiled" ? shared(object.from) : undefined;
  }

  #evaluateName(node: Node): Value {
    const { shape } = node;
    const { variable } = this.#surroundings.names.of(node);
    const name = quote(node, "a name");
    if (variable === undefined) {
      if (shape.kind !== "member") return unknown(node, `the value of ${name} was not found`);
      const object = this.evaluate(shape.object);
      if (object.kind === "list") return partOf(node, object, computed(node, shape.name));
      if (object.kind === "unknown" && object.loop) return object;
      return this.#textOfCompiled(node) ?? unknown(node, `${name} is not a constant`);
    }
    const given = this.#given.get(variable);
    if (typeof given === "object") return given;
    const definition = definitionAt(variable, variable === node.variable ? node : undefined);
    if (definition?.kind === "parameter") return unknown(node, `${name} is a parameter`);
    if (definition === undefined) return unknown(node, `${name} is assigned more than once`);
    if (definition.kind !== "value" || variable.isMutable) return unknown(node, `${name} is not a constant`);
    return this.#evaluateDefinition(variable, definition);
  }

  #evaluateDefinition(variable: Variable, definition: Assignment): Value {
    // What is constant outside a loop or a call is so inside it, and is computed only once.
    const outer = this.#outer ? this.#outer.#evaluateDefinition(variable, definition) : undefined;
    if (outer && isSettled(outer)) return outer;
    return remember(this.#known, definition, () => {
      const { source, path, target } = definition;
      const { language, files } = this.#surroundings;
      this.#known.set(definition, unknown(target, `${quote(target, "a name")} depends on itself`));
      if (isAssignedElsewhere(variable, language.modules, files))
        return unknown(target, `${quote(target, "a name")} is assigned in another file`);
      let value = this.evaluate(source);
      for (const step of path) {
        if (value.kind !== "list" || step === "unknown") return asUnknown(value);
        const index = typeof step === "number" ? step : this.#given.get(source);
        if (typeof index !== "number")
          return { ...unknown(target, "it differs from one iteration to the next"), loop: { source, list: value } };
        if (typeof step === "number" && (value.keys || value.mayChange)) return unknown(target);
        value =
          (step === "key" || (step === "each" && value.keys) ? value.keys : value.items)?.[index] ?? unknown(target);
      }
      if (value.kind === "list" && !value.isFixed && mayChangeList(variable, language, this.names, files))
        return { ...value, mayChange: true };
      return path.length === 0 && isUsedOnce(variable) ? value : shared(value);
    });
  }
}

/** Whether no iteration or argument could tell more about a value. */
function isSettled(value: Value): boolean {
  return value.kind === "text" || value.kind === "number" || (value.kind === "list" && value.at.scope.kind === "file");
}
