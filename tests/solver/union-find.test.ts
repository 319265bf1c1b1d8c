import fc from "fast-check";
import { expect, test } from "vitest";
import { UnionFind } from "../../src/solver/union-find.js";
import { fuzzSettings } from "../support/fuzz.js";

const ELEMENTS = Array.from({ length: 12 }, (_, element) => element);
const pairs = fc.array(fc.tuple(fc.nat(11), fc.nat(11)), { maxLength: 10 });

/** Each element's class, named by its least member, by relabelling. */
function classesOf(unions: number[][]): number[] {
  return unions.reduce((labels, pair) => {
    const [low, high] = pair.map((element) => labels[element]).sort((a, b) => a - b);
    return labels.map((label) => (label === high ? low : label));
  }, ELEMENTS);
}

test("classes are those of the unions that have not been undone", () => {
  const property = fc.property(pairs, pairs, pairs, (kept, undone, later) => {
    const classes = new UnionFind(2);
    for (const [left, right] of kept) classes.union(left, right);
    const mark = classes.mark();
    for (const [left, right] of undone) classes.union(left, right);
    classes.undo(mark);
    for (const [left, right] of later) expect(classes.union(left, right)).toBe(classes.find(left));
    const least = ELEMENTS.map((element) => ELEMENTS.find((other) => classes.find(other) === classes.find(element)));
    expect(least).toEqual(classesOf([...kept, ...later]));
  });
  fc.assert(property, fuzzSettings(200));
});
