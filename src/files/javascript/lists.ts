import type { Node } from "estree";
import { type FindOptions, type FoundPattern, patternKeys } from "../found.js";
import { firstIndex } from "../text/lines.js";
import type { ScriptFinder, Site } from "./finder.js";
import { isCall, keyOf, memberOn, parentOf, rangeOf, withCasts, withoutCasts } from "./syntax/nodes.js";

/** How many levels an item may put around its pattern, and how many patterns it may hold. */
const MAX_WRAPPING = 12;
/** A pattern inside any other node is not itself the item: it is run later, or only sometimes. */
const WRAPPING = /^(?:(?:Array|Object|Call|New)Expression|Property)$/;

/**
 * The patterns of each array, and of each loop that compiles one. An item gives the pattern that it has under a known key,
 * or else its only one. So it may be a pattern, an object, a pair such as `[/a/, "name"]`, a call, or a name for any of these.
 */
export function listsOf({ sites, script }: ScriptFinder, options: FindOptions): FoundPattern[][] {
  const byNode = new Map<Node, Site[]>();
  for (const site of sites)
    byNode
      .set(site.node, byNode.get(site.node) ?? [])
      .get(site.node)
      ?.push(site);
  const compiled = [...byNode.values()].filter((made) => made.length > 1);
  const held = sites.filter((site) => byNode.get(site.node)?.length === 1 && !isRunAtOnce(site));
  held.sort((a, b) => rangeOf(a.node).start - rangeOf(b.node).start);
  /** The latest list that took each pattern. */
  const taken = new Map<Site, Site[]>();

  function patternOf(written: Node): Site | undefined {
    const item = script.valueOf(written);
    const { start, end } = rangeOf(item);
    const [first, last] = [start, end].map((offset) => firstIndex(held, ({ node }) => rangeOf(node).start >= offset));
    if (last - first > MAX_WRAPPING) return undefined;
    const isInOwnList = (site: Site) => item === withoutCasts(written) && (taken.get(site)?.length ?? 0) > 1;
    const inside = held.slice(first, last).filter((site) => !isInOwnList(site) && isDirect(site.node, item));
    const keyOfSite = ({ node }: Site) => keyOf(parentOf(withCasts(node)))?.toLowerCase();
    const keyed = patternKeys(options).flatMap((key) => inside.filter((site) => keyOfSite(site) === key.toLowerCase()));
    const isAlone = last - first === 1 && inside.length === 1;
    return keyed[0] ?? (isAlone && (options.field === undefined || !keyOfSite(inside[0])) ? inside[0] : undefined);
  }

  const lists: Site[][] = [];
  // Inner arrays come first, so that an outer one takes the pattern of a pair but not those of a list.
  const collections = held.length === 0 ? [] : script.outline.collections;
  for (const node of collections.toSorted((a, b) => rangeOf(a).end - rangeOf(b).end)) {
    const items = node.type === "ArrayExpression" ? node.elements : options.objectLists ? valuesOf(node) : [];
    const list = items.flatMap((item) => (item && patternOf(item)) ?? []);
    for (const site of list) taken.set(site, list);
    if (list.length > 0) lists.push(list);
  }
  return [...lists.filter((list) => list.length > 1 || taken.get(list[0]) === list), ...compiled]
    .map((list) => list.map(({ pattern }) => pattern))
    .sort((a, b) => a[0].start - b[0].start);
}

function valuesOf(object: Node): Node[] {
  return object.type === "ObjectExpression"
    ? object.properties.flatMap((each) => ("value" in each ? each.value : []))
    : [];
}

/** Whether a pattern is used where it is made, as in `/a/.test(text)` and `text.match(/a/)`. */
function isRunAtOnce({ node, pattern: { runs = [] } }: Site): boolean {
  const parent = parentOf(withCasts(node));
  const isRun = (call: Node) =>
    runs.some(({ start, end }) => start === rangeOf(call).start && end === rangeOf(call).end);
  return memberOn(node) !== undefined || isRun(node) || (isCall(parent) && isRun(parent));
}

function isDirect(pattern: Node, item: Node): boolean {
  let node = pattern;
  for (let depth = 0; node !== item; depth++) {
    node = parentOf(withCasts(node));
    if (depth === MAX_WRAPPING || !WRAPPING.test(node.type)) return false;
  }
  return true;
}
