import { expect, it } from "vitest";
import { checkRuns, degreeOf } from "../../src/backtracking/check.js";
import { offersFor } from "../../src/backtracking/fixes/offers.js";
import { ChildBudget } from "../../src/core/child-budget.js";
import { Budget } from "../../src/core/limits.js";
import { treeOf } from "../../src/dialects/registry.js";
import { lint } from "../../src/index.js";

const python = (source) => ({ dialect: "python", source });

function offers(pattern, reads = "groups", { lookbehind = true, runs = undefined, budget = new Budget() } = {}) {
  const tree = treeOf(pattern);
  const uses = (runs ?? [tree.global ? "all" : "first"]).map((run) => ({ run, reads }));
  const report = checkRuns(
    tree,
    uses.map(({ run }) => run),
    new Budget(),
  );
  expect(report.growth).not.toBe("linear");
  return offersFor(tree, uses, report, lookbehind, budget);
}

it.each([
  [/[^/]+\[hash/, "test", /[^/]\[hash/],
  [/[^/]+\[hash/, "span", /(?<![^/])[^/]+\[hash/],
  [/(.*)\.js$/, "test", /\.js$/],
  [/(\d+)\./, "groups", /(?<!\d)(\d+)\./],
  [/\w+\.meta/, "groups", /\b\w+\.meta/],
  [/.*x/s, "groups", /^.*x/s],
  [/^(\w+\s?)*$/, "span", /^(\w\s?)*$/],
  [/^(?:.|\s)*x/, "groups", /^[\s\S]*x/],
])("fixes %o, of which the %s is read, as %o", (pattern, reads, { source, flags }) => {
  expect(offers(pattern, reads)).toEqual({ fix: { source, flags, left: { growth: "linear" } } });
});

it("keeps where a match ends if the next test starts there", () => {
  expect(offers(/\d+z/g, "test").fix.source).toBe("(?<!\\d)\\d+z");
});

it("proves a fix for every use", () => {
  expect(offers(python("\\d+z"), "test").fix.source).toBe("\\dz");
  expect(offers(python("\\d+z"), "test", { runs: ["first", "start"] }).fix.source).toBe("(?<!\\d)\\d+z");
});

it.each([
  [/\(([^)]+)\)$/, /\(([^()]+)\)$/],
  [/^url\(.+\)(?:\s*,\s*url\(.+\))*$/, /^url\(.+\)$/],
  [/<title>.*?<\/title>/, /<title>[^<\n]*?<\/title>/],
  [/<!--.*?-->/gs, /<!--.*?(?:-->|$)/gs],
  [/[?#].*$/, /[?#].*/],
  [/(.+?)\.(.+)/, /^(.+?)\.(.+)/],
  [/^\s*(.+?)\s*$/, /^\s*(\S|\S.*?\S)\s*$/],
  [/^\(\s*([^)]+)\s*\)/, /^\(\s*([^\s)][^)]*)\)/],
  [/^(?:\d+.\d+|\d+.|.\d+),/, /^(?:\d+\.\d+|\d+\.|\.\d+),/],
  [/^(.+?)\s*;/, /^(.*?\S)\s*;/],
  [/^\s*#/gm, /^[ \t]*#/gm],
  [/^(\d+(.\d+)?)H(\d+(.\d+)?)M$/, /^(\d+(\.\d+)?)H(\d+(\.\d+)?)M$/],
  [/^(?:%..|[^/])*\//, /^(?:%..|[^%/])*\//],
])("offers for %o the near fix %o, with a text on which the host's RegExp differs", (pattern, near) => {
  const { fix, nearFix } = offers(pattern);
  expect(fix).toBeUndefined();
  expect(nearFix).toMatchObject({ source: near.source, left: { growth: "linear" } });
  expect(JSON.stringify(nearFix.text.match(near))).not.toBe(JSON.stringify(nearFix.text.match(pattern)));
});

it("lowers the growth where no linear fix is found", () => {
  const { fix } = offers(python("((?:.|\\s)*)--.*STOP"));
  expect(fix.source).toBe("^([\\s\\S]*)--.*STOP");
  expect(degreeOf(fix.left)).toBeLessThan(Infinity);
});

it("makes one edit in every copy of a part", () => {
  expect(offers(/^(\d*\.?\d+),(\d*\.?\d+),(\d*\.?\d+),(\d*\.?\d+)$/).fix).toMatchObject({
    source: `^${Array(4).fill("((?:\\d*\\.)?\\d+)").join(",")}$`,
    left: { growth: "linear" },
  });
});

it("goes on from a fix that leaves some growth to a near fix that leaves none", () => {
  const pattern = /\[([^\]]*):([^\]]*)\]/;
  const { fix, nearFix } = offers(pattern);
  expect(fix).toBeUndefined();
  expect(nearFix.left.growth).toBe("linear");
  expect(nearFix.text.match(nearFix.source)).not.toEqual(nearFix.text.match(pattern));
});

it("offers no fix that would keep a mistyped decimal point", () => {
  const duration = (point) =>
    `^P(?:(\\d+(${point}\\d+)?)D)?(?:T(?:(\\d+(${point}\\d+)?)H)?(?:(\\d+(${point}\\d+)?)M)?)?$`;
  const { fix, nearFix } = offers(python(duration(".")));
  expect([fix, nearFix.source]).toEqual([undefined, duration("\\.")]);
});

it("adds no lookbehind where that is forbidden", () => {
  expect(offers(/\s+$/, "groups", { lookbehind: false })).toEqual({});
  expect(offers(/\w+=/, "groups", { lookbehind: false }).fix.source).toBe("\\b\\w+=");
});

it("offers nothing that reads back over an ordinary line", () => {
  expect(offers(/begin.*end/)).toEqual({});
});

it("gives up early on a pattern that has no exact fix", () => {
  const budget = new ChildBudget(new Budget());
  expect(
    offers(/[ \t]*<script[^>]*type\s*=\s*(?:"module"|'module'|module)[^>]*>/i, "groups", { budget }).fix,
  ).toBeUndefined();
  expect(budget.steps).toBeLessThan(500_000);
});

it("makes an alternative optional where the other is a useless assertion", () => {
  expect(lint(/\/\/[^\n]*(?:\n|$)/)[0].fix.source).toBe("\\/\\/[^\\n]*\\n?");
});
