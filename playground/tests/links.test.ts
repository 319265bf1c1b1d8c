import { expect, test } from "vitest";
import { copy, enter, follow, open, region, textBox, texts } from "./support/site.js";

test("a copied link opens the same state in another browser, and the address follows it", async () => {
  const pattern = String.raw`^(a+b&c=d#e%20 é😀\?)$`;
  const page = await open("#compare");
  await page.getByLabel("Pattern B dialect").selectOption("Rust");
  await region(page, "Pattern B").getByLabel("Whole string").check();
  await page.getByLabel("Time limit").selectOption("30 seconds");
  await enter(page, "Pattern A", pattern);
  await enter(page, "Your strings", "one\ntwo");
  const address = await copy(page, "Copy link");
  await expect.poll(() => page.url()).toBe(address);

  const other = await open(new URL(address).hash);
  expect(await textBox(other, "Pattern A").inputValue()).toBe(pattern);
  expect(await other.locator("main").ariaSnapshot()).toBe(await page.locator("main").ariaSnapshot());
  expect(await other.getByLabel("Time limit").inputValue()).toBe("30s");
});

test("a view keeps its state while another is open, and Back returns to it", async () => {
  const page = await open("#compare");
  await enter(page, "Pattern A", "mine");
  await follow(page, "Rules");
  expect(await page.locator("[aria-current=page]").textContent()).toBe("Rules");
  await follow(page, "Compare");
  expect(await textBox(page, "Pattern A").inputValue()).toBe("mine");
  await page.goBack();
  await textBox(page, "Rule list").waitFor();
});

test.each(["Compare", "Explore", "Port", "Rules", "Solve"])("every example of %s gives an answer", async (view) => {
  const page = await open(`#${view.toLowerCase()}`);
  const titles = await texts(page, ".examples a");
  expect(titles.length).toBeGreaterThan(1);
  for (const title of titles.toReversed()) {
    await follow(page, title);
    expect(await texts(page, ".notice, .fault, [data-badge=unknown], [data-figure=unknown]"), title).toEqual([]);
  }
});

test.each([
  ["#nowhere?left=a", "A and B overlap"],
  ["#%E0%A4%A", "A and B overlap"],
  ["#constructor", "A and B overlap"],
  ["#compare?left=%E0%A4%A&right=%&&=&?", "A is a subset of B"],
  ["#compare?left.dialect=__proto__&right.dialect=toString&limit=-1&__proto__=x", "A and B accept the same strings"],
  ["#rules?dialect=constructor&rules=a%0D%0Aab%0Dac", "2 of 3 rules can never win"],
  ["#solve?script=)))%22", "No answer"],
])("the malformed link %s opens cleanly", async (fragment, headline) => {
  const page = await open(fragment);
  expect(await texts(page, ".headline")).toEqual([headline]);
});

test.each([
  [
    "#compare?left=a%2B&right=a&right.dialect=rust&right.flags=i&strings=a%5Cn&escapes=1",
    ".headline",
    "A and B accept the same strings",
  ],
  [
    "#compare?left=k&left.flags=i&left.whole=1&right=%28str.to_re+%22k%22%29&right.dialect=smt",
    ".headline",
    "A is a superset of B",
  ],
  ["#explore?pattern=a%7Cb&pattern.dialect=rust&pattern.whole=1&seed=3&limit=30s", ".facts strong", "2"],
  ["#rules?rules=%3C%0A%3C%3D&dialect=rust&whole=1&overlaps=1", ".headline", "Every rule can win"],
  ["#solve?script=%28check-sat%29", ".headline", "sat"],
])("the link %s of version 0.1 gives the same answer", async (fragment, selector, answer) => {
  expect(await texts(await open(fragment), selector)).toEqual([answer]);
});

test("a link with a seed that is no number gives samples", async () => {
  const page = await open("#explore?pattern=^a$&seed=1e999");
  expect(await texts(page, ".samples li")).toEqual(["a"]);
});
