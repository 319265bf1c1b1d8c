import type { Match } from "../../../matches/execution/match-finder.js";

/** The matches of a bytes pattern in the UTF-8 of a text. A span that cuts a character is widened to hold all of it. */
export function findInUtf8(text: string, find: (bytes: string) => Match[]): Match[] {
  const bytes = Buffer.from(text).toString("latin1");
  if (bytes.length === text.length) return find(bytes);
  const [starts, ends] = [new Uint32Array(bytes.length + 1), new Uint32Array(bytes.length + 1)];
  let [byte, unit] = [0, 0];
  for (const character of text) {
    const next = byte + Buffer.byteLength(character);
    starts.fill(unit, byte, next);
    unit += character.length;
    ends.fill(unit, byte + 1, next + 1);
    byte = next;
  }
  starts[byte] = unit;
  return find(bytes).map((match) => match.map((span) => span && [starts[span[0]], ends[span[1]]]));
}
