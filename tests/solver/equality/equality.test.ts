import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "../../../src/core/limits.js";
import { CongruenceClosure } from "../../../src/solver/equality/congruence-closure.js";
import { fuzzSettings } from "../../support/fuzz.js";

/** The nodes: two values, three constants, and functions of earlier nodes. */
const OPERANDS = [[], [], [], [], [], [2], [3], [5], [7], [0], [2, 3], [4, 5], [3, 3]];

/** Whether claims clash, by merging until nothing changes. */
function clashes(claims: [number, number, boolean][]): boolean {
  let labels = [...OPERANDS.keys()];
  const keyOf = (node: number) => `${OPERANDS[node].map((operand) => labels[operand])}`;
  const merge = (from: number, to: number) => {
    labels = labels.map((label) => (label === labels[from] ? labels[to] : label));
  };
  for (const [left, right, areEqual] of claims) if (areEqual) merge(left, right);
  for (const _ of OPERANDS)
    for (const a of labels.keys()) for (const b of labels.keys()) if (keyOf(a) && keyOf(a) === keyOf(b)) merge(a, b);
  return (
    labels[0] === labels[1] || claims.some(([left, right, areEqual]) => !areEqual && labels[left] === labels[right])
  );
}

test("the closure finds exactly the clashes, with reasons that suffice, whatever has been undone", () => {
  const claim = fc.tuple(fc.nat(12), fc.nat(12), fc.constantFrom(true, true, false));
  const property = fc.property(
    fc.noBias(fc.array(fc.oneof(claim, claim, claim, fc.nat(3)), { minLength: 20, maxLength: 30 })),
    (moves) => {
      const closure = new CongruenceClosure(new Budget());
      for (const [node, operands] of OPERANDS.entries()) closure.add("f", operands, node < 2);
      const [claims, marks] = [[], []];
      const keep = (count: number) => {
        if (count < claims.length) closure.undo(marks[count]);
        claims.length = marks.length = count;
      };
      for (const move of moves) {
        if (typeof move === "number") {
          keep(Math.max(0, claims.length - move));
          continue;
        }
        const [[left, right, areEqual], index] = [move, claims.push(move) - 1];
        marks.push(closure.mark());
        const clash = areEqual ? closure.merge(left, right, index) : closure.separate(left, right, index);
        expect(clash !== undefined).toBe(clashes(claims));
        if (clash === undefined) continue;
        let from = clash.start;
        for (const { to, reasons } of clash.chain) {
          expect(clashes([...reasons.map((reason) => claims[reason]), [from, to, false]])).toBe(true);
          from = to;
        }
        expect(clashes([...clash.closing.map((reason) => claims[reason]), [clash.start, from, true]])).toBe(true);
        keep(index);
      }
    },
  );
  fc.assert(property, fuzzSettings(40));
});
