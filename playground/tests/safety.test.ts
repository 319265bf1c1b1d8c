import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { MARKUP } from "./support/inputs.js";
import { enter, link, open, settle, texts, visit } from "./support/site.js";

const MARKUP_PATTERN = `^${MARKUP.replace(/[()]/g, "\\$&")}$`;
const MARKUP_LITERAL = `"${MARKUP.replaceAll('"', '""')}"`;

function injectedElements(page: Page): Promise<number> {
  return page.locator("main :is(img, script)").count();
}

test("HTML stays text in Compare, whether it is typed or in a link", async () => {
  const page = await open(link("compare", { left: MARKUP_PATTERN, strings: MARKUP }));
  await enter(page, "Pattern B", `${MARKUP_PATTERN}|^b$`);
  expect(await texts(page, ".witness")).toEqual([MARKUP, "b"]);
  expect(await texts(page, ".matches tbody th")).toEqual([MARKUP]);
  await enter(page, "Pattern B", `(?<${MARKUP}`);
  expect(await page.locator(".notice").count()).toBe(1);
  expect(await injectedElements(page)).toBe(0);
});

test("HTML stays text in Explore, in the automaton's labels too", async () => {
  const page = await open(link("explore", { pattern: String.raw`^<img src="\\N">&lt;\u200b$` }));
  expect(await texts(page, ".samples li")).toEqual([String.raw`<img src="\N">&lt;U+200B`]);
  expect((await texts(page, ".transition text")).join("")).toBe(String.raw`<img␣src="\\N">&lt;\u{200B}`);
  expect(await injectedElements(page)).toBe(0);
});

test("HTML stays text in Port", async () => {
  const page = await open(link("port", { pattern: MARKUP_PATTERN }));
  expect(await texts(page, ".form")).toEqual(Array(3).fill(expect.stringContaining("<img src=x")));
  expect(await injectedElements(page)).toBe(0);
});

test("HTML stays text in Rules", async () => {
  const page = await open(link("rules", { rules: `${MARKUP_PATTERN}\n${MARKUP_PATTERN}|b`, overlaps: "1" }));
  expect(await texts(page, ".entries .string")).toEqual([MARKUP, "b"]);
  expect(await injectedElements(page)).toBe(0);
});

test("HTML stays text in Solve", async () => {
  const name = `|${MARKUP}|`;
  const script = `(declare-const ${name} String) (assert (= ${name} ${MARKUP_LITERAL})) (check-sat) (echo ${MARKUP_LITERAL})`;
  const page = await open(link("solve", { script }));
  expect(await texts(page, ".model code, pre")).toEqual([name, `"${MARKUP.replace('"', "\\u{22}")}"`, MARKUP_LITERAL]);
  expect(await injectedElements(page)).toBe(0);
});

test("the security policy names no other origin, and the browser enforces it", async () => {
  const { page, faults } = await visit("");
  const policy = (await page.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content")) ?? "";
  const sources = policy.split("; ").flatMap((rule) => (rule.includes("-src ") ? rule.split(" ").slice(1) : []));
  expect(policy).toMatch(/^default-src 'none';/);
  expect(new Set(sources)).toEqual(new Set(["'none'", "'self'", "'wasm-unsafe-eval'"]));

  await expect(page.evaluate(() => fetch("licences.txt"))).rejects.toThrow("Failed to fetch");
  await expect(page.evaluate(() => document.body.insertAdjacentHTML("beforeend", "<b>"))).rejects.toThrow(
    "TrustedHTML",
  );
  await expect.poll(() => faults.join()).toMatch(/Content Security Policy.*TrustedHTML/s);
  faults.length = 0;
});

test("says so when the worker cannot be loaded, and tries again at the next keystroke", async () => {
  const { page, faults } = await visit("#solve");
  await settle(page);
  await page.context().route("**/worker.js", (route) => route.abort());
  await page.reload();
  await settle(page);
  expect(await texts(page, ".notice strong")).toEqual(["Something went wrong."]);
  faults.length = 0;
  await page.context().unrouteAll();
  await enter(page, "SMT-LIB script", "(check-sat)");
  expect(await texts(page, ".headline")).toEqual(["sat"]);
});
