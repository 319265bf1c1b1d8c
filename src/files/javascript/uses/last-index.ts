// With the `g` or `y` flag, `test` and `exec` start where the call before them ended. These tell where that is 0.
import type { CallExpression, Node } from "estree";
import { around, isFunction, isLoop, isWithin, keyOf, parentOf, withCasts, withoutCasts } from "../syntax/nodes.js";
import type { Script } from "../syntax/script.js";

/** Whether a loop runs a call again and again, without leaving a function. A literal is made anew each time. */
export function isRepeated(call: CallExpression, script: Script): boolean {
  const callee = withoutCasts(call.callee);
  if (callee.type === "MemberExpression" && withoutCasts(callee.object).type !== "Identifier") return false;
  const loop = loopAround(call);
  // A loop over many texts tests each once, and that is no scan.
  let subject = call.arguments[0] && withoutCasts(call.arguments[0]);
  while (subject?.type === "MemberExpression") subject = withoutCasts(subject.object);
  const declared = subject?.type === "Identifier" ? script.scopes.variableOf(subject)?.declarations[0] : undefined;
  return loop !== undefined && !(declared && isWithin(declared, loop));
}

/** Whether a call meets its pattern at index 0: it is made on the spot, or the statement before sets `lastIndex` to 0. */
export function isFresh(call: CallExpression, holder: Node, origin: Node, script: Script): boolean {
  if (holder === withCasts(origin)) return true;
  let statement: Node = call;
  while (!/Statement$|Declaration$/.test(statement.type) && !isFunction(statement)) {
    statement = parentOf(statement);
    // A second call in the statement may come first.
    if (/^(?:Logical|Conditional|Sequence|Binary|Array|Object|Call)Expression$|^TemplateLiteral$/.test(statement.type))
      return false;
  }
  const block = parentOf(statement);
  const siblings: Node[] = block.type === "BlockStatement" || block.type === "Program" ? block.body : [];
  const before = siblings[siblings.indexOf(statement) - 1];
  const isSingle = statement.type === "VariableDeclaration" ? statement.declarations.length === 1 : !isLoop(statement);
  const reset = isSingle && before?.type === "ExpressionStatement" ? before.expression : undefined;
  if (reset?.type !== "AssignmentExpression" || reset.operator !== "=" || reset.left.type !== "MemberExpression")
    return false;
  const isPlain = call.arguments.every(({ type }) => type === "Identifier" || type === "Literal");
  const isZero = keyOf(reset.left) === "lastIndex" && reset.right.type === "Literal" && reset.right.value === 0;
  return isPlain && isZero && [reset.left.object, holder].every((each) => script.valueOf(each) === origin);
}

/** Whether a loop scans one text from its start, with a pattern that is made beside the loop. */
export function scansOnce(call: CallExpression, holder: Node, origin: Node, script: Script): boolean {
  const subject = call.arguments[0] && withoutCasts(call.arguments[0]);
  const target = subject?.type === "Identifier" ? script.targetOf(subject) : undefined;
  const declarator = parentOf(withCasts(origin));
  const loop = loopAround(call);
  const isOneText = loop && (subject?.type === "Literal" || (target && !isWithin(target, loop)));
  if (!isOneText || declarator.type !== "VariableDeclarator" || script.valueOf(holder) !== origin) return false;
  const place = parentOf(parentOf(declarator));
  return place === loop || place === parentOf(loop);
}

function loopAround(node: Node): Node | undefined {
  const outer = around(node, (each) => isFunction(each) || isLoop(each));
  return outer && isLoop(outer) ? outer : undefined;
}
