import { expect, it } from "vitest";
import { startEditor } from "./editor.js";

const DEAD = "dead-alternative";

it("prefers a safe fix, labels the others, and keeps them out of fix-all", async () => {
  const lines = [
    '\ufefff("😀", /^(?:[a-m]|b|[n-z]|q)$/.test(s));',
    "export const DIGIT = /^(?:\\d|7|x)$/;",
    "s.match(/\\(([^)]+)\\)$/)[1];",
  ];
  const textWith = (line: number, text: string) => lines.with(line, text).join("\r\n");
  const editor = await startEditor({ "reglang.json": '{ "lookbehind": false }' });
  await editor.type("a.js", lines.join("\r\n"));
  await editor.shows("a.js", DEAD, DEAD, DEAD, "polynomial-backtracking");

  expect(await editor.actions("a.js", "[a-m]", ["quickfix"])).toMatchObject([
    { isPreferred: true, diagnostics: [{ code: DEAD }], result: textWith(0, lines[0].replace("|b", "")) },
    { isPreferred: true, result: textWith(0, lines[0].replace("|q", "")) },
  ]);
  expect(await editor.actions("a.js", "7", ["quickfix"])).toMatchObject([
    {
      isPreferred: false,
      title: expect.stringMatching(/^Unsafe fix: .*it is exported/),
      result: textWith(1, lines[1].replace("|7", "")),
    },
  ]);
  // A draft may have had no time to find it.
  await expect
    .poll(() => editor.actions("a.js", "[^)]", ["quickfix"]), { timeout: 60_000 })
    .toMatchObject([
      {
        isPreferred: false,
        title: expect.stringMatching(/^Near fix: .*differs on "/),
        result: textWith(2, lines[2].replace("[^)]", "[^()]")),
      },
    ]);
  expect(await editor.actions("a.js", "export", ["source"])).toMatchObject([
    {
      kind: "source.fixAll.reglang",
      edit: { documentChanges: [{ textDocument: { version: 1 } }] },
      result: textWith(0, lines[0].replace("|b", "").replace("|q", "")),
    },
  ]);
  expect(await editor.actions("a.js", "7", ["refactor"])).toEqual([]);
});

it("answers for the text that was just typed, in the forms that a plain client takes", async () => {
  const editor = await startEditor({}, { capabilities: {} });
  await editor.type("a.py", "");
  await editor.type("a.py", 'import re\nre.search("^(?:\\\\d|7|x)$", s)\n');
  const result = 'import re\nre.search("^(?:\\\\d|x)$", s)\n';
  await expect
    .poll(() => editor.actions("a.py", "7"), { timeout: 60_000 })
    .toMatchObject([{ kind: "quickfix", result, edit: { changes: {} } }, { result }]);
  expect((await editor.hover("a.py", "7")).contents.kind).toBe("plaintext");
});
