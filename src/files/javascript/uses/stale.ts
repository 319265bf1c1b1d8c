// Which calls take the `lastIndex` that an earlier call left, where the author plainly did not mean them to.
import type { CallExpression, Node } from "estree";
import { around, isFunction, isLoop, isWithin, withoutCasts } from "../syntax/nodes.js";
import type { Script } from "../syntax/script.js";
import { isRepeated } from "./last-index.js";

/** A call that runs a pattern on the text `subject`. `holder` is the expression that has the pattern there. */
export interface Call {
  readonly node: CallExpression;
  readonly method: string;
  readonly holder: Node;
  readonly subject: Node | undefined;
}

/** These run a global pattern to the end of the text, which leaves `lastIndex` at 0. */
const RESETS = /^(?:replace|replaceAll|match)$/;
/** Each call is held against the others, so a pattern with more than this many is not judged. */
const MAX_CALLS = 100;

/** Whether a call can meet the index of a match in another text. `origin` makes the pattern, and `calls` are all of its calls. */
export function isStale(call: Call, calls: readonly Call[], origin: Node, script: Script): boolean {
  if (!/^(?:test|exec)$/.test(call.method) || calls.length > MAX_CALLS) return false;
  const body = around(call.node, isFunction);
  const neighbours = calls.filter(({ node }) => around(node, isFunction) === body);
  if (neighbours.some((each) => RESETS.test(each.method) || scans(each, script))) return false;
  const repeater = around(call.node, (node) => isFunction(node) || isLoop(node));
  const isShared = repeater !== undefined && !isWithin(origin, repeater);
  // `exec` on one and the same text steps through its matches.
  if (call.method === "exec")
    return isShared && neighbours.length === 1 && isDeclaredIn(call.subject, repeater, script);
  return (
    isShared || neighbours.some((each) => each !== call && each.method === "test" && canPrecede(each.node, call.node))
  );
}

/** Whether a loop repeats a call until it fails. */
function scans({ node, method }: Call, script: Script): boolean {
  if (method === "exec") return isRepeated(node, script);
  const loop = around(node, isLoop);
  return loop !== undefined && "test" in loop && Boolean(loop.test) && isWithin(node, loop.test as Node);
}

/** Whether a call can follow another that succeeded. After `a || b`, and in an `else`, the first has failed. */
function canPrecede(first: Node, second: Node): boolean {
  const common = around(first, (node) => isWithin(second, node));
  if (common?.type === "LogicalExpression") return common.operator === "&&" && isWithin(first, common.left);
  return common?.type === "ArrayExpression";
}

function isDeclaredIn(subject: Node | undefined, outer: Node, script: Script): boolean {
  let root = subject && withoutCasts(subject);
  while (root?.type === "MemberExpression") root = withoutCasts(root.object);
  const declared = root?.type === "Identifier" ? script.scopes.variableOf(root)?.declarations[0] : undefined;
  return declared !== undefined && isWithin(declared, outer);
}
