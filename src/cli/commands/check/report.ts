import { groupBy } from "../../../files/group.js";
import { titleOf } from "../../../input/pattern.js";
import { ROUTE_SYNTAXES } from "../../../routes/read.js";
import { counted, table } from "../../output/layout.js";
import { showPattern, witnessCells } from "../../output/strings.js";
import type { Style, Terminal } from "../../output/terminal.js";
import type { CheckOptions } from "./command.js";
import type { Pair, RuleJudgement } from "./findings.js";
import type { Anchoring, ListedRule, RuleFile } from "./rule-file.js";

const MAX_LISTED_LINES = 5;

const ANCHORINGS: Readonly<Record<Anchoring, string>> = {
  whole: "whole string",
  start: "at the start",
  sticky: "first-match lexer",
};

/** The words of `reglang check`, for people. Each finding is a block of lines that ends with a blank one. */
export class Report {
  readonly #file: RuleFile;
  readonly #terminal: Terminal;

  constructor(file: RuleFile, terminal: Terminal) {
    this.#file = file;
    this.#terminal = terminal;
  }

  /** What is wrong with a rule, if anything. */
  verdict(index: number, { status, shadowedBy = [], asciiShadowedBy, example = "", error }: RuleJudgement): string[] {
    if (asciiShadowedBy !== undefined) {
      return [
        this.#heading(index, "yellow", "wins only outside ASCII"),
        ...this.#takers(index, "All the ASCII text that it matches", asciiShadowedBy),
        ...table([["It wins on", ...witnessCells(example, this.#terminal)]], "  "),
        "",
      ];
    }
    if (status === "reachable") return [];
    const heading = this.#heading(index, status === "undecided" ? "yellow" : "red", status);
    if (error !== undefined) return [heading, ...error.message.split("\n").map((line) => `  ${line}`), ""];
    if (status === "undecided")
      return [
        heading,
        "  A limit was reached, or a backreference left it open. To raise the limits, give --timeout or --max-states.",
        "",
      ];
    const nothing = this.#file.rules[index].location ? "no path that can get to it" : "no string";
    if (status === "empty") return [heading, `  It matches ${nothing}.`, ""];
    return [heading, ...this.#takers(index, "All that it matches", shadowedBy), ""];
  }

  /**
   * The overlaps, each under whichever of its two rules has more of them. So the keywords of a lexer come out as one
   * list under the rule for identifiers, on whichever side of it they stand.
   */
  overlaps(pairs: readonly Pair[]): string[] {
    const counts = this.#file.rules.map(() => 0);
    for (const { left, right } of pairs) for (const index of [left, right]) counts[index]++;
    const groups = this.#file.rules.map((): Pair[] => []);
    for (const pair of pairs) groups[counts[pair.left] > counts[pair.right] ? pair.left : pair.right].push(pair);
    return groups.flatMap((group, index) => (group.length === 0 ? [] : this.#group(index, group)));
  }

  /** How the list was read, and how many findings there are of each kind. */
  summary(
    verdicts: readonly RuleJudgement[],
    pairs: readonly Pair[] | undefined,
    { whole, lexer, router }: CheckOptions,
  ): string[] {
    const { name, format, rules, unparsed } = this.#file;
    const findings = (["shadowed", "empty", "invalid", "undecided"] as const).flatMap((status) => {
      const { length } = verdicts.filter((verdict) => verdict.status === status);
      return length === 0 ? [] : [`${length} ${status}`];
    });
    if (findings.length === 0) findings.push("every rule can win");
    const outsideAscii = verdicts.filter((verdict) => verdict.asciiShadowedBy).length;
    if (outsideAscii > 0) findings.push(`${outsideAscii} winning only outside ASCII`);
    if (pairs !== undefined) {
      const undecided = pairs.filter((pair) => pair.error).length;
      findings.push(counted(pairs.length - undecided, "overlap"));
      if (undecided > 0) findings.push(counted(undecided, "undecided pair"));
    }
    const lists = rules[rules.length - 1].list + 1;
    const several = lists === rules.length ? ", each alone" : ` in ${lists} lists`;
    const where = lists > 1 ? several : format === "json" ? " in a JSON array" : "";
    const amount = counted(rules.length, "rule") + where;
    const anchorings = Object.entries(ANCHORINGS).flatMap(([anchoring, words]) => {
      const { length } = rules.filter((rule) => rule.anchoring === anchoring);
      return length === 0 ? [] : length === rules.length ? words : `${words} (${length})`;
    });
    const manner = [
      `read as ${this.#dialects()}`,
      whole && ANCHORINGS.whole,
      lexer && `${lexer}-match lexer`,
      ...anchorings,
    ]
      .filter(Boolean)
      .join(", ");
    const unread = verdicts.filter((verdict) => verdict.error).map((verdict) => verdict.line);
    return [
      `${name}: ${amount}, ${manner}: ${this.#terminal.style("bold", findings.join(", "))}.`,
      ...assumptionsAbout(rules, router),
      ...(unread.length > 0 ? [`The other rules were checked without ${listLines(unread)}.`] : []),
      ...(unparsed
        ? [`They were checked without ${counted(unparsed, "pattern")} in code that could not be parsed.`]
        : []),
    ];
  }

  /** In a lexer that takes the longest match, a later rule may win too. */
  #takers(index: number, strings: string, others: readonly number[]): string[] {
    const kind = others.every((other) => other < index) ? "earlier rule" : "rule";
    const takers = others.length === 1 ? `this ${kind}` : `these ${kind}s together`;
    const rows = others.map((other) => this.#ruleCells(other));
    return [`  ${strings} is taken by ${takers}:`, ...table(rows, "    ")];
  }

  #group(index: number, pairs: readonly Pair[]): string[] {
    const section = (members: readonly Pair[], title: (count: number) => string): string[] => {
      const rows = members.map(({ left, right, example, error }) => [
        ...this.#ruleCells(left === index ? right : left),
        ...(example === undefined ? [error?.message ?? ""] : witnessCells(example, this.#terminal)),
      ]);
      return rows.length === 0 ? [] : [`  ${title(rows.length)}:`, ...table(rows, "    ")];
    };
    const shared = pairs.filter((pair) => !pair.error);
    const earlier = shared.filter((pair) => pair.right === index);
    const later = shared.filter((pair) => pair.left === index);
    const undecided = pairs.filter((pair) => pair.error);
    return [
      this.#heading(index, "yellow", shared.length > 0 ? "overlap" : "undecided"),
      ...section(earlier, (count) => `It loses to ${counted(count, "earlier rule")}, on strings such as`),
      ...section(later, (count) => `It wins over ${counted(count, "later rule")}, on strings such as`),
      ...section(undecided, (count) => `It may or may not overlap ${counted(count, "rule")}`),
      "",
    ];
  }

  #heading(index: number, style: Style, label: string): string {
    const { line, text } = this.#file.rules[index];
    const place = this.#terminal.style("bold", `${this.#file.name}:${line}:`);
    return `${place} ${this.#terminal.style(style, `${label}:`)} ${showPattern(text)}`;
  }

  #ruleCells(index: number): string[] {
    const { line, text } = this.#file.rules[index];
    return [`line ${line}`, showPattern(text)];
  }

  /** The dialect of most rules, and the lines of any others, which may well be mistakes. */
  #dialects(): string {
    const groups = groupBy(this.#file.rules, readingOf);
    const [[usual], ...others] = [...groups].sort(([, a], [, b]) => b.length - a.length);
    const exceptions = others.map(([name, rules]) => `(${listLines(rules.map(({ line }) => line))} as ${name})`);
    return [usual, ...exceptions].join(" ");
  }
}

/** What a rule was read as. A regular expression in a router's own table is read as that router reads it. */
function readingOf({ dialect, route, location }: ListedRule): string {
  if (location) return "locations of nginx";
  const isPattern = route === undefined || (route.syntax === "generic" && typeof route.path !== "string");
  return isPattern ? titleOf(dialect) : ROUTE_SYNTAXES[route.syntax].title;
}

/** What the verdicts on routes take for granted. */
function assumptionsAbout(rules: readonly ListedRule[], named: CheckOptions["router"]): string[] {
  const has = (router: string) => rules.some(({ route }) => route?.router === router);
  return [
    has("generic") && "Case and a trailing slash were taken to count. For Express's rules, give --router.",
    has("express") && "A handler was taken to end its request, unless it is seen to call next().",
    has("express") && !named && "The version of Express was assumed from the paths. To name it, give --router.",
  ].filter((line) => typeof line === "string");
}

function listLines(lines: readonly number[]): string {
  const more = lines.length > MAX_LISTED_LINES ? ` and ${lines.length - MAX_LISTED_LINES} more` : "";
  return `${lines.length === 1 ? "line" : "lines"} ${lines.slice(0, MAX_LISTED_LINES).join(", ")}${more}`;
}
