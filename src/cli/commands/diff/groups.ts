// What an edit of a pattern's groups means to the code that reads them.
import type { Budget } from "../../../core/limits.js";
import { groupBy } from "../../../files/group.js";
import type { Usage } from "../../../lint/uses.js";
import { compareTrees } from "../../../matches/comparison/compare.js";
import { groupsByName } from "../../../matches/comparison/names.js";
import type { Mode } from "../../../matches/execution/match-finder.js";
import { rewrite } from "../../../pattern/build.js";
import { isProcedural } from "../../../pattern/procedural.js";
import { groupsReadBy, nodesOf, type PatternTree } from "../../../pattern/tree.js";

/** A group that is written as it was, and has another number. */
export interface Renumbering {
  readonly before: number;
  readonly after: number;
}

/** The groups that code reads of either version, by number or name, unless some code is not seen or may read any. */
export function groupsRead(versions: readonly Usage[]): (number | string)[] | undefined {
  if (versions.some(({ escape: escaping, runs = [] }) => escaping || runs.length === 0)) return undefined;
  const reads = versions.flatMap(({ runs = [] }) => runs.map((run) => run.reads));
  if (reads.includes("anything")) return undefined;
  return [...new Set(reads.flatMap((each) => (typeof each === "string" ? [] : each)))].filter((key) => key !== 0);
}

/** Whether two trees are proved to find the same matches, with the same text in each of some groups. */
export function agreeOn(keys: readonly (number | string)[], trees: readonly PatternTree[], mode: Mode, budget: Budget) {
  const agree = (key: number | string) => {
    const [left, right] = trees.map((tree) => withOnlyGroup(tree, key));
    return left && right && compareTrees(left, right, mode, budget).relation === "same";
  };
  return keys.every(agree);
}

/** The first group whose text is found under just one other number. */
export function findRenumbering(before: PatternTree, after: PatternTree): Renumbering | undefined {
  const [olds, news] = [before, after].map(({ written, source }) =>
    groupBy(
      nodesOf(written).filter((node) => node.kind === "capture"),
      ({ start, end }) => source.slice(start, end),
    ),
  );
  for (const [text, [old, ...twins]] of olds) {
    const [next, ...more] = news.get(text) ?? [];
    if (next && twins.length + more.length === 0 && next.index !== old.index)
      return { before: old.index, after: next.index };
  }
  return undefined;
}

/** A tree in which only one group captures, as group 1. There is none if it lacks the group, or refers to groups itself. */
function withOnlyGroup(tree: PatternTree, key: number | string): PatternTree | undefined {
  const [index, ...namesakes] = typeof key === "number" ? [key] : (groupsByName(tree).get(key) ?? []);
  const refers = nodesOf(tree.compiled).some((node) => groupsReadBy(node).length > 0 || isProcedural(node));
  if (index === undefined || index > tree.groupCount || namesakes.length > 0 || refers) return undefined;
  const compiled = rewrite(tree.compiled, (node) => {
    if (node.kind !== "capture") return node;
    const { start, end, body } = node;
    return node.index === index
      ? { kind: "capture", start, end, body, index: 1 }
      : { kind: "group", start, end, body, flags: "" };
  });
  return { ...tree, written: compiled, compiled, groupCount: 1 };
}
