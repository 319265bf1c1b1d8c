import { isDeepStrictEqual } from "node:util";
import { expect, it } from "vitest";
import { Random } from "../../../src/core/random.js";
import { readCommonSyntax } from "../../../src/dialects/js/common-syntax.js";
import { parseFlags } from "../../../src/dialects/js/flags.js";
import { parseGrammar } from "../../../src/dialects/js/parse.js";
import { TreeBuilder } from "../../../src/dialects/js/tree-builder.js";
import { fuzzSettings } from "../../support/fuzz.js";

/** Whether the short way reads the pattern. If so, the full way must take it too, and give the same tree. */
function isReadAlike(source, flagText) {
  const flags = parseFlags(flagText);
  const quick = readCommonSyntax(source, flags);
  if (quick === undefined) return false;
  const full = new TreeBuilder(source, flags).build(parseGrammar(source, flags));
  if (!isDeepStrictEqual(quick, full)) expect(quick, `/${source}/${flagText}`).toEqual(full);
  return true;
}

it.each([
  /^[\w.+-]+@[a-z\d-]+(?:\.[a-z\d-]+)+$/i,
  /(Edge|Chrome)\/(\d{1,3})\.(\d+)(?:\.(\d+)|)/,
  /(?<![\\$])"(?:\\.|[^"\r\n\u2028])*?"(?=\s|\b|é)/msu,
  new RegExp(`${"(?:a|".repeat(250)}${"if|else|".repeat(1000)}${")".repeat(250)}`),
])("reads case %# as regexpp does", ({ source, flags }) => {
  expect(isReadAlike(source, flags)).toBe(true);
});

it("reads every escape of one character, in a class and outside, as regexpp does or not at all", () => {
  const escapes = Array.from({ length: 0x81 }, (_, code) => `\\${String.fromCharCode(code)}`);
  const sources = escapes.flatMap((text) => [text, `[${text}]`, `[\t-${text}]`, `[${text}-é]`, `[${text}-]`]);
  for (const flags of ["", "iu"])
    expect(sources.filter((source) => isReadAlike(source, flags)).length).toBeGreaterThan(100);
});

it("reads any text as regexpp does or not at all", () => {
  const PIECES =
    String.raw`a a b K s é ſ - - ^ $ . | | ( ( ) ) ) (?: (?= (?! (?<= (?<! (?< (? (?i: [ [ [^ ] ] ] [a-z] { } {2} {1,}
    {0,3} {3,1} {,2} * + ? ? , 1 \ \d \W \s \b \B \- \/ \] \n \0 \1 \k \cA \x41 \x4 \u00e9 \u{e9} \ud83d 😀`.split(
      /\s+/,
    );
  const { seed, numRuns } = fuzzSettings(20_000);
  const random = new Random(seed);
  const pick = (items) => items[random.below(items.length)];
  let read = 0;
  for (let run = 0; run < numRuns; run++) {
    const [open, close] = pick([
      ["", ""],
      ["", ""],
      ["[", "]"],
      ["(", ")"],
    ]);
    const pieces = Array.from({ length: random.below(6) }, () => pick(PIECES));
    if (isReadAlike(open + pieces.join("") + close, pick(["", "", "i", "u", "iu", "ms", "v"]))) read++;
  }
  expect(read).toBeGreaterThan(numRuns / 4);
});
