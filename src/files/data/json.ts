import type { Node } from "jsonc-parser";
import type { FilePatterns, FindOptions } from "../found.js";
import { escaped } from "../text/quoting.js";
import { parseJson } from "./json-syntax.js";
import { findInData } from "./patterns.js";
import { addEntry, type DataNode, emptyMap, OTHER } from "./tree.js";

const STRING = escaped(/\\(?:u[\da-fA-F]{4}|.)/g, '"');

/** Finds patterns in JSON, which may have comments and trailing commas. */
export function findInJson(text: string, options: FindOptions): FilePatterns {
  const root = parseJson(text);
  return findInData(root ? [convert(root)] : [], options);
}

function convert({ type, offset: start, length, value, children = [] }: Node): DataNode {
  const end = start + length;
  if (type === "string")
    return { kind: type, start, end, part: { start: start + 1, end: end - 1, value, quoting: STRING } };
  if (type === "array") return { kind: "list", items: children.map(convert) };
  if (type !== "object") return OTHER;
  const map = emptyMap();
  for (const { children: pair = [] } of children) addEntry(map, convert(pair[0]), convert(pair[1]));
  return map;
}
