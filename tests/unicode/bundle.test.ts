// Runs on the built package.
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

/** The start of a row that only this group's tables have. */
const MARKERS = {
  age: "V1_1,",
  bool: "Alphabetic,",
  caseFolding: "\n-42561:",
  generalCategory: "Uppercase_Letter,",
  perl: "\nword:",
  script: "Greek,",
  segment: "ALetter,",
};

test.each(Object.keys(MARKERS))("a bundle that imports %s holds no other group", (group) => {
  const stdin = { contents: `export { ${group} } from "./dist/unicode/index.js";`, resolveDir: process.cwd() };
  const [{ text }] = buildSync({ stdin, bundle: true, format: "esm", write: false, logLevel: "error" }).outputFiles;
  expect(Object.keys(MARKERS).filter((name) => text.includes(MARKERS[name]))).toEqual([group]);
});
