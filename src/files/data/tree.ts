import type { Part } from "../text/parts.js";

/** A value of JSON, YAML or TOML. An alias is the very node that it names, so nodes may be shared, even in a cycle. */
export type DataNode = DataString | DataList | DataMap | { readonly kind: "other" };

/** A string. `start` and `end` include its quotes. */
export interface DataString {
  readonly kind: "string";
  readonly start: number;
  readonly end: number;
  readonly part: Part;
  /** Written as a number, which is a pattern only where one is expected. */
  readonly isNumeral?: boolean;
}

/** An array. */
export interface DataList {
  readonly kind: "list";
  readonly items: DataNode[];
}

/** An object. Of two entries with one key, the later counts. */
export interface DataMap {
  readonly kind: "map";
  readonly entries: Map<string, { readonly key: DataString; readonly value: DataNode }>;
}

/** A number, a Boolean, a date or null. */
export const OTHER: DataNode = { kind: "other" };

/** An object without entries yet. */
export function emptyMap(): DataMap {
  return { kind: "map", entries: new Map() };
}

/** Adds an entry, if its key is a string. */
export function addEntry(map: DataMap, key: DataNode, value: DataNode): void {
  if (key.kind === "string") map.entries.set(key.part.value, { key, value });
}
