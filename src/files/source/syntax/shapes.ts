import { firstIndex } from "../../text/lines.js";
import type { Node } from "./node.js";

/** An argument of a call, or an item of a list. */
export interface Item {
  readonly value: Node;
  /** The name of its parameter or field, or its key in a map. */
  readonly key?: Node;
  /** It stands for any number of items, as `*rest` does. */
  readonly isSpread?: boolean;
}

/** A parameter that can be passed by its position or its name. */
export interface Parameter {
  readonly name: Node | undefined;
  readonly fallback?: Node;
}

/** A call of a function, a method or a macro. */
export interface CallShape {
  readonly kind: "call";
  readonly callee: Node;
  readonly items: readonly Item[];
}

/** A function or a closure. `result` is the body whose value it returns without saying so. */
export interface FunctionShape {
  readonly kind: "function";
  readonly name?: Node;
  readonly parameters: readonly Parameter[];
  readonly result?: Node;
}

/**
 * The forms of code that the analysis understands. Each language maps its nodes to these. A node that it does not map is
 * `other`: its value is not constant, and a pattern that reaches it escapes. So leaving a form out is always safe.
 */
export type Shape =
  | CallShape
  | FunctionShape
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "member"; readonly object: Node; readonly name: string }
  | { readonly kind: "index"; readonly object: Node; readonly index: Node }
  | { readonly kind: "operator"; readonly operator: string; readonly left: Node; readonly right: Node }
  /** It has the value of `inner`, as parentheses do. */
  | { readonly kind: "same"; readonly inner: Node }
  /** It has the value of one of its options, and may decide by whether `tested` is true. */
  | { readonly kind: "choice"; readonly options: readonly Node[]; readonly tested?: Node }
  /** It asks only whether `tested` is true, or is there at all. */
  | { readonly kind: "test"; readonly tested: Node | undefined }
  /** An array, a tuple, a map or a struct. One that `isFixed` cannot be changed later. */
  | { readonly kind: "list"; readonly items: readonly Item[]; readonly isFixed?: boolean }
  /** A list of `body` for each iteration. Unless it `isComplete`, some iterations are left out. */
  | { readonly kind: "comprehension"; readonly body: Node; readonly isComplete: boolean }
  | { readonly kind: "return" }
  /** A statement that drops the value of its expression. */
  | { readonly kind: "discard" }
  /** It only groups the children of its parent, as a list of arguments does. */
  | { readonly kind: "part" }
  | { readonly kind: "other" };

/** The shape of a node that has another's value. This and the next few give none where a syntax error left a child out. */
export function same(inner: Node | undefined): Shape | undefined {
  return inner && { kind: "same", inner };
}

/** The shape of `object.name`. */
export function member(object: Node | undefined, name: Node | undefined): Shape | undefined {
  return object && name && { kind: "member", object, name: name.text };
}

/** The shape of `object[index]`. */
export function indexed(object: Node | undefined, index: Node | undefined): Shape | undefined {
  return object && index && { kind: "index", object, index };
}

/** The shape of a node with the fields `left`, `operator` and `right`. */
export function binary(node: Node): Shape | undefined {
  const [left, operator, right] = ["left", "operator", "right"].map((field) => node.get(field));
  return left && operator && right && { kind: "operator", operator: operator.text, left, right };
}

/** The call that calls a node, if one does. */
export function callOf(callee: Node): Node | undefined {
  const { owner } = callee;
  return owner?.shape.kind === "call" && owner.shape.callee === callee ? owner : undefined;
}

/** The items that a call is given. */
export function argumentsOf({ shape }: Node): readonly Item[] {
  return shape.kind === "call" ? shape.items : [];
}

/** What a call passes for a parameter: its expression, nothing, or "unknown" if a spread may hold it. */
export function argumentFor(call: Node, position: number, name?: string): Node | "unknown" | undefined {
  const items = argumentsOf(call);
  const keyed = name === undefined ? undefined : items.find(({ key }) => key?.text === name);
  if (keyed) return keyed.value;
  const spread = items.findIndex(({ isSpread }) => isSpread);
  if (items[position] && !items[position].key && (spread < 0 || position < spread)) return items[position].value;
  return spread < 0 ? undefined : "unknown";
}

/** The item of a call or a list whose value is a node, with its position. */
export function itemAt(items: readonly Item[], node: Node): { item: Item; position: number } | undefined {
  const position = firstIndex(items, ({ value }) => value.end >= node.end);
  return items[position]?.value === node ? { item: items[position], position } : undefined;
}
