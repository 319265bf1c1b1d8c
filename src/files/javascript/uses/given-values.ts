// What a script is seen to put in the places that code elsewhere can fill too.
import type { Function as FunctionNode, Node } from "estree";
import { ITERATING_METHOD } from "../constants/mutation.js";
import { flowOf, parametersOf } from "../syntax/flow.js";
import { callOf, isAssigned, isCall, keyOf, methodOf, parentOf } from "../syntax/nodes.js";
import { assignedTo, type Script } from "../syntax/script.js";

/** How many expressions, or mentions of one name, are looked at for a value. */
export const MAX_STEPS = 2_000;

/** What the script is seen to give a parameter: its default, its calls' arguments, and the list or promise of a callback. */
export function valuesOfParameter(parameter: Node, owner: FunctionNode, script: Script): Node[] {
  const index = parametersOf(owner).indexOf(parameter);
  const declared = owner.type === "FunctionDeclaration" && owner.id && script.scopes.variableOf(owner.id);
  const mentions =
    owner.type === "FunctionDeclaration" ? (declared ? declared.references : []) : flowOf(owner, script).ends;
  const given = mentions.slice(0, MAX_STEPS).flatMap((mention) => {
    const call = parentOf(mention);
    const method = isCall(call) && call.arguments[0] === mention && index === 0 ? methodOf(call) : undefined;
    if (method) return method.name === "then" || ITERATING_METHOD.test(method.name) ? method.receiver : [];
    return callOf(mention)?.arguments[index] ?? [];
  });
  return parameter.type === "AssignmentPattern" ? [parameter.right, ...given] : given;
}

/** What the script's classes are seen to store in a field of this name. */
export function valuesOfField(name: string, script: Script): Node[] {
  return script
    .mentionsOf(name)
    .slice(0, MAX_STEPS)
    .flatMap((mention) => {
      const owner = parentOf(mention);
      if (keyOf(owner) !== name) return [];
      if (owner.type === "PropertyDefinition") return owner.value ?? [];
      return (owner.type === "MemberExpression" && owner.object.type === "ThisExpression" && assignedTo(owner)) || [];
    });
}

/** What the script assigns to a global, by its bare name or as a property of the global object. */
export function valuesOfGlobal(name: string | undefined, script: Script): Node[] {
  return (name === undefined ? [] : script.mentionsOf(name)).slice(0, MAX_STEPS).flatMap((mention) => {
    const owner = parentOf(mention);
    const isProperty = owner.type === "MemberExpression" && owner.property === mention;
    const isGlobal = isProperty ? script.globalOf(owner) === name : !script.scopes.variableOf(mention);
    const target = isProperty ? owner : mention;
    return (isGlobal && isAssigned(target) && assignedTo(target)) || [];
  });
}
