import { runInNewContext } from "node:vm";
import { expect, it } from "vitest";
import { reglang } from "../../../support/command.js";

async function diff(before: string, after: string, extension = "js") {
  const files = { [`old.${extension}`]: before, [`new.${extension}`]: after };
  const { status, stdout } = await reglang(["diff", "--json", ...Object.keys(files)], { files });
  const changes = JSON.parse(stdout);
  return { status, changes, kinds: changes.map(({ chain, isChain }) => (isChain ? chain?.relation : "pattern")) };
}

it("compares reordered steps as a whole, with a text on which they differ", async () => {
  const [before, after] = [
    "s.replace(/%25/g, '%').replace(/%20/g, ' ')",
    "s.replace(/%20/g, ' ').replace(/%25/g, '%')",
  ];
  const { status, changes, kinds } = await diff(before, after);
  expect([status, kinds]).toEqual([1, ["different"]]);
  const { input: s, left, right } = changes[0].chain;
  expect([before, after].map((code) => runInNewContext(code, { s }))).toEqual([left, right]);
});

it.each([
  [
    "s.replace(/</g, '&lt;').replace(/>/g, '&gt;')",
    "s = s.replace(/>/g, '&gt;'); s = s.replace(/</g, '&lt;')",
    0,
    ["same"],
  ],
  ["s.replace(/a/g, '').replace(/b/g, '')", "s.replace(/[ab]/g, '')", 0, ["same"]],
  ["s.replace(/a+/g, '').trim()", "s.replace(/a/g, '').trim()", 0, ["same"]],
  ["s.replace(/(a)(b)/, '$2')", "s.replace(/a(b)/, '$1')", 0, ["same"]],
  ["s.replace(/(a)(b)/, '$2')", "s.replace(/(a)(b)/, '$1')", 1, ["different"]],
  ["s.replace(/a/g, '').trim()", "s.replace(/b/g, '').trim()", 1, ["different", "pattern"]],
  ["s.replace(/[0-9]/g, '').trim()", "s.replace(/\\d/g, '').trim()", 0, ["pattern"]],
  ["s.replace(/a/g, '')", "s.replace(/b/g, '')", 1, ["pattern"]],
  ["s.replace('a', 'b')", "s.replace('a', 'c')", 0, []],
  ["s.replace(/a/g, f).replace(/b/g, '').trim()", "s.replace(/a/g, f).trim().replace(/b/g, '')", 1, ["different"]],
  ["s.replace(/a/g, '').replace(/b/g, '')", "s.replace(/a/g, '').replace(/b/g, f)", 0, []],
  ["t = s.replace(/a/g, '').replace(/b/g, '')", "u = s.replace(/a/g, ''); f(u); t = u.replace(/b/g, '')", 0, []],
])("%s to %s exits with %i", async (before, after, status, kinds) => {
  expect(await diff(before, after)).toMatchObject({ status, kinds });
});

it("counts a chain that gives the same outputs more slowly as different", async () => {
  const { status, changes } = await diff(
    "t = s.replace(/a/g, '').trimEnd()",
    "t = s.replace(/a/g, '').replace(/\\s+$/, '')",
  );
  expect([status, changes]).toMatchObject([1, [{ chain: { relation: "same" }, slower: { growth: "polynomial" } }]]);
});

it("compares a chain of assignments in Python", async () => {
  const steps = ["  s = s.replace('&', '&amp;')\n", "  s = re.sub('<', '&lt;', s)\n"];
  const [before, after] = [steps, steps.toReversed()].map(
    (each) => `import re\ndef f(s):\n${each.join("")}  return s\n`,
  );
  expect((await diff(before, after, "py")).changes).toMatchObject([{ chain: { input: "<", right: "&amp;lt;" } }]);
});
