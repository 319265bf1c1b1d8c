import { compareMatches, fromGo, fromJs } from "reglang";
import { expect, test } from "vitest";
import { copy, enter, link, open, region, settle, texts } from "./support/site.js";

test("a lookahead becomes one pattern without groups, checks and a schema", async () => {
  const pattern = String.raw`^(?=.*\d)(?=.*[A-Z])[!-~]{3,4}$`;
  const language = fromJs(pattern, { flags: "u" });
  const page = await open(link("port", { pattern, "pattern.flags": "u" }));
  const { match, reject } = language.toChecks("go");
  expect(await texts(region(page, "As checks"), "code")).toEqual([...match, ...reject]);
  expect(JSON.parse(await copy(page, "Copy the schema"))).toEqual(language.toJsonSchema());

  await enter(page, "Pattern", "^(?!ab)[a-c]+$");
  expect(fromGo(await copy(page, "Copy the pattern")).equals(/^(?!ab)[a-c]+$/)).toBe(true);
  expect(await texts(region(page, "As one pattern"), ".remark")).toEqual([expect.stringContaining("are not kept")]);
});

test("groups and their names are kept where the target can say the same", async () => {
  const page = await open(link("port", { pattern: String.raw`(?<n>\d+)x` }));
  await page.getByLabel("Target").selectOption("Python");
  await settle(page);
  const source = await copy(page, "Copy the pattern");
  expect(source).toContain("(?P<n>");
  expect(compareMatches({ dialect: "python", source }, /(?<n>\d+)x/)).toEqual({ relation: "same" });
  expect(await texts(region(page, "As checks"), ".remark")).toEqual([expect.stringContaining("for Go and Rust")]);

  await enter(page, "Pattern", "(?:(a)|b)+");
  expect(await texts(page, ".notice")).toEqual(["Not quite the same. Its match or groups differ on ab."]);
  await page.getByLabel("Target").selectOption("JavaScript");
  await enter(page, "Pattern", "a/\\/\n");
  expect(await texts(region(page, "As one pattern"), "code")).toEqual([String.raw`/a\/\/\n/`]);
  await enter(page, "Pattern", "(");
  expect(await page.locator(".form").count()).toBe(0);
});

test("plainer classes come with a text on which they differ", async () => {
  const page = await open(link("port", { pattern: String.raw`\w+`, "pattern.dialect": "python" }));
  const exact = await copy(page, "Copy the pattern");
  await page.getByLabel("Plainer classes").check();
  await settle(page);
  expect((await texts(page, ".form"))[0].length).toBeLessThan(exact.length);
  expect(await texts(page, ".notice strong")).toEqual(["Not quite the same."]);
});

test("a pattern whose strings cannot be decided is still ported part by part", async () => {
  const page = await open(link("port", { pattern: String.raw`([a-z]+) \1`, "pattern.flags": "u", to: "python" }));
  expect(await copy(page, "Copy the pattern")).toBe(String.raw`([a-z]+) \1`);
  expect(await texts(region(page, "As a JSON Schema"), ".notice strong")).toEqual(["Not supported."]);
});

test("a literal holds no line separator, and a form without groups comes with no advice to make one", async () => {
  const page = await open(link("port", { pattern: "a\u2028\\\u2029(?=b)", to: "js" }));
  expect(await copy(page, "Copy the pattern")).toBe(String.raw`/a\u2028\u2029(?=b)/`);
  await page.getByLabel("Target").selectOption("Go");
  await settle(page);
  expect(await texts(region(page, "As one pattern"), ".remark")).toEqual([
    "It accepts the same strings, but matches and groups are not kept. Go has no lookarounds.",
  ]);
});

test("a rule that is too large for one pattern points to its checks", async () => {
  const pattern = String.raw`^(?=.*\d)(?!.*--)[a-z\d-]{1,63}$`;
  const page = await open(link("port", { pattern, "pattern.flags": "u" }));
  expect(await texts(region(page, "As one pattern"), ".remark")).toEqual(["The checks below accept the same strings."]);
});
