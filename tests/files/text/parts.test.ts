import { expect, test } from "vitest";
import { findPatterns } from "../../../src/files/formats.js";
import { applyEdits, locate, rewrite } from "../../../src/files/text/parts.js";

/** Each text holds one pattern, in which `X` stands after escapes or on a later line. */
const TEXTS = [
  ["js", 'RegExp("\\u{1F600}\\\\d" +\n  `\\x41X`)'],
  ["js", "RegExp(String.raw`\\d\nX`)"],
  ["python", "import re\nre.compile(\"\\101\\d\\\n\"\n  r'\\wX')"],
  ["go", 'package p\nvar r = regexp.MustCompile("\\u00e9" + `\nX`)'],
  ["rust", 'fn f() { RegexBuilder::new("\\u{e9}\\\n   X").case_insensitive(true).build(); }'],
  ["json", '[{"regex": "/\\u00e9\\\\dX/i"}]'],
  ["toml", 'regex = """\n\\u00e9\\\n   X"""'],
  ["yaml", "regex: 'it''s\n\n  a\n  X'"],
  ["yaml", 'regex: "\\e\\\n  \\ \\_ \n  X"'],
  ["yaml", "regex: >- # X\n    a\n    b\n      X\n"],
  ["yaml", "regex: |\n  a\n   X\n"],
  ["yaml", "regex: a\n  X"],
];

test.each(TEXTS)("a place in a pattern is found in %s: %j", async (format, text) => {
  const [{ source, parts }] = (await findPatterns(text, format)).patterns;
  const [start, written] = [source.indexOf("X"), text.lastIndexOf("X")];
  expect(locate(text, parts, { start, end: start + 1 })).toMatchObject([{ start: written, end: written + 1 }]);
});

test.each(TEXTS)("an edit is spelled for %s, and touches nothing else: %j", async (format, text) => {
  const [{ source, parts }] = (await findPatterns(text, format)).patterns;
  const wanted = source.replace("X", "\\b");
  const edited = applyEdits(text, rewrite(text, parts, wanted));
  expect((await findPatterns(edited, format)).patterns[0].source).toBe(wanted);
  expect(edited.replace(/(.*[^\\])\\+b/s, "$1X")).toBe(text);
});

test("an edit may span literals", async () => {
  const text = 'RegExp("a|b" + \'c\' + "d|e")';
  const [{ parts }] = (await findPatterns(text, "js")).patterns;
  expect(applyEdits(text, rewrite(text, parts, 'a|"|e'))).toBe('RegExp("a|\\"" + \'\' + "|e")');
});

test.each([
  ["js", 'const A = "a"; RegExp(A)'],
  ["go", "package p\nvar r = regexp.MustCompile(`a`)"],
  ["yaml", "regex: &shared a"],
])("what is shared, or cannot be spelled, is not edited in %s", async (format, text) => {
  const [{ parts }] = (await findPatterns(text, format)).patterns;
  expect(rewrite(text, parts, "`")).toBeTypeOf("string");
});
