import { expect, test } from "vitest";
import { foundInProject } from "../../support/files.js";

const nested = `${"(".repeat(100_000)}"a"${")".repeat(100_000)}`;

test.each([
  ["a.py", `import re\nre.compile("b")\nx = ${nested}\n`],
  ["a.go", `package p\nvar r = regexp.MustCompile("b")\nvar x = ${nested}\n`],
  ["a.rs", `fn f() { Regex::new("b"); m!${nested}; }`],
])("%s is too deep, not invalid, and the rest of it is read", async (name, text) => {
  const found = await foundInProject({ [name]: text });
  expect(found).toMatchObject({ patterns: [{ source: "b" }], tooDeep: expect.any(Number), syntaxError: undefined });
});

test("a sum may be of any length", async () => {
  const { patterns } = await foundInProject({
    "a.py": `import re\nre.compile(${Array(30_000).fill('"a"').join(" + ")})`,
  });
  expect(patterns[0].source).toBe("a".repeat(30_000));
});

test("a constant that doubles itself is shared, and the uses that do not fit are counted", async () => {
  const doublings = Array.from({ length: 19 }, (_, index) => `A${index + 1} = A${index} + A${index}\n`);
  const uses = Array.from({ length: 2_000 }, (_, index) => `re.search(A19 + "${index}", t)\n`);
  const { patterns, unresolved } = await foundInProject({
    "a.py": `import re\nA0 = "a"\n${doublings.join("")}${uses.join("")}`,
  });
  expect(patterns[0].source).toBe(`${"a".repeat(2 ** 19)}0`);
  expect(patterns.length).toBeLessThan(10);
  expect(unresolved).toMatchObject(Array(2_000 - patterns.length).fill({ cause: "too long" }));
});

test("a syntax error costs only the patterns at it", async () => {
  const found = await foundInProject({ "a.py": 'import re\nre.compile("a")\nre.compile("b" $ 1)\nre.compile("c")\n' });
  expect(found).toMatchObject({ patterns: [{ source: "a" }, { source: "c" }], unresolved: [{ cause: "unparsed" }] });
});

test.each(["a.py", "a.go", "a.rs"])("brackets that are never closed are too deep in %s too", async (name) => {
  expect((await foundInProject({ [name]: `x = ${"(".repeat(5_000)}` })).tooDeep).toBeDefined();
});

test.each([
  ["a.go", 'package p\nimport "regexp"\nfunc f( {{ if x := ; regexp.MustCompile("a"\n'],
  ["a.rs", 'fn f( {{ let = Regex::new("a" \n'],
  ["a.py", 'import re\nx = [re.compile("a"\n'],
])("a call that does not parse is counted once in %s", async (name, text) => {
  expect(await foundInProject({ [name]: text })).toMatchObject({ patterns: [], unresolved: [{ cause: "unparsed" }] });
});
