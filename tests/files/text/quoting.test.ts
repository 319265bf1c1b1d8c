// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are source code
import { expect, test } from "vitest";
import { findPatterns } from "../../../src/files/formats.js";
import { applyEdits, rewrite } from "../../../src/files/text/parts.js";

/** The text after its pattern is rewritten, or `undefined` if that is refused. */
async function rewritten(format, text: string, source: string) {
  const [{ parts }] = (await findPatterns(text, format)).patterns;
  const edits = rewrite(text, structuredClone(parts), source);
  return typeof edits === "string" ? undefined : applyEdits(text, edits);
}

const UNSEEN = ["\0", "\x1b", "\x7f", "\x85", "\u202e", "\u2066", "\u2028", "\u{e0001}"];

test.each([
  ["js", 'RegExp("a")'],
  ["js", "RegExp(`a`)"],
  ["python", 'import re\nre.compile("a")'],
  ["go", 'package p\nimport "regexp"\nvar r = regexp.MustCompile("a")'],
  ["rust", 'use regex::Regex;\nfn f() { Regex::new("a"); }'],
  ["json", '{"regex": "a"}'],
  ["toml", 'regex = "a"'],
  ["yaml", 'regex: "a"'],
])("an invisible character is escaped in %s: %j", async (format, text) => {
  for (const character of UNSEEN) {
    const edited = await rewritten(format, text, `a${character}1`);
    expect(edited).toMatch(/^[ -~\n]+$/);
    expect((await findPatterns(edited, format)).patterns[0].source).toBe(`a${character}1`);
  }
});

test.each([
  ["js", "/a/"],
  ["js", "RegExp(String.raw`a`)"],
  ["python", 'import re\nre.compile(r"a")'],
  ["toml", "regex = 'a'"],
  ["yaml", "regex: 'a'"],
])("an invisible character is refused where %s has no escapes: %j", async (format, text) => {
  for (const character of UNSEEN) expect(await rewritten(format, text, `a${character}`)).toBeUndefined();
});

test("an escape is written as the author wrote it", async () => {
  expect(await rewritten("js", 'RegExp("\\x1b+$")', "(?<!\x1b)\x1b+$")).toBe('RegExp("(?<!\\x1b)\\x1b+$")');
});

test.each([
  ["RegExp(`\\\\$(?!a){x}`)", "\\${x}"],
  ["RegExp(String.raw`$(?!a){x}`)", "${x}"],
  ['RegExp("\\0(?!a)1")', "\x001"],
  ['RegExp("\\0(?!a)8")', "\x008"],
  ["/a/", ""],
  ["/[/]/", "/"],
])("an edit of %j may not join its neighbours into something else", async (text, source) => {
  expect(await rewritten("js", text, source)).toBeUndefined();
});
