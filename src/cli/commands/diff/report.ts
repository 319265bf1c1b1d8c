import { relative } from "node:path";
import { showPattern } from "../../../core/abbreviation.js";
import { escapeInvisible } from "../../../core/display.js";
import type { FoundPattern, UnresolvedPattern } from "../../../files/found.js";
import type { Range } from "../../../files/text/parts.js";
import type { Outcome } from "../../../service/outcome.js";
import { forTerminal } from "../../failure.js";
import { patternText } from "../../files/pattern-text.js";
import type { Style, Terminal } from "../../output/terminal.js";
import { type Change, differs } from "./change.js";
import { excerptsOf } from "./excerpts.js";
import type { ReadVersion } from "./read.js";
import { type Code, statementsOf } from "./statements.js";

/** What an edit can come to, in the order of the summary. */
export const CONCLUSIONS = [
  "different",
  "the same but for groups that nothing reads",
  "the same on its own",
  "the same",
  "invalid",
  "undecided",
] as const;

/** One of those. */
export type Conclusion = (typeof CONCLUSIONS)[number];

/** What an edit comes to. */
export function conclusionOf(change: Change): Conclusion {
  const { onlyUnreadGroups, escapes, error } = change;
  if (differs(change)) return onlyUnreadGroups && !error ? "the same but for groups that nothing reads" : "different";
  if (error) return error.name === "PatternError" ? "invalid" : "undecided";
  return escapes === undefined ? "the same" : "the same on its own";
}

/** One item of the report: a pattern's versions, and sentences about them. */
interface Block {
  readonly label: string;
  readonly style: Style;
  readonly before?: string;
  readonly after?: string;
  readonly statements?: readonly string[];
}

const MAX_SHOWN = 160;

/** The words of `reglang diff`, for people. Each item is lines that end with a blank one. */
export class Report {
  /** In Markdown, all of the user's text is inside code spans, where nothing is markup. */
  readonly code: Code;
  readonly #isMarkdown: boolean;
  readonly #terminal: Terminal;

  constructor(format: "text" | "markdown", terminal: Terminal) {
    this.#isMarkdown = format === "markdown";
    this.code = this.#isMarkdown ? codeSpan : (text) => text;
    this.#terminal = terminal;
  }

  /** An edited pattern or chain. `origin` is the file that it came from, if that is another. */
  changed(file: ReadVersion, place: Range, change: Change, origin?: ReadVersion): string[] {
    const label = conclusionOf(change);
    const style = label.startsWith("the same") ? "green" : label === "undecided" ? "yellow" : "red";
    const [before, after] = excerptsOf(change.before, change.after);
    const named = (path: string) => this.code(escapeInvisible(path));
    const statements = [
      ...(origin ? [`It was in ${named(origin.path)}.`] : []),
      ...(file.changedImports ?? []).map(
        (place) =>
          `Its file is as it was, and imports from ${named(relative(this.#terminal.host.directory, place))}, which changed.`,
      ),
      ...statementsOf(change, this.code),
    ];
    return this.#lines(file, place, { label, style, before, after, statements });
  }

  /** A new pattern, with what `lint` says of it in the outcome for its file. */
  added(file: ReadVersion, pattern: FoundPattern, { findings, open, doubts }: Outcome): string[] {
    const own = <Item extends { pattern: FoundPattern }>(items: readonly Item[]) =>
      items.filter((item) => item.pattern === pattern);
    const statements = [
      ...own(findings).map(({ finding }) => `${finding.rule}: ${this.code(finding.message)}`),
      ...new Set(own(findings).flatMap(({ notes }) => notes.map(this.code))),
      ...own(open).map(
        ({ error }) => `It could not be linted: ${this.code(forTerminal(error).message.split("\n")[0])}.`,
      ),
      ...own(doubts).map(({ message }) => `It ${this.code(message)}.`),
    ];
    const after = showPattern(patternText(pattern), MAX_SHOWN);
    return this.#lines(file, pattern, {
      label: "added",
      style: statements.length > 0 ? "red" : "green",
      after,
      statements,
    });
  }

  /** A pattern that is gone, at its place in the old version. */
  removed(file: ReadVersion, pattern: FoundPattern): string[] {
    const before = showPattern(patternText(pattern), MAX_SHOWN);
    return this.#lines(file, pattern, { label: "removed", style: "yellow", before });
  }

  /** A new or edited pattern that cannot be judged. */
  unresolved(file: ReadVersion, pattern: UnresolvedPattern): string[] {
    const { start, end, cause, detail } = pattern;
    const after = showPattern(file.lines.text.slice(start, end).replace(/\n\s*/g, " "), MAX_SHOWN);
    const advice = file.foreign ? " To read it as another dialect, give --field and --dialect." : "";
    const unknown = cause === "too long" ? "Its text is too long." : "It is built at run time.";
    const reason = cause === "engine" ? `It is for ${detail}, which reglang lacks.${advice}` : unknown;
    return this.#lines(file, pattern, { label: "not compared", style: "yellow", after, statements: [reason] });
  }

  #lines(
    { name, lines }: ReadVersion,
    { start }: Range,
    { label, style, before, after, statements = [] }: Block,
  ): string[] {
    const place = `${name}:${lines.lineAt(start)}`;
    const [heading, indent, ...marks] = this.#isMarkdown
      ? [`#### ${codeSpan(place)}: ${label}\n`, "- ", "Before:", "After:"]
      : [`${this.#terminal.style("bold", `${place}:`)} ${this.#terminal.style(style, label)}`, "  ", "-", "+"];
    const versions = [before, after].flatMap((text, at) =>
      text === undefined ? [] : `${marks[at]} ${this.code(text)}`,
    );
    return [heading, ...[...versions, ...statements].map((line) => indent + line), ""];
  }
}

/** The fence is longer than any run of backticks inside, and the spaces keep one at an end from joining it. */
function codeSpan(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const fence = "`".repeat(longest + 1);
  return /^[` ]|[` ]$|^$/.test(text) ? `${fence} ${text} ${fence}` : fence + text + fence;
}
