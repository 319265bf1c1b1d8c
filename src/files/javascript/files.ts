// The command's way in: from the text of a script, a page or a component to its patterns.
import type { FilePatterns, Finder, FindOptions, UnresolvedPattern } from "../found.js";
import { ParsedFiles } from "../parsed-files.js";
import type { Project } from "../project.js";
import { joinParts, type Range } from "../text/parts.js";
import { ATTRIBUTE_FLAGS, attributeText, attributeUsage } from "./attributes.js";
import { chainsOf } from "./chains/chains.js";
import { aliasedPaths } from "./constants/aliases.js";
import { isUnknown } from "./constants/definitions.js";
import { type Importer, importerOf } from "./constants/modules.js";
import { offerOf } from "./constants/offer.js";
import { possibleRouteTablesOf, routeTablesOf } from "./express.js";
import { ScriptFinder } from "./finder.js";
import { listsOf } from "./lists.js";
import { scriptElementsOf, tagsOf, usedOutside } from "./syntax/markup.js";
import { parseScript, type Syntax } from "./syntax/parse.js";
import { Script, type ScriptSource } from "./syntax/script.js";
import { unreadIn } from "./unread.js";

/** A stretch of a file that is one script. */
interface Block extends Range, Pick<ScriptSource, "isModule" | "isUsedOutside"> {
  readonly syntax: Syntax;
  /** A server fills it in, so it need not parse as it stands. That is only told of where it may hide a pattern. */
  readonly isTemplate?: boolean;
}

