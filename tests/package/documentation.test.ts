// Runs each js block of the manual against the built package. A line `expression; // => value` is checked.
import { execFile } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, it } from "vitest";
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

describe.each(pages)("%s", (page) => {
  const text = readFileSync(page, "utf8");
  const blocks = [...text.matchAll(/^```js\n([\s\S]*?)^```/gm)].map((match) => [
    text.slice(0, match.index).split("\n").length,
    match[1],
  ]);

  it.concurrent.each(blocks)("has a working example at line %i", async (_line, block) => {
    await promisify(execFile)(process.execPath, ["--input-type=module", "--eval", asProgram(block)]);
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
