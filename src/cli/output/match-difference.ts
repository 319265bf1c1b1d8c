import { endsOf } from "../../core/abbreviation.js";
import { displayWidth, quote } from "../../core/display.js";
import type { MatchDifference } from "../../matches/comparison/compare.js";
import type { Match } from "../../matches/execution/match-finder.js";
import { counted } from "./layout.js";
import { witnessCells } from "./strings.js";
import type { Terminal } from "./terminal.js";

type Place = Match[number];

/** A line under the text: a match or a group, and whether the other pattern has it elsewhere. */
interface Mark {
  readonly label: string;
  readonly place: Place;
  readonly differs: boolean;
}

/** The most code units that are shown between two edges of marks. */
const MAX_PIECE_LENGTH = 32;
/** Of more groups than this, only those that differ are shown, and no more than this. */
const MAX_GROUPS = 6;

/**
 * The text on which two patterns differ, once under each name, with carets below each match and group. Of many matches,
 * the first that differs is shown, with one on either side.
 */
export function drawDifference(
  difference: MatchDifference,
  names: readonly [string, string],
  terminal: Terminal,
): string[] {
  const { text, left, right } = difference;
  const focus = firstDifferingMatch(difference);
  const sides = [marksOf(left, right, focus), marksOf(right, left, focus)];
  const ruler = new Ruler(
    text,
    sides.flat().flatMap(({ place }) => place ?? []),
  );
  const nameWidth = Math.max(...names.map(displayWidth));
  const labelWidth = Math.max(...sides.flat().map(({ label }) => label.length));
  const margin = " ".repeat(nameWidth + '  "'.length);
  const [, remarks] = witnessCells(text, terminal);

  return sides.flatMap((marks, side) => {
    const name = terminal.style("bold", names[side]) + " ".repeat(nameWidth - displayWidth(names[side]));
    const lines = marks.map(({ label, place, differs }) => {
      const line = `${ruler.underline(place)}  ${differs ? `${label.padEnd(labelWidth)}  ← differs` : label}`;
      return margin + terminal.style(differs ? "red" : "green", line);
    });
    return [`${name}  "${ruler.text}"${side === 0 && remarks !== "" ? `  ${remarks}` : ""}`, ...lines];
  });
}

function isSamePlace(a: Place, b: Place): boolean {
  return a?.[0] === b?.[0] && a?.[1] === b?.[1];
}

function firstDifferingMatch({ relation, left, right }: MatchDifference): number {
  const agree = (a: Match, b: Match | undefined) =>
    relation === "spansDiffer"
      ? isSamePlace(a[0], b?.[0])
      : a.length === b?.length && a.every((place, group) => isSamePlace(place, b[group]));
  const index = left.findIndex((match, at) => !agree(match, right[at]));
  return index < 0 ? left.length : index;
}

function marksOf(own: readonly Match[], other: readonly Match[], focus: number): Mark[] {
  if (own.length === 0) return [{ label: "no match", place: undefined, differs: true }];
  const isOfMany = Math.max(own.length, other.length) > 1;
  const from = Math.max(focus - 1, 0);
  const marks = own.slice(from, focus + 2).flatMap((match, offset) => {
    const index = from + offset;
    const [place] = match;
    const label = `match${isOfMany ? ` ${index + 1}` : ""} ${describePlace(place)}`;
    const differs = !other.some(([whole]) => isSamePlace(whole, place));
    return [{ label, place, differs }, ...(index === focus ? groupMarksOf(match, other[index]) : [])];
  });
  if (own.length <= focus) marks.push({ label: `no match ${own.length + 1}`, place: undefined, differs: true });
  else if (from > 0 || own.length > focus + 2) marks.push(remark(`${own.length} matches in all`));
  return marks;
}

function groupMarksOf(match: Match, other: Match | undefined): Mark[] {
  const all = Array.from({ length: Math.max(match.length, other?.length ?? 0) - 1 }, (_, index): Mark => {
    const group = index + 1;
    if (group >= match.length) return { label: `no group ${group}`, place: undefined, differs: true };
    const place = match[group];
    const differs = other !== undefined && (group >= other.length || !isSamePlace(place, other[group]));
    return { label: `group ${group} ${describePlace(place)}`, place, differs };
  });
  if (all.length <= MAX_GROUPS) return all;
  const shown = all.filter(({ differs }) => differs).slice(0, MAX_GROUPS);
  return [...shown, remark(`${counted(all.length - shown.length, "group")} not shown`)];
}

function remark(words: string): Mark {
  return { label: `(${words})`, place: undefined, differs: false };
}

function describePlace(place: Place): string {
  if (place === undefined) return "is unset";
  return place[0] === place[1] ? `is empty, at ${place[0]}` : `at ${place[0]}..${place[1]}`;
}

/** A text as it stands in a string literal, and the columns of some offsets in it. A cut may split an astral character. */
class Ruler {
  text = "";
  readonly #columns = new Map([[0, 0]]);
  #width = 0;

  constructor(text: string, offsets: readonly number[]) {
    const cuts = [...new Set([0, ...offsets, text.length])].sort((a, b) => a - b);
    for (let at = 1; at < cuts.length; at++) {
      const ends = endsOf(text.slice(cuts[at - 1], cuts[at]), MAX_PIECE_LENGTH);
      let piece = ends.map((end) => quote(end).slice(1, -1)).join("…");
      // A mark that combines with the character before it has no column for a caret.
      if (displayWidth(piece) === 0)
        piece = piece.replace(/./gu, (mark) => `\\u{${mark.codePointAt(0)?.toString(16)}}`);
      this.text += piece;
      this.#width += displayWidth(piece);
      this.#columns.set(cuts[at], this.#width);
    }
  }

  /** Carets under a stretch, or a bar under what follows an empty one. Every line is equally wide. */
  underline(place: Place): string {
    const [from, to] = place?.map((offset) => this.#columns.get(offset) as number) ?? [0, 0];
    const carets = place === undefined ? "" : from === to ? "|" : "^".repeat(to - from);
    return (" ".repeat(from) + carets).padEnd(this.#width + 1);
  }
}
