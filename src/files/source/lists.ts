import type { SyntaxNode } from "@lezer/common";
import { type FindOptions, type FoundPattern, patternKeys } from "../found.js";
import { firstIndex } from "../text/lines.js";
import { itemsOf, type SourceFile } from "./source-file.js";

/** A pattern that code keeps as a value. */
export interface Held {
  readonly pattern: FoundPattern;
  readonly node: SyntaxNode;
}

/** An array, and the patterns of its items. */
export interface SourceList {
  readonly array: SyntaxNode;
  readonly members: readonly Held[];
}

/** The nodes of a language that have items between brackets. */
export interface ListRules {
  readonly arrays: readonly string[];
  readonly objects?: readonly string[];
}

/** A pattern inside one of these is not itself the item: it is run later, or only sometimes. */
const INDIRECT = /Function|Lambda|Closure|Block|Conditional|Comprehension/;
/** How many levels an item may put around its pattern, and how many patterns it may hold. */
const MAX_WRAPPING = 12;
/** The key that is written just before a value, perhaps with a call that compiles it in between. */
const KEY_BEFORE = /(\w+)["']?\s*[:=]\s*(?:(?:new\s+)?[\w.:]+\(\s*)?$/;

/**
 * The patterns of each array. An item gives the pattern that it has under a known key, or else its only one. So an item
 * may be a pattern, an object, a pair such as `[/a/, "name"]`, a call, or a constant that names any of these.
 */
export function findLists(
  file: SourceFile,
  held: readonly Held[],
  { arrays, objects = [] }: ListRules,
  options: FindOptions,
): SourceList[] {
  if (held.length === 0) return [];
  const keyOf = ({ node }: Held) => KEY_BEFORE.exec(file.text.slice(Math.max(0, node.from - 80), node.from))?.[1];
  /** The latest list that took each pattern from inside its brackets. */
  const taken = new Map<Held, Held[]>();

  function patternOf(item: readonly SyntaxNode[]): Held | undefined {
    const named = item.length === 1 ? file.resolve(item[0]) : undefined;
    const [from, to] = named ? [named.from, named.to] : [item[0].from, item[item.length - 1].to];
    const [first, end] = [from, to].map((offset) => firstIndex(held, ({ node }) => node.from >= offset));
    if (end - first > MAX_WRAPPING) return undefined;
    const isInOwnList = (each: Held) => !named && (taken.get(each)?.length ?? 0) > 1;
    const inside = held.slice(first, end).filter((each) => !isInOwnList(each) && isDirect(each.node, from, to));
    const keyed = patternKeys(options).flatMap((key) =>
      inside.filter((each) => keyOf(each)?.toLowerCase() === key.toLowerCase()),
    );
    const isAlone = end - first === 1 && inside.length === 1;
    return keyed[0] ?? (isAlone && (options.field === undefined || !keyOf(inside[0])) ? inside[0] : undefined);
  }

  const lists: SourceList[] = [];
  // Inner arrays come first, so that an outer one takes the pattern of a pair but not those of a list.
  const nodes = file.nodesNamed(...arrays, ...(options.objectLists ? objects : []));
  for (const array of nodes.sort((a, b) => a.to - b.to)) {
    const list = itemsOf(array).flatMap((item) => patternOf(item) ?? []);
    for (const each of list) taken.set(each, list);
    if (list.length > 0) lists.push({ array, members: list });
  }
  return lists
    .filter(({ members }) => members.length > 1 || taken.get(members[0]) === members)
    .sort((a, b) => a.members[0].node.from - b.members[0].node.from);
}

function isDirect(node: SyntaxNode, from: number, to: number): boolean {
  let depth = 0;
  for (let outer = node.parent; outer && outer.from >= from && outer.to <= to; outer = outer.parent) {
    if (INDIRECT.test(outer.name) || ++depth > MAX_WRAPPING) return false;
  }
  return true;
}
