import type { Identifier, Node } from "estree";
import { parametersOf } from "../syntax/flow.js";
import { isFunction, isWithin, keyOf, methodOf, parentOf, withoutCasts } from "../syntax/nodes.js";
import { assignedTo, isConst, type Script } from "../syntax/script.js";
import { commonJsExportOf, exportOf, type Import, type Importer, importAt, requiredBy } from "./modules.js";
import { isLeftUnchanged } from "./mutation.js";

/** An expression in a script. A `Program` stands for the module's exports. */
export interface Expression {
  readonly node: Node;
  readonly script: Script;
  /** The iteration in which it is evaluated, where it lies in a loop over a constant list. */
  readonly iteration?: Iteration;
  /** It was reached through a variable or an object that could have another value at times. It is taken not to. */
  readonly isChangeable?: boolean;
}

/** One pass of a loop or a callback, whose variable or pattern `target` has the value `item`. */
export interface Iteration {
  readonly target: Node;
  readonly item: Expression;
  readonly outer: Iteration | undefined;
}

/** Why a value is not constant. */
export interface Unknown {
  /** A clause that is safe to print. */
  readonly why: string;
  /** The value depends on this parameter or loop variable. */
  readonly awaits?: Expression;
}

/** How deep definitions may refer to others. It also ends those that refer to each other. */
const MAX_DEPTH = 400;
/** How many steps one file's constants may take, since a few lists that spread each other can stand for millions. */
const MAX_STEPS = 2_000_000;

/** Whether a result is an `Unknown`. */
export function isUnknown(result: object): result is Unknown {
  return "why" in result;
}

/** An `Unknown` that says something of an expression. */
export function unknown({ node, script }: Expression, predicate = "is known only at run time"): Unknown {
  return { why: `${script.show(node)} ${predicate}` };
}

/** The function that a callback is, with the expression that it does nothing but return. */
export function resultOf(callback: Node): Node | undefined {
  if (!isFunction(callback) || callback.async || callback.generator) return undefined;
  if (callback.body.type !== "BlockStatement") return callback.body;
  const [first] = callback.body.body;
  return (first?.type === "ReturnStatement" && first.argument) || undefined;
}

/** Follows names, members and imports to the expressions that define them. */
export class Definitions {
  readonly #importer: Importer | undefined;
  #depth = 0;
  #steps = 0;

  constructor(importer?: Importer) {
    this.#importer = importer;
  }

  /** Runs one step of an evaluation within the limits on depth and work. */
  step<Result>(at: Expression, task: () => Result | Unknown): Result | Unknown {
    if (this.#depth >= MAX_DEPTH) return unknown(at, "is defined by itself, or through too many others");
    if (++this.#steps > MAX_STEPS) return { why: "the file's constants take too long to evaluate" };
    this.#depth++;
    const result = task();
    this.#depth--;
    return result;
  }

  /** The expression that gives another its value. What is no name, member or import gives its own. */
  of(expression: Expression): Expression | Unknown {
    const at = { ...expression, node: withoutCasts(expression.node) };
    const { node, script } = at;
    const specifier = requiredBy(node);
    return this.step(at, () => {
      if (node.type === "Identifier") return this.#ofName(at, node);
      if (specifier !== undefined) return this.#imported(at, { specifier, name: "*" });
      if (node.type === "MemberExpression") return this.#member({ ...at, node: node.object }, keyOf(node), at);
      const method = methodOf(node);
      const isFrozen = method?.name === "freeze" && script.globalOf(method.receiver) === "Object";
      return isFrozen && "arguments" in node && node.arguments[0] ? this.of({ ...at, node: node.arguments[0] }) : at;
    });
  }

  /** The items of a constant list. */
  itemsOf(expression: Expression): Expression[] | Unknown {
    const list = this.of(expression);
    if (isUnknown(list)) return list;
    return this.step(list, () => {
      const { node } = list;
      if (node.type !== "ArrayExpression") return this.#mapped(list);
      const items: Expression[] = [];
      for (const element of node.elements) {
        if (element === null) return unknown(list, "has a hole");
        const isSpread = element.type === "SpreadElement";
        const some = isSpread ? this.itemsOf({ ...list, node: element.argument }) : [{ ...list, node: element }];
        if (isUnknown(some)) return some;
        this.#steps += some.length;
        for (const item of some) items.push(item);
      }
      return items;
    });
  }

  /** The items of `list.map((item) => result)`. */
  #mapped(call: Expression): Expression[] | Unknown {
    const method = methodOf(call.node);
    const callback = method?.name === "map" && "arguments" in call.node ? call.node.arguments[0] : undefined;
    const node = callback && resultOf(callback);
    if (!method || !node || !isFunction(callback)) return unknown(call);
    const items = this.itemsOf({ ...call, node: method.receiver });
    if (isUnknown(items)) return items;
    const target = parametersOf(callback)[0] ?? callback;
    return items.map((item) => ({ ...call, node, iteration: { target, item, outer: call.iteration } }));
  }

  #ofName(at: Expression, name: Identifier): Expression | Unknown {
    const { script } = at;
    const variable = script.scopes.variableOf(name);
    const target = script.targetOf(name);
    if (!variable || !target)
      return unknown(at, variable ? "is not assigned just once" : "is not declared in the file");
    // What is defined outside a loop is the same in each iteration.
    let { iteration } = at;
    while (iteration && !isWithin(target, loopOf(iteration.target))) iteration = iteration.outer;
    const isChangeable =
      at.isChangeable || !(isConst(variable) || (isInitializedLet(target) && !script.isGlobal(variable)));
    const value = this.#given({ node: target, script, iteration, isChangeable });
    if (isUnknown(value)) return value;
    const isCollection = /^(?:Array|Object)Expression$/.test(value.node.type) || methodOf(value.node)?.name === "map";
    return isCollection && !isLeftUnchanged(variable, script) ? unknown(at, "may be changed") : value;
  }

