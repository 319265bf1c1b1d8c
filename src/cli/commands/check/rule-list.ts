import { treeOf } from "../../../dialects/registry.js";
import { GROK } from "../../../files/data/known-files.js";
import { findComment, withoutComments } from "../../../files/data/lines.js";
import type { Format } from "../../../files/formats.js";
import { countUnresolved, type FoundPattern } from "../../../files/found.js";
import { readListed } from "../../../input/list-form.js";
import { readPattern } from "../../../input/pattern.js";
import { type LineWarning, readWritten, splitLines, type WrittenRule, warningsAbout } from "../../../input/rules.js";
import { Language } from "../../../language/language.js";
import { anchoredTree } from "../../../lint/anchoring.js";
import { usesOfFlags } from "../../../lint/uses.js";
import { nodesOf } from "../../../pattern/tree.js";
import { FileError, UsageError } from "../../failure.js";
import { patternText } from "../../files/pattern-text.js";
import { diskProject, projectPath } from "../../files/project.js";
import { detectFormat, type PatternFile, parseFile, readText, syntaxWarning } from "../../files/read.js";
import { resolveEncoding } from "../../input/encodings.js";
import type { Input } from "../../input/input.js";
import { limitsOf } from "../../options.js";
import { counted } from "../../output/layout.js";
import type { CheckOptions } from "./command.js";
import { readLocationTable, warnOfIncludes } from "./locations.js";
import { asksForRoutes, hintAtRoutes, readRouteList, readRouteTable } from "./routes.js";
import { type Anchoring, checkCount, type ListedRule, type Members, placed, type RuleFile } from "./rule-file.js";

interface Contents {
  readonly lists: readonly Members[];
  readonly warnings: readonly string[];
  readonly unparsed?: number;
}

const IF_LINES = "If the list has one pattern a line, give --format lines.";
const DATA_FORMATS: readonly Format[] = ["json", "json5", "yaml", "toml"];

/** Reads the lists of a file of any format. `path` is absent for standard input. */
export async function readRuleFile(
  input: Input,
  { path, directory }: { path?: string; directory: string },
  options: CheckOptions,
): Promise<RuleFile> {
  const { name } = input;
  const text = await readText(input);
  const format = options.format ?? detectFormat(name, text, IF_LINES);
  const { lists, warnings, unparsed } =
    format === "lines" ? readLines(name, text, options) : readLists(await parse(name, text, format), options);
  const rules = lists.flatMap((members, list) => members.map((rule) => ({ ...rule, list })));
  const more = options.lexer === "longest" ? placed(name, findLaziness(rules, options)) : [];
  if (rules.length === 0) more.push(`${name}: there are no rules`);
  return { name, format, rules, unparsed, warnings: [...warnings, ...more] };

  function parse(name: string, text: string, format: Format): Promise<PatternFile> {
    const settings = {
      path: path && projectPath(path, directory),
      field: options.field,
      dialect: options.dialect?.find((each) => each !== "smt"),
      literals: asksForRoutes(options) || options.dialect?.[1] ? false : options.literals,
      stringLists: /(?:)/,
      objectLists: options.lexer !== undefined,
    };
    return parseFile(name, text, format, settings, diskProject(resolveEncoding(options.encoding))).catch((error) => {
      throw error instanceof FileError ? new FileError(`${error.message}\n${IF_LINES}`) : error;
    });
  }
}

function readLines(name: string, text: string, options: CheckOptions): Contents {
  const areRoutes = asksForRoutes(options);
  const { written, warnings } = splitLines(options.comments || areRoutes ? withoutComments(text) : text);
  checkCount(name, written.length);
  if (areRoutes) {
    const rules = readRouteList(written, options);
    return { lists: [rules], warnings: placed(name, warningsAbout(rules)) };
  }
  const grok = options.dialect ? undefined : written.find((rule) => GROK.mark.test(rule.text));
  if (grok)
    warnings.push({
      line: grok.line,
      message: "this looks like grok, an engine that reglang lacks, so the results may not hold",
    });
  const comment = findComment(written);
  if (comment)
    warnings.push({ line: comment.line, message: "the line is read as a rule; if it is a comment, give --comments" });
  const list = readWritten(written, settingsOf(options), dialectsOf(written, options));
  const hints = options.lexer ? [] : hintAtRoutes(written);
  return { lists: [list.rules], warnings: placed(name, [...warnings, ...list.warnings, ...hints]) };
}