const TEMPLATE_TAG = /\{[{%#]|<[%?]/;
/** Where a pattern seems to start, in code that did not parse. */
const PATTERN_START = /\bRegExp\(|(?<=(?:[(,=:[&|?;{!]|=>|\breturn)\s{0,40})\/(?![/*>])/g;
/** The same in markup, where most slashes belong to paths and tags. */
const PATTERN_IN_MARKUP =
  /\bRegExp\(|(?<=\.(?:match|matchAll|replace|replaceAll|search|split)\()\/|(?<=\w\(|, )\/(?=[\w ()]{0,40}[\\^$+|[](?:[^/\n]{0,200})\/[dgimsuvy]{0,8}\)(?!\.test|\.exec))|\/[a-z]{0,8}\.(?:test|exec)\(/g;
/** The attribute, and the forms in which Vue, Alpine and Angular bind it. */
const PATTERN_ATTRIBUTE = /^(?:(?:[vx]-bind)?:)?pattern$|^\[(?:attr\.)?pattern\]$/;
/** What starts an expression inside an attribute's value. */
const SUBSTITUTIONS = { page: new RegExp(`${TEMPLATE_TAG.source}|\\$\\{`), vue: /\{\{/, svelte: /\{/ };

const MAX_PARSED_TEXT = 400_000;
const modules = new ParsedFiles(readModule, MAX_PARSED_TEXT);

/** The finder for files that are one script. */
export function scriptFinder(syntax: Syntax): Finder {
  return (text, options, project) => findInBlocks(text, [{ start: 0, end: text.length, syntax }], options, project);
}

/** The finder for HTML pages, or for the components of Vue and Svelte, whose scripts are modules that the template sees. */
export function markupFinder(kind: "page" | "vue" | "svelte"): Finder {
  return (text, options, project) => {
    const tags = tagsOf(text);
    const elements = scriptElementsOf(text, tags);
    // Svelte reads all the scripts of a component as TypeScript if one says so.
    const syntax = elements.find((element) => element.syntax !== "js")?.syntax ?? "js";
    const blocks = elements.map((element): Block => {
      if (kind === "page") return { ...element, isTemplate: TEMPLATE_TAG.test(text.slice(element.start, element.end)) };
      return { ...element, syntax, isModule: true, isUsedOutside: usedOutside(text, element) };
    });
    const found = findInBlocks(text, blocks, options, project);
    const markup = [...blocks, { start: text.length }].map(({ start }, index) => ({
      start: blocks[index - 1]?.end ?? 0,
      end: start,
    }));
    const unread = search(text, markup, PATTERN_IN_MARKUP, {
      cause: "dynamic",
      detail: "it is in the markup, and only scripts are read",
    });
    const patterns = [...found.patterns];
    // In a component, `<Input>` is not the element.
    for (const { attributes } of tags.filter(({ name }) => (kind === "page" ? name.toLowerCase() : name) === "input")) {
      for (const [name, range] of attributes) {
        if (!PATTERN_ATTRIBUTE.test(name) || range.start === range.end) continue;
        const isFilledIn = name !== "pattern" || SUBSTITUTIONS[kind].test(text.slice(range.start, range.end));
        const value = isFilledIn ? { why: "the template fills it in" } : attributeText(text, range);
        if (isUnknown(value)) unread.push({ ...range, cause: "dynamic", detail: value.why });
        else {
          const source = joinParts(value.parts);
          patterns.push({
            dialect: "js",
            source,
            flags: ATTRIBUTE_FLAGS,
            ...value,
            ...range,
            ...attributeUsage(range),
          });
        }
      }
    }
    return { ...found, patterns: inOrder(patterns), unresolved: inOrder([...found.unresolved, ...unread]) };
  };
}

function findInBlocks(text: string, blocks: readonly Block[], options: FindOptions, project?: Project): FilePatterns {
  const importer = project && importerOf(project, (text, path) => modules.parse(path, text), aliasedPaths);
  const all = blocks.map((block) => findInBlock(text, block, options, importer));
  return {
    patterns: all.flatMap(({ patterns }) => patterns),
    lists: all.flatMap(({ lists }) => lists),
    unresolved: inOrder(all.flatMap(({ unresolved }) => unresolved)),
    chains: options.chains ? all.flatMap(({ chains = [] }) => chains) : undefined,
    offer: all[0]?.offer,
    routeTables: all.flatMap(({ routeTables = [] }) => routeTables),
    possibleRouteTables: all.flatMap(({ possibleRouteTables = [] }) => possibleRouteTables),
    syntaxError: all.find(({ syntaxError }) => syntaxError !== undefined)?.syntaxError,
  };
}

function findInBlock(text: string, block: Block, options: FindOptions, importer?: Importer): FilePatterns {
  const { program, syntaxError, skipped } = parseScript(text, block, block.syntax);
  const finder = new ScriptFinder(
    new Script({ ...block, program, text, path: options.path, syntaxError }),
    options,
    importer,
  );
  const unparsed = search(text, skipped, PATTERN_START, { cause: "unparsed" });
  return {
    patterns: finder.sites.map(({ pattern }) => pattern),
    lists: listsOf(finder, options),
    unresolved: [...finder.unresolved, ...unreadIn(finder.script), ...unparsed],
    chains: options.chains ? chainsOf(finder) : undefined,
    offer: options.offer && syntaxError === undefined ? offerOf(finder.script) : undefined,
    routeTables: routeTablesOf(finder),
    possibleRouteTables: possibleRouteTablesOf(finder),
    syntaxError: block.isTemplate && unparsed.length === 0 ? undefined : syntaxError,
  };
}

/** An imported file. One that does not parse whole may assign to its names where that is not seen. */
function readModule(path: string, written: string): Script | undefined {
  const text = path.endsWith(".json") ? `module.exports = ${written}` : written;
  const syntax = path.endsWith(".tsx") ? "tsx" : /\.[cm]?ts$/.test(path) ? "ts" : "js";
  try {
    const { program, syntaxError } = parseScript(text, { start: 0, end: text.length }, syntax);
    return syntaxError === undefined ? new Script({ program, text, path }) : undefined;
  } catch (error) {
    // It nests too deeply, which is no fault of the file that imports it.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function search(
  text: string,
  ranges: readonly Range[],
  pattern: RegExp,
  why: Omit<UnresolvedPattern, keyof Range>,
): UnresolvedPattern[] {
  return ranges.flatMap(({ start, end }) =>
    Array.from(text.slice(start, end).matchAll(pattern), (found) => ({
      ...why,
      start: start + found.index,
      end: start + found.index + found[0].length,
    })),
  );
}

function inOrder<Item extends Range>(items: Item[]): Item[] {
  return items.sort((a, b) => a.start - b.start);
}
