import { expect, test } from "vitest";
import { readPatterns } from "../../src/cli/patterns.js";
import { reglang, reglangJson } from "../support/command.js";

test.each([
  ["/a/", "js", "a", ""],
  ["/a/giu", "js", "a", "giu"],
  ["/[/]\\//", "js", "[/]\\/", ""],
  ["/(.*)\\1x/", "js", "(.*)\\1x", ""],
  ["/a(/", "js", "a(", ""],
  ...["a", "", "/", "//", "/*a/", "/a", "/a/b/", "/api/users", "/a/ii", "/a\\/", "/a/ ", "/a\n/", "/\\p{Greek}/u"].map(
    (text) => [text, "rust", text, ""],
  ),
])("%j is read as %s", (text, dialect, source, flags) => {
  expect(readPatterns([text], {})[0]).toMatchObject({ dialect, source, flags });
});

test("--dialect holds for all patterns, or for each in turn", async () => {
  expect(readPatterns(["/a/i", "/api/users"], { dialect: ["js"] })).toMatchObject([
    { source: "a", flags: "i" },
    { source: "/api/users", flags: "" },
  ]);
  expect(readPatterns(["/a/"], { dialect: ["rust"] })[0].source).toBe("/a/");
  const args = ["compare", "--dialect", "smt", "--dialect", "js", '(re.+ (re.range "0" "9"))', "^\\d+$"];
  expect((await reglangJson(args)).relation).toBe("equivalent");
  expect((await reglang(args)).stdout).toMatch(/read as SMT-LIB\n.*read as JavaScript source\n/);
});

test("a pattern that may be meant for the other dialect is pointed out", async () => {
  expect((await reglang(["compare", "/\\p{Greek}/u", "a"])).stderr).toContain("is read as Rust, slashes included");
  expect((await reglang(["compare", "(?=a)", "a"])).stderr).toContain("--dialect js");
  expect((await reglang(["compare", "/api/users", "a"])).stderr).toBe("");
});

test("an invalid pattern gets carets and status 2, and an unsupported one status 3", async () => {
  expect(await reglang(["compare", "a", "/語(/"])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: "error: /語(/, read as JavaScript: this group is never closed\n    語(\n      ^\n",
  });
  expect((await reglang(["compare", "/^(a+)\\1$/", "^(?:aa)+$"])).status).toBe(3);
});
