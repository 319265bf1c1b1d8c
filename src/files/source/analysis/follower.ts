import { definitionAt } from "../syntax/definitions.js";
import type { Node } from "../syntax/node.js";
import type { Assignment, Step, Variable } from "../syntax/scopes.js";
import { type CallShape, callOf, itemAt } from "../syntax/shapes.js";
import { parameterFor } from "./calls.js";
import type { Flow, Holder, Key, Reader, Trace } from "./flow.js";
import { namesElsewhere } from "./mutation.js";
import { quote } from "./values.js";

/** How many holders are followed for one value. */
const MAX_HOLDERS = 3_000;
const MAX_CONTAINERS = 6;
const STORED = "it is stored in a list or an object";
const NOT_UNDERSTOOD = "it is used in a way that is not followed";

/** A search through all the expressions that may hold one value. */
export class Follower {
  readonly #flow: Flow;
  readonly #read: Reader;
  readonly #within: Node | undefined;
  readonly #trace: Trace = { lost: [], entries: [] };
  readonly #holders: Holder[] = [];
  readonly #seen = new Map<Node, Set<string>>();
  #isCutShort = false;

  constructor(flow: Flow, read: Reader, within: Node | undefined) {
    this.#flow = flow;
    this.#read = read;
    this.#within = within;
  }

  run(start: Node): Trace {
    this.#add({ node: start, keys: [], lists: [] });
    for (const holder of this.#holders) this.#step(holder);
    if (this.#isCutShort) this.#lose(start, "it is used in too many places to follow");
    return this.#trace;
  }

  /** Whether there is room for one more holder. */
  #charge(): boolean {
    this.#isCutShort ||= this.#holders.length >= MAX_HOLDERS || this.#flow.holdersLeft-- <= 0;
    return !this.#isCutShort;
  }

  #add(holder: Holder): void {
    const { node, keys, lists } = holder;
    const identity = `${keys} ${lists.at(-1)?.start}`;
    const seen = this.#seen.get(node) ?? new Set();
    if (seen.has(identity) || !this.#charge()) return;
    this.#seen.set(node, seen.add(identity));
    if (keys.length > MAX_CONTAINERS) this.#lose(node, STORED);
    else this.#holders.push(holder);
  }

  #escape(node: Node, reason: string): void {
    this.#trace.escape ??= { node, reason };
  }

