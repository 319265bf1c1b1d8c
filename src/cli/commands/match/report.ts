import { endsOf } from "../../../core/abbreviation.js";
import { escapeInvisible } from "../../../core/display.js";
import type { Match } from "../../../matches/execution/match-finder.js";
import { table } from "../../output/layout.js";
import { showString } from "../../output/strings.js";
import type { Terminal } from "../../output/terminal.js";

/** A text that is searched as one, and the line on which it starts. */
export interface Passage {
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

/** A stretch of a passage, in UTF-16 code units. A group that took no part has `null` for all three. */
interface Stretch {
  readonly value: string | null;
  readonly start: number | null;
  readonly end: number | null;
}

/** One match: what `--json` prints, and the text around it on its lines. */
export interface MatchReport {
  readonly data: Stretch & {
    readonly file: string;
    readonly line: number;
    readonly column: number;
    readonly groups: readonly (Stretch & { readonly number: number; readonly name?: string })[];
  };
  readonly before: string;
  readonly after: string;
}

/** How many code units are shown on each side of a match, and of the match itself. */
const CONTEXT = 30;
const MAX_SHOWN_MATCH = 80;

/** The reports of a passage's matches, which are in order. */
export function* reportsOf(
  { file, line: first, text }: Passage,
  matches: readonly Match[],
  names: ReadonlyMap<number, string>,
): Generator<MatchReport> {
  const stretchOf = (place: Match[number]): Stretch =>
    place ? { value: text.slice(...place), start: place[0], end: place[1] } : { value: null, start: null, end: null };
  let [line, lineStart, lineEnd] = [first, 0, text.indexOf("\n")];
  for (const [whole, ...places] of matches) {
    const [start, end] = whole as readonly [number, number];
    for (; lineEnd >= 0 && lineEnd < start; lineEnd = text.indexOf("\n", lineStart))
      [line, lineStart] = [line + 1, lineEnd + 1];
    const groups = places.map((place, at) => ({ number: at + 1, name: names.get(at + 1), ...stretchOf(place) }));
    const [after] = text.slice(end, end + CONTEXT + 1).split(/\r?\n/);
    yield {
      data: { file, line, column: start - lineStart + 1, ...stretchOf(whole), groups },
      before:
        start - lineStart > CONTEXT
          ? `…${text.slice(start - CONTEXT, start).replace(/^[\udc00-\udfff]/, "")}`
          : text.slice(lineStart, start),
      after: after.length > CONTEXT ? `${after.slice(0, CONTEXT).replace(/[\ud800-\udbff]$/, "")}…` : after,
    };
  }
}

/** The match in its line, and under it the value of the match and of each group. */
export function drawMatch({ data, before, after }: MatchReport, namesFile: boolean, terminal: Terminal): string {
  const { file, line, column, value, groups } = data;
  const shown = (text: string | null): string =>
    text === null ? terminal.style("dim", "unset") : terminal.style("green", showString(text));
  const matched = terminal.style(
    "bold",
    terminal.style("red", escapeInvisible(endsOf(value ?? "", MAX_SHOWN_MATCH).join("…"))),
  );
  const place = terminal.style("dim", `${namesFile ? `${file}:` : ""}${line}:${column}:`);
  const rows = groups.map((group) => [
    escapeInvisible(`${group.number} ${group.name ?? ""}`.trim()),
    shown(group.value),
  ]);
  const lines = table([["match", shown(value)], ...rows]).map((row) => `  ${row}\n`);
  return `${place} ${escapeInvisible(before)}${matched}${escapeInvisible(after)}\n${lines.join("")}`;
}
