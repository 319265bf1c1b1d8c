import { isAlias, isMap, isScalar, isSeq, type ParsedNode, parseAllDocuments, type Scalar } from "yaml";
import { type FilePatterns, type FindOptions, FormatError } from "../found.js";
import { escaped, type Quoting, readOnly, verbatim } from "../text/quoting.js";
import { findInData } from "./patterns.js";
import { addEntry, type DataList, type DataNode, emptyMap, OTHER } from "./tree.js";

const QUOTED: Readonly<Record<string, Quoting>> = {
  QUOTE_SINGLE: { escapes: /''/g, special: { "''": "'" }, reserved: /'/ },
  QUOTE_DOUBLE: escaped(/\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|\n[ \t]*|.)/g, '"', {
    "\\e": "\x1b",
    "\\N": "\x85",
    "\\_": "\xa0",
    "\\L": "\u2028",
    "\\P": "\u2029",
  }),
};
const UNQUOTED = verbatim(/\n/);
const ANCHORED = "the text has an anchor, so other values may share it";

/** Finds patterns in each document of a YAML file. An alias is never expanded, so it costs no more than its name. */
export function findInYaml(text: string, options: FindOptions): FilePatterns {
  const anchors = new Map<string, DataNode>();

  function convert(node: ParsedNode | null): DataNode {
    if (isAlias(node)) {
      const named = anchors.get(node.source);
      if (named === undefined) throw new FormatError(`the alias *${node.source} has no anchor`, node.range[0]);
      return named;
    }
    const register = <Value extends DataNode>(value: Value) => {
      if (node?.anchor) anchors.set(node.anchor, value);
      return value;
    };
    if (isSeq(node)) {
      const list = register<DataList>({ kind: "list", items: [] });
      for (const item of node.items) list.items.push(convert(item));
      return list;
    }
    if (!isMap(node)) return register(isScalar(node) ? convertScalar(node, text) : OTHER);
    const map = register(emptyMap());
    for (const { key, value } of node.items) addEntry(map, convert(key), convert(value));
    return map;
  }

  // The parser's search for repeated keys takes quadratic time.
  const documents = parseAllDocuments(text, { uniqueKeys: false, prettyErrors: false, logLevel: "silent" });
  const roots = Array.from(documents, ({ errors: [error], contents }) => {
    if (error?.code === "RESOURCE_EXHAUSTION") throw new FormatError("it nests too deeply", 0);
    if (error) throw new FormatError(error.message, error.pos[0]);
    return convert(contents);
  });
  return findInData(roots, options);
}

function convertScalar(
  { value, source, type = "PLAIN", range: [start, end], anchor }: Scalar.Parsed,
  text: string,
): DataNode {
  // A pattern such as 404 is a number to YAML.
  const isNumeral = typeof value === "number";
  if (typeof value !== "string" && !isNumeral) return OTHER;
  const quoting = QUOTED[type] ?? UNQUOTED;
  const margin = type in QUOTED ? 1 : 0;
  const from = type.startsWith("BLOCK") ? text.indexOf("\n", start) + 1 || end : start + margin;
  const part = {
    start: from,
    end: end - margin,
    value: source,
    quoting: anchor ? readOnly(ANCHORED, quoting) : quoting,
  };
  return { kind: "string", start, end, part, isNumeral };
}
