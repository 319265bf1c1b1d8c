// From the steps that a finder gives to those that a transform takes.
import { fold } from "../../core/fold.js";
import { IntervalSet } from "../../core/interval-set.js";
import { type Dialect, treeOf } from "../../dialects/registry.js";
import { groupsByName } from "../../dialects/replacing.js";
import { childrenOf, nodesOf, type PatternNode, type PatternTree } from "../../pattern/tree.js";
import { unsupported } from "../../transforms/refusal.js";
import type { Replacement, TransformStep } from "../../transforms/step.js";
import type { FoundStep } from "./chain.js";
import type { Computation } from "./computation.js";
import { evaluate, INHERITED } from "./evaluation.js";

/** Throws an `UnsupportedError` if the step is not understood, and a `PatternError` if its pattern is invalid. */
export function transformStepOf({ action }: FoundStep, dialect: Dialect): TransformStep {
  if (action.kind === "unknown") throw unsupported("UnknownStep", action.why, "", "Write it with constants.");
  if (action.kind !== "replace") return { ...action, dialect };
  const { pattern, replacement, count } = action;
  const step = { kind: "replace", dialect, pattern, count: count === "all" ? Infinity : count } as const;
  if (typeof replacement === "string") return { ...step, replacement };
  const tree = typeof pattern === "string" ? undefined : treeOf(pattern);
  return { ...step, replacement: replacementOf(replacement, tree, dialect) };
}

/** Pieces and tables are decided with any pattern, and a function only where the pattern has few matches. */
function replacementOf(root: Computation, tree: PatternTree | undefined, dialect: Dialect): Replacement {
  const numberOf = (group: number | string): number => {
    const index = typeof group === "number" ? group : tree && groupsByName(tree).get(group)?.[0];
    if (index !== undefined && index <= (tree?.groupCount ?? 0)) return index;
    const reason = "the callback reads more than the match and its groups";
    throw unsupported("ReplacerArguments", reason, tree?.source ?? "", "Leave out the offset and the whole text.");
  };
  fold<Computation, unknown>(root, operandsOf, (node) => node.kind === "group" && numberOf(node.group));
  const certain = new Set([0, ...(tree ? groupsOfEveryMatch(tree.written) : [])]);
  /** A group that took no part is no string, and each language does something else with it. */
  const groupOf = (node: Computation) =>
    node.kind === "group" && certain.has(numberOf(node.group)) ? numberOf(node.group) : undefined;

  const pieces = summandsOf(root).map((node) => groupOf(node) ?? textOf(node));
  if (pieces.every((piece) => piece !== undefined)) return { pieces };
  return tableOf(root, groupOf, tree) ?? ((...texts) => evaluate(root, (group) => texts[numberOf(group)], dialect));
}

/** The table of `table[key]`, `table[key] ?? otherwise` or `table[key] || otherwise`. */
function tableOf(
  root: Computation,
  groupOf: (node: Computation) => number | undefined,
  tree: PatternTree | undefined,
): Replacement | undefined {
  const inner = withoutStringify(root);
  const choice = inner.kind === "operation" && /^(?:or|coalesce)$/.test(inner.name) ? inner : undefined;
  const [lookup, fallback] = choice?.operands ?? [inner];
  const group = lookup.kind === "lookup" ? groupOf(lookup.key) : undefined;
  if (lookup.kind !== "lookup" || group === undefined || tree === undefined) return undefined;
  const otherwise = fallback ? textOf(fallback) : inner === root ? undefined : "undefined";
  if (otherwise === undefined && !(fallback && groupOf(fallback) === 0)) return undefined;
  const inherited = lookup.inherits ? [...INHERITED].filter(([key]) => mayCapture(tree, key)) : [];
  const entries = [...new Map([...inherited, ...lookup.entries])];
  return { table: new Map(entries.filter(([, value]) => value !== "" || choice?.name !== "or")), group, otherwise };
}

/** False only where a group of the pattern cannot hold a word. */
function mayCapture({ written }: PatternTree, word: string): boolean {
  const nodes = nodesOf(written);
  const sets = nodes.flatMap((node) => (node.kind === "chars" ? [node.set] : []));
  const canGrow = nodes.some(({ kind }) => kind === "repeat" || kind === "backreference" || kind === "call");
  const characters = IntervalSet.unionAll(sets);
  return (canGrow || sets.length >= word.length) && [...word].every((each) => characters.has(each.charCodeAt(0)));
}

function groupsOfEveryMatch(root: PatternNode): number[] {
  const alwaysInside = (node: PatternNode) =>
    /^(?:sequence|capture|group|atomic)$/.test(node.kind) || (node.kind === "repeat" && node.min > 0)
      ? childrenOf(node)
      : [];
  return fold<PatternNode, number[]>(root, alwaysInside, (node, inner) =>
    node.kind === "capture" ? [node.index, ...inner.flat()] : inner.flat(),
  );
}

function summandsOf(root: Computation): Computation[] {
  const node = withoutStringify(root);
  return node.kind === "operation" && /^(?:add|concat)$/.test(node.name) ? node.operands.flatMap(summandsOf) : [node];
}

function withoutStringify(node: Computation): Computation {
  return node.kind === "operation" && node.name === "stringify" ? withoutStringify(node.operands[0]) : node;
}

function textOf(node: Computation): string | undefined {
  return node.kind === "constant" && typeof node.value === "string" ? node.value : undefined;
}

function operandsOf(node: Computation): readonly Computation[] {
  return node.kind === "operation" ? node.operands : node.kind === "lookup" ? [node.key] : [];
}
