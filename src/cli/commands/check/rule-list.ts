import { LimitError } from "../../../core/errors.js";
import { findComment, withoutComments } from "../../../files/data/lines.js";
import type { Format } from "../../../files/formats.js";
import { countUnresolved, type FoundPattern } from "../../../files/found.js";
import { type Reading, readPattern } from "../../../input/pattern.js";
import { type LineWarning, type Rule, splitLines, warningsAbout } from "../../../input/rules.js";
import { Language } from "../../../language/language.js";
import { forSearch, type Use } from "../../../lint/uses.js";
import { FileError, withFlagNames } from "../../failure.js";
import { patternText } from "../../files/pattern-text.js";
import { detectFormat, parseFile, readText, syntaxWarning } from "../../files/read.js";
import type { Input } from "../../input/input.js";
import { limitsOf } from "../../options.js";
import { counted } from "../../output/layout.js";
import { readPatterns } from "../../patterns.js";
import type { CheckOptions } from "./command.js";

/** A rule, and the number of its list, from 0. */
export interface ListedRule extends Rule {
  readonly list: number;
  /** How the file anchors it, where the user has not said. A `sticky` one is tried at a given place, as by a lexer. */
  readonly anchoring?: Anchoring;
}

/** The uses that are not a search. */
export type Anchoring = Exclude<Use, "first" | "all">;

/** The rules of a file, one list after another. */
export interface RuleFile {
  /** What messages call the file. */
  readonly name: string;
  readonly format: Format;
  readonly rules: readonly ListedRule[];
  readonly warnings: readonly string[];
  /** How many patterns stand where source code could not be parsed. */
  readonly unparsed?: number;
}

type Contents = Omit<RuleFile, "name" | "format">;

/** Every rule is held in memory, parsed. */
const MAX_RULES = 20_000;

const SEARCH: readonly Use[] = ["first"];

const IF_LINES = "If the list has one pattern a line, give --format lines.";

/** Reads the lists of a file of any format. */
export async function readRuleFile(input: Input, options: CheckOptions): Promise<RuleFile> {
  const { name } = input;
  const text = await readText(input);
  const format = options.format ?? detectFormat(name, text, IF_LINES);
  const { rules, warnings, unparsed } = await (format === "lines"
    ? readLines(name, text, options)
    : readLists(name, text, format, options));
  return {
    name,
    format,
    rules,
    unparsed,
    warnings: rules.length > 0 ? warnings : [...warnings, `${name}: there are no rules`],
  };
}

function readLines(name: string, text: string, options: CheckOptions): Contents {
  const { written, warnings } = splitLines(options.comments ? withoutComments(text) : text);
  checkCount(name, written.length);
  const comment = findComment(written);
  if (comment)
    warnings.push({ line: comment.line, message: "the line is read as a rule; if it is a comment, give --comments" });
  const texts = written.map((rule) => rule.text);
  const rules = readPatterns(texts, options).map((reading, index) => ({
    ...reading,
    line: written[index].line,
    list: 0,
  }));
  return { rules, warnings: placed(name, [...warnings, ...warningsAbout(rules, options.dialect === undefined)]) };
}

async function readLists(name: string, text: string, format: Format, options: CheckOptions): Promise<Contents> {
  const dialect = options.dialect?.find((each) => each !== "smt");
  const findOptions = { field: options.field, dialect, stringLists: /(?:)/, objectLists: options.lexer !== undefined };
  const file = await parseFile(name, text, format, findOptions).catch((error) => {
    throw error instanceof FileError ? new FileError(`${error.message}\n${IF_LINES}`) : error;
  });
  const { patterns, lines } = file;
  const [dynamic, unparsed] = [countUnresolved(file, "dynamic"), countUnresolved(file, "unparsed")];
  const warnings = [syntaxWarning(file) ?? []].flat();
  if (patterns.length + dynamic === 0 && !/^\s*(?:\[\s*\]\s*)?$/.test(text)) {
    const advice = "If objects have their patterns under another key than regex, regexp or pattern, give --field.";
    const isData = ["json", "yaml", "toml"].includes(format);
    const reason = warnings[0] ?? `${name}: no list of patterns was found`;
    throw new FileError([reason, ...(isData ? [advice] : []), IF_LINES].join("\n"));
  }
  if (dynamic > 0) warnings.push(`${name}: passed over ${counted(dynamic, "pattern")} built at run time`);
  if (file.lists.length === 0 && patterns.length > 1)
    warnings.push(`${name}: no patterns are in an ordered list, so each is checked alone`);
  // Alone, a pattern that is tried at some place can win just if a search finds it.
  const alone = (pattern: FoundPattern) => [pattern.uses[0] === "sticky" ? { ...pattern, uses: SEARCH } : pattern];
  const lists = file.lists.length > 0 ? file.lists : patterns.map(alone);
  checkCount(name, lists.flat().length);
  const rules = lists.map((members, list) =>
    readingsOf(members, options).map((reading, index) => ({
      ...reading,
      line: lines.lineAt(members[index].start),
      list,
    })),
  );
  const onRules = rules.flatMap((members) => warningsAbout(members, options.dialect === undefined));
  return { rules: rules.flat(), unparsed, warnings: [...warnings, ...placed(name, onRules)] };
}

/** A value of a data file is read as an operand is. Any other pattern has its dialect and flags from its file. */
function readingsOf(patterns: readonly FoundPattern[], options: CheckOptions): Omit<ListedRule, "line" | "list">[] {
  const bareTexts = patterns.flatMap(({ bareText }) => bareText ?? []);
  const bare = readPatterns(bareTexts, options).reverse();
  return patterns.map((pattern) => {
    const { dialect, source, flags, bareText } = pattern;
    if (bareText !== undefined) return bare.pop() as Reading;
    const anchoring = anchoringOf(pattern, options);
    const whole = options.whole || anchoring === "whole";
    const settings = { ...limitsOf(options), dialect, flags, whole, nestLimit: options.nestLimit };
    const reading = { ...readPattern(source, settings), text: patternText(pattern), anchoring };
    // An error is that of the text as it is written.
    if (anchoring !== "start" || !(reading.outcome instanceof Language)) return reading;
    return { ...reading, outcome: readPattern(forSearch(pattern, "start").source, settings).outcome };
  });
}

/** A JavaScript pattern's flags anchor it by themselves. */
function anchoringOf({ dialect, uses: [use] }: FoundPattern, { whole, lexer }: CheckOptions): Anchoring | undefined {
  return whole || lexer || dialect === "js" || use === "first" || use === "all" ? undefined : use;
}

function checkCount(name: string, count: number): void {
  if (count <= MAX_RULES) return;
  throw new LimitError(`${name}: the file has more than the limit of ${MAX_RULES} rules`, "listRules", MAX_RULES);
}

function placed(name: string, warnings: readonly LineWarning[]): string[] {
  return warnings.map(({ line, message }) => `${name}:${line}: ${withFlagNames(message)}`);
}
