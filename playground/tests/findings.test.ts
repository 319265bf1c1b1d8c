import { expect, test } from "vitest";
import { copy, enter, link, open, region, settle, textBox, texts } from "./support/site.js";

test("a slow pattern gets its growth, its repeats, an input, and a fix that can be applied", async () => {
  const page = await open(link("explore", { pattern: String.raw`\s+$`, "pattern.flags": "g" }));
  expect(await texts(page, ".flagged, .finding")).toEqual([String.raw`\s+`, "Its time can be quadratic"]);
  expect(await copy(page, "Copy the slow input")).toMatch(/^" "\.repeat\(100000\) \+ "."$/);
  await enter(page, "Pattern flags", "");
  await page.getByRole("button", { name: "Apply fix" }).click();
  await settle(page);
  expect(await textBox(page, "Pattern").inputValue()).toBe(String.raw`(?<!\s)\s+$`);
  expect(await texts(page, ".flagged, .finding")).toEqual([]);
  expect(await texts(region(page, "Findings"), ".remark")).toEqual([
    "Its time is linear in the length of the text. Every alternative and assertion has a use.",
  ]);
});

test("a dead alternative is underlined and removed, in any dialect", async () => {
  const page = await open(link("explore", { pattern: "^(?:in|int|let)", "pattern.dialect": "go" }));
  expect(await texts(page, ".flagged, .finding")).toEqual(["int", "Dead alternative"]);
  await page.getByRole("button", { name: "Apply fix" }).click();
  await settle(page);
  expect(await textBox(page, "Pattern").inputValue()).toBe("^(?:in|let)");
  await expect.poll(() => page.url()).toContain(link("explore", { pattern: "^(?:in|let)" }));
});

test("what is undecided is not called clean, and an invalid pattern has no findings", async () => {
  const page = await open(link("explore", { pattern: String.raw`^( *)a(?:\n\1 +b)?` }));
  expect(await texts(region(page, "Findings"), ".remark")).toEqual([
    expect.stringMatching(/is not known.*could not all be checked/),
  ]);
  await enter(page, "Pattern", "(");
  expect(await texts(region(page, "Findings"), ".remark")).toEqual(["no answer"]);
});

test("a fix says for which search it holds, and can be undone", async () => {
  const page = await open(link("explore", { pattern: String.raw`\s+$` }));
  expect(await texts(page, ".entries .remark")).toContainEqual(expect.stringContaining("the same first match"));
  await page.getByRole("button", { name: "Apply fix" }).click();
  await settle(page);
  await page.keyboard.press("ControlOrMeta+Z");
  await settle(page);
  expect(await textBox(page, "Pattern").inputValue()).toBe(String.raw`\s+$`);
  expect(await texts(page, ".finding")).toEqual(["Its time can be quadratic"]);
});
