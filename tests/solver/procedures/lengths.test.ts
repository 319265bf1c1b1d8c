import fc from "fast-check";
import { expect, it } from "vitest";
import { Budget } from "../../../src/core/limits.js";
import { lengthsOfSolutions } from "../../../src/solver/procedures/nielsen/graph.js";
import { simplify } from "../../../src/solver/procedures/nielsen/system.js";
import { fuzzSettings } from "../../support/fuzz.js";
import { wordsOver } from "./random-scripts.mjs";

const LONGEST = 4;
const WORDS = wordsOver("ab", 2 ** (LONGEST + 1) - 1);
const ANY_STRINGS = { first: [0, 0], after: (states) => [states] };
const side = fc.array(fc.constantFrom(~0, ~1, 0x61, 0x62), { minLength: 1, maxLength: 4 });

function lengthsByBruteForce(left, right) {
  const spell = (symbols, values) =>
    symbols.map((each) => (each < 0 ? values[~each] : String.fromCharCode(each))).join("");
  const pairs = WORDS.flatMap((x) => WORDS.map((y) => [x, y]));
  return new Set(
    pairs.filter((pair) => spell(left, pair) === spell(right, pair)).map(([x, y]) => `${x.length},${y.length}`),
  );
}

function addMembers(members, base, periods) {
  if (base.some((length) => length > LONGEST)) return;
  members.add(base.join());
  for (const [at, period] of periods.entries())
    addMembers(
      members,
      base.map((length, i) => length + period[i]),
      periods.slice(at),
    );
}

it("gives only lengths that solutions have, and all of them if it ends", () => {
  let ended = 0;
  fc.assert(
    fc.property(side, side, (left, right) => {
      const budget = new Budget({ timeoutMs: Infinity });
      const system = simplify(budget, [[left, right]]);
      const [found, expected] = [new Set(), lengthsByBruteForce(left, right)];
      let steps = 0;
      for (const set of system ? lengthsOfSolutions(budget, system, ANY_STRINGS) : []) {
        if (set !== undefined) addMembers(found, set.base, set.periods);
        if (++steps > 100) return void expect([...found].filter((lengths) => !expected.has(lengths))).toEqual([]);
      }
      if (expected.size > 1) ended++;
      expect(found).toEqual(expected);
    }),
    fuzzSettings(200),
  );
  expect(ended).toBeGreaterThan(10);
});