const UNSEEN_ROUTER = "of a router that is made elsewhere; if it is Express, give --router express4 or express5";

/** The tables to check, and how many routes are left out, since only the user can say what kind of router takes them. */
function routeTablesOf({ routeTables = [], possibleRouteTables = [] }: PatternFile, { router }: CheckOptions) {
  const known = new Set(routeTables.flatMap(({ routes }) => routes.map(({ start }) => start)));
  const others = possibleRouteTables.filter(({ routes }) => !known.has(routes[0].start));
  if (router?.startsWith("express")) return { tables: [...routeTables, ...others], unread: 0 };
  return { tables: routeTables, unread: others.flatMap(({ routes }) => routes).length };
}

function readLists(file: PatternFile, options: CheckOptions): Contents {
  const { name, patterns, lines, locationTables = [] } = file;
  if (locationTables.length > 0) {
    checkCount(name, locationTables.flatMap(({ locations }) => locations).length);
    const lists = locationTables.map((table) => readLocationTable(table, lines, options));
    const warnings = locationTables.flatMap((table) => warnOfIncludes(table, lines));
    return { lists, warnings: placed(name, [...warnings, ...warningsAbout(lists.flat())]) };
  }
  const { tables, unread } = routeTablesOf(file, options);
  const unknownPaths = tables.flatMap((table) => table.unresolved);
  if (file.foreign)
    throw new FileError(`${name}: this is ${file.foreign.kind}, and reglang lacks ${file.foreign.engine}`);
  if (patterns.length + countUnresolved(file, "dynamic") + tables.length === 0) {
    if (unread > 0) throw new FileError(`${name}: it has ${counted(unread, "route")} ${UNSEEN_ROUTER}`);
    refuseUnlessEmpty(file);
  }
  const isUnknownPath = new Set(unknownPaths.map(({ start }) => start));
  const dynamic = file.unresolved.filter(({ cause, start }) => cause === "dynamic" && !isUnknownPath.has(start));
  const passedOver = [
    [dynamic.length, "pattern", "built at run time"],
    [unknownPaths.length, "route", "built at run time"],
    [unread, "route", UNSEEN_ROUTER],
    [countUnresolved(file, "too long"), "pattern", "whose text is too long"],
    [countUnresolved(file, "engine"), "pattern", "for an engine that reglang lacks"],
  ] as const;
  const warnings = [
    syntaxWarning(file) ?? [],
    passedOver.flatMap(([count, noun, why]) =>
      count > 0 ? `${name}: passed over ${counted(count, noun)} ${why}` : [],
    ),
  ].flat();

  const routed = tables.filter(({ routes }) => routes.length > 0);
  const isRoute = new Set(routed.flatMap(({ routes }) => routes.map(({ start }) => start)));
  const ordered = file.lists.filter((list) => !list.some(({ start }) => isRoute.has(start)));
  const hasLists = ordered.length + routed.length > 0;
  if (!hasLists && patterns.length > 1)
    warnings.push(`${name}: no patterns are in an ordered list, so each is checked alone`);
  // Alone, a pattern that is tried at some place can win just if a search finds it.
  const alone = (pattern: FoundPattern): FoundPattern[] => [
    pattern.uses[0] === "sticky" ? { ...pattern, uses: ["first"] } : pattern,
  ];
  const patternLists = hasLists ? ordered : patterns.map(alone);
  checkCount(name, patternLists.flat().length + isRoute.size);

  const onLines: LineWarning[] = [];
  const readList = (members: readonly FoundPattern[]): Members => {
    const bare = members.flatMap(({ bareText: text, start }) =>
      text === undefined ? [] : { text, line: lines.lineAt(start) },
    );
    if (bare.length === members.length && asksForRoutes(options)) return readRouteList(bare, options);
    const dialects = bare.length === members.length ? dialectsOf(bare, options) : undefined;
    if (dialects) return readWritten(bare, settingsOf(options), dialects).rules;
    if (!options.lexer) onLines.push(...hintAtRoutes(bare));
    return members.map((pattern) => {
      const line = lines.lineAt(pattern.start);
      for (const message of pattern.warnings ?? []) onLines.push({ line, message: `the rule ${message}` });
      return { ...readFound(pattern, options), line };
    });
  };
  const lists = [...patternLists.map(readList), ...routed.map((table) => readRouteTable(table, lines, options))];
  return {
    lists,
    unparsed: countUnresolved(file, "unparsed"),
    warnings: [...warnings, ...placed(name, [...onLines, ...warningsAbout(lists.flat())])],
  };
}

