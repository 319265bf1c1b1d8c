import { expect, it, onTestFinished, vi } from "vitest";
import { lint } from "../../src/index.js";
import { Inspection } from "../../src/lint/inspection.js";

const RULES = ["exponential-backtracking", "polynomial-backtracking"];
const findingsOf = ({ source, flags }, settings, more = {}) =>
  new Inspection({ dialect: "js", source, flags, uses: ["first"], ...more }, settings).verdict(RULES).findings;

it("says what a slow pattern costs", () => {
  const [{ message, stallLength }] = lint(/<title>.*?<\/title>/);
  expect(stallLength).toBeGreaterThan(50_000);
  expect(message).toBe(
    `The pattern takes quadratic time on "<title>" × n. About ${stallLength.toLocaleString("en-US")} characters stall it for a second.`,
  );
});

it("judges the whole loop where every match is looked for", () => {
  expect(lint(/<[^>]+?>|(.)/s)).toEqual([]);
  expect(lint(/<[^>]+?>|(.)/gs)[0].message).toContain('quadratic time to find all its matches on "<" × n');
});

it("says where a growth is only a lower bound, and then never takes it as harmless", () => {
  expect(findingsOf(/^(.*)(.*)\1\2$/, { maxInputLength: 100 })[0].message).toContain("at least cubic time");
});

it("passes a growth that is harmless on the longest input", () => {
  expect(findingsOf(/\s+$/, { maxInputLength: 2000 })).toEqual([]);
  expect(findingsOf(/\s+$/, { maxInputLength: 100_000 })).toHaveLength(1);
  expect(findingsOf(/a*a*a*b/, { maxInputLength: 2000 })).toHaveLength(1);
});

it("passes a pattern that only searches constants", () => {
  const run = { start: 0, end: 0, reads: "test" };
  expect(findingsOf(/\s+$/, {}, { runs: [{ ...run, isTextConstant: true }] })).toEqual([]);
  expect(findingsOf(/\s+$/, {}, { runs: [{ ...run, isTextConstant: true }, run] })).toHaveLength(1);
  expect(findingsOf(/^(?:a+)+$/, {}, { runs: [{ ...run, isTextConstant: true }] })).toHaveLength(1);
});

it("keeps a near fix out of the fix, and says what is left or what to try", () => {
  const [near] = lint(/\(([^)]+)\)$/);
  expect([near.fix, near.nearFix.text]).toEqual([undefined, "(()"]);
  expect(lint(/(?:.|\s)*--.*STOP/)[0].advice).toMatch(/^The fix still takes /);
  expect(lint(/begin.*end/)[0].advice).toMatch(/^No fix was found\. The search runs \.\* again .* upper count/);
});

it.each([
  ["before", 2000, /^The search for a fix reached a limit\.$/],
  ["during", 200, /^The search for a fix reached a limit\. \w/],
])("says so if the time runs out %s the search for a fix", (_, pace, advice) => {
  const clock = vi.spyOn(performance, "now").mockReturnValue(0);
  onTestFinished(() => clock.mockRestore());
  const pattern = { dialect: "js", source: "^(\\w+\\s?)*$", flags: "", uses: ["first"] } as const;
  const inspection = new Inspection(pattern, { timeoutMs: 1000 });
  const [finding] = inspection.verdict(RULES).findings;
  let readings = 0;
  clock.mockImplementation(() => ++readings * pace);
  expect(inspection.withRemedy(finding)).toEqual({ ...finding, advice: expect.stringMatching(advice) });
});
