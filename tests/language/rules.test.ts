import { expect, it } from "vitest";
import { Random } from "../../src/core/random.js";
import { checkRules, findOverlaps, fromRust } from "../../src/index.js";
import { fuzzSettings } from "../support/fuzz.js";

it("gives each rule its verdict", () => {
  expect(checkRules([/^a/, /^b/, /^z/, /^[ab]c/, /a^/, /^[a-c]/, /^ab/])).toEqual([
    { status: "reachable", example: "a" },
    { status: "reachable", example: "b" },
    { status: "reachable", example: "z" },
    { status: "shadowed", shadowedBy: [0, 1] },
    { status: "empty" },
    { status: "reachable", example: "c" },
    { status: "shadowed", shadowedBy: [0] },
  ]);
  expect([checkRules([]), findOverlaps([])]).toEqual([[], []]);
});

it("ranges over the strings that every rule can be given", () => {
  expect(checkRules([fromRust("(?s)."), /./s])[1]).toEqual({ status: "shadowed", shadowedBy: [0] });
});

it("goes on past a rule that reaches a limit, where findOverlaps throws", () => {
  const rules = [/^(?:a{101})+$/, /^(?=(?:a{103})+$)(?:a{107})+$/, /^b$/];
  expect(checkRules(rules, { maxStates: 2000 }).map(({ status }) => status)).toEqual([
    "reachable",
    "undecided",
    "reachable",
  ]);
  expect(() => findOverlaps(rules, { maxStates: 2000 })).toThrow(expect.objectContaining({ name: "LimitError" }));
});

it("agrees with brute force on lists with planted rules that only several others cover", () => {
  const { seed, numRuns } = fuzzSettings(100);
  const random = new Random(seed);
  const pick = (items) => items[random.below(items.length)];
  const texts = [""];
  for (const text of texts) if (text.length < 3) texts.push(...[..."abc"].map((letter) => text + letter));
  const drawSource = () =>
    Array.from({ length: 3 }, () => pick(["a", "b", "c", "[ab]", "[bc]", "[abc]", "a?", "(?!b)"])).join("");
  let sharedCovers = 0;
  for (let run = 0; run < numRuns; run++) {
    const sources = Array.from({ length: 8 }, drawSource);
    const rules = [...sources, `${pick(sources)}|${pick(sources)}`].map((source) => new RegExp(`^(?:${source})$`));
    const escapes = (index, others) =>
      texts.filter((text) => rules[index].test(text) && !others.some((other) => rules[other].test(text)));
    const reports = checkRules(rules);
    expect(reports.at(-1).status).not.toBe("reachable");
    reports.forEach(({ status, example, shadowedBy }, index) => {
      const winning = escapes(index, [...rules.keys()].slice(0, index));
      expect(status).toBe(winning.length > 0 ? "reachable" : escapes(index, []).length > 0 ? "shadowed" : "empty");
      if (status === "reachable")
        expect(winning.filter((text) => text.length === winning[0].length)).toContain(example);
      if (status !== "shadowed") return;
      expect(escapes(index, shadowedBy)).toEqual([]);
      for (const spare of shadowedBy)
        expect(
          escapes(
            index,
            shadowedBy.filter((other) => other !== spare),
          ),
        ).not.toEqual([]);
      if (shadowedBy.length > 1) sharedCovers++;
    });

    const shared = (left, right) => texts.filter((text) => rules[left].test(text) && rules[right].test(text));
    const pairs = [...rules.keys()].flatMap((left) => [...rules.keys()].slice(left + 1).map((right) => [left, right]));
    const overlaps = findOverlaps(rules);
    expect(overlaps.map(({ left, right }) => [left, right])).toEqual(
      pairs.filter((pair) => shared(...pair).length > 0),
    );
    for (const { left, right, example } of overlaps) expect(shared(left, right)).toContain(example);
  }
  expect(sharedCovers).toBeGreaterThan(numRuns / 4);
});
