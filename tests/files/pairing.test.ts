import { expect, test } from "vitest";
import { findPatterns } from "../../src/files/formats.js";
import { pairPatterns } from "../../src/files/pairing.js";

test.each([
  ["what only moved", "a = /a/; b = /b/;", "b = /b/;\nc = /a/;", [], 0, 0],
  ["by name, in any order", "a = /x/;\nb = /y/;", "b = /1/;\nnext = /3/;\na = /2/;", ["y 1", "x 2"], 0, 1],
  ["names that swap patterns", "a = /x/;\nb = /y/;", "a = /y/;\nb = /x/;", ["x y", "y x"], 0, 0],
  ["by likeness, beside a new one", "[/k/, /^cat$/, /k2/]", "[/k/, /dog/, /^cats?$/, /k2/]", ["^cat$ ^cats?$"], 0, 1],
  ["by place", "[/k/, /a/, /l/, /b/]", "[/k/, /1/, /l/, /2/]", ["a 1", "b 2"], 0, 0],
  ["by place, on lines of their own", "[\n/k/, // one\n/a/]", "[\n/k/, // two\n/1/]", ["a 1"], 0, 0],
  ["a new name and a new text in one place", "a = /x/;", "b = /y/;", ["x y"], 0, 0],
  ["nothing for one more use", "a = /a/;", "a = /a/; t.split(a)", [], 0, 0],
  ["a change of flags", "f(/a/)", "f(/a/i)", ["a a"], 0, 0],
  ["nothing that is unrelated", "[/k/, /cat/, /l/]", "[/k/, /l/, /dog/]", [], 1, 1],
])("pairs %s", async (_, before, after, changed, removed, added) => {
  const version = async (text) => ({ text, patterns: (await findPatterns(text, "js")).patterns });
  const pairing = pairPatterns(await version(before), await version(after));
  expect(pairing.changed.map(([old, next]) => `${old.source} ${next.source}`)).toEqual(changed);
  expect([pairing.removed.length, pairing.added.length]).toEqual([removed, added]);
});
