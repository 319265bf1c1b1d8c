import fc from "fast-check";
import { expect, it } from "vitest";
import { composePasses } from "../../../../src/cli/commands/lsp/worker/compose.js";
import { applyEdits } from "../../../../src/files/text/parts.js";
import { fuzzSettings } from "../../../support/fuzz.js";

const step = fc.record({ gap: fc.nat(4), length: fc.nat(3), text: fc.stringMatching(/^[A-Z]{0,3}$/) });

it("does what the passes do in turn, with edits that lie apart", () => {
  const original = "abcdefghijklmnop";
  const property = fc.property(fc.array(fc.array(step, { maxLength: 4 }), { maxLength: 4 }), (plans) => {
    let result = original;
    const passes = plans.map((steps) => {
      let end = 0;
      const edits = steps.map(({ gap, length, text }) => {
        const start = Math.min(end + gap, result.length);
        end = Math.min(start + length, result.length);
        return { start, end, text };
      });
      result = applyEdits(result, edits);
      return edits;
    });
    const edits = composePasses(original, passes);
    expect(applyEdits(original, edits)).toBe(result);
    expect(edits.filter(({ start }, at) => start <= edits[at - 1]?.end)).toEqual([]);
    // The small letters are those that no pass touched.
    expect(edits.map(({ text }) => text).join("")).not.toMatch(/[a-z]/);
  });
  fc.assert(property, fuzzSettings(500));
});
