import { expect, test } from "vitest";
import { compareMatches } from "../../../../src/index.js";
import { reglang, reglangJson } from "../../../support/command.js";

test.each([
  [["/a+/", "/aa*/"], 0, "the same matches and groups"],
  [["/(?<y>a)(?<m>b)/", "/(?<m>a)(?<y>b)/"], 0, 'The name "y" is group 1 in A, and group 2 in B.'],
  [["/a+/", "/a+?/"], 1, "different matches"],
  [["/(a)b/", "/a(b)/"], 1, "their groups differ"],
  [["/a*/", "a*"], 0, "The mode is first"],
  [["/a*/g", "a*"], 1, "The mode is all"],
  [["/a*/g", "a*", "--mode", "first"], 0, "The mode is first"],
  [["/\\bif/y", "/if/"], 1, "From index 1:"],
  [["a$", "a$", "--dialect", "python", "--dialect", "go"], 1, '"a\\n"'],
  [["a", "a", "--whole"], 2, "cannot be used with"],
  [["a", "re.all", "--dialect", "rust", "--dialect", "smt"], 2, "has no matches"],
  [["^(?:aa)+$", "/^(a+)\\1$/"], 3, "/^(a+)\\1$/, read as JavaScript"],
])("--matches %j exits with %d", async (args, status, words) => {
  expect(await reglang(["compare", "--matches", ...args])).toMatchObject({
    status,
    screen: expect.stringContaining(words),
  });
});

test("--json is the library's result, with null for an unset group", async () => {
  const [left, right] = [/(a)|b/, /a|(b)/];
  const expected = JSON.parse(JSON.stringify(compareMatches(left, right)));
  expect(expected.right[0][1]).toBeNull();
  expect(await reglangJson(["compare", "--matches", String(left), String(right)])).toEqual(expected);
});

test.each([
  [["/<.+>/", "/<.+?>/"], 'But their matches differ, as on "<a>>". To see how, give --matches.'],
  [["/(a)/", "/a/"], 'But their groups differ, as on "a". To see how, give --matches.'],
  [["/a|b/", "/[ab]/"], undefined],
  [["/a+/", "/a+?/", "--whole"], undefined],
])("plain compare %j keeps its status, and has the note %j", async (args, note) => {
  const { status, stdout } = await reglang(["compare", ...args]);
  expect([status, stdout.split("\n").find((line) => line.includes("--matches"))]).toEqual([0, note]);
});

test("a note that reaches a limit says so, and leaves the verdict standing", async () => {
  expect(await reglang(["compare", "/a[ab]{0,300}/", "/a[ab]{0,299}/", "--max-states", "200"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/equivalent.*may still differ/s),
  });
});

test("equivalent patterns get a note where their groups have other names", async () => {
  expect((await reglang(["compare", "/(?<a>x)/", "/(?<b>x)/"])).screen).toContain("the names of their groups differ");
});
