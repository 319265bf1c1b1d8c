import fc from "fast-check";
import { expect, test } from "vitest";
import { mayHoldPatterns } from "../../../src/files/javascript/signs.js";
import { reglang } from "../../support/command.js";
import { findIn } from "../../support/javascript-files.js";

test.each([
  'import a from "./a/b/c.js";\nexport const half = a/2/b;',
  "// see http://example.com/a/b\n/* c */ f(1);",
  'import { f } from "a-package";\nf("(a|b)");',
])("%j cannot hold a pattern", (text) => {
  expect(mayHoldPatterns(text, {})).toBe(false);
});

test("no token before a literal hides it", async () => {
  const tokens =
    'return typeof void yield await in of do else case x 1 . ... ( ) [ ] { } < > * ~ ! ; , : ? = => / // /**/ "a" @ if(x)';
  const token = fc.constantFrom(...tokens.split(" "), " ", "\n", "[...", "`${", "x = ", "export default");
  const ends = fc.constantFrom("", ")", "]", "}", "}`", ";while(0)");
  let found = 0;
  for (const [before, end] of fc.sample(fc.tuple(fc.array(token, { maxLength: 3 }), ends), { seed: 1, numRuns: 600 })) {
    // `findIn` holds what it finds against the signs.
    found += (await findIn(`${before.join("")}/a+/${end}`)).patterns.length;
  }
  expect(found).toBeGreaterThan(30);
});

test("lint parses a script without a sign only if it is named", async () => {
  const files = { "a.js": "const = ;" };
  expect(await reglang(["lint", "."], { files })).toMatchObject({
    stdout: "0 patterns in 1 file: no findings.\n",
    stderr: "",
  });
  expect((await reglang(["lint", "a.js"], { files })).stderr).toContain("syntax error");
});
