import { expect, test } from "vitest";
import { locate } from "../../../src/files/text/parts.js";
import { foundInProject } from "../../support/files.js";

const notebook = (sources: (string | string[])[], language = "python") =>
  JSON.stringify(
    { cells: sources.map((source) => ({ cell_type: "code", source })), metadata: { kernelspec: { language } } },
    null,
    1,
  );

test("cells share their names, and places are those in the JSON", async () => {
  const text = notebook([["import re\n", 'W = r"\\w\\dX"'], 'print("\\n")\nre.search(W, t)']);
  const [{ source, parts, start, end }] = (await foundInProject({ "a.ipynb": text })).patterns;
  expect([source, text.slice(start, end)]).toEqual(["\\w\\dX", "W"]);
  expect(locate(text, parts, { start: 4, end: 5 })).toMatchObject([{ start: text.indexOf("X") }]);
});

test("magics and shell commands are not Python", async () => {
  const text = notebook([
    "import re\n%matplotlib inline\n!ls 'a\nfiles = !ls\nre.sub?\nif t:\n  !echo \\\n  (",
    '%%bash\nre.compile("no")',
    '%%time\n%timeit -n 3 re.compile("a")\nx = %time re.compile("b")',
    're.compile("%s"\n% "c")\nre.compile("""\n!d""")',
  ]);
  const { patterns, syntaxError } = await foundInProject({ "a.ipynb": text });
  expect([patterns.map(({ source }) => source), syntaxError]).toEqual([["a", "b", "c", "\n!d"], undefined]);
});

test("a notebook of another kernel is said to be so, and other JSON is refused", async () => {
  expect((await foundInProject({ "a.ipynb": notebook(["x <- 1"], "R") })).foreign).toBeDefined();
  await expect(foundInProject({ "a.ipynb": "{}" })).rejects.toThrow("not a notebook");
});
