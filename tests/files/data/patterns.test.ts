import { expect, test } from "vitest";
import { findPatterns } from "../../../src/files/formats.js";
import { FormatError } from "../../../src/files/found.js";
import { foundIn } from "../../support/files.js";

const ANY_LIST = { stringLists: /(?:)/ };

test.each([
  ["json", '{ // rules\n "x": [{"regex": "\\\\d"}, {"pattern": "b", "flags": "i"},], "y": [{"regexp": "c"}] }'],
  ["yaml", "x:\n  - regex: \\d\n  - { pattern: 'b', regex_flag: i }\n---\n- regexp: \"\\x63\""],
  ["toml", '[[a.x]]\nregex = \'\\d\'\n[[a.x]]\n"pattern" = """\nb"""\nflags = "i"\n[a]\ny = [{ regexp = "c" }]'],
])("each array of %s is a list", async (format, text) => {
  expect((await foundIn(format, text, { dialect: "js" })).lists).toEqual([["\\d", "b/i"], ["c"]]);
});

test("without a dialect, a list of literals is JavaScript and any other is Rust, with its flags inside it", async () => {
  const text = "- regex: /a/g\n---\n- regex: b\n  flags: gi\n- regex: 404\n- regex: /about/";
  expect(await foundIn("yaml", text)).toMatchObject({
    patterns: ["a/g", "(?i)b", "404", "/about/"],
    dialects: ["js", "rust", "rust", "rust"],
  });
});

test("a list of strings counts by its key, or else only where it is asked for and nothing else is found", async () => {
  const lists = async (text, options?) => (await foundIn("yaml", text, options)).lists;
  expect(await lists("files: [a]\nregexes: [b]", ANY_LIST)).toEqual([["b"]]);
  expect(await lists("files: [a]\nports: [80]")).toEqual([]);
  expect(await lists("files: [a]\nports: [80]", ANY_LIST)).toEqual([["a"]]);
  expect(await lists("deny: [a]\nregexes: [b]\nc: [{ deny: d, regex: e }]", { field: "deny" })).toEqual([["a"], ["d"]]);
});

test("a schema's patterns are JavaScript, with u where they allow it, and are in no list", async () => {
  const schema = {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    properties: { pattern: { pattern: "a" }, default: { anyOf: [{ pattern: "b" }, { pattern: "\\_" }] } },
    patternProperties: { "^x-": { default: { pattern: "*" }, enum: ["("] } },
  };
  expect(await foundIn("json", JSON.stringify(schema), ANY_LIST)).toMatchObject({
    patterns: ["a/u", "b/u", "\\_", "^x-/u"],
    lists: [],
  });
  expect((await foundIn("yaml", "openapi: 3.1.0\na: [{ schema: { pattern: b } }]")).patterns).toEqual(["b/u"]);
  expect((await foundIn("yaml", "a: { type: string, pattern: b }\nwith: { pattern: '*.js' }")).patterns).toEqual([
    "b/u",
  ]);
});

test("a lexer's rule for strings is not taken for a schema", async () => {
  const text = "- { type: name, pattern: a }\n- { type: string, pattern: b }";
  expect((await foundIn("yaml", text)).lists).toEqual([["a", "b"]]);
});

test("aliases and merges are followed, and never expanded", async () => {
  const levels = Array.from({ length: 60 }, (_, n) => `l${n + 1}: &l${n + 1} [*l${n}, *l${n}]`);
  const text = `l0: &l0 { regex: a }\n${levels.join("\n")}\nm: &m [*m, { <<: *l0 }, &n { <<: *n }, { regex: b }]`;
  expect(await foundIn("yaml", text)).toMatchObject({
    patterns: ["a", "b"],
    lists: [
      ["a", "a"],
      ["a", "b"],
    ],
  });
});

test.each([
  ["json", '["\\d"]', /bad escape/],
  ["yaml", "a: *b", /no anchor/],
  ["yaml", "a: [", /./],
  ["toml", "a = 1\na = 2", /multiple times/],
])("%s that does not parse is an error", async (format, text, reason) => {
  await expect(foundIn(format, text)).rejects.toSatisfy(
    (error) => error instanceof FormatError && reason.test(error.message),
  );
});

test("flags may be a list", async () => {
  expect((await foundIn("yaml", "- { regex: a, flags: [i, m] }", { dialect: "js" })).patterns).toEqual(["a/im"]);
});

test("says that a file is too deep, and not that it is invalid", async () => {
  expect(await findPatterns("[".repeat(100_000), "json")).toMatchObject({ patterns: [], tooDeep: 0 });
});
