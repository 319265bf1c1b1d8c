import { expect, it } from "vitest";
import { byteRank } from "../../../src/syntax/index.js";
import { frequencyOf } from "../../../src/syntax/literal/byte-frequency.js";

const BYTES = Array.from({ length: 256 }, (_, byte) => byte);

it("ranks common bytes above rare ones", () => {
  const ranks = [..." ezZ\xc3\0\xff"].map((character) => byteRank(character.charCodeAt(0)));
  expect([ranks[0], ranks.at(-1), new Set(ranks).size]).toEqual([255, 0, 7]);
  expect(ranks).toEqual(ranks.toSorted((a, b) => b - a));
});

it("gives each printable character a rank of its own, above all bytes outside ASCII", () => {
  const printable = BYTES.slice(0x20, 0x7f).map(byteRank);
  expect(new Set(printable).size).toBe(95);
  expect(Math.min(...printable)).toBeGreaterThan(Math.max(...BYTES.slice(0x80).map(byteRank)));
});

it("agrees with the frequencies by which prefilters are chosen", () => {
  const byRank = BYTES.toSorted((a, b) => byteRank(a) - byteRank(b));
  const frequencies = byRank.map((byte) => frequencyOf(String.fromCharCode(byte)));
  expect(frequencies).toEqual(frequencies.toSorted((a, b) => a - b));
});

it("refuses what is no byte", () => {
  expect(() => byteRank(256)).toThrow("byte must be a byte, from 0 to 255, not 256");
});
