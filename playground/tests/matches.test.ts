import { expect, test } from "vitest";
import { copy, enter, link, open, region, settle, texts } from "./support/site.js";

test("equivalent patterns that extract differently get both verdicts, and the witness twice", async () => {
  const page = await open(link("compare", { left: "<(.+)>", right: "<(.+?)>" }));
  expect(await texts(page, ".headline, .subhead")).toEqual(["A and B accept the same strings", "Their matches differ"]);
  const card = region(page, "Matches and groups");
  expect(await texts(card, ".marked")).toEqual(["<a>>", "<a>>"]);
  expect((await texts(card, ".left .match")).join("")).toBe("<a>>");
  expect((await texts(card, ".right .match")).join("")).toBe("<a>");
  expect(await texts(card, ".marked .group-1")).toEqual(["a>", "a"]);
  expect(await texts(card, ".groups > *")).toEqual([
    "Match <a>> at 0",
    "Group 1 a> at 1",
    "Match <a> at 0",
    "Group 1 a at 1",
  ]);
  expect(await copy(page, "Copy the text on which they differ")).toBe("<a>>");

  await enter(page, "Pattern A", "<.(.*?)>");
  expect(await texts(page, ".subhead")).toEqual(["Their groups differ"]);
  await enter(page, "Pattern A", "<(..*?)>");
  expect(await texts(page, ".subhead, .marked")).toEqual(["They extract the same"]);
  await region(page, "Pattern A").getByLabel("Whole string").check();
  await settle(page);
  expect(await texts(page, ".subhead")).toEqual(["Not compared"]);
});

test("the mode applies to the comparison and to the visitor's strings", async () => {
  const page = await open(link("compare", { left: "a*", right: "a*", "right.dialect": "go", strings: "aaba" }));
  expect(await texts(page, ".subhead, .found .match")).toEqual(["They extract the same", "aa", "aa"]);
  await page.getByLabel("Mode").selectOption("Every match");
  await settle(page);
  expect(await texts(page, ".subhead")).toEqual(["Their matches differ"]);
  expect(await texts(page, ".found .left .match")).toEqual(["aa", "", "a", ""]);
  expect(await texts(page, ".found .right .match")).toEqual(["aa", "a"]);
});

test("Python has a box for flags, and Go ignores what it holds", async () => {
  const page = await open(
    link("compare", { left: "^a$", "left.dialect": "python", right: "^[aA]$", "right.flags": "" }),
  );
  await enter(page, "Pattern A flags", "i");
  expect(await copy(page, "Copy witness: Only A")).toMatch(/^a\n$/i);
  await enter(page, "Pattern A flags", "g");
  expect(await texts(page, ".flags .fault")).toEqual(["g"]);
  await page.getByLabel("Pattern A dialect").selectOption("Go");
  await settle(page);
  expect(await texts(page, ".headline, .fault")).toEqual(["A is a subset of B"]);
});

test("a verdict of the same says for which search it holds", async () => {
  const page = await open(link("compare", { left: "a", right: "a|(?<=a)b" }));
  expect(await texts(page, ".extracts .remark")).toEqual([expect.stringContaining("the same first match")]);
  await enter(page, "Pattern B", "a");
  await enter(page, "Pattern A flags", "g");
  expect(await texts(page, ".extracts .remark")).toEqual([
    expect.stringContaining("the same series of matches"),
    "Only one has the flag g, and both were run as if they had it.",
  ]);
});

test("the group that differs is listed, however many come before it", async () => {
  const groups = "(x)".repeat(11);
  const page = await open(link("compare", { left: `${groups}(a)b`, right: `${groups}(ab)` }));
  expect(await texts(page, ".groups > :last-child")).toEqual(["Group 12 a at 11", "Group 12 ab at 11"]);
});

test("a string whose match is not drawn says why", async () => {
  const page = await open(link("compare", { left: "a", right: "b", mode: "sticky", strings: "ba" }));
  expect(await texts(page, ".found li")).toEqual(["Ano match at index 0", "Bba"]);
});
