import { expect, test } from "vitest";
import { foundIn } from "../../support/files.js";

const find = (text: string, imports = '"regexp"') => foundIn("go", `package p\nimport ${imports}\n${text}\n`);

test("finds raw and interpreted strings, and constants", async () => {
  const text =
    'const A, B = `\\d`, "\\\\w\\u00e9\\101"\nvar r = regexp.MustCompile(A + (B))\nvar ok, _ = regexp.MatchString("a", t)';
  expect(await find(text)).toMatchObject({
    patterns: ["\\d\\wéA", "a"],
    uses: ["all", "first"],
    syntaxError: undefined,
  });
});

test("follows the name under which the package is imported", async () => {
  expect((await find('var a, b = re.MustCompile("a"), other.MustCompile("b")', 're "regexp"')).patterns).toEqual(["a"]);
});

test.each([
  'var a = "a"\nvar r = regexp.MustCompile(a)',
  'const a = "a"\nfunc f(a string) { regexp.MustCompile(a) }',
  'var r = regexp.MustCompilePOSIX("a")',
  'func f() { r := regexp.MustCompile("a"); r.Longest() }',
  'var r = regexp.MustCompile("\\xc3\\xa9")',
])("passes over %j", async (text) => {
  expect(await find(text)).toMatchObject({ patterns: [], dynamic: 1 });
});

test("a slice of structs is a list", async () => {
  const text = 'var r = []Rule{{Re: regexp.MustCompile("a"), N: 1}, {regexp.MustCompile("b"), 2}}';
  expect((await find(text)).lists).toEqual([["a", "b"]]);
});

test("a statement may end in a Boolean or a block comment", async () => {
  const text = "func f() {\n a := false\n b := 1 /* c */\n regexp.MustCompile(`true\n`)\n}";
  expect(await find(text)).toMatchObject({ patterns: ["true\n"], syntaxError: undefined });
});