/** The dialect of each rule, if the user has given one for each. */
function dialectsOf(written: readonly WrittenRule[], options: CheckOptions) {
  const { dialect: dialects = [] } = options;
  if (dialects.length > 1 && dialects.length !== written.length) {
    const given = `${dialects.length} times for ${counted(written.length, "pattern")}`;
    throw new UsageError(`--dialect is given ${given}; give it once, or once for each pattern`);
  }
  return dialects.length > 1 ? dialects : undefined;
}

function refuseUnlessEmpty(file: PatternFile): void {
  if (/^\s*(?:\[\s*\]\s*)?$/.test(file.lines.text)) return;
  const reason = syntaxWarning(file) ?? `${file.name}: no list of patterns was found`;
  const advice = "If objects have their patterns under another key than regex, regexp or pattern, give --field.";
  throw new FileError([reason, ...(DATA_FORMATS.includes(file.format) ? [advice] : []), IF_LINES].join("\n"));
}

/** A bare value of a data file is read as a line is. Any other pattern has its dialect and flags from its file. */
function readFound(pattern: FoundPattern, options: CheckOptions): Omit<ListedRule, "line" | "list"> {
  const { dialect, source, flags, bareText } = pattern;
  if (bareText !== undefined) return readListed(bareText, { areLiterals: false }, settingsOf(options));
  const anchoring = anchoringOf(pattern, options);
  const settings = { ...settingsOf(options), dialect, flags, whole: options.whole || anchoring === "whole" };
  const reading = { ...readPattern(source, settings), text: patternText(pattern), anchoring };
  if (anchoring !== "start" || !(reading.outcome instanceof Language)) return reading;
  const tree = anchoredTree(treeOf(pattern, settings), "start");
  return { ...reading, outcome: Language.ofTree(tree, false) };
}

/** A use that the pattern's own flags ask for is a part of the pattern already. */
function anchoringOf({ flags, uses: [use] }: FoundPattern, { whole, lexer }: CheckOptions): Anchoring | undefined {
  return whole || lexer || use === "first" || use === "all" || use === usesOfFlags(flags)[0] ? undefined : use;
}

function settingsOf(options: CheckOptions) {
  const { dialect, whole, nestLimit, literals } = options;
  return { ...limitsOf(options), dialect: dialect?.[0], whole, nestLimit, literals };
}

/** A longest-match lexer is judged by the strings that each rule can match, on which laziness has no bearing. */
function findLaziness(rules: readonly ListedRule[], options: CheckOptions): LineWarning[] {
  const message =
    "the rule has a lazy repeat, and is judged as if that were greedy. That is what flex does, which has no lazy repeats. " +
    "ANTLR ends such a token as early as it can, so there this rule may not shadow what it does here";
  return rules.flatMap(({ dialect, source, flags, outcome, line }) => {
    if (dialect === "smt" || !(outcome instanceof Language)) return [];
    const nodes = nodesOf(treeOf({ dialect, source, flags }, settingsOf(options)).written);
    return nodes.some((node) => node.kind === "repeat" && node.greed === "lazy" && node.min !== node.max)
      ? { line, message }
      : [];
  });
}
