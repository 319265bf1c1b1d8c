// The search of data of no known kind, where only the names of keys hint at patterns.
import { type FindOptions, patternKeys } from "../found.js";
import { isStringSchema, likenessToSchema, schemaPatterns } from "./schema.js";
import { stringUnder, valueUnder } from "./select.js";
import type { DataList, DataMap, DataNode, DataString } from "./tree.js";

/** A string that seems to be a pattern, and the flags that stand beside it. */
export interface Candidate {
  readonly string: DataString;
  readonly flags: string;
}

/** What a search found. */
export interface Candidates {
  /** The patterns of what looks like a schema. */
  readonly schemas: DataString[];
  readonly lists: Candidate[][];
  readonly singles: Candidate[];
  /** Lists of strings under other keys, which count only in a file that has nothing else. */
  readonly stringLists: Candidate[][];
}

/** A key that can only mean regular expressions. `pattern` may as well mean a glob. */
const REGEX_KEY = /regex/i;
const RULES_KEY = /pattern|rule/i;

interface Visit {
  readonly node: DataNode;
  readonly document: DataNode;
  /** The key that leads to it, or "" for an item. */
  readonly key: string;
  /** Whether it is in an object that is an item of an array, as the tags of a rule are. */
  readonly isInRecord: boolean;
}

/**
 * Searches some documents. Each node is visited once, however many aliases name it. `inSchemas` holds the maps that are
 * known to be parts of a schema, which are left alone.
 */
export function searchData(documents: readonly DataNode[], options: FindOptions, inSchemas: Set<DataNode>): Candidates {
  const found: Candidates = { schemas: [], lists: [], singles: [], stringLists: [] };
  const keys = patternKeys(options);
  const singleKeys = options.field === undefined && !options.stringLists ? ["regex", "regexp"] : keys;
  // A key that the user names is looked for everywhere.
  const closed = new Set(options.field === undefined ? inSchemas : []);
  const rules = new Set<DataNode>();

  function visitList({ items }: DataList, { key, isInRecord }: Visit): void {
    if (/^(?:any|one|all)Of$/.test(key)) return;
    const strings = items.filter((item) => item.kind === "string");
    const isOfStrings = strings.length === items.length && strings.some((string) => !string.isNumeral);
    const isPatternKey = keys.includes(key) || (options.field === undefined && REGEX_KEY.test(key));
    const isRule = (item: DataNode) => !isStringSchema(item) && stringUnder(item, ...keys);
    if (items.some(isRule) || (isOfStrings && isPatternKey)) {
      for (const item of items) rules.add(item);
      found.lists.push(items.flatMap((item) => candidateOf(item, keys)));
    } else if (isOfStrings && options.stringLists?.test(key) && (!isInRecord || RULES_KEY.test(key)))
      found.stringLists.push(strings.flatMap((string) => candidateOf(string, keys)));
  }

  function visitMap(map: DataMap, { document }: Visit): void {
    if (rules.has(map)) return;
    const likeness = inSchemas.has(map) ? undefined : likenessToSchema(map);
    if (likeness) for (const string of schemaPatterns([map], document, inSchemas)) found.schemas.push(string);
    if (likeness === "is" && options.field === undefined) closed.add(map);
    else found.singles.push(...candidateOf(map, singleKeys));
  }

  const pending = documents.map((node): Visit => ({ node, document: node, key: "", isInRecord: false }));
  const seen = new Set<DataNode>();
  for (const visit of pending) {
    const { node, document } = visit;
    if (seen.has(node) || closed.has(node)) continue;
    seen.add(node);
    const enter = (inner: DataNode, key: string) => {
      const isInRecord = visit.isInRecord || (node.kind === "list" && inner.kind === "map");
      if (inner.kind === "list" || inner.kind === "map") pending.push({ node: inner, document, key, isInRecord });
    };
    if (node.kind === "list") {
      visitList(node, visit);
      for (const item of node.items) enter(item, "");
    } else if (node.kind === "map") {
      visitMap(node, visit);
      if (!closed.has(node)) for (const [key, { value }] of node.entries) enter(value, key);
    }
  }
  return found;
}

/** A string, or an object's pattern with its flags, which are written as one string or as a list of them. */
function candidateOf(node: DataNode, keys: readonly string[]): Candidate[] {
  if (node.kind === "string") return [{ string: node, flags: "" }];
  const string = stringUnder(node, ...keys);
  const list = valueUnder(node, "flags");
  const flags = list?.kind === "list" ? list.items : [stringUnder(node, "flags", "regex_flag")];
  return string
    ? [{ string, flags: flags.map((each) => (each?.kind === "string" ? each.part.value : "")).join("") }]
    : [];
}
