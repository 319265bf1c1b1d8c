// JSON5 is a subset of JavaScript's expressions, so JavaScript's parser reads it.
import { type ParseError, parseExpression } from "@babel/parser";
import type { Node } from "estree";
import { type FilePatterns, type FindOptions, FormatError } from "../found.js";
import { STRING_QUOTINGS } from "../text/javascript.js";
import { readPart } from "../text/parts.js";
import { UNWRITTEN } from "../text/quoting.js";
import { findInData } from "./patterns.js";
import { addEntry, type DataNode, emptyMap, OTHER } from "./tree.js";

/** Finds patterns in JSON5. */
export function findInJson5(text: string, options: FindOptions): FilePatterns {
  return findInData(text.trim() === "" ? [] : [convert(parse(text), text)], options);
}

function parse(text: string): Node {
  try {
    return parseExpression(text, { plugins: ["estree"], ranges: true, attachComment: false }) as unknown as Node;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new FormatError("a syntax error", (error as ParseError).loc.index);
  }
}

function convert(node: Node | null, text: string, isKey = false): DataNode {
  if (node === null) return OTHER;
  const [start, end] = node.range as [number, number];
  switch (node.type) {
    case "ArrayExpression":
      return { kind: "list", items: node.elements.map((item) => convert(item, text)) };
    case "ObjectExpression": {
      const map = emptyMap();
      for (const entry of node.properties)
        if (entry.type === "Property") addEntry(map, convert(entry.key, text, true), convert(entry.value, text));
      return map;
    }
    case "Identifier":
      return isKey ? { kind: "string", start, end, part: { start, end, value: node.name, quoting: UNWRITTEN } } : OTHER;
    case "Literal":
      if (typeof node.value !== "string") return OTHER;
      return { kind: "string", start, end, part: readPart(text, start + 1, end - 1, STRING_QUOTINGS[text[start]]) };
    case "UnaryExpression":
      return OTHER;
    default:
      throw new FormatError("value expected", start);
  }
}
