import { PatternError, ReglangError } from "../../core/errors.js";
import { treeOf } from "../../dialects/registry.js";
import { splitLiteral } from "../../input/js-literal.js";
import { usesOfJs } from "../../lint/uses.js";
import { type FilePatterns, type FindOptions, type FoundPattern, patternKeys } from "../found.js";
import { inlineFlags, joinParts, slicePart } from "../text/parts.js";
import type { DataList, DataMap, DataNode, DataString } from "./tree.js";

const FLAG_KEYS = ["flags", "regex_flag"];
/** A key that can only mean regular expressions. `pattern` may as well mean a glob. */
const REGEX_KEY = /regex/i;
const RULES_KEY = /pattern|rule/i;
/** In a schema, the keywords whose keys are the user's own names, and those whose values are data. */
const NAMING_KEYWORD = /^(?:properties|patternProperties|definitions|\$defs|schemas|responses)$/;
const DATA_KEYWORD = /^(?:const|default|enum|examples?)$/;
/** How many maps are searched for a key that YAML's `<<` merges in. */
const MAX_MERGED = 100;

/** A node, and the keys that lead to it, the nearest first. */
interface Visit {
  readonly node: DataNode;
  readonly key: string;
  readonly outerKey: string;
  readonly isInSchema: boolean;
  /** Whether it is in an object that is an item of an array, as the tags of a rule are. */
  readonly isInRecord: boolean;
}

/** Finds the patterns and lists of some documents. Each node is visited once, however many aliases name it. */
export function findInData(roots: readonly DataNode[], options: FindOptions): FilePatterns {
  const found = new Map<DataString, FoundPattern>();
  const lists: FoundPattern[][] = [];
  const stringLists: DataString[][] = [];
  const keys = patternKeys(options);
  const isPatternKey = (key: string) => keys.includes(key) || (options.field === undefined && REGEX_KEY.test(key));

  function add(string: DataString, read = () => ruleOf(string, "", options)): FoundPattern {
    if (!found.has(string)) found.set(string, read());
    return found.get(string) as FoundPattern;
  }

  function addOwn(map: DataMap, candidates: readonly string[]): FoundPattern | undefined {
    const string = stringUnder(map, candidates);
    return string && add(string, () => ruleOf(string, flagsOf(map), options));
  }

  function visitList({ items }: DataList, { key, isInSchema, isInRecord }: Visit): void {
    if (isInSchema || /^(?:any|one|all)Of$/.test(key)) return;
    const isRule = (item: DataNode) => item.kind === "map" && !isStringSchema(item) && stringUnder(item, keys);
    const strings = items.filter((item) => item.kind === "string");
    const isOfStrings = strings.length === items.length && strings.some((string) => !string.isNumeral);
    if (items.some(isRule) || (isOfStrings && isPatternKey(key))) {
      const ruleIn = (item: DataNode) => (item.kind === "map" && addOwn(item, keys)) || [];
      lists.push(items.flatMap((item) => (item.kind === "string" ? add(item) : ruleIn(item))));
    } else if (isOfStrings && options.stringLists?.test(key) && (!isInRecord || RULES_KEY.test(key)))
      stringLists.push(strings);
  }

  function visitMap(map: DataMap, { key, outerKey, isInSchema }: Visit): void {
    const addSchemaPattern = (string: DataString) => add(string, () => schemaPatternOf(string, options));
    const pattern = stringUnder(map, ["pattern"]);
    if (key === "patternProperties") for (const entry of map.entries.values()) addSchemaPattern(entry.key);
    else if (pattern && (isInSchema || isStringSchema(map) || /^(?:properties|(?:any|one|all)Of)$/.test(outerKey)))
      addSchemaPattern(pattern);
    else if (!isInSchema) addOwn(map, options.field === undefined && !options.stringLists ? ["regex", "regexp"] : keys);
  }

  const seen = new Set<DataNode>();
  const pending = roots.map(
    (node): Visit => ({ node, key: "", outerKey: "", isInSchema: isSchema(node), isInRecord: false }),
  );
  for (const visit of pending) {
    const { node, key, isInSchema } = visit;
    if (seen.has(node)) continue;
    seen.add(node);
    const enter = (inner: DataNode, innerKey: string) => {
      if (inner.kind !== "list" && inner.kind !== "map") return;
      const isInRecord = visit.isInRecord || (node.kind === "list" && inner.kind === "map");
      pending.push({ node: inner, key: innerKey, outerKey: key, isInSchema, isInRecord });
    };
    if (node.kind === "list") {
      visitList(node, visit);
      for (const item of node.items) enter(item, "");
    } else if (node.kind === "map") {
      visitMap(node, visit);
      const holdsData = (name: string) => isInSchema && DATA_KEYWORD.test(name) && !NAMING_KEYWORD.test(key);
      for (const [name, { value }] of node.entries) if (!holdsData(name)) enter(value, name);
    }
  }
  if (found.size === 0 && options.field === undefined) {
    for (const strings of stringLists) lists.push(strings.map((string) => add(string)));
  }
  return {
    patterns: [...found.values()].sort((a, b) => a.start - b.start),
    lists: lists.sort((a, b) => a[0].start - b[0].start),
    unresolved: [],
  };
}

