import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { link, open, settle, textBox, texts } from "./support/site.js";

const PHONE = { viewport: { width: 320, height: 640 } };
const VIEWS = ["#compare", "#explore", "#port", "#rules", "#solve"];
const LONG_WORD = "w".repeat(400);

/** Presses Tab until the element with this label or text has the focus. */
async function tabTo(page: Page, name: string): Promise<void> {
  for (let presses = 0; presses < 40; presses++) {
    await page.keyboard.press("Tab");
    if ((await page.evaluate(() => document.activeElement?.ariaLabel ?? document.activeElement?.textContent)) === name)
      return;
  }
  throw new Error(`Tab does not reach ${name}`);
}

test("Compare works by keyboard alone, and Enter adds a line feed only with Shift", async () => {
  const page = await open(link("compare", {}));
  await tabTo(page, "Pattern A");
  await page.keyboard.type("a\n");
  await tabTo(page, "Pattern B dialect");
  await page.keyboard.press("ArrowDown");
  await tabTo(page, "Pattern B");
  await page.keyboard.type(String.raw`\Aa|a`);
  await settle(page);
  expect(await texts(page, ".headline")).toEqual(["A and B accept the same strings"]);
  await page.keyboard.press("Shift+Enter");
  expect(await textBox(page, "Pattern B").inputValue()).toBe("\\Aa|a\n");
});

test("the views and the tree work by keyboard alone", async () => {
  const page = await open("");
  await tabTo(page, "Explore");
  await page.keyboard.press("Enter");
  await tabTo(page, "Pattern");
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.type("(a|b)c");
  await settle(page);
  await tabTo(page, "sequence (a|b)c");

  const steps = [
    ["ArrowDown", "(a|b)"],
    ["ArrowRight", "a|b"],
    ["ArrowLeft", "a|b"],
    ["ArrowDown", "c"],
    ["ArrowUp", "a|b"],
    ["ArrowRight", "a|b"],
    ["ArrowDown", "a"],
    ["ArrowLeft", "a|b"],
    ["End", "c"],
    ["Home", "(a|b)c"],
  ];
  for (const [key, lit] of steps) {
    await page.keyboard.press(key);
    expect(await texts(page, ".lit"), key).toEqual([lit]);
  }
  await page.keyboard.press("Tab");
  expect(await texts(page, ".lit, :focus")).toEqual(["New samples"]);
});

test.each(VIEWS)("every control of %s has a name", async (view) => {
  const page = await open(view);
  const controls = (await page.locator("body").ariaSnapshot()).match(
    /- '?(button|textbox|combobox|checkbox|link|img)\b.*/g,
  );
  expect(controls?.length).toBeGreaterThan(8);
  expect(controls?.filter((control) => !/^- '?\w+ "/.test(control))).toEqual([]);
});

test.each([
  ...VIEWS.map((view) => [view, view]),
  ["long witnesses", link("compare", { left: `^${LONG_WORD}$`, right: "w", strings: LONG_WORD })],
  ["a deep tree", link("explore", { pattern: `^${"(".repeat(40)}${"w".repeat(50)}${")".repeat(40)}$` })],
  ["long forms", link("port", { pattern: `^(?!b)${LONG_WORD}$` })],
  ["long rules", link("rules", { rules: `${LONG_WORD}\n${LONG_WORD}|b`, overlaps: "1" })],
  ["a long model", link("solve", { script: `(declare-const ${LONG_WORD} String) (check-sat) (${LONG_WORD})` })],
])("nothing overflows a phone's width, and text boxes wrap as their marks do, with %s", async (_, fragment) => {
  const page = await open(fragment, PHONE);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
  const clipped = await page
    .locator(".card, textarea")
    .evaluateAll(
      (all) => all.filter((box) => box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight).length,
    );
  expect(clipped).toBe(0);
});

test("follows the system's choice of light or dark", async () => {
  const page = await open("", { colorScheme: "light" });
  const isTextDarker = () =>
    page.evaluate(() => {
      const { color, backgroundColor } = getComputedStyle(document.body);
      return Number(color.match(/\d+/)) < Number(backgroundColor.match(/\d+/));
    });
  expect(await isTextDarker()).toBe(true);
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await isTextDarker()).toBe(false);
});
