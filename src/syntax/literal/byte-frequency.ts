// A rough guess at how common each byte is in prose, logs and source code.
import { requireByte } from "../arguments.js";

/** The ASCII that text is made of, from the most common byte to the least, in tiers with a share of the text for each byte. */
const TIERS: readonly (readonly [characters: string, share: number])[] = [
  [" ", 0.15],
  ["etaoinsr", 0.06],
  ["lcdhu\npm.f0g1,2ybwv3548697kxjqz", 0.015],
  ["-_/\"()=:;'\tTSEAICRNOPDLM*>{}<FBHUGW[]\r#V+&!?\\YKX$|%J@QZ`~^", 0.004],
];
const RARE_SHARE = 0.004;

/** The share of a text that is this byte, given as the character with its code. */
export function frequencyOf(character: string): number {
  return TIERS.find(([characters]) => characters.includes(character))?.[1] ?? RARE_SHARE;
}

/** How common a byte is in text, from 0 for one that UTF-8 never has to 255 for the space. Scan for the lowest. */
export function byteRank(byte: number): number {
  const character = String.fromCharCode(requireByte("byte", byte));
  const place = TIERS.map(([characters]) => characters)
    .join("")
    .indexOf(character);
  if (place >= 0) return 255 - place;
  if (byte < 0x80) return 1;
  return byte === 0xc0 || byte === 0xc1 || byte > 0xf4 ? 0 : 128;
}
