// Finds the patterns of nginx's configuration, and the locations of each server.
import type { Location } from "../../routes/nginx.js";
import type { Finder, FoundPattern } from "../found.js";
import type { FoundLocation, LocationTable } from "../routes.js";
import { type Part, slicePart } from "../text/parts.js";
import { type Directive, parseDirectives } from "./syntax.js";

const PASSES = /^(?:proxy|fastcgi|uwsgi|scgi|grpc|memcached)_pass$/;
/** The directives in which any of so many words is a pattern if it starts with `~`. */
const MARKED: ReadonlyMap<string, number> = new Map([
  ["server_name", Number.POSITIVE_INFINITY],
  ["proxy_redirect", 1],
  ["proxy_cookie_path", 1],
]);
/** The blocks that hold entries, and no directives. */
const TABLES = /^(?:map|geo|types|split_clients|charset_map)$/;

/** The patterns of a file. nginx searches with each for its first match, on bytes. */
export const findInNginx: Finder = (text) => {
  const patterns: FoundPattern[] = [];
  const tables: { locations: FoundLocation[]; includes: number[] }[] = [];

  function visit(directives: readonly Directive[], table: (typeof tables)[number], parent?: number): void {
    for (const directive of directives) {
      const { words, block = [] } = directive;
      const name = words[0].value;
      const location = name === "location" ? locationOf(directive) : undefined;
      if (location) {
        const { modifier, path } = location;
        if (modifier.startsWith("~")) patterns.push(patternOf(path, modifier === "~*"));
        // A named location is only ever jumped to.
        else if (modifier === "" && path.value.startsWith("@")) {
          visit(block, { locations: [], includes: [] });
          continue;
        }
        const passes = block.some((each) => PASSES.test(each.words[0].value));
        const { start } = words[0];
        table.locations.push({ id: start, parent, modifier, path: path.value, passes, start, end: path.end });
        visit(block, table, start);
      } else if (name === "server" && directive.block) {
        tables.push({ locations: [], includes: [] });
        visit(block, tables[tables.length - 1]);
      } else {
        if (name === "include") table.includes.push(words[0].start);
        for (const pattern of patternsOf(directive)) patterns.push(pattern);
        if (!TABLES.test(name)) visit(block, table, parent);
      }
    }
  }

  // A file that a server includes has its locations at the top.
  tables.push({ locations: [], includes: [] });
  visit(parseDirectives(text), tables[0]);
  const locationTables: LocationTable[] = tables.filter(({ locations }) => locations.length > 0);
  return { patterns, lists: [], unresolved: [], locationTables };
};

/** A modifier is a word of its own, or else starts the path. */
function locationOf({
  words: [, first, second],
}: Directive): { modifier: Location["modifier"]; path: Part } | undefined {
  if (first === undefined) return undefined;
  const modifier = (second ? /^(?:=|\^~|~\*?)$/ : /^(?:=|\^~|~\*?)?/).exec(first.value)?.[0] as
    | Location["modifier"]
    | undefined;
  return modifier === undefined ? undefined : { modifier, path: second ?? after(modifier, first) };
}

function patternsOf({ words: [{ value: name }, ...words], block = [] }: Directive): FoundPattern[] {
  if (name === "rewrite" || name === "fastcgi_split_path_info")
    return words.slice(0, 1).map((word) => patternOf(word, false));
  if (name === "map") return block.flatMap((entry) => marked(entry.words[0]));
  if (name === "if") return conditionOf(words);
  const candidates = words.slice(0, MARKED.get(name) ?? 0).filter(({ value }) => value.startsWith("~"));
  if (name !== "server_name") return candidates.flatMap(marked);
  // A host's name is in small letters, and nginx ignores case where the pattern has a capital. A fix could change that.
  return candidates.map((word) => {
    const admits = /[A-Z]/.test(word.value) ? /[A-Z]/ : /^[^A-Z]*$/;
    return patternOf({ ...after("~", word), quoting: { ...word.quoting, admits } }, /[A-Z]/.test(word.value));
  });
}

/** The parentheses of a condition are words of their own, or parts of its first and last. */
function conditionOf(words: readonly Part[]): FoundPattern[] {
  const inner = words.slice(words[0]?.value === "(" ? 1 : 0, words.at(-1)?.value === ")" ? -1 : undefined);
  const [, operator, word] = inner;
  if (inner.length !== 3 || !/^!?~\*?$/.test(operator.value)) return [];
  const own = word === words.at(-1) ? slicePart(word, 0, word.value.length - 1) : word;
  return [patternOf(own, operator.value.endsWith("*"))];
}

function marked(word: Part): FoundPattern[] {
  const mark = /^~\*?/.exec(word.value)?.[0];
  return mark ? [patternOf(after(mark, word), mark === "~*")] : [];
}

function after(mark: string, word: Part): Part {
  return slicePart(word, mark.length, word.value.length);
}

/** Any later directive can read the groups, and none can read the match itself. */
function patternOf(part: Part, ignoresCase: boolean): FoundPattern {
  const { start, end, value: source } = part;
  const reads = /\((?!\?(?:[:=!>]|<[=!]))/.test(source) ? "anything" : "test";
  const runs = [{ start, end, use: "first", reads }] as const;
  return { dialect: "pcre", source, flags: ignoresCase ? "i" : "", uses: ["first"], runs, parts: [part], start, end };
}
