// `text.replace(/a/, "")` runs its pattern only if `text` is a string. Another object's `replace` may do anything with it.
import type { Identifier, Node } from "estree";
import { importOf } from "../constants/modules.js";
import { callOf, isFunction, keyOf, memberOn, methodOf, parentOf, stringOf, withoutCasts } from "../syntax/nodes.js";
import { patternAround } from "../syntax/scopes.js";
import { assignedTo, type Script } from "../syntax/script.js";
import { MAX_STEPS, valuesOfField, valuesOfGlobal, valuesOfParameter } from "./given-values.js";

/**
 * Whether a value is a string. It is `assumed` where it comes from outside and nothing speaks against it, as for a
 * parameter or a property. It is `doubtful` where code that is not followed makes it, and `other` where it is seen to be none.
 */
export type Stringness = "sure" | "assumed" | "doubtful" | "other";

const RANKS: readonly Stringness[] = ["doubtful", "assumed", "sure"];
/** Methods that give a string, whatever they are called on, unless the script has its own of that name. */
const GIVES_STRING = /^(?:toString|join|stringify|trim(?:Start|End)?|to(?:Locale)?(?:Lower|Upper)Case|substr(?:ing)?)$/;
/** Methods that give strings, or arrays of them, if they are called on such. */
const KEEPS_STRING =
  /^(?:replace|replaceAll|slice|concat|repeat|normalize|pad(?:Start|End)|charAt|at|split|match|pop|shift)$/;
const STRING_FUNCTION = /^(?:String|(?:en|de)codeURI(?:Component)?|atob|btoa)$/;
/** No function of these modules gives an object that has a string's methods. */
const NODE_MODULE = /^(?:node:)?(?:fs|path|url|os|child_process)(?:\/\w+)?$/;

/** Whether the receiver of a string's method is a string. If the script defines that method, none is assumed to be. */
export function stringnessOf(receiver: Node, method: string, script: Script): Stringness {
  if (isOtherObject(receiver, script)) return "other";
  if (hasObjectType(receiver, script)) return "doubtful";
  const pending = [receiver];
  const seen = new Set<object | string>();
  let rank = RANKS.length - 1;
  for (let node = pending.pop(); node !== undefined && rank > 0; node = pending.pop()) {
    const key = node.type === "Identifier" ? (script.scopes.variableOf(node) ?? node.name) : node;
    if (seen.has(key)) continue;
    seen.add(key);
    for (const origin of seen.size > MAX_STEPS ? ["doubtful" as const] : originsOf(node, script)) {
      if (typeof origin === "string") rank = Math.min(rank, RANKS.indexOf(origin));
      else pending.push(origin);
    }
  }
  return RANKS[rank] === "assumed" && definesMethod(script, method) ? "doubtful" : RANKS[rank];
}

/** Whether a value is made as an object, or the script reads a member of it that strings lack, as in `parser.eat()`. */
function isOtherObject(receiver: Node, script: Script): boolean {
  const name = withoutCasts(receiver);
  if (/^(?:Object|New|This)Expression$|Class|Function|^Super$/.test(script.valueOf(name).type)) return true;
  const variable = name.type === "Identifier" ? script.scopes.variableOf(name) : undefined;
  if (variable === undefined) return false;
  const keys = variable.references.slice(0, MAX_STEPS).map((reference) => keyOf(memberOn(reference) ?? reference));
  return keys.some((key) => key !== undefined && !/^\d+$/.test(key) && !(key in String.prototype));
}

/** What is known of a value at once, and the expressions that decide the rest. */
function originsOf(outer: Node, script: Script): (Stringness | Node)[] {
  const node = withoutCasts(outer);
  if (stringOf(node) !== undefined || isStringType(outer)) return [];
  switch (node.type) {
    case "TemplateLiteral":
    case "BinaryExpression":
    case "UnaryExpression":
    case "Literal":
      // Of all the primitives, only a string has these methods.
      return [];
    case "ConditionalExpression":
      return [node.consequent, node.alternate];
    case "LogicalExpression":
      return [node.left, node.right];
    case "AssignmentExpression":
      return node.operator === "+=" ? [] : [node.left, node.right];
    case "AwaitExpression":
      return [node.argument];
    case "Identifier":
      return originsOfName(node, script);
    case "ArrayExpression":
      return node.elements.map((element) => element ?? "doubtful");
    case "MemberExpression":
      if (node.object.type === "ThisExpression") return ["assumed", ...valuesOfField(keyOf(node) ?? "", script)];
      if (node.object.type === "MetaProperty" || isCaught(node.object, script)) return ["assumed"];
      return ["assumed", node.object, ...valuesOfGlobal(script.globalOf(node), script)];
    case "NewExpression":
      return [script.globalOf(node.callee) === "URL" ? "assumed" : "doubtful"];
    case "CallExpression": {
      const { name = "", receiver } = methodOf(node) ?? {};
      if (GIVES_STRING.test(name)) return name !== "toString" && definesMethod(script, name) ? ["doubtful"] : [];
      if (STRING_FUNCTION.test(script.globalOf(node.callee) ?? "")) return [];
      if (name === "exec" || NODE_MODULE.test(importOf(node.callee, script)?.specifier ?? "")) return ["assumed"];
      if (receiver) return [KEEPS_STRING.test(name) ? receiver : "doubtful"];
      return isStringType(script.valueOf(node.callee), "returnType") ? [] : ["doubtful"];
    }
    default:
      return ["doubtful"];
  }
}

