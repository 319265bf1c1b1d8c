import type { DataMap, DataNode, DataString } from "./tree.js";

/** How many maps are searched for a key that YAML's `<<` merges in. */
const MAX_MERGED = 100;

/** The value under a key, in a map or in one that it merges. */
export function valueUnder(node: DataNode, key: string): DataNode | undefined {
  const maps = node.kind === "map" ? [node] : [];
  for (const { entries } of maps) {
    const value = entries.get(key)?.value;
    if (value !== undefined || maps.length > MAX_MERGED) return value;
    const merged = entries.get("<<")?.value;
    const sources = merged?.kind === "list" ? merged.items.slice(0, MAX_MERGED) : [merged];
    for (const source of sources) if (source?.kind === "map") maps.push(source);
  }
  return undefined;
}

/** The string under the first of some keys that has one. */
export function stringUnder(node: DataNode, ...keys: readonly string[]): DataString | undefined {
  return keys.map((key) => valueUnder(node, key)).find((value) => value?.kind === "string");
}

/** The text of the string under a key, or else the empty text. */
export function textUnder(node: DataNode, key: string): string {
  return stringUnder(node, key)?.part.value ?? "";
}

/** Whether a map has one of some keys. */
export function hasKey(node: DataNode, ...keys: readonly string[]): boolean {
  return keys.some((key) => valueUnder(node, key) !== undefined);
}

/** A list's items, or else the node alone. */
export function itemsOf(node: DataNode | undefined): readonly DataNode[] {
  return node === undefined ? [] : node.kind === "list" ? node.items : [node];
}

/** A list's items or a map's values. */
export function childrenOf(node: DataNode): readonly DataNode[] {
  if (node.kind === "map") return Array.from(node.entries.values(), ({ value }) => value);
  return node.kind === "list" ? node.items : [];
}

/**
 * The maps at the end of a path, whose steps stand between dots. A step is a choice of keys, as in `a|b`, or `**` for any
 * depth. A list stands for each of its items, and the empty path for the root. Each map comes once, however many aliases
 * name it.
 */
export function mapsAt(root: DataNode, path: string): DataMap[] {
  let nodes = new Set(itemsOf(root));
  for (const step of path === "" ? [] : path.split(".")) {
    if (step === "**") for (const node of nodes) for (const child of childrenOf(node)) nodes.add(child);
    else {
      const values = new Set([...nodes].flatMap((node) => step.split("|").map((key) => valueUnder(node, key))));
      nodes = new Set([...values].flatMap(itemsOf));
    }
  }
  return [...nodes].filter((node) => node.kind === "map");
}
