import { fileURLToPath } from "node:url";
import type { Browser, BrowserContextOptions, Locator, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { serve } from "../../scripts/serve.mjs";
import { launchBrowser } from "./browser.js";

/** The folder above the built site is served, so that every test also shows that it works under a sub-path. */
const SERVED_FOLDER = fileURLToPath(new URL("../..", import.meta.url));

let server: Awaited<ReturnType<typeof serve>>;
let browser: Browser;

beforeAll(async () => {
  server = await serve(SERVED_FOLDER);
  browser = await launchBrowser();
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

/** The fragment of a link to a view with these fields. */
export function link(view: string, fields: Record<string, string>): string {
  return `#${view}?${new URLSearchParams(fields)}`;
}

/**
 * Opens the site in a new profile, without waiting for answers. The test fails if the page or a worker asks for
 * anything outside the site's folder, throws, opens a dialog, or logs an error, as a breach of its policy does.
 */
export async function visit(fragment: string, options?: BrowserContextOptions) {
  const base = `${server.origin}/dist/`;
  const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"], ...options });
  const requests: string[] = [];
  const faults: string[] = [];
  context.setDefaultTimeout(60_000);
  context.on("request", (request) => requests.push(request.url()));
  context.on("weberror", (error) => faults.push(String(error.error())));
  context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on("dialog", (dialog) => {
    faults.push(`dialog: ${dialog.message()}`);
    return dialog.dismiss();
  });
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
    expect(requests.filter((url) => !url.startsWith(base))).toEqual([]);
  });
  const page = await context.newPage();
  await page.goto(base + fragment);
  return { page, requests, faults };
}

/** Opens the site, and waits for its answers. */
export async function open(fragment: string, options?: BrowserContextOptions): Promise<Page> {
  const { page } = await visit(fragment, options);
  await settle(page);
  return page;
}

/** Waits until nothing on the page is out of date. */
export async function settle(page: Page): Promise<void> {
  await page.locator(".view").waitFor();
  await expect.poll(() => page.locator("[aria-busy]:not([hidden] *)").count()).toBe(0);
}

/** Follows a link within the page, and waits for the answers of the view that it leads to. */
export async function follow(page: Page, name: string): Promise<void> {
  const old = await page.locator(".view").elementHandle();
  await page.getByRole("link", { name, exact: true }).click();
  await old?.waitForElementState("hidden");
  await settle(page);
}

/** The text box with this label. */
export function textBox(page: Page, name: string): Locator {
  return page.getByRole("textbox", { name, exact: true });
}

/** Replaces the text of a box, and waits for the answers. */
export async function enter(page: Page, name: string, text: string): Promise<void> {
  await textBox(page, name).fill(text);
  await settle(page);
}

/** The card with this title. */
export function region(page: Page, name: string): Locator {
  return page.getByRole("region", { name, exact: true });
}

/** The text of each element that a selector finds. */
export function texts(scope: Page | Locator, selector: string): Promise<string[]> {
  return scope.locator(selector).allTextContents();
}

/** The words beside an editor's lines, by line number. */
export function badges(page: Page): Promise<Record<number, string>> {
  return page
    .locator(".line")
    .evaluateAll((lines) =>
      Object.fromEntries(lines.flatMap(({ dataset: { badge } }, index) => (badge ? [[index + 1, badge]] : []))),
    );
}

/** Presses a copy button, and gives what it copied. */
export async function copy(page: Page, name: string): Promise<string> {
  const button = page.getByRole("button", { name, exact: true });
  await button.click();
  await button.getByText("Copied").waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}
