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
const BLOCK = verbatim(/\n/);

/** What YAML 1.1 or 1.2 reads as null, a Boolean, a number, a date, or a key with a meaning of its own. */
const NOT_A_STRING = [
  /|~|null|true|false|yes|no|on|off|y|n|<<|=/,
  /[-+]?(?:0[box][\da-f_]+|\.inf|\.nan)/,
  /[-+]?[\d.][\d_.]*(?::[0-5]?\d)*(?:\.[\d_]*)?(?:e[-+]?\d+)?/,
  /\d{4}-\d\d?-\d\d?(?:[t \t][\d\s:.z+-]+)?/,
].map(({ source }) => source);
/** What starts other syntax, or is trimmed, in a value without quotes. */
const NOT_PLAIN = /^[\s,[\]{}#&*!|>'"%@`]|^[-?](?:\s|$)|:(?:\s|$)|\s#|\s$/.source;
const plainQuoting = (more: string): Quoting => ({
  reserved: /\n/,
  quoted: { quote: '"', quoting: QUOTED.QUOTE_DOUBLE },
  forbidden: new RegExp(`^(?:${NOT_A_STRING.join("|")})$|${NOT_PLAIN}${more}`, "i"),
});
const PLAIN = plainQuoting("");
const PLAIN_IN_FLOW = plainQuoting("|[,[\\]{}]");
const ANCHORED = "the text has an anchor, so other values may share it";

/** Finds patterns in each document of a YAML file. An alias is never expanded, so it costs no more than its name. */
export function findInYaml(text: string, options: FindOptions): FilePatterns {
  const anchors = new Map<string, DataNode>();

  function convert(node: ParsedNode | null, isInFlow = false): DataNode {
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
      for (const item of node.items) list.items.push(convert(item, node.flow));
      return list;
    }
    if (!isMap(node)) return register(isScalar(node) ? convertScalar(node, text, isInFlow) : OTHER);
    const map = register(emptyMap());
    for (const { key, value } of node.items) addEntry(map, convert(key, node.flow), convert(value, node.flow));
    return map;
  }

  // The parser's search for repeated keys takes quadratic time.
  const documents = parseAllDocuments(text, { uniqueKeys: false, prettyErrors: false, logLevel: "silent" });
  const isTooDeep = documents.some(({ errors }) => errors[0]?.code === "RESOURCE_EXHAUSTION");
  if (isTooDeep) return { patterns: [], lists: [], unresolved: [], tooDeep: 0 };
  const roots = Array.from(documents, ({ errors: [error], contents }) => {
    if (error) throw new FormatError(error.message, error.pos[0]);
    return convert(contents);
  });
  return findInData(roots, options);
}

function convertScalar(
  { value, source, type = "PLAIN", range: [start, end], anchor }: Scalar.Parsed,
  text: string,
  isInFlow: boolean,
): DataNode {
  // A pattern such as 404 is a number to YAML.
  const isNumeral = typeof value === "number";
  if (typeof value !== "string" && !isNumeral) return OTHER;
  const quoting = QUOTED[type] ?? (type !== "PLAIN" ? BLOCK : isInFlow ? PLAIN_IN_FLOW : PLAIN);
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
