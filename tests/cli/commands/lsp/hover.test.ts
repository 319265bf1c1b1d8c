import { expect, it } from "vitest";
import { startEditor } from "./editor.js";

it("explains a pattern as its call runs it", async () => {
  const editor = await startEditor();
  await editor.type("a.py", 'import re\nre.search(r"a+b", s)\nre.match("a+b", t)\nre.compile("(")\n');
  const valueAt = async (text: string) => (await editor.hover("a.py", text))?.contents.value;
  await expect.poll(() => valueAt("a+b"), { timeout: 60_000 }).toMatch(/Python: a\+b\n.*It accepts +"ab".*quadratic/s);
  await expect.poll(() => valueAt('"a+b", t'), { timeout: 60_000 }).toMatch(/a match at the start.*is linear/s);
  expect(await valueAt('"("')).toContain("invalid as Python");
  expect(await editor.hover("a.py", "import")).toBeNull();
});

it("keeps the user's text inside one block of code", async () => {
  const editor = await startEditor();
  await editor.type("a.js", '\ufeff"😀"; RegExp("\\n````\\n<img src=x>\\x1b[a](b)").test(s);');
  const { contents, range } = await editor.hover("a.js", "img");
  const lines = contents.value.split("\n");
  expect([lines[0], lines.at(-1)]).toEqual(["`````text", "`````"]);
  expect(lines.slice(1, -1).filter((line) => /`{5}|^\s*`/.test(line) || line.includes("\x1b"))).toEqual([]);
  expect(contents.value).toContain("<img src=x>");
  expect(range.start).toEqual({ line: 0, character: 14 });
});
