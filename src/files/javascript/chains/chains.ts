// Joins a script's steps into chains.
import type { Node } from "estree";
import { type FoundChain, isWorthKeeping, joinLinks } from "../../chains/chain.js";
import { firstIndex } from "../../text/lines.js";
import type { ScriptFinder } from "../finder.js";
import { around, isFunction, isWithin, keyOf, parentOf, rangeOf, withCasts, withoutCasts } from "../syntax/nodes.js";
import type { Script } from "../syntax/script.js";
import { type Link, linkOf } from "./steps.js";

/** A statement that does nothing but take a value, and what it assigns that to. */
interface Taker {
  readonly statement: Node;
  readonly target?: Node;
}

/** The chains of a script, in the order in which they end. */
export function chainsOf(finder: ScriptFinder): FoundChain[] {
  const { script } = finder;
  const links = script.outline.calls.flatMap((call) => linkOf(call, finder) ?? []);
  links.sort((a, b) => a.step.end - b.step.end);
  const byCall = new Map<Node, Link>(links.map((link) => [link.call, link]));
  const expressions = joinLinks(links, ({ input }) => byCall.get(input));
  const takers = new Map(expressions.map((each) => [each, takerOf(each[each.length - 1].call)]));
  const byStatement = new Map(expressions.map((each) => [takers.get(each)?.statement, each]));

  /** The statement before gives the variable its text, and this one leaves that text to no other. */
  const previousOf = (expression: Link[]) => {
    const taker = takers.get(expression);
    const before = taker && statementBefore(taker.statement);
    const previous = before && byStatement.get(before);
    const assigned = previous && takers.get(previous)?.target;
    const path = assigned && pathOf(assigned);
    const goesOn = path && path === pathOf(expression[0].input) && (!taker?.target || pathOf(taker.target) === path);
    return goesOn ? previous : undefined;
  };
  return joinLinks(expressions, previousOf)
    .map((statements): FoundChain => {
      const all = statements.flat();
      const [{ input }, { call }] = [all[0], all[all.length - 1]];
      const own = statements.map((each) => takers.get(each));
      const name = nameOf(around(call, isFunction));
      const target = own.at(-1)?.target;
      return {
        dialect: "js",
        steps: all.map(({ step }) => step),
        input: rangeOf(input),
        label: [name, target && pathOf(target)].filter(Boolean).join(" "),
        isRepeated: isRepeated(call, name, script),
        isAlone: isAlone(input, own, script),
      };
    })
    .filter(isWorthKeeping);
}

function takerOf(call: Node): Taker | undefined {
  const value = withCasts(call);
  const parent = parentOf(value);
  if (parent.type === "ReturnStatement" || parent.type === "ExpressionStatement") return { statement: parent };
  if (parent.type === "ArrowFunctionExpression") return { statement: value };
  const statement = parentOf(parent);
  if (parent.type === "AssignmentExpression" && parent.operator === "=" && statement.type === "ExpressionStatement")
    return { statement, target: parent.left };
  const isSingle = statement?.type === "VariableDeclaration" && statement.declarations.length === 1;
  return parent.type === "VariableDeclarator" && isSingle ? { statement, target: parent.id } : undefined;
}

function siblingsOf(statement: Node): readonly Node[] {
  const block = parentOf(statement);
  if (block.type === "SwitchCase") return block.consequent;
  return block.type === "BlockStatement" || block.type === "Program" ? block.body : [statement];
}

function statementBefore(statement: Node): Node | undefined {
  const siblings = siblingsOf(statement);
  return siblings[firstIndex(siblings, (each) => rangeOf(each).start >= rangeOf(statement).start) - 1];
}

/** `text` or `this.text`, for an expression that is only names. */
function pathOf(outer: Node): string | undefined {
  const keys: (string | undefined)[] = [];
  let node = withoutCasts(outer);
  for (; node.type === "MemberExpression"; node = withoutCasts(node.object)) keys.push(keyOf(node));
  keys.push(node.type === "Identifier" ? node.name : node.type === "ThisExpression" ? "this" : undefined);
  return keys.includes(undefined) ? undefined : keys.reverse().join(".");
}

function nameOf(fn: Node | undefined): string | undefined {
  if (fn === undefined) return undefined;
  const owner = "id" in fn && fn.id ? fn : parentOf(withCasts(fn));
  if ("id" in owner) return owner.id ? pathOf(owner.id) : undefined;
  return owner.type === "AssignmentExpression" ? (keyOf(owner.left) ?? pathOf(owner.left)) : keyOf(owner);
}

/** A loop over items takes each text once. Any other loop may take one again, and so may a function that names itself. */
function isRepeated(call: Node, name: string | undefined, script: Script): boolean {
  const repeats = (node: Node) =>
    /^(?:Do)?WhileStatement$/.test(node.type) ||
    (node.type === "ForStatement" && node.update?.type !== "UpdateExpression");
  const outer = around(call, (node) => isFunction(node) || repeats(node));
  if (outer === undefined || !isFunction(outer)) return outer !== undefined;
  return name !== undefined && script.mentionsOf(name).some((mention) => isWithin(mention, outer.body));
}

/** Whether the chain ends the script, or the one function that ends it, and all that comes before only defines constants. */
function isAlone(input: Node, takers: readonly (Taker | undefined)[], script: Script): boolean {
  const last = takers.at(-1)?.statement;
  if (last === undefined || input.type !== "Identifier") return false;
  const own = new Set(takers.map((taker) => taker?.statement));
  const isDefinition = (node: Node) => /^(?:Variable|Function|Import)Declaration$/.test(node.type);
  const ends = (statement: Node) => {
    const siblings = siblingsOf(statement);
    return (
      siblings.at(-1) === statement &&
      siblings.every((each) => each === statement || own.has(each) || isDefinition(each))
    );
  };
  const variable = script.scopes.variableOf(input);
  const fn = around(last, isFunction);
  if (!ends(last)) return false;
  if (fn === undefined || !isFunction(fn)) return parentOf(last).type === "Program" && variable === undefined;
  let top: Node = fn;
  while (/^(?:Variable|Export|ExpressionStatement)/.test(parentOf(top).type)) top = parentOf(top);
  const isBody = last === fn.body || parentOf(last) === fn.body;
  return (
    isBody &&
    parentOf(top).type === "Program" &&
    ends(top) &&
    fn.params[0] === variable?.declarations[0] &&
    variable.declarations.length === 1
  );
}
