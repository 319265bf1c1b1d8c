import { expect, it } from "vitest";
import { reglang, reglangJson } from "../../../support/command.js";

const ESCAPE = "s.replace(/&/g, '&amp;').replace(/</g, '&lt;')";

it.each([
  [0, ESCAPE, "--never", "/</"],
  [1, ESCAPE, "--never", "/>/"],
  [0, ESCAPE, "--never", "/>/", "--input", "/^[^>]*$/"],
  [0, ESCAPE, "--always", "[^<]*", "--whole"],
  [1, ESCAPE, "--always", "/^\\w*$/"],
  [0, ESCAPE, "--reversible"],
  [1, ESCAPE, "--idempotent"],
  [0, ESCAPE, "--same-as", "const t = { '&': '&amp;', '<': '&lt;' }; x.replace(/[&<]/g, (c) => t[c])"],
  [0, "(s: string) => s.trim()", "--idempotent"],
  [0, "function f(s) { s = s.replace(/a/g, ''); return s.trim(); }", "--never", "a"],
  [0, "re.sub(r'\\s+', ' ', s).strip()", "--never", "\\s\\s|\\s\\Z"],
  [0, "def f(s):\n  s = s.replace('a', '')\n  return s.strip()", "--never", "a"],
  [0, "lambda s: s.replace('a', '')", "--never", "a"],
  [0, "s.replace('a', '')", "--never", "a", "--dialect", "python"],
  [1, "s.replace('a', '')", "--never", "a"],
])("exits with %i for %s %s %s", async (status, ...args) => {
  expect((await reglang(["replace", ...args])).status).toBe(status);
});

it("gives the witness after each step", async () => {
  const code = "s.replace(/\\.\\.\\//g, '').toUpperCase()";
  expect(await reglangJson(["replace", code, "--never", "/\\.\\.\\//"])).toEqual({
    ...{ question: "never", dialect: "js", holds: false, input: "....//", output: "../" },
    steps: [
      { code: "replace(/\\.\\.\\//g, '')", output: "../" },
      { code: "toUpperCase()", output: "../" },
    ],
  });
});

it("gives both sides of a difference and of a collision", async () => {
  const { input, output, otherOutput } = await reglangJson(["replace", "s.trim()", "--same-as", "s.trimEnd()"]);
  expect([output, otherOutput]).toEqual([input.trim(), input.trimEnd()]);
  const collision = await reglangJson(["replace", "s.trim()", "--reversible"]);
  expect(collision.otherInput).not.toBe(collision.input);
  expect(collision.otherInput.trim()).toBe(collision.input.trim());
});

it("says which language it took where that matters, and when no input is left", async () => {
  expect((await reglang(["replace", "s.replace('a', 'b')"])).stderr).toContain("give --dialect python");
  expect((await reglang(["replace", ESCAPE, "--never", "a", "--input", "[]"])).stderr).toContain("any claim holds");
});

it.each([
  [
    "s.replace(/a/g, () => process.exit(7))",
    "step 1, replace(/a/g, () => process.exit(7)), read as JavaScript: its callback",
  ],
  ["s.trim().replace(/a/g, other)", "step 2, replace(/a/g, other), read as JavaScript: `other` is not a constant"],
  ["s.normalize().trim().replace('a', '')", "`s.normalize()` is neither"],
  ["s.replace('a', '').normalize()", "it is not just a chain"],
  ["if (x) s = s.replace('a', '')", "it is not just a chain"],
  ["s = f(s); s.replace('a', '')", "it is not just a chain"],
  ["const t = f(s); t.replace('a', '')", "it is not just a chain"],
  ["s = f(s)\nre.sub('a', '', s)", "read as Python: it is not just a chain"],
  ["s.replace(/a/g", "it does not parse"],
  ["re.sub('(', '', s)", "step 1, re.sub('(', '', s), read as Python"],
  ["re.sub('a', r'\\1', s)", "the pattern has no group 1"],
])("refuses %s", async (code, words) => {
  const { status, stderr, stdout } = await reglang(["replace", code, "--never", "/a/"]);
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringContaining(words)]);
});

it("names the step that cannot be decided", async () => {
  const { status, stderr } = await reglang([
    "replace",
    "s.trim().replace(/\\w+/g, (m) => m.slice(1))",
    "--never",
    "/^a{40}$/",
  ]);
  expect([status, stderr]).toEqual([3, expect.stringContaining("replace(/\\w+/g, (m) => m.slice(1)): step 2")]);
});

it("takes one question", async () => {
  expect((await reglang(["replace", ESCAPE, "--idempotent", "--reversible"])).status).toBe(2);
});
