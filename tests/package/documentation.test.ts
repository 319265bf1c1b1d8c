// Runs each js block of the manual against the built package. A line `expression; // => value` is checked.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { pages } from "../support/manual.js";

function asProgram(block) {
  const checked = block.replace(
    /^(\s*)(\S.*);\s*\/\/ => (.+)$/gm,
    (_, indent, actual, value) => `${indent}same(${actual}, ${value});`,
  );
  expect(checked, "a result that is shown but not checked").not.toContain("// =>");
  return `import { deepStrictEqual as same } from "node:assert";\n${checked}`;
}

/** The anchors that a page's headings get on GitHub. */
function anchorsOf(page) {
  const headings = readFileSync(page, "utf8").match(/^#+ .*/gm);
  return headings.map((heading) =>
    heading
      .replace(/^#+ /, "")
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

/** Each block of a page, after the number of its line. */
function blocksOf(page) {
  const text = readFileSync(page, "utf8");
  return [...text.matchAll(/^```js\n([\s\S]*?)^```/gm)].map((match) => [
    text.slice(0, match.index).split("\n").length,
    match[1],
  ]);
}

/** Runs each program as a module of its own. They share a process, since starting one takes longer than most of them. */
const RUNNER = String.raw`
  import { json } from "node:stream/consumers";
  const outcomes = {};
  for (const [name, program] of await json(process.stdin)) {
    const resolved = program.replace(/(?<=^import [^;]*?from ")[^"]+/gm, (specifier) => import.meta.resolve(specifier));
    const url = "data:text/javascript," + encodeURIComponent(resolved + "//" + name);
    outcomes[name] = await import(url).then(() => "passed", String);
  }
  console.log("\n" + JSON.stringify(outcomes));
`;

let outcomes: Record<string, string>;
beforeAll(() => {
  const programs = pages.flatMap((page) =>
    blocksOf(page).map(([line, block]) => [`${page}:${line}`, asProgram(block)]),
  );
  const output = execFileSync(process.execPath, ["--input-type=module", "--eval", RUNNER], {
    input: JSON.stringify(programs),
    encoding: "utf8",
  });
  outcomes = JSON.parse(output.trimEnd().split("\n").at(-1));
});

describe.each(pages)("%s", (page) => {
  const text = readFileSync(page, "utf8");

  it.each(blocksOf(page))("has a working example at line %i", (line) => {
    expect(outcomes[`${page}:${line}`]).toBe("passed");
  });

  it("links only to pages and headings that exist", () => {
    const prose = text.replace(/^```[\s\S]*?^```|`[^`\n]*`/gm, "");
    const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
      const target = path === "" ? page : join(dirname(page), path);
      return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});
