import { fromCodePoints } from "../core/characters.js";
import type { Piece } from "./paths/findings.js";

/** A family of texts. That of size n is the parts joined, with each that `repeats` written n times. */
export type SlowInput = { text: string; repeats: boolean }[];

/** So many copies of a repeated word are dropped from beside it. More may be needed before the growth shows. */
const MAX_DROPPED = 3;

/** The text of one size. */
export function textOf(input: SlowInput, size: number): string {
  return input.map(({ text, repeats }) => (repeats ? text.repeat(size) : text)).join("");
}

/** The pieces in their simplest form: `a aⁿ aⁿ` grows as `aⁿ` does. */
export function slowInputOf(pieces: readonly Piece[]): SlowInput {
  const parts = pieces.map(({ codes, repeats }) => ({ text: fromCodePoints(codes), repeats }));
  for (const [index, { text: word, repeats }] of parts.entries()) {
    const [before, after] = [parts[index - 1], parts[index + 1]];
    for (let dropped = 0; repeats && dropped < MAX_DROPPED; dropped++) {
      if (before.text.endsWith(word)) before.text = before.text.slice(0, -word.length);
      if (after.text.startsWith(word)) after.text = after.text.slice(word.length);
    }
  }
  const input: SlowInput = [];
  for (const part of parts.filter(({ text }) => text !== "")) {
    const last = input.at(-1);
    if (!(part.repeats && last?.repeats && part.text.replaceAll(last.text, "") === "")) input.push(part);
  }
  return input;
}