function originsOfName(name: Identifier, script: Script): (Stringness | Node)[] {
  const variable = script.scopes.variableOf(name);
  if (variable === undefined) return ["assumed", ...valuesOfGlobal(name.name, script)];
  if (variable.declarations.every((each) => isStringType(each))) return [];
  if (importOf(name, script)) return ["doubtful"];
  const added = variable.references.slice(0, MAX_STEPS).flatMap((reference) => {
    const member = memberOn(reference);
    return (member && /^(?:push|unshift)$/.test(keyOf(member) ?? "") && callOf(member)?.arguments) || [];
  });
  const assigned = [...variable.declarations, ...variable.writes].flatMap((target): (Stringness | Node)[] => {
    const whole = patternAround(target);
    const owner = parentOf(whole);
    if (owner.type === "AssignmentExpression") return [whole === target ? owner : owner.right];
    const loop = owner.type === "VariableDeclarator" ? parentOf(parentOf(owner)) : owner;
    const value = assignedTo(whole) ?? (loop.type === "ForOfStatement" ? loop.right : undefined);
    if (value) return whole === target && loop.type !== "ForOfStatement" ? [value] : ["assumed", value];
    // What is said of a whole argument need not hold for a part of it, such as a field of some options.
    const isWhole = whole === target || (whole.type === "AssignmentPattern" && whole.left === target);
    if (isFunction(owner)) return ["assumed", ...(isWhole ? valuesOfParameter(whole, owner, script) : [])];
    return owner.type === "CatchClause" ? [whole === target ? "doubtful" : "assumed"] : [];
  });
  return [...assigned, ...added];
}

/** Whether a value is what a `catch` receives. That is seldom a string, but its `message` is one. */
function isCaught(node: Node, script: Script): boolean {
  const name = script.valueOf(node);
  const variable = name.type === "Identifier" ? script.scopes.variableOf(name) : undefined;
  return variable?.writes.length === 0 && variable.declarations.every((each) => parentOf(each).type === "CatchClause");
}

/** Whether a value is declared with a type such as `Builder`. Types are not followed, so that may still name a string. */
function hasObjectType(receiver: Node, script: Script): boolean {
  const name = script.valueOf(receiver);
  const declared = (name.type === "Identifier" && script.scopes.variableOf(name)?.declarations) || [];
  const types = isStringType(receiver) ? [] : [receiver, ...declared].flatMap((each) => typesOf(each));
  return types.some((type) => /^TSType(?:Reference|Literal)$|^(?:Generic|Object)TypeAnnotation$/.test(type));
}

/** Whether TypeScript or Flow declares a name, a cast or a function's result to be a string. */
function isStringType(node: Node, key?: string): boolean {
  const types = typesOf(node, key);
  return (
    types.length > 0 && types.every((type) => /^TS(?:String|Null|Undefined)Keyword$|^StringTypeAnnotation$/.test(type))
  );
}

/** The kind of node of a declared type, or of each member of a union. */
function typesOf(node: Node, key = "typeAnnotation"): string[] {
  type Typed = { type: string; typeAnnotation?: Typed; types?: Typed[] };
  const annotation = (node as unknown as Record<string, Typed | undefined>)[key];
  const type = annotation?.typeAnnotation ?? annotation;
  return type === undefined ? [] : (type.types ?? [type]).map((each) => each.type);
}

const definitions = new WeakMap<Script, Map<string, boolean>>();

function definesMethod(script: Script, method: string): boolean {
  const known = definitions.get(script) ?? new Map<string, boolean>();
  const isDefined =
    known.get(method) ??
    script.mentionsOf(method).some((mention) => {
      const owner = parentOf(mention);
      if (keyOf(owner) !== method || parentOf(owner).type === "ObjectPattern") return false;
      const value = "value" in owner ? (owner.value as Node | null) : assignedTo(owner);
      return value ? isFunction(script.valueOf(value)) : false;
    });
  definitions.set(script, known.set(method, isDefined));
  return isDefined;
}
