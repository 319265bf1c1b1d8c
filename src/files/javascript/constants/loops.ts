import type { Node } from "estree";
import { parametersOf } from "../syntax/flow.js";
import { isCall, isFunction, methodOf, parentOf } from "../syntax/nodes.js";
import { type Definitions, type Expression, type Iteration, isUnknown, loopOf } from "./definitions.js";
import { ITERATING_METHOD } from "./mutation.js";

/** The iterations in which a loop variable or a callback's parameter takes each item of a constant list, if it does. */
export function iterationsOf(variable: Expression, definitions: Definitions): Iteration[] | undefined {
  const list = listOf(variable.node);
  const items = list && definitions.itemsOf({ node: list, script: variable.script });
  return items && !isUnknown(items)
    ? items.map((item) => ({ target: variable.node, item, outer: undefined }))
    : undefined;
}

function listOf(target: Node): Node | undefined {
  const loop = loopOf(target);
  if (loop.type === "ForOfStatement") return loop.right;
  if (!isFunction(loop) || parametersOf(loop)[0] !== target) return undefined;
  const call = parentOf(loop);
  const method = isCall(call) && call.arguments[0] === loop ? methodOf(call) : undefined;
  return method && ITERATING_METHOD.test(method.name) ? method.receiver : undefined;
}
