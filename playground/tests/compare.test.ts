import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { HOPELESS_PATTERN } from "./support/inputs.js";
import { copy, enter, link, open, region, settle, textBox, texts, visit } from "./support/site.js";

/** Each witness of the diagram, by the sets whose drawn outlines hold its centre. */
function drawnWitnesses(page: Page): Promise<Record<string, string>> {
  return page.locator(".venn").evaluate((venn) => {
    const centreOf = ({ x, y, width, height }: DOMRect) => [x + width / 2, y + height / 2];
    const entries = [...venn.querySelectorAll(".witness")].map((witness) => {
      const [x, y] = centreOf(witness.getBoundingClientRect());
      const sets = [...venn.querySelectorAll(".set")].filter((set) => {
        const box = set.getBoundingClientRect();
        const [setX, setY] = centreOf(box);
        return Math.hypot((x - setX) / box.width, (y - setY) / box.height) < 0.5;
      });
      return [sets.map((set) => set.textContent).join(""), witness.textContent];
    });
    return Object.fromEntries(entries);
  });
}

test("opens on a worked example", async () => {
  const page = await open("");
  expect(await texts(page, ".headline")).toEqual(["A and B overlap"]);
  expect(await texts(page, ".matches tbody tr:not(.found)")).toEqual([
    "ada@example.orgmatchmatch",
    "ada+news@example.orgmatchno match",
    "ada@mail.example.orgno matchmatch",
    "ada..l@example.orgmatchno match",
    "ada@exampleno matchno match",
  ]);
});

test.each([
  ["^a$", "^[a]$", "A and B accept the same strings", { AB: "a" }],
  ["^a$", "^[ab]$", "A is a subset of B", { AB: "a", B: "b" }],
  ["^a?$", "^a$", "A is a superset of B", { A: "empty string", AB: "a" }],
  ["^a$", "^b$", "A and B are disjoint", { A: "a", B: "b" }],
  ["^[ab]$", "^[bc]$", "A and B overlap", { A: "a", AB: "b", B: "c" }],
  ["[]", "^b$", "A is a subset of B", { B: "b" }],
  ["^a$", "[]", "A is a superset of B", { A: "a" }],
  ["[]", "a^", "A and B accept the same strings", {}],
])("draws %s and %s with each witness in its region", async (left, right, headline, witnesses) => {
  const page = await open("#compare", { reducedMotion: "reduce" });
  await enter(page, "Pattern A", left);
  await enter(page, "Pattern B", right);
  expect(await texts(page, "[role=status] .headline")).toEqual([headline]);
  expect(await page.getByRole("img", { name: `Venn diagram: ${headline}` }).count()).toBe(1);
  expect(await drawnWitnesses(page)).toEqual(witnesses);
});

test("reads each pattern by its own dialect, flags and extent", async () => {
  const page = await open(link("compare", { left: "^k$", right: "(?i)k", "right.dialect": "rust" }));
  await region(page, "Pattern B").getByLabel("Whole string").check();
  await enter(page, "Pattern A flags", "i");
  expect(await copy(page, "Copy witness: Only B")).toBe("\u212a");
  expect(await texts(page, ".facts small")).toEqual([" (U+212A)"]);
  await enter(page, "Pattern A flags", "iu");
  expect(await texts(page, ".headline")).toEqual(["A and B accept the same strings"]);
  await page.getByLabel("Pattern B dialect").selectOption("SMT-LIB");
  await enter(page, "Pattern B", '(str.to_re "k")');
  expect(await texts(page, ".headline")).toEqual(["A is a superset of B"]);
});

test("underlines an error at its span, in the source or the flags, until it is mended", async () => {
  const page = await open(
    link("compare", { left: "a", "left.flags": "iq", right: "😀[z-a]", "right.dialect": "rust" }),
  );
  expect(await texts(region(page, "Pattern A"), ".flags .fault")).toEqual(["q"]);
  expect(await texts(region(page, "Pattern B"), ".fault")).toEqual(["z-a"]);
  expect(await textBox(page, "Pattern B").getAttribute("aria-invalid")).toBe("true");
  expect(await texts(page, ".verdict")).toEqual(["No answerA and B could not be read."]);
  await enter(page, "Pattern A flags", "");
  await enter(page, "Pattern B", "a");
  expect(await texts(page, ".fault, .notice")).toEqual([]);
});

