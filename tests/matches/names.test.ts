import { expect, test } from "vitest";
import { compareMatches } from "../../src/index.js";

test("swapped names keep the relation, and are listed", () => {
  expect(compareMatches(/(?<year>\d{4})-(?<month>\d\d)/, /(?<month>\d{4})-(?<year>\d\d)/)).toEqual({
    relation: "same",
    names: [
      { name: "year", left: [1], right: [2] },
      { name: "month", left: [2], right: [1] },
    ],
  });
});

test("a renamed, added or removed name has no group on one side", () => {
  expect(compareMatches(/(?<a>x)(y)/, /(?<b>x)(?<c>y+)/)).toMatchObject({
    relation: "spansDiffer",
    names: [
      { name: "a", left: [1], right: [] },
      { name: "b", left: [], right: [1] },
      { name: "c", left: [], right: [2] },
    ],
  });
});

test("a name that groups share is compared whole", () => {
  const js = (source) => ({ dialect: "js", source });
  expect(compareMatches(js("(?<a>x)|(?<a>y)"), js("(?<a>x)|(y)")).names).toEqual([
    { name: "a", left: [1, 2], right: [1] },
  ]);
});

test("the same names in another dialect's spelling are no difference", () => {
  expect(compareMatches(/(?<a>x)/, { dialect: "python", source: "(?P<a>x)" })).toStrictEqual({ relation: "same" });
});