/** An object's flags, written as one string or as a list of them. */
function flagsOf(map: DataMap): string {
  const list = map.entries.get("flags")?.value;
  const strings = list?.kind === "list" ? list.items : [stringUnder(map, FLAG_KEYS)];
  return strings.map((string) => (string?.kind === "string" ? string.part.value : "")).join("");
}

/** The string under the first of some keys that has one, in the map or in one that it merges. */
function stringUnder(map: DataMap, keys: readonly string[]): DataString | undefined {
  for (const key of keys) {
    const maps = [map];
    for (const { entries } of maps) {
      const value = entries.get(key)?.value;
      if (value?.kind === "string") return value;
      if (value !== undefined || maps.length > MAX_MERGED) break;
      const merged = entries.get("<<")?.value;
      const sources = merged?.kind === "list" ? merged.items.slice(0, MAX_MERGED) : [merged];
      for (const source of sources) if (source?.kind === "map") maps.push(source);
    }
  }
  return undefined;
}

/** Whether a document says that it is a JSON Schema or OpenAPI. Any other file may also name its `$schema`. */
function isSchema(root: DataNode): boolean {
  if (root.kind !== "map") return false;
  const declared = stringUnder(root, ["$schema"])?.part.value ?? "";
  return root.entries.has("openapi") || root.entries.has("swagger") || /\/json-schema\.org\//.test(declared);
}

/** Whether a map is the schema of a string. A lexer's rule for strings may look the same, but stands among other rules. */
function isStringSchema(map: DataMap): boolean {
  return stringUnder(map, ["type"])?.part.value === "string" && !stringUnder(map, ["regex", "regexp"]);
}

/** JSON Schema takes ECMAScript's patterns, and asks for the `u` flag. Older schemas are valid only without it. */
function schemaPatternOf({ start, end, part }: DataString, options: FindOptions): FoundPattern {
  const { dialect = "js" } = options;
  const flags = dialect === "js" && isValidWithU(part.value) ? "u" : "";
  // Many validators use the engine of their own language, which may lack what a fix adds.
  const whyAssumed = options.dialect ? undefined : "a validator may use the engine of its own language";
  return { dialect, source: part.value, flags, uses: ["first"], whyAssumed, parts: [part], start, end };
}

function isValidWithU(source: string): boolean {
  try {
    treeOf({ dialect: "js", source, flags: "u" });
    return true;
  } catch (error) {
    if (error instanceof ReglangError) return !(error instanceof PatternError);
    throw error;
  }
}

/** A value is a JavaScript literal if it looks like one, and else Rust, unless the user says. */
function ruleOf({ start, end, part }: DataString, ownFlags: string, options: FindOptions): FoundPattern {
  const literal = (options.dialect ?? "js") === "js" ? splitLiteral(part.value) : undefined;
  const dialect = options.dialect ?? (literal ? "js" : "rust");
  const isInline = dialect === "rust" || dialect === "go";
  const letters = [...new Set((literal?.flags ?? "") + ownFlags)].join("");
  const parts = [
    ...inlineFlags(isInline ? letters.replace(/[dgu]/g, "") : "", start),
    literal ? slicePart(part, 1, 1 + literal.source.length) : part,
  ];
  const flags = isInline ? "" : letters;
  const uses = dialect === "js" ? usesOfJs(flags) : (["all"] as const);
  const bareText = ownFlags === "" ? part.value : undefined;
  const unknowns = {
    mayBeAnchored: !literal,
    whyAssumed: literal || options.dialect ? undefined : "the file does not say which engine runs it",
  };
  return { dialect, source: joinParts(parts), flags, uses, ...unknowns, parts, start, end, bareText };
}
