import { expect, test } from "vitest";
import { findPatterns } from "../../src/files/formats.js";
import { applyEdits } from "../../src/files/text/parts.js";
import { RULE_NAMES } from "../../src/lint/names.js";
import { applyFixes, type Version } from "../../src/service/fix-loop.js";
import { lintFile } from "../../src/service/lint-file.js";
import { Linter } from "../../src/service/linter.js";

const request = (text: string, fix = {}) =>
  ({ text, format: "js", options: { path: "/p/a.js" }, rules: RULE_NAMES, fix }) as const;

test("a report is plain data, and its passes lead to the fixed text", async () => {
  const text = '/^^in|^int/.test(t); RegExp("a|a").test(t); RegExp("(").test(t)';
  const report = await lintFile(request(text), { linter: new Linter({}) });
  expect(structuredClone(report)).toStrictEqual(report);
  expect(report.fixed?.text).toBe('/^in/.test(t); RegExp("a").test(t); RegExp("(").test(t)');
  expect(report.fixed?.passes.reduce(applyEdits, text)).toBe(report.fixed?.text);
});

test("an imported constant is a dependency, and its finding is shown where it is used", async () => {
  const text = 'import { WORD } from "./b.js";\nRegExp(WORD).test(t);';
  const read = (path: string) => (path === "/p/b.js" ? 'export const WORD = "a|ab";' : undefined);
  const report = await lintFile(request(text), { linter: new Linter({}), project: { read, list: () => [] } });
  const [{ places, unwritable }] = report.outcome.findings;
  expect(report.dependencies.files).toContain("/p/b.js");
  expect([text.slice(places[0].start, places[0].end), report.fixed?.count]).toEqual(["WORD", 0]);
  expect(unwritable).toBeDefined();
});

test("a fix that does not read back is left, and the others are kept", async () => {
  const text = "/a|a/.test(t); /b|b/.test(t); /c|c/.test(t);";
  const linter = new Linter({});
  const reader = {
    find: (edited: string) => findPatterns(edited.replace("/b/", "/x/"), "js"),
    lint: ({ text, found }: Version) => linter.lint(text, found.patterns, { rules: RULE_NAMES, fixes: true }),
  };
  const fixed = await applyFixes({ text, found: await findPatterns(text, "js") }, {}, reader);
  expect([fixed.text, fixed.count]).toEqual(["/a/.test(t); /b|b/.test(t); /c/.test(t);", 2]);
  expect(fixed.outcome.findings).toMatchObject([{ unwritable: expect.stringContaining("cannot hold") }]);
});

test("the passes are bounded, and what is left says so", async () => {
  const text = `/a${Array.from({ length: 32 }, (_, at) => `|a${at}`).join("")}/.test(t)`;
  const { fixed } = await lintFile({ ...request(text), rules: ["dead-alternative"] }, { linter: new Linter({}) });
  expect(fixed?.text).toBe("/a|a30|a31/.test(t)");
  expect(fixed?.outcome.findings[0].unwritable).toContain("run it again");
});
