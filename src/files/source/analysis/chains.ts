// Finds the steps of a file, and joins them into chains.
import { type FoundChain, isWorthKeeping, joinLinks } from "../../chains/chain.js";
import { groupBy } from "../../group.js";
import { firstIndex } from "../../text/lines.js";
import { type Node, rangeOf } from "../syntax/node.js";
import { callOf } from "../syntax/shapes.js";
import type { SourceFile } from "../syntax/source-file.js";
import { type ChainContext, type Link, linkOf, passedOnBy } from "./links.js";
import type { Strings } from "./steps.js";

/** A statement that does nothing but take a value, and what it assigns that to. */
interface Taker {
  readonly statement: Node;
  readonly target?: Node;
}

const PATH = /^\$?\w+(?:(?:\.|->)\w+)*$/;
const DEFINITION = /^(?:import_\w+|function_definition)$/;

/** The chains of a file, in the order in which they end. */
export function chainsOf(file: SourceFile, context: ChainContext): FoundChain[] {
  const { strings, dialect } = context;
  const runs = context.patterns.flatMap((pattern) => (pattern.runs ?? []).map((run) => ({ run, pattern })));
  const runsAt = groupBy(runs, ({ run }) => `${run.start} ${run.end}`);
  const patternsAt = ({ start, end }: Node) => [
    ...new Set(runsAt.get(`${start} ${end}`)?.map(({ pattern }) => pattern)),
  ];
  const links = file.scopes.calls.flatMap((call) => linkOf(call, patternsAt, context) ?? []);
  links.sort((a, b) => a.call.end - b.call.end);
  const byCall = new Map(links.map((link) => [link.call, link]));
  const expressions = joinLinks(links, ({ input }) => byCall.get(input));
  const takers = new Map(expressions.map((each) => [each, takerOf(each[each.length - 1].call, strings)]));
  const byStatement = new Map(expressions.map((each) => [takers.get(each)?.statement, each]));

  /** The statement before gives the variable its text, and this one leaves that text to no other. */
  const previousOf = (expression: Link[]) => {
    const taker = takers.get(expression);
    const siblings = taker?.statement.parent?.children ?? [];
    const before = taker && siblings[firstIndex(siblings, ({ start }) => start >= taker.statement.start) - 1];
    const previous = before && byStatement.get(before);
    const path = previous && takers.get(previous)?.target?.text;
    const goesOn =
      path && PATH.test(path) && path === expression[0].input.text && (taker?.target?.text ?? path) === path;
    return goesOn ? previous : undefined;
  };
  return joinLinks(expressions, previousOf)
    .map((statements): FoundChain => {
      const all = statements.flat();
      const [{ input }, { call }] = [all[0], all[all.length - 1]];
      const own = statements.map((each) => takers.get(each));
      const { shape } = call.scope.frame.node;
      const name = shape.kind === "function" ? shape.name : undefined;
      return {
        dialect,
        steps: all.map(({ step }) => step),
        input: rangeOf(input),
        label: [name, own.at(-1)?.target].flatMap((node) => node?.text ?? []).join(" "),
        isRepeated: isRepeated(call, name, strings),
        isAlone: isAlone(input, own),
      };
    })
    .filter(isWorthKeeping);
}

function takerOf(call: Node, strings: Strings): Taker | undefined {
  let value = call;
  for (let outer = value.owner; outer; outer = value.owner) {
    const next = outer.shape.kind === "member" ? callOf(outer) : outer;
    if (next === undefined || passedOnBy(next, strings) !== value) break;
    value = next;
  }
  const [assignment, another] = call.file.scopes.assignments.get(value) ?? [];
  if (assignment) {
    const { target, path } = assignment;
    const outer = assignment.statement ?? value.parent;
    const statement = outer?.parent?.shape.kind === "discard" ? outer.parent : outer;
    return statement && !another && path.length === 0 && isOnlyItem(value) ? { statement, target } : undefined;
  }
  const { owner } = value;
  if (owner?.type === "block" || owner?.shape.kind === "function") return { statement: value };
  if (owner?.shape.kind === "discard") return { statement: owner };
  if (owner?.shape.kind !== "return" || !isOnlyItem(value)) return undefined;
  return { statement: owner.parent?.shape.kind === "discard" ? owner.parent : owner };
}

function isOnlyItem({ parent }: Node): boolean {
  return parent?.type !== "expression_list" || parent.children.length === 1;
}

/** A loop over items takes each text once. Any other loop may take one again, and so may a function that names itself. */
function isRepeated(call: Node, name: Node | undefined, { openLoops }: Strings): boolean {
  const fn = call.scope.frame.node;
  for (let node = call.parent; node && node !== fn; node = node.parent)
    if (openLoops.test(node.type) && !node.children.some(({ type }) => type === "range_clause")) return true;
  return name?.variable?.references.some((reference) => fn.contains(reference)) ?? false;
}

/** Whether the chain ends the file, or the one function that ends it, and all that comes before only defines constants. */
function isAlone(input: Node, takers: readonly (Taker | undefined)[]): boolean {
  const last = takers.at(-1)?.statement;
  if (last === undefined || input.shape.kind !== "name") return false;
  const own = new Set(takers.map((taker) => taker?.statement));
  const isDefinition = ({ type, children }: Node) => DEFINITION.test(type) || children[0]?.type === "assignment";
  const ends = (statement: Node) => {
    const siblings = statement.parent?.shape.kind === "function" ? [statement] : (statement.parent?.children ?? []);
    return (
      siblings.at(-1) === statement &&
      siblings.every((each) => each === statement || own.has(each) || isDefinition(each))
    );
  };
  if (!ends(last)) return false;
  const { root } = input.file.parsed;
  const fn = input.scope.frame.node;
  const earlier =
    input.variable?.definitions.filter(({ target }) => target.end <= (takers[0]?.statement.start ?? 0)) ?? [];
  if (fn.shape.kind !== "function") return last.parent === root && earlier.length === 0;
  const top = fn.parent?.shape.kind === "discard" ? fn.parent : fn;
  const isBody = last.parent === fn || last.parent?.parent === fn;
  return (
    isBody &&
    top.parent === root &&
    ends(top) &&
    earlier.length === 1 &&
    earlier[0].target === fn.shape.parameters[0]?.name
  );
}
