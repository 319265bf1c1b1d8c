import { join } from "node:path";
import { expect, test } from "vitest";
import { type Files, folderWith, reglang, reglangJson } from "../../../support/command.js";

const QUADRATIC = 'text.replace(/\\s+$/, "");\n';
const EXPONENTIAL = "/^(a+)+$/.test(text);\n";

const project = (configuration: object, files: Files) => ({
  files: { "reglang.json": JSON.stringify(configuration), ...files },
});
const rulesOf = (findings: { rule: string }[]) => findings.map(({ rule }) => rule);

test.each([
  ["error", 1, "::error "],
  ["warning", 0, "::warning "],
  ["off", 0, "no findings"],
])("the level %s gives status %i", async (level, status, output) => {
  const around = project({ rules: { "polynomial-backtracking": level } }, { "a.js": QUADRATIC });
  const result = await reglang(["lint", "--format", "github"], around);
  expect(result).toMatchObject({ status, stdout: expect.stringContaining(output) });
});

test.each([
  ["error", 3, 2],
  ["warning", 0, 2],
  ["off", 0, 0],
])("what is undecided or unread at the level %s gives status %i", async (undecided, status, warnings) => {
  const around = project({ undecided }, { "a.js": EXPONENTIAL, "b.json": '{"regex": ' });
  const result = await reglang(["lint", "--max-states", "1"], around);
  expect([result.status, result.stderr.split("warning:").length - 1]).toEqual([status, warnings]);
  expect(result.stdout).toMatch(/1 undecided[\s\S]*1 path that could not be read/);
});

test("the configuration is found upward, and its paths start from its own folder", async () => {
  const { files } = project(
    { ignore: ["/src/a.js"] },
    { "src/a.js": EXPONENTIAL, "src/b.js": QUADRATIC, "none.json": "{}" },
  );
  const directory = join(folderWith(files), "src");
  expect(await reglangJson(["lint"], { directory })).toMatchObject([{ file: "b.js", level: "error" }]);
  expect(await reglang(["lint", "a.js"], { directory })).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("ignores"),
  });
  expect(await reglangJson(["lint", "--config", "../none.json"], { directory })).toHaveLength(2);
  expect((await reglang(["lint", "--config", "absent.json"], { directory })).status).toBe(2);
});

test("--rule turns on a rule that is off, but not where an override says so", async () => {
  const rules = { "polynomial-backtracking": "off" };
  const around = project({ rules, overrides: [{ files: ["b.js"], rules }] }, { "a.js": QUADRATIC, "b.js": QUADRATIC });
  expect(await reglangJson(["lint", "--rule", "polynomial-backtracking"], around)).toMatchObject([{ file: "a.js" }]);
});

test("each file has its own length of input and its own fixes", async () => {
  const overrides = [
    { files: ["long/"], maxInputLength: 1e6 },
    { files: ["long/old.js"], lookbehind: false },
  ];
  const files = { "a.js": QUADRATIC, "long/new.js": QUADRATIC, "long/old.js": QUADRATIC };
  const findings: { file: string; fix?: { source: string } }[] = await reglangJson(
    ["lint"],
    project({ maxInputLength: 500, overrides }, files),
  );
  const lookbehinds = findings.map(({ file, fix }) => [file, /\(\?<[!=]/.test(fix?.source ?? "")]);
  expect(lookbehinds).toEqual([
    ["long/new.js", true],
    ["long/old.js", false],
  ]);
});

test("an override says how data is read, and a flag wins over it", async () => {
  const around = project(
    { overrides: [{ files: ["rules/"], dialect: "python", field: "match" }] },
    { "rules/a.yaml": "- match: ^(a+)+$\n", "rules/b.txt": "^(b+)+$\n", "rules/README.md": "^(c+)+$\n" },
  );
  const findings = await reglangJson(["lint"], around);
  expect(findings).toMatchObject(["^(a+)+$", "^(b+)+$"].map((source) => ({ source, dialect: "python" })));
  expect(await reglangJson(["lint", "--dialect", "go"], around)).toEqual([]);
});

test("the worst come first", async () => {
  const files = {
    "a.js": `${QUADRATIC}/a|a/.test(text);\n`,
    "b.js": "/a.*b.*c.*d$/.test(text);\n/a^/.test(text);\n",
    "c.js": EXPONENTIAL,
  };
  const findings = await reglangJson(["lint"], project({ rules: { "dead-alternative": "warning" } }, files));
  expect(findings.map(({ source }: { source: string }) => source)).toEqual([
    "^(a+)+$",
    "a^",
    "a.*b.*c.*d$",
    "\\s+$",
    "a|a",
  ]);
});

test.each([["lint", "."], ["diff", "a.js", "a.js"], ["init"]])(
  "%s refuses a damaged configuration",
  async (...args) => {
    const files = { "reglang.json": '{\n  "ignroe": []\n}', "a.js": "" };
    expect(await reglang(args, { files })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/reglang\.json:2:3: .*"ignore"/),
    });
  },
);

test("a configuration that is not UTF-8 is refused at its first bad byte", async () => {
  const files = { "reglang.json": Buffer.from('{ "ignore": ["é"] }', "latin1") };
  expect((await reglang(["lint"], { files })).stderr).toBe("error: reglang.json:1:15: this is not UTF-8 text\n");
});

test("diff follows the configuration", async () => {
  const files = {
    "old.js": "safe('^a+b');\n/^ +$/.test(t);\n",
    "new.js": `safe('^a+c');\n/^ + *$/.test(t);\n${QUADRATIC}`,
  };
  const diff = async (configuration: object) =>
    (await reglang(["diff", "old.js", "new.js"], project(configuration, files))).stdout;
  expect(await diff({})).toMatch(/polynomial-backtracking[\s\S]*1 pattern changed: 1 different/);
  expect(await diff({ wrappers: { safe: "RegExp" } })).toContain("2 patterns changed");
  for (const configuration of [{ maxInputLength: 100 }, { rules: { "polynomial-backtracking": "off" } }])
    expect(await diff(configuration)).not.toMatch(/polynomial-backtracking|1 different/);
});

test("without a configuration, the released rules fail the run", async () => {
  const files = { "a.js": QUADRATIC };
  expect((await reglang(["lint", "."], { files })).status).toBe(1);
  expect(rulesOf(await reglangJson(["lint", "."], { files }))).toEqual(["polynomial-backtracking"]);
});
