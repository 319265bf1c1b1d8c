import { describe, expect, test } from "vitest";
import { explain } from "../../../../src/explain/explain.js";
import { astToJson, hirToJson, parse, parseAst } from "../../../../src/syntax/index.js";
import { reglang, reglangJson } from "../../../support/command.js";

async function outline(pattern: string): Promise<string[]> {
  const { tree } = await reglangJson(["explain", pattern]);
  return tree.map(({ depth, label }) => " ".repeat(depth) + label);
}

describe("trees", () => {
  test("both dialects get the same words", async () => {
    const pattern = "^(?<n>ab|)c{2,}?[^x](?i:d.)\\b";
    expect(await outline(pattern)).toEqual([
      "sequence",
      " start of the text",
      " group 1, named n",
      "  one of 2 branches",
      '   literal "ab"',
      "   nothing",
      " 2 or more times, lazy",
      '  literal "c"',
      " any character but the class",
      " group with flags i",
      "  sequence",
      '   literal "d", in any case',
      "   any character but a line end",
      " word boundary",
    ]);
    expect(await outline(`/${pattern}/`)).toEqual(await outline(pattern));
  });

  test("a Rust flag holds to the end of its group, across branches", async () => {
    const edges = (await outline("(^(?m)^|^)^")).map((line) => line.trim()).filter((line) => line.startsWith("start"));
    expect(edges).toEqual(["start of the text", "start of a line", "start of a line", "start of the text"]);
  });

  test.each([[[]], [["--ast"]], [["--hir"]]])("a deep tree has lines of bounded length with %j", async (args) => {
    const depth = 10_000;
    const pattern = `${"(".repeat(depth)}a${")".repeat(depth)}`;
    const { status, stdout } = await reglang(["explain", pattern, "--nest-limit", String(depth), ...args]);
    expect(status).toBe(0);
    expect(stdout).toContain(`[${depth}] literal "a"`);
    expect(stdout.length).toBeLessThan(depth * 160);
  });

  test("--ast and --hir are the library's trees, for Rust alone", async () => {
    const pattern = "(?i)[a&&b]|c+";
    expect(await reglangJson(["explain", "--ast", pattern])).toEqual(JSON.parse(astToJson(parseAst(pattern))));
    expect(await reglangJson(["explain", "--hir", pattern])).toEqual(JSON.parse(hirToJson(parse(pattern))));
    expect((await reglang(["explain", "--ast", "\\p{Unknown}"])).stdout).toContain("unicodeClass Unknown");
    expect((await reglang(["explain", "--hir", "/a/"])).status).toBe(2);
    expect((await reglang(["explain", "--hir", "--ast", "a"])).status).toBe(2);
  });

  test("an unsupported pattern still has its tree", async () => {
    const expected = { status: 3, stdout: expect.stringContaining("the text of group 1") };
    expect(await reglang(["explain", "/(.*)\\1x/"])).toMatchObject(expected);
  });
});

describe("facts", () => {
  test.each([
    ["é{2,5}", { matchLength: { min: 2, max: 5, unit: "character" }, stringLength: { min: 2, max: null } }],
    ["/^.{4}$/", { matchLength: { min: 4, max: 4, unit: "code unit" }, stringLength: { min: 2, max: 4 } }],
    ["/(?<=a)b/", { matchLength: { min: 1, max: 1 }, accepts: "ab", rejects: "" }],
    ["/(a|b)\\1?/", { matchLength: { min: 1, max: 2 } }],
    ["/a^/", { stringLength: null, accepts: null }],
    ["a*", { accepts: "", rejects: null }],
    ["colou?r", { literals: { is: ["color", "colour"] } }],
    [
      "/😀+x\\d+-(?:foo|bar)-.*\\.js/u",
      { literals: { startsWith: ["😀"], contains: [["😀x"], ["-foo-", "-bar-"]], endsWith: [".js"] } },
    ],
  ])("of %s", async (pattern, facts) => {
    expect(await reglangJson(["explain", pattern])).toMatchObject(facts);
  });

  test("an SMT-LIB term has those of its language", async () => {
    const facts = await reglangJson(["explain", "--dialect", "smt", '(re.opt (str.to_re "ab"))']);
    expect(facts).toMatchObject({ stringLength: { min: 0, max: 2 }, accepts: "" });
  });

  test("a limit leaves the other facts standing", async () => {
    const { status, stdout } = await reglang(["explain", "/^(?=(?:a{37})+$)(?:a{41})+$/", "--max-states", "500"]);
    expect(status).toBe(3);
    expect(stdout).toMatch(/at least 41 characters.*It accepts +undecided\nIt rejects +""/s);
  });

  test.each([/^(?<n>a|bc)+\d{2}$/, /a^/, /(.*)\1x/])("--json is the library's result for %s", async (pattern) => {
    expect(await reglangJson(["explain", String(pattern)])).toStrictEqual(explain(pattern));
  });
});
