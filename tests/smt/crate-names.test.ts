// What the manual's table offers for those names of smt-str that have no method of their own.
import { expect, it } from "vitest";
import { Nfa } from "../../src/automata/index.js";
import { AlphabetPartitionMap, CharRange, ReBuilder, SmtChar, SmtString } from "../../src/smt/index.js";

it("has a string's first, last, contains_char, push and index_of", () => {
  const ends = (text) => [text.charAt(0), text.charAt(text.length - 1)].map((character) => character?.asChar());
  const [text, b] = [SmtString.from("abc"), SmtChar.from("b")];
  expect([ends(text), ends(SmtString.EMPTY)]).toEqual([
    ["a", "c"],
    [undefined, undefined],
  ]);
  expect([text.contains(b), text.contains(SmtChar.MAX), text.concat(b).toText()]).toEqual([true, false, "abcb"]);
  expect([text.indexOf("x"), text.toCode(), text.toInt()]).toEqual([-1, -1, -1n]);
});

it("has a partition's refine_single, overlaps and Display, and no invalid partition", () => {
  const single = (start, end, value) => new AlphabetPartitionMap([[new CharRange(start, end), value]]);
  const refined = single("a", "z", 1).refine(single("b", "c", 2), (own, other) => own + other);
  expect([`${refined}`, `${new AlphabetPartitionMap()}`]).toEqual(["{[a]: 1, [b-c]: 3, [d-z]: 1}", "{}"]);
  expect(refined.overlapping(new CharRange("c", "e"))[0]).toEqual([new CharRange("b", "c"), 3]);
  expect(() => refined.insert(new CharRange("z", "~"), 0)).toThrow("overlaps");
});

it("has manages, subexpr and CharIterator", () => {
  const [re, other] = [new ReBuilder(), new ReBuilder()];
  const star = re.star(re.literal("a"));
  expect([star.builder === re, star.builder === other]).toEqual([true, false]);
  expect(re.concat([star, re.any()]).operands).toEqual([star, re.any()]);
  expect([...new CharRange("a", "c")].join("")).toBe("abc");
});

it("needs no compress_ranges", () => {
  const transitions = ["ab", "d", "bc"].map((on) => ({ from: 0, to: 1, on }));
  expect(Nfa.from({ states: 2, accepting: [1], transitions }).transitions()).toEqual([
    { from: 0, to: 1, on: [{ start: 0x61, end: 0x64 }] },
  ]);
});
