import Ajv from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { findPatterns } from "../../../src/files/formats.js";
import { applyEdits, rewrite } from "../../../src/files/text/parts.js";

const find = (path: string, text: string, options = {}) =>
  findPatterns(text, path.split(".").at(-1), { path: `/project/${path}`, stringLists: /(?:)/, ...options });
const described = async (path: string, text: string, options = {}) =>
  (await find(path, text, options)).patterns.map(({ dialect, uses, source, flags }) =>
    [dialect, uses, source, flags].join(" ").trim(),
  );
const sourcesIn = async (document: object) =>
  (await find("a.json", JSON.stringify(document))).patterns.map(({ source }) => source);
const $schema = "https://json-schema.org/draft/2020-12/schema";

test.each([{ $schema }, { type: "object" }, {}])("a property may have a keyword's name, in %j", async (head) => {
  const properties = {
    patternProperties: { type: "object", description: "(", properties: { "(": { pattern: "a" } } },
    properties: { pattern: "b" },
    default: { pattern: "c" },
  };
  expect(await sourcesIn({ ...head, properties })).toEqual(["a", "b", "c"]);
});

test("a schema's data and unknown keywords hold no pattern, unless a $ref leads there", async () => {
  const schema = {
    $schema,
    dependentSchemas: { default: { not: { pattern: "a" } } },
    default: { pattern: "(" },
    unused: { pattern: "(" },
    "my/defs": [{ pattern: "b", $ref: "#/my~1defs/0" }],
    items: [{ $ref: "#/my~1defs/0" }],
  };
  expect(await sourcesIn(schema)).toEqual(["a", "b"]);
});

test("OpenAPI's schemas are found among its own objects, and not in examples", async () => {
  const content = { "text/plain": { schema: { pattern: "a" }, example: { schema: { pattern: "(" } } } };
  const document = {
    openapi: "3.0.3",
    paths: { "/a": { get: { responses: { default: { content } }, "x-tool": { schema: { pattern: "(" } } } } },
    components: { schemas: { example: { pattern: "b" } }, parameters: { schema: { schema: { pattern: "c" } } } },
  };
  expect(await sourcesIn(document)).toEqual(["a", "b", "c"]);
  expect(await sourcesIn({ swagger: "2.0", parameters: { id: { type: "string", pattern: "d" } } })).toEqual(["d"]);
});

test.each(["^[a-z]\\-\\d$", "^[a-z\\-]\\d$", "a{", "\\p{L}"])(
  "%s gets a warning just if Ajv rejects it",
  async (pattern) => {
    const [{ warnings }] = (await find("a.json", JSON.stringify({ $schema, pattern }))).patterns;
    const compile = expect(() => new Ajv().compile({ type: "string", pattern }));
    if (warnings) compile.toThrow();
    else compile.not.toThrow();
  },
);

test.each([
  [
    "crd.yaml",
    "apiVersion: v1\nkind: X\nspec: { versions: [{ schema: { openAPIV3Schema: { properties: { a: { pattern: a } } } } }] }",
    ["go first a"],
  ],
  [
    "prometheus.yaml",
    "x: &x [{ regex: a.b }]\nrule_files: ['*.rules']\nscrape_configs: [{ relabel_configs: *x, metric_relabel_configs: [{ regex: c }] }]",
    ["go whole (?s)a.b", "go whole c"],
  ],
  ["values.yaml", "a: { relabelings: [{ regex: a }] }\nb: { regex: b }", ["go whole a", "rust all b"]],
  [
    "am.yaml",
    `receivers: []\nroute: { routes: [{ match_re: { s: a } }, { matchers: ['x=~"b\\\\.c"', '{y="=~(", z!~d }'] }] }`,
    ["go whole a", "go whole b\\.c", "go whole d"],
  ],
  [
    ".pre-commit-config.yaml",
    "exclude: a\nrepos: [{ hooks: [{ files: b, entry: '(' }, { language: pygrep, entry: c, args: [-i] }] }]",
    ["python first a", "python first b", "python first c ai"],
  ],
  [".pre-commit-hooks.yaml", "- { id: x, files: a }", ["python first a"]],
  [
    "renovate.json",
    JSON.stringify({
      customManagers: [{ matchStrings: ["a"] }, { customType: "jsonata", matchStrings: ["$.("] }],
      packageRules: [{ matchPackageNames: ["*.js", "!/b/i"], matchPackagePatterns: ["*", "c"], versioning: "regex:d" }],
    }),
    ["go all a", "go first (?i)b", "go first c", "go first d"],
  ],
  [
    ".gitleaks.toml",
    "[[rules]]\nregex = 'a'\npath = 'b'\n[[rules.allowlists]]\nregexes = ['c']\nstopwords = ['(']\n[allowlist]\npaths = ['d']",
    ["go all a", "go first b", "go first c", "go first d"],
  ],
])("%s has its own engine and anchoring", async (path, text, expected) => {
  expect(await described(path, text)).toEqual(expected);
});

