import type { Identifier, Node } from "estree";
import { isCall, isFunction, parentOf, withCasts } from "./nodes.js";
import type { Variable } from "./scopes.js";
import { isConst, type Script } from "./script.js";

/** Where a value goes in its script. */
export interface Flow {
  /** The expressions that may have the value, and whose parents do something with it other than pass it on or test it. */
  readonly ends: readonly Node[];
  /** The first variable that holds it and that other code can read. */
  readonly exposure?: { readonly node: Node; readonly reason: string };
}

/** Each value that a variable is given meets each of its references, so a much reused one is not followed. */
const MAX_MEETINGS = 10_000;

/** Follows the value of an expression through casts, conditions, variables and the parameters of the script's functions. */
export function flowOf(origin: Node, script: Script): Flow {
  const ends: Node[] = [];
  const pending = [origin];
  const followed = new Set<Variable>();
  let exposure: Flow["exposure"];

  function hold(name: Identifier): void {
    const variable = script.scopes.isCertain(name) ? script.scopes.variableOf(name) : undefined;
    const isCrowded = variable && variable.writes.length * variable.references.length > MAX_MEETINGS;
    const crowded = isCrowded ? `${script.show(name)} holds too many values to follow` : undefined;
    const reason = variable
      ? (crowded ?? script.exposureOf(variable))
      : `it is stored in ${script.show(name)}, which may be a global`;
    if (reason !== undefined) exposure ??= { node: name, reason };
    if (variable === undefined || isCrowded || followed.has(variable)) return;
    followed.add(variable);
    for (const reference of variable.references) if (!isOverwritten(reference)) pending.push(reference);
  }

  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const node = withCasts(next);
    const parent = parentOf(node);
    if (isOnlyTested(node, parent)) continue;
    const holder = holderOf(node, parent, script);
    if (holder) hold(holder);
    if (passesOn(parent) || (holder && parent.type === "AssignmentExpression")) pending.push(parent);
    else if (!holder) ends.push(node);
  }
  return { ends: ends.sort((a, b) => (a.range?.[0] ?? 0) - (b.range?.[0] ?? 0)), exposure };
}

function isOverwritten(reference: Node): boolean {
  const parent = parentOf(reference);
  return parent.type === "AssignmentExpression" && parent.left === reference && parent.operator === "=";
}

/** Whether no more is read of an object than that it is there, or which one it is. */
function isOnlyTested(node: Node, parent: Node): boolean {
  switch (parent.type) {
    case "ExpressionStatement":
      return true;
    case "UnaryExpression":
      return /^(?:!|typeof|void)$/.test(parent.operator);
    case "BinaryExpression": {
      const other = parent.left === node ? parent.right : parent.left;
      const isNull = other.type === "Literal" && other.raw === "null";
      return /^[=!]==$/.test(parent.operator) || (isNull && /^[=!]=$/.test(parent.operator));
    }
    case "LogicalExpression":
      return parent.operator === "&&" && parent.left === node;
    case "SequenceExpression":
      return parent.expressions.at(-1) !== node;
    case "ForStatement":
      return true;
    default:
      return (
        /^(?:If|While|DoWhile)Statement$|^ConditionalExpression$/.test(parent.type) &&
        "test" in parent &&
        parent.test === node
      );
  }
}

function passesOn(parent: Node): boolean {
  return /^(?:Conditional|Logical|Sequence)Expression$/.test(parent.type);
}

/** The variable or parameter that the parent gives a node's value to. */
function holderOf(node: Node, parent: Node, script: Script): Identifier | undefined {
  let target: Node | undefined;
  if (parent.type === "VariableDeclarator") target = parent.id;
  else if (parent.type === "AssignmentExpression" && /^(?:\|\||&&|\?\?)?=$/.test(parent.operator)) target = parent.left;
  else if (parent.type === "AssignmentPattern" && parent.right === node) target = parent;
  else if (isCall(parent) && parent.callee !== node) {
    const index = (parent.arguments as Node[]).indexOf(node);
    const callee = script.valueOf(parent.callee);
    const isPlaced = parent.arguments.slice(0, index).every(({ type }) => type !== "SpreadElement");
    if (isFunction(callee) && isPlaced && !script.usesArguments(callee) && !isReplaceable(parent.callee, script))
      target = parametersOf(callee)[index];
  }
  // TypeScript stores a constructor's `private` parameter in the object.
  if (target?.type === "AssignmentPattern" && !parentOf(target).type.startsWith("TS")) target = target.left;
  return target?.type === "Identifier" ? target : undefined;
}

/** Whether another classic script may give a function's name another value. */
function isReplaceable(callee: Node, script: Script): boolean {
  const variable = callee.type === "Identifier" ? script.scopes.variableOf(callee) : undefined;
  return variable !== undefined && !isConst(variable) && script.isGlobal(variable);
}

/** A function's parameters, without the `this` that TypeScript lets it declare. */
export function parametersOf({ params }: { params: readonly Node[] }): Node[] {
  return params.filter((each) => each.type !== "Identifier" || each.name !== "this");
}
