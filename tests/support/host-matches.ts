// What the host's `RegExp` finds, in the form that `findMatches` gives.
import { remember } from "../../src/core/remember.js";

const compiled = new Map();

/** The matches by the standard. Each place is tried in turn, since V8 also starts inside surrogate pairs. */
export function hostFind({ source, flags = "" }, text: string, mode: string, index = 0) {
  const regex = remember(compiled, `${flags} ${source}`, () => new RegExp(source, `${flags.replace(/[dgy]/g, "")}dy`));
  const advance = (at) => at + (/[uv]/.test(flags) && text.codePointAt(at) > 0xffff ? 2 : 1);
  const matches = [];
  for (let at = index; at <= text.length; ) {
    regex.lastIndex = at;
    const match = regex.exec(text);
    if (match) matches.push([...match.indices]);
    if (match ? mode !== "all" : mode === "sticky" || flags.includes("y")) break;
    at = match && regex.lastIndex > at ? regex.lastIndex : advance(at);
  }
  return matches;
}

/** The indexes between the characters of a text. */
export function placesIn(text: string, codePoints: boolean): number[] {
  const all = Array.from({ length: text.length + 1 }, (_, at) => at);
  return all.filter((at) => !codePoints || at === 0 || text.codePointAt(at - 1) <= 0xffff);
}

/** How two lists of matches differ. */
export function relationOf(left, right): string {
  if (JSON.stringify(left) === JSON.stringify(right)) return "same";
  const spansOf = (matches) => matches.map(([whole]) => whole).join();
  return spansOf(left) === spansOf(right) ? "groupsDiffer" : "spansDiffer";
}

/** A JavaScript `Source`. */
export const js = (source: string, flags = "") => ({ dialect: "js", source, flags });
