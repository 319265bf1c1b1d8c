import type { Node } from "estree";
import { flowOf } from "../syntax/flow.js";
import { callOf, isAssigned, isCall, keyOf, memberOn, methodOf, parentOf } from "../syntax/nodes.js";
import type { Variable } from "../syntax/scopes.js";
import type { Script } from "../syntax/script.js";

/** The methods of an array that call a function with each item first. */
export const ITERATING_METHOD = /^(?:map|flatMap|forEach|some|every|filter|find|findIndex|findLast|findLastIndex)$/;
const READING_METHOD = /^(?:join|includes|indexOf|at|slice|concat|entries|keys|values|reduce|test|exec)$/;
const MUTATING_METHOD = /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/;

const verdicts = new WeakMap<Variable, boolean>();

/** Whether its own script only reads the array or object that a variable holds. */
export function isLeftUnchanged(variable: Variable, script: Script): boolean {
  const verdict =
    verdicts.get(variable) ??
    variable.references.every(
      (each) => isAssigned(each) || flowOf(each, script).ends.every((end) => isRead(end, script)),
    );
  verdicts.set(variable, verdict);
  return verdict;
}

function isRead(node: Node, script: Script): boolean {
  let member = memberOn(node);
  if (member === undefined) {
    const parent = parentOf(node);
    const method = isCall(parent) ? methodOf(parent) : undefined;
    if (method)
      return /^(?:freeze|keys|values|entries)$/.test(method.name) && script.globalOf(method.receiver) === "Object";
    return (
      /^(?:SpreadElement|For(?:In|Of)Statement|VariableDeclarator|Export\w+)$/.test(parent.type) ||
      isExport(node, script)
    );
  }
  const method = keyOf(member) ?? "";
  if (callOf(member)) return READING_METHOD.test(method) || ITERATING_METHOD.test(method);
  for (let outer = memberOn(member); outer; outer = memberOn(member)) member = outer;
  return !isAssigned(member) && !(callOf(member) && MUTATING_METHOD.test(keyOf(member) ?? "push"));
}

/** Whether a node is the `a` of `exports.a = a` or `module.exports = { a }`. */
function isExport(node: Node, script: Script): boolean {
  const owner = parentOf(node).type === "Property" ? parentOf(parentOf(parentOf(node))) : parentOf(node);
  if (owner.type !== "AssignmentExpression") return owner.type === "ExportDefaultDeclaration";
  let root: Node = owner.left;
  while (root.type === "MemberExpression") root = root.object;
  return /^(?:module|exports)$/.test(script.globalOf(root) ?? "");
}