  #lose(node: Node, reason: string): void {
    this.#escape(node, reason);
    this.#trace.lost.push(node);
  }

  /** Whether the reader understands what the expression around a holder does. */
  #offer(holder: Holder, owner: Node): boolean {
    const answer = holder.keys.length === 0 && this.#read({ ...holder, owner });
    if (typeof answer === "object") this.#add({ ...holder, node: answer });
    return answer !== false;
  }

  #step(holder: Holder): void {
    const { node, keys } = holder;
    const { owner } = node;
    const assignments = node.file.scopes.assignments.get(node);
    for (const assignment of assignments ?? []) this.#assigned(holder, assignment);
    if (owner === undefined || (assignments && owner.shape.kind !== "same")) return;
    if (!this.#enter(holder, owner) && !this.#offer(holder, owner))
      this.#lose(owner, keys.length > 0 ? STORED : NOT_UNDERSTOOD);
  }

  /** Follows the value into the expression around a holder, if that is a form which only moves or tests values. */
  #enter(holder: Holder, owner: Node): boolean {
    const { node, keys, lists } = holder;
    const { shape } = owner;
    const moveTo = (keys: readonly Key[], inside = lists) => {
      this.#add({ node: owner, keys, lists: inside });
      return true;
    };
    switch (shape.kind) {
      case "same":
        return shape.inner === node && moveTo(keys);
      case "choice":
        return shape.options.includes(node) ? moveTo(keys) : shape.tested === node;
      case "test":
        return shape.tested === node;
      case "discard":
        return true;
      case "operator":
        return shape.operator === "+" && keys.length > 0 && moveTo(keys.with(-1, undefined));
      case "index":
        return shape.object === node && keys.length > 0 && moveTo(keys.slice(0, -1));
      case "comprehension":
        this.#escape(owner, STORED);
        return moveTo([...keys, undefined]);
      case "list": {
        const found = itemAt(shape.items, node);
        if (found === undefined) return false;
        const { item, position } = found;
        this.#escape(owner, STORED);
        if (item.isSpread) return keys.length > 0 && moveTo(keys.with(-1, undefined));
        this.#trace.entries.push({ list: owner, position, keys });
        return moveTo([...keys, item.key?.text.replace(/["'`]/g, "") ?? position], [...lists, owner]);
      }
      case "member":
        return shape.object === node && this.#member(holder, owner, shape.name);
      case "call":
        // Only a function that returns the value can be called, and that has escaped already.
        return shape.callee === node ? moveTo(keys) : this.#passed(holder, owner, shape);
      case "function":
        return shape.result === node && this.#returned(holder, owner);
      case "return":
        return this.#returned(holder, owner.scope.frame.node);
      default:
        return false;
    }
  }

  #member(holder: Holder, member: Node, name: string): boolean {
    const call = callOf(member);
    const key = holder.keys.at(-1);
    const { engine } = this.#flow.language;
    if (engine.methodsDefinedIn?.(member.file).has(name)) this.#escape(member, `the file defines its own \`${name}\``);
    if (call && engine.carrierMethods.has(name)) this.#add({ ...holder, node: call });
    else if (holder.keys.length === 0 || call) return false;
    else if (typeof key !== "string" || key === name)
      this.#add({ ...holder, node: member, keys: holder.keys.slice(0, -1) });
    return true;
  }

  #isCarrier(call: Node): boolean {
    const { names, language } = this.#flow;
    const { shape } = call;
    return (
      shape.kind === "call" && shape.items.length === 1 && names.matches(shape.callee, language.engine.carrierFunctions)
    );
  }

  #passed(holder: Holder, call: Node, { callee, items }: CallShape): boolean {
    if (this.#isCarrier(call)) this.#add({ ...holder, node: call });
    else if (!this.#offer(holder, call)) {
      const reason = `it is passed to ${quote(callee, "a function")}`;
      const parameter = parameterFor(call, holder.node, this.#flow.names);
      const name = callee.shape.kind === "member" || callee.shape.kind === "name" ? callee.shape.name : "";
      this.#escape(call, reason);
      if (parameter) this.#variable(holder, parameter);
      // By convention this makes an object, which holds its arguments.
      else if (/^[A-Z][a-z]|^new$/.test(name) && call.owner?.shape.kind === "list")
        this.#add({ ...holder, node: call, keys: [...holder.keys, itemAt(items, holder.node)?.item.key?.text] });
      else this.#lose(call, reason);
    }
    return true;
  }

  #returned(holder: Holder, from: Node): boolean {
    const { shape, owner } = from;
    if (shape.kind !== "function") return false;
    if (!shape.name && owner && this.#isCarrier(owner)) {
      this.#add({ ...holder, node: owner });
      return true;
    }
    this.#escape(holder.node, "it is returned");
    if (from === this.#within) return true;
    if (shape.name?.variable) this.#variable(holder, shape.name.variable);
    else if (shape.name === undefined) this.#add({ ...holder, node: from });
    return true;
  }

  #assigned(holder: Holder, assignment: Assignment): void {
    const { target, path } = assignment;
    if (path.length > holder.keys.length || path.includes("unknown")) {
      this.#lose(target, NOT_UNDERSTOOD);
      return;
    }
    if (!path.every((step, index) => leadsTo(step, holder.keys.at(-1 - index)))) return;
    const inner = { ...holder, keys: holder.keys.slice(0, holder.keys.length - path.length) };
    if (target.variable) this.#variable(inner, target.variable, assignment);
    else if (target.shape.kind === "member") {
      this.#escape(target, STORED);
      this.#field(inner, target, target.shape.name);
    } else this.#lose(target, target.shape.kind === "name" ? "it is assigned to a variable of another file" : STORED);
  }

  #variable(holder: Holder, variable: Variable, assignment?: Assignment): void {
    const { language, files } = this.#flow;
    const { scope, definitions, name } = variable;
    const { target } = assignment ?? definitions[0];
    const others = language.modules.sharing(variable, files);
    if (typeof others === "string") this.#escape(target, others);
    else if (scope.frame.isReflected) this.#escape(target, "its function reads variables without naming them");
    else if ([target.file, ...others].some(({ isPartlyRead }) => isPartlyRead))
      this.#escape(target, "some code that may use it does not parse");
    if (scope.kind === "class") this.#field(holder, target, name);
    for (const node of variable.references) {
      if (!this.#charge()) return;
      const reaching = assignment && definitionAt(variable, node);
      if (reaching === undefined || reaching === assignment) this.#add({ ...holder, node });
    }
    for (const node of namesElsewhere(variable, language.modules, files))
      if (!node.isTarget) this.#add({ ...holder, node });
  }

  /** Types are not known, so a field is taken to be read wherever its class, or else its file, has a member of its name. */
  #field(holder: Holder, target: Node, name: string): void {
    let { scope } = target;
    while (scope.parent && scope.kind !== "class") scope = scope.parent;
    for (const node of target.file.scopes.members.get(name) ?? []) {
      if (!this.#charge()) return;
      if (!node.isTarget && scope.node.contains(node)) this.#add({ ...holder, node });
    }
  }
}

/** Whether a step of a destructuring may reach what a container holds under a key. */
function leadsTo(step: Step, key: Key): boolean {
  return step !== "key" && (typeof step !== "number" || typeof key !== "number" || step === key);
}
