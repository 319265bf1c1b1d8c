import { expect, test } from "vitest";
import { HOPELESS_PATTERN } from "./support/inputs.js";
import { badges, enter, link, open, settle, textBox, texts } from "./support/site.js";

test("opens on a worked example, with its findings marked on their lines", async () => {
  const page = await open("#rules");
  expect(await texts(page, ".headline")).toEqual(["3 of 8 rules can never win"]);
  expect(await badges(page)).toEqual({ 2: "shadowed", 4: "overlapping", 7: "shadowed", 8: "empty" });
  expect(await texts(page, ".entries .remark")).toEqual([
    "All that it matches is taken by line 1.",
    "All that it matches is taken by line 5 and line 6 together.",
    "It matches no string at all.",
    expect.stringMatching(/^It shares \/posts\/\d with line 3, which comes first\.$/),
    expect.stringMatching(/^It still wins on \/posts\/[a-z]\.$/),
  ]);
  await page.getByLabel("Overlaps").uncheck();
  await settle(page);
  expect(await badges(page)).toEqual({ 2: "shadowed", 7: "shadowed", 8: "empty" });
});

test("goes on past blank and invalid lines, and keeps the line numbers", async () => {
  const page = await open(link("rules", {}));
  expect(await texts(page, ".headline")).toEqual(["No rules yet"]);
  await enter(page, "Rule list", "\n/a[z-b]/\n/cat/i\n\n/(/ii\nCat ");
  expect(await badges(page)).toEqual({ 2: "invalid", 5: "invalid", 6: "shadowed" });
  expect(await texts(page, ".fault")).toEqual(["z-b", "i", "i"]);
  expect(await texts(page, ".unseen")).toEqual([" "]);
  expect(await texts(page, ".verdict .remark")).toEqual(["2 invalid. 4 lines read as JavaScript."]);

  await page.getByRole("button", { name: "line 3", exact: true }).click();
  await page.keyboard.type("dog");
  await settle(page);
  expect(await textBox(page, "Rule list").inputValue()).toBe("\n/a[z-b]/\ndog\n\n/(/ii\nCat ");
  expect(await texts(page, ".line")).toEqual(["", "/a[z-b]/", "dog", "", "/(/ii", "Cat "]);
  expect(await badges(page)).toEqual({ 2: "invalid", 5: "invalid" });
});

test("reads the list by the chosen extent and dialect", async () => {
  const page = await open(link("rules", { rules: "/a/i\n/ab/i" }));
  expect(await badges(page)).toEqual({ 2: "shadowed" });
  await page.getByLabel("Whole string").check();
  await settle(page);
  expect(await texts(page, ".headline")).toEqual(["Every rule can win"]);
  await page.getByLabel("Whole string").uncheck();
  await page.getByLabel("Dialect").selectOption("Rust");
  await settle(page);
  expect(await texts(page, ".headline")).toEqual(["Every rule can win"]);
});

test("marks a rule that reaches a limit, and checks the others", async () => {
  const page = await open(link("rules", { rules: `b\nbb\n/${HOPELESS_PATTERN}/`, limit: "1s" }));
  expect(await badges(page)).toEqual({ 2: "shadowed", 3: "undecided" });
});

test("marks every line of a long list, and lists the first findings", async () => {
  const rules = Array.from({ length: 250 }, (_, index) => `word${index}`).join("\n");
  const page = await open(link("rules", { rules: `word\n${rules}` }));
  expect(Object.keys(await badges(page))).toHaveLength(250);
  expect((await texts(page, ".remark")).at(-1)).toBe("Marked on their lines, but not listed: 50 more findings.");
});

test("warns of a literal among bare patterns, and of a rule that wins only outside ASCII", async () => {
  const page = await open(link("rules", { rules: "/shop/\n^[0-9]$\n^\\d$" }));
  expect(await texts(page, ".headline, .entries p")).toEqual([
    "Every rule can win",
    expect.stringMatching(/^The rule looks like a JavaScript literal, but its list is read as bare patterns/),
    "All the ASCII text that it matches is taken by line 2.",
    "It still wins on ٠ (U+0660).",
  ]);
});

test("checks a lexer by its first or its longest match", async () => {
  const page = await open(link("rules", { rules: "<\n<=\n[a-z]+\nif", whole: "1" }));
  expect(await badges(page)).toEqual({ 4: "shadowed" });
  await page.getByLabel("Winner").selectOption("Lexer: first match");
  await settle(page);
  expect(await badges(page)).toEqual({ 2: "shadowed", 4: "shadowed" });
  expect(await page.getByLabel("Whole string").isVisible()).toBe(false);
  await page.getByLabel("Winner").selectOption("Lexer: longest match");
  await page.getByLabel("Overlaps").check();
  await enter(page, "Rule list", "<\n<=\nif\n[a-z]+");
  expect(await badges(page)).toEqual({ 4: "overlapping" });
});

test("a lexer's rule may have a backreference, no token, or a lookbehind", async () => {
  const rules = [String.raw`/(\d+)(?: \1)?/`, "/a*?/", "/(?<=x)b/", "/b/"].join("\n");
  const page = await open(link("rules", { rules, lexer: "first", overlaps: "1" }));
  expect(await badges(page)).toEqual({ 2: "empty", 4: "overlapping" });
  expect(await texts(page, ".entries .remark")).toEqual(
    expect.arrayContaining([
      "It has no match but an empty one, if any, so it gives no token.",
      "It shares xb from index 1 with line 3, which comes first.",
    ]),
  );
});

test("a line that Detect reads as Rust and cannot take says how to write it", async () => {
  const page = await open(link("rules", { rules: "(?=a)" }));
  expect((await texts(page, ".entries .remark")).at(-1)).toBe("JavaScript has this: write the pattern as /.../.");
});
