import { diffChars } from "diff";
import { showPattern } from "../../../core/abbreviation.js";
import { showEdited } from "../../files/pattern-text.js";

/** Of a longer pattern, only the edits are shown, with some context on each side. */
const MAX_SHOWN_WHOLE = 100;
const CONTEXT = 24;
/** A pattern with more characters added and removed than this was rewritten, and has no edits to point at. */
const MAX_EDIT_LENGTH = 300;

/** Two versions of a pattern, safe to print, with each long stretch that they share cut down to its ends. */
export function excerptsOf(before: string, after: string): [before: string, after: string] {
  const isLong = Math.max(before.length, after.length) > MAX_SHOWN_WHOLE;
  const pieces = isLong && before !== after ? diffChars(before, after, { maxEditLength: MAX_EDIT_LENGTH }) : undefined;
  if (pieces === undefined) return [showEdited(before, after), showEdited(after, before)];
  const cut = pieces.map((piece, index) => {
    const characters = [...piece.value];
    const [head, tail] = [index === 0 ? 0 : CONTEXT, index === pieces.length - 1 ? 0 : CONTEXT];
    if (piece.added || piece.removed || characters.length <= head + tail + CONTEXT / 2) return piece;
    return {
      ...piece,
      value: `${characters.slice(0, head).join("")}…${characters.slice(characters.length - tail).join("")}`,
    };
  });
  const without = (kind: "added" | "removed") =>
    showPattern(cut.map((piece) => (piece[kind] ? "" : piece.value)).join(""), 2 * MAX_EDIT_LENGTH);
  return [without("added"), without("removed")];
}
