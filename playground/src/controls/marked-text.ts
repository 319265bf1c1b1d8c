import type { Match } from "reglang";
import { type Content, html } from "../page/dom.js";
import { showPiece } from "./visible-text.js";

/** The most characters that are shown between two edges of marks, and the most such pieces. */
const MAX_PIECE_LENGTH = 60;
const MAX_PIECES = 100;
const GROUP_COLOURS = 4;

/** The class that gives a group its colour. */
export function groupClass(group: number): string {
  return `group group-${((group - 1) % GROUP_COLOURS) + 1}`;
}

/** A string with each match tinted, and each group underlined in its own colour. An empty match is a bar. */
export function markedText(text: string, matches: readonly Match[]): HTMLElement {
  const edges = matches.flatMap((match) => match.flatMap((place) => place ?? []));
  const cuts = [...new Set([0, text.length, ...edges])].sort((a, b) => a - b);
  const content = cuts.slice(0, MAX_PIECES).flatMap((cut, index): Content[] => {
    const covers = (place: Match[number]) => place !== undefined && place[0] <= cut && cut < place[1];
    const isEmptyMatch = matches.some(([whole]) => whole?.[0] === cut && whole[1] === cut);
    const match = matches.find(([whole]) => covers(whole));
    // Of nested groups the innermost shows. A group in a lookaround may lie outside its match.
    const group = Math.max(0, ...matches.map((each) => each.findLastIndex(covers)));
    const classes = [match && "match", match?.[0]?.[0] === cut && "first", group > 0 && groupClass(group)].filter(
      Boolean,
    );
    const piece = shorten(text.slice(cut, cuts[index + 1]));
    return [
      isEmptyMatch && html("mark", { class: "match point", role: "img", "aria-label": "empty match" }),
      ...(classes.length > 0 ? [html("mark", { class: classes.join(" ") }, ...piece)] : piece),
    ];
  });
  return html(
    "span",
    { class: "string marked" },
    ...content,
    text === "" && html("span", { class: "cut" }, "empty string"),
    cuts.length > MAX_PIECES + 1 && html("span", { class: "cut" }, " … (cut short)"),
  );
}

function shorten(piece: string): Content[] {
  const characters = Array.from(piece);
  if (characters.length <= MAX_PIECE_LENGTH) return showPiece(piece);
  const [head, tail] = [characters.slice(0, MAX_PIECE_LENGTH / 2), characters.slice(-MAX_PIECE_LENGTH / 2)];
  return [...showPiece(head.join("")), html("span", { class: "cut" }, "…"), ...showPiece(tail.join(""))];
}