  /** The value that a name or a pattern is given. */
  #given(at: Expression): Expression | Unknown {
    const { node, iteration } = at;
    for (let each = iteration; each; each = each.outer) if (each.target === node) return this.of(each.item);
    const parent = parentOf(node);
    const imported = importAt(node);
    if (imported) return this.#imported(at, imported);
    if (parent.type === "Property" || parent.type === "ArrayPattern") {
      const whole = this.#given({ ...at, node: parent.type === "Property" ? parentOf(parent) : parent });
      const key = parent.type === "Property" ? keyOf(parent) : String((parent.elements as Node[]).indexOf(node));
      return isUnknown(whole) ? whole : this.#member(whole, key, at);
    }
    const value = assignedTo(node);
    if (value) return this.of({ ...at, node: value });
    return { ...unknown(at, isFunction(parent) ? "is a parameter" : undefined), awaits: at };
  }

  #member(holder: Expression, key: string | undefined, at: Expression): Expression | Unknown {
    if (key === undefined) return unknown(at);
    const object = this.of(holder);
    if (isUnknown(object)) return object;
    const { node } = object;
    if (node.type === "Program")
      return this.#exported(object, key, new Set()) ?? unknown(at, "is not found in its module");
    if (node.type === "ArrayExpression" && /^\d+$/.test(key)) {
      const items = this.itemsOf({ ...object, isChangeable: true });
      return isUnknown(items) ? items : Number(key) < items.length ? this.of(items[Number(key)]) : unknown(at);
    }
    if (node.type !== "ObjectExpression") return at.node.type === "MemberExpression" ? at : unknown(at);
    // A later spread or computed key may replace the property.
    const property = node.properties.findLast((each) => (keyOf(each) ?? key) === key);
    const isPlain = property?.type === "Property" && property.kind === "init" && keyOf(property) === key;
    return isPlain ? this.of({ ...object, node: property.value, isChangeable: true }) : unknown(at);
  }

  #imported(at: Expression, { specifier, name }: Import, seen = new Set<Script>()): Expression | Unknown {
    const script = this.#importer?.(specifier, at.script);
    if (script === undefined) return unknown(at, "comes from a module that is not read");
    const module = { node: script.source.program, script, isChangeable: at.isChangeable };
    const whole = commonJsExportOf(script);
    if (name === "*") return whole ? this.of({ ...module, node: whole }) : module;
    const own = this.#exported(module, name, seen);
    if (own || !whole) return own ?? (name === "default" ? module : unknown(at, "is not found in its module"));
    return name === "default"
      ? this.of({ ...module, node: whole })
      : this.#member({ ...module, node: whole }, name, at);
  }

  /** `seen` holds the modules that were asked for this name, since `export *` may go round in a cycle. */
  #exported(module: Expression, name: string, seen: Set<Script>): Expression | Unknown | undefined {
    if (seen.has(module.script)) return undefined;
    seen.add(module.script);
    const assigned = commonJsExportOf(module.script, name);
    if (assigned) return this.of({ ...module, node: assigned, isChangeable: true });
    const origin = exportOf(module.script, name);
    if (!Array.isArray(origin)) return this.of({ ...module, node: origin });
    let result: Expression | Unknown | undefined;
    for (const each of origin) {
      result = this.step(module, () => this.#imported(module, each, each.name === name ? seen : undefined));
      if (!isUnknown(result)) return result;
    }
    return undefined;
  }
}

/** The function or the `for` statement that has a parameter or a variable. */
export function loopOf(target: Node): Node {
  const owner = parentOf(target);
  return owner.type === "VariableDeclarator" ? parentOf(parentOf(owner)) : isFunction(target) ? target : owner;
}

/** Reading such a variable too early throws, whereas a `var` would be undefined. */
function isInitializedLet(target: Node): boolean {
  const declaration = parentOf(parentOf(target));
  return declaration.type === "VariableDeclaration" && declaration.kind === "let";
}
