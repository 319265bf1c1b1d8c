import { compare, explain, fromJs, fromRust, fromSmt } from "reglang";
import { expect, test } from "vitest";
import { HOPELESS_PATTERN } from "./support/inputs.js";
import { copy, enter, follow, link, open, region, settle, texts, visit } from "./support/site.js";

const TIME_OF_DAY = /^([01]\d|2[0-3]):[0-5]\d$/;

test("opens on a worked example, with its count, samples and automaton", async () => {
  const page = await open("#explore");
  expect(await texts(region(page, "Strings"), "strong")).toEqual(["1,440"]);
  const samples = await texts(page, ".samples li");
  expect(samples.filter((sample) => TIME_OF_DAY.test(sample))).toHaveLength(8);
  expect(await page.getByRole("img", { name: "An automaton with 7 states and 7 transitions" }).count()).toBe(1);
  expect(await page.locator(".automaton .accepting").count()).toBe(1);
  expect(await texts(page, ".transition text")).toEqual(expect.arrayContaining(["0-3", ":", "0-5"]));

  await page.getByRole("button", { name: "New samples" }).click();
  await settle(page);
  expect(await texts(page, ".samples li")).not.toEqual(samples);
});

test("copies forms in the other dialects that mean the same", async () => {
  const page = await open("#explore");
  expect(await texts(region(page, "In other dialects"), "dt:visible")).toEqual([
    "Rust",
    "Go",
    "Python",
    "PCRE2",
    "Java",
    ".NET",
    "SMT-LIB",
  ]);
  expect(fromRust(await copy(page, "Copy the Rust form")).equals(TIME_OF_DAY)).toBe(true);
  for (const [dialect, name] of [
    ["go", "Go"],
    ["python", "Python"],
  ] as const) {
    expect(compare({ dialect, source: await copy(page, `Copy the ${name} form`) }, TIME_OF_DAY).relation).toBe(
      "equivalent",
    );
  }
  expect(fromSmt(await copy(page, "Copy the SMT-LIB form")).equals(TIME_OF_DAY)).toBe(true);

  await page.getByLabel("Pattern dialect").selectOption("Rust");
  await enter(page, "Pattern", "^(?i:ab)/$");
  const [, source, flags] = /^\/(.*)\/(\w*)$/.exec(await copy(page, "Copy the JavaScript form")) ?? [];
  expect(fromJs(source, { flags }).equals(/^[aA][bB]\/$/)).toBe(true);
});

test.each([
  [
    "js",
    "😀(?:ab|[c-e])+",
    ["sequence", 'literal "😀"', "1 or more times", "group", "one of 2 branches", 'literal "ab"', "one of the class"],
    "[c-e]",
  ],
  [
    "rust",
    "😀(ab|[^c-e])?",
    explain({ dialect: "rust", source: "😀(ab|[^c-e])?" }).tree.map((row) => row.label),
    "[^c-e]",
  ],
  [
    "smt",
    '((_ re.loop 1 2) (re.++ re.all (str.to_re ")")))',
    ["loop", "sequence", "any string", "literal"],
    '(str.to_re ")")',
  ],
])("lights up the text of the %s node under the pointer", async (dialect, pattern, labels, lastText) => {
  const page = await open(link("explore", { pattern, "pattern.dialect": dialect }));
  expect(await texts(page, "[role=treeitem] .label")).toEqual(labels);
  await page.getByRole("treeitem").last().hover();
  expect(await texts(page, ".lit")).toEqual([lastText]);
  await page.getByRole("heading", { level: 1 }).hover();
  expect(await texts(page, ".lit")).toEqual([]);
});

test("fetches Graphviz only when there is an automaton to draw", async () => {
  const { page, requests } = await visit("#compare");
  const hasGraphviz = () => requests.some((url) => url.includes("/viz-"));
  await settle(page);
  expect(hasGraphviz()).toBe(false);
  await follow(page, "Explore");
  expect(hasGraphviz()).toBe(true);
});

test("says that an automaton is too large to draw, and still gives the rest", async () => {
  const page = await open(link("explore", { pattern: "^[ab]*a[ab]{9}$" }));
  expect(await texts(page, ".notice")).toEqual(["Too large to draw. It has 1,024 states and 2,048 transitions."]);
  expect(await texts(region(page, "Strings"), "strong")).toEqual(["Infinitely many"]);
});

test("says which facts reached a limit", async () => {
  const page = await open(link("explore", { pattern: HOPELESS_PATTERN, limit: "1s" }));
  expect(await texts(region(page, "Minimal automaton"), "strong")).toEqual(["Not drawn."]);
  expect(await texts(region(page, "Strings"), "strong")).toContain("Undecided.");
  expect(await page.getByRole("treeitem").count()).toBeGreaterThan(10);
});

test("shortens a long count, and copies it exactly", async () => {
  const page = await open(link("explore", { pattern: "^[ab]{100}$" }));
  expect(await texts(region(page, "Strings"), "strong")).toEqual(["About 1.26 × 1030"]);
  expect(await copy(page, "Copy the exact count")).toBe(String(2n ** 100n));
});

test("leaves no old answer beside an invalid pattern, and says when a pattern matches nothing", async () => {
  const page = await open("#explore");
  await enter(page, "Pattern", "a(b");
  expect(await texts(page, ".fault")).toEqual(["("]);
  expect(await page.locator(".tree, .automaton, .samples, .form").count()).toBe(0);
  await enter(page, "Pattern", "[]");
  expect(await texts(region(page, "Strings"), "strong, .remark")).toEqual(["0", "no string", "no string"]);
});

test("says what every match has, and warns of syntax for another engine", async () => {
  const page = await open(link("explore", { pattern: String.raw`v\d+\.(?:zip|tar)` }));
  expect(await texts(region(page, "Tree"), ".remark")).toEqual([
    "Every match has at least 6 characters.",
    "Every match starts with v.",
    "Every match ends with .zip or .tar.",
  ]);
  await enter(page, "Pattern", String.raw`\p{L}`);
  expect(await texts(page, ".notes .notice")).toEqual([expect.stringContaining("without the u flag")]);
});

test("a node that is half of a character lights up all of it", async () => {
  const page = await open(link("explore", { pattern: "😀+b" }));
  await page.getByRole("treeitem", { name: "1 or more times" }).hover();
  expect(await texts(page, ".lit")).toEqual(["😀+"]);
});