test("underlines what is valid but cannot be decided", async () => {
  const page = await open(link("compare", { left: String.raw`a\N{DASH}`, "left.dialect": "python", right: "a" }));
  expect(await texts(page, ".fault")).toEqual([String.raw`\N{DASH}`]);
  expect(await texts(page, ".notice strong")).toEqual(["Not supported."]);
});

test("refuses a comparison that a backreference leaves open", async () => {
  const page = await open(link("compare", { left: String.raw`^(a+)\1$`, right: "^(?:aa)+$" }));
  expect(await texts(page, ".headline")).toEqual(["Undecided"]);
});

test("shows invisible characters in patterns and witnesses, and copies them as they are", async () => {
  const page = await open(link("compare", { left: "^a\u200b \\t$", right: "[]" }));
  expect(await texts(region(page, "Pattern A"), ".unseen, .notes .remark")).toEqual([
    "\u200b",
    "Holds invisible characters: U+200B",
  ]);
  expect(await texts(page, ".witness :is(.invisible, .space)")).toEqual(["U+200B", " ", "\\t"]);
  expect(await copy(page, "Copy witness: Only A")).toBe("a\u200b \t");
});

test("tests the visitor's strings, with escapes if asked", async () => {
  const page = await open(
    link("compare", { left: String.raw`^a\n\u{1f600}$`, "left.flags": "u", right: String.raw`\\n` }),
  );
  await enter(page, "Your strings", String.raw`a\n\u{1f600}`);
  expect(await texts(page, ".matches .pill")).toEqual(["no match", "match"]);
  await page.getByLabel("Read escapes").check();
  await settle(page);
  expect(await texts(page, ".matches .pill")).toEqual(["match", "no match"]);
});

test("says that a query reached a limit, and goes on working", async () => {
  const page = await open(link("compare", { left: HOPELESS_PATTERN, right: "b", limit: "1s", strings: "b" }));
  expect(await texts(page, ".verdict")).toEqual([expect.stringMatching(/^UndecidedThe .*limit of .* was reached\.$/)]);
  expect(await texts(page, ".matches .pill")).toEqual(["no match", "match"]);
  await enter(page, "Pattern A", "b");
  expect(await texts(page, ".headline")).toEqual(["A and B accept the same strings"]);
});

test("a keystroke ends the worker of a running query, and only that one", async () => {
  const { page } = await visit(link("compare", { left: "(", right: "b", limit: "30s" }));
  await settle(page);
  const workers = page.workers();
  await textBox(page, "Pattern A").fill(HOPELESS_PATTERN);
  // The old error goes when the worker has read the new pattern, so the search is then under way.
  await page.locator(".notice").waitFor({ state: "detached" });
  await page.locator("[aria-live]:not([aria-busy]):empty").waitFor({ state: "attached" });
  expect(await page.locator(".verdict").getAttribute("aria-busy")).toBe("true");
  expect(page.workers()).toEqual(workers);

  await textBox(page, "Pattern A").selectText();
  await page.keyboard.press("b");
  await settle(page);
  expect(await texts(page, ".headline")).toEqual(["A and B accept the same strings"]);
  await expect.poll(() => workers.filter((worker) => page.workers().includes(worker)).length).toBe(workers.length - 1);
});

test("answers for the last of many quick keystrokes", async () => {
  const page = await open(link("compare", { right: "^(ab|cd)+$" }));
  await textBox(page, "Pattern A").pressSequentially("^(cd|ab)(ab|cd)*$");
  await settle(page);
  expect(await texts(page, ".headline, .notice")).toEqual(["A and B accept the same strings"]);
});