test("--dialect replaces only an engine that is assumed", async () => {
  const options = { dialect: "python" };
  expect(await described("a.json", JSON.stringify({ $schema, pattern: "a" }), options)).toEqual(["python first a"]);
  expect(await described("gitleaks.toml", "[[rules]]\nregex = 'a'", options)).toEqual(["go all a"]);
});

test.each([
  ["a.json", '{"scopeName": "a", "patterns": [{"begin": "a", "end": "b"}]}', "Oniguruma"],
  ["a.yaml", "rules: [{ id: a, languages: [go], patterns: [{ pattern: $A.b() }, { pattern-regex: c }] }]", "Semgrep"],
  ["a.yaml", "- pattern: '%{IP:client} (a|a)'\n- pattern: b|b", "grok"],
  ["a.lines", "USER %{USERNAME}\nINT (?:a|a)", "grok"],
])("%s with %j is for %s, and is never fixed", async (path, text, engine) => {
  const found = await find(path, text);
  expect(found).toMatchObject({ patterns: [], foreign: { engine: expect.stringContaining(engine) } });
  expect(found.unresolved).toMatchObject([{ cause: "engine" }, { cause: "engine" }]);
  for (const { parts } of (await find(path, text, { field: "begin", dialect: "python" })).patterns)
    expect(rewrite(text, parts, "x")).toContain(engine);
});

test.each([
  ...["404", "no", "On", "12:30", "1e3", "0x1F", "1_000", "~", "null", "2001-01-01", ".inf", "=", ""],
  ...["[a]", "*a", "a #b", "a: b", "a ", "\x1b", "\u202e", "\0", "a|b", "\\d+", "1|2", "a#b"],
])("a YAML value that is fixed to %j is still that string, in YAML 1.1 and 1.2", async (value) => {
  for (const text of ["regex: q|q", "{ regex: q|q }", "regex: 'q|q'", 'regex: "q|q"']) {
    const edits = rewrite(text, (await find("a.yaml", text)).patterns[0].parts, value);
    if (!text.includes("'") || /^[ -~]*$/.test(value)) expect(edits).toBeInstanceOf(Array);
    if (typeof edits === "string") continue;
    const fixed = applyEdits(text, edits);
    expect(fixed).toMatch(/^[ -~]*$/);
    for (const version of ["1.1", "1.2"] as const) expect(parse(fixed, { version })).toEqual({ regex: value });
  }
});

test("JSON5 is read, and a fix is spelled for its quotes", async () => {
  const text = "// note\n{ limit: -Infinity, customManagers: [{ matchStrings: ['\\\\d+',], }], }";
  expect(await described("renovate.json5", text)).toEqual(["go all \\d+"]);
  const [{ parts }] = (await find("renovate.json5", text)).patterns;
  expect(applyEdits(text, rewrite(text, parts, "\\d'"))).toContain("['\\\\d\\'',]");
  await expect(find("a.json5", "{ a: f() }")).rejects.toMatchObject({ offset: 5 });
  await expect(find("a.json5", "{ a: }")).rejects.toMatchObject({ offset: 5 });
});
