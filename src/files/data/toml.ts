import { type AST, ParseError, parseTOML } from "toml-eslint-parser";
import { type FilePatterns, type FindOptions, FormatError } from "../found.js";
import { escaped, verbatim } from "../text/quoting.js";
import { findInData } from "./patterns.js";
import { addEntry, type DataList, type DataMap, type DataNode, type DataString, emptyMap, OTHER } from "./tree.js";

const BASIC = escaped(/\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[ \t]*\n\s*|.)/g, '"', { "\\e": "\x1b" });
const LITERAL = verbatim(/['\n]/);
const MULTILINE_LITERAL = verbatim(/'''/);

/** Finds patterns in TOML. */
export function findInToml(text: string, options: FindOptions): FilePatterns {
  const root = emptyMap();
  for (const node of parse(text).body[0].body) {
    if (node.type === "TOMLKeyValue") addPair(root, node);
    else {
      const table = node.kind === "array" ? appendTable(root, node.key.keys) : tableAt(root, node.key.keys);
      for (const pair of node.body) addPair(table, pair);
    }
  }
  return findInData([root], options);
}

function parse(text: string): AST.TOMLProgram {
  try {
    return parseTOML(text, { tomlVersion: "latest" });
  } catch (error) {
    throw error instanceof ParseError ? new FormatError(error.message, error.index) : error;
  }
}

type Path = AST.TOMLKey["keys"];

/** The value under a key, which is `fresh` if there was none. The parser has checked that the kinds agree. */
function entryAt(table: DataMap, name: Path[number], fresh: DataNode): DataNode {
  const key = stringOf(name);
  if (!table.entries.has(key.part.value)) addEntry(table, key, fresh);
  return table.entries.get(key.part.value)?.value ?? fresh;
}

/** The table that a dotted key names. An array of tables stands for its last. */
function tableAt(root: DataMap, path: Path): DataMap {
  return path.reduce((table, name) => {
    const value = entryAt(table, name, emptyMap());
    return (value.kind === "list" ? value.items.at(-1) : value) as DataMap;
  }, root);
}

function appendTable(root: DataMap, path: Path): DataMap {
  const table = emptyMap();
  const list = entryAt(tableAt(root, path.slice(0, -1)), path[path.length - 1], { kind: "list", items: [] });
  (list as DataList).items.push(table);
  return table;
}

function addPair(table: DataMap, { key: { keys }, value }: AST.TOMLKeyValue): void {
  addEntry(tableAt(table, keys.slice(0, -1)), stringOf(keys[keys.length - 1]), convert(value));
}

function convert(node: AST.TOMLContentNode): DataNode {
  if (node.type === "TOMLArray") return { kind: "list", items: node.elements.map(convert) };
  if (node.type === "TOMLValue") return node.kind === "string" ? stringOf(node) : OTHER;
  const table = emptyMap();
  for (const pair of node.body) addPair(table, pair);
  return table;
}

function stringOf(node: Path[number] | AST.TOMLStringValue): DataString {
  const [start, end] = node.range;
  if (node.type === "TOMLBare")
    return { kind: "string", start, end, part: { start, end, value: node.name, quoting: LITERAL } };
  const margin = node.multiline ? 3 : 1;
  const quoting = node.style === "basic" ? BASIC : node.multiline ? MULTILINE_LITERAL : LITERAL;
  return { kind: "string", start, end, part: { start: start + margin, end: end - margin, value: node.value, quoting } };
}
