// What code reads of a match. A form that is not listed here reads anything.
import type { CallExpression, Node } from "estree";
import type { Reads } from "../../../lint/uses.js";
import { flowOf, parametersOf } from "../syntax/flow.js";
import { callOf, isAssigned, isFunction, keyOf, memberOn, parentOf, rangeOf, stringOf } from "../syntax/nodes.js";
import type { Script } from "../syntax/script.js";

/** All that some reads take together. */
export function unionOf(all: readonly Reads[]): Reads {
  if (all.includes("anything")) return "anything";
  const groups = [...new Set(all.flatMap((reads) => (typeof reads === "string" ? [] : reads)))];
  return groups.length > 0 ? groups : all.every((reads) => reads === "test") ? "test" : "span";
}

/** What is read of the result of `exec`, or of `match` without the `g` flag. */
export function readsOfMatch(call: CallExpression, script: Script): Reads {
  const { ends, exposure } = flowOf(call, script);
  return exposure ? "anything" : unionOf(ends.map(readsAt));
}

function readsAt(match: Node): Reads {
  const parent = parentOf(match);
  if (parent.type === "VariableDeclarator" && parent.id.type === "ArrayPattern") {
    const { elements } = parent.id;
    if (elements.at(-1)?.type === "RestElement") return "anything";
    return unionOf(["span", ...elements.map((element, index) => (element && index > 0 ? [index] : "span"))]);
  }
  const member = memberOn(match);
  const key = member && !isAssigned(member) ? (keyOf(member) ?? "") : "";
  if (/^(?:0|index|input)$/.test(key)) return "span";
  if (/^\d+$/.test(key)) return [Number(key)];
  const named = member && key === "groups" ? memberOn(member) : undefined;
  const name = named && keyOf(named);
  return name === undefined ? "anything" : [name];
}

/** What a replacement reads. A function of several parameters gets the offset after the groups, so their number counts. */
export function readsOfReplacement(replacement: Node, script: Script): Reads {
  const value = script.valueOf(replacement);
  if (isFunction(value)) {
    const parameters = parametersOf(value);
    const takesMore = parameters.length > 1 || parameters[0]?.type === "RestElement" || script.usesArguments(value);
    return takesMore ? "anything" : "span";
  }
  const template = stringOf(value);
  if (template === undefined) return "anything";
  // `$12` is group 12 or, where there is none, group 1 and a digit.
  const references = Array.from(template.matchAll(/\$(?:\$|(\d\d?)|<([^>]*)>)/g), ([, digits, name]): Reads => {
    if (digits !== undefined) return digits.length > 1 ? "anything" : digits === "0" ? "span" : [Number(digits)];
    return name === undefined ? "span" : name.includes("$") ? "anything" : [name];
  });
  return unionOf(["span", ...references]);
}

/** Whether a script may read `RegExp.$1` or its like, which show the latest match of any pattern. */
export function readsLatestMatch(script: Script): boolean {
  // The other scripts of a page or a component are not in the tree.
  const { text, program } = script.source;
  const { start, end } = rangeOf(program);
  if (/\bRegExp\s*[.[]/.test(text.slice(0, start) + text.slice(end))) return true;
  return script.mentionsOf("RegExp").some((mention) => {
    const parent = parentOf(mention);
    const node = parent.type === "MemberExpression" && parent.property === mention ? parent : mention;
    const member = memberOn(node);
    if (member) return !/^(?:escape|prototype)$/.test(keyOf(member) ?? "");
    return !callOf(node) && !/^(?:BinaryExpression|TS\w+)$/.test(parentOf(node).type);
  });
}
