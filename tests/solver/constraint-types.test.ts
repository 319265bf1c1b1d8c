import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";

const PRELUDE = `import { Constraints } from ${JSON.stringify(resolve("src/solver/index.js"))};
  const c = new Constraints();
  const [s, n, p, r] = [c.string("s"), c.integer("n"), c.boolean("p"), c.regex(/a/)];
  const f = c.function("f", ["string", "integer"], "boolean");
  const result = c.check();`.replaceAll("\n", "");

/** A statement that is right, and one that differs from it in a sort. */
const PAIRS = [
  ['s.eq("a")', "s.eq(1)"],
  ["s.eq(s)", "s.eq(n)"],
  ["n.plus(s.length(), 1n)", "n.plus(s)"],
  ["n.isOneOf([1, n])", 'n.isOneOf([1, "2"])'],
  ["p.and(true, p)", "p.and(n)"],
  ["p.ifElse(s, s).length()", "p.ifElse(s, n)"],
  ["s.matches(r)", "s.matches(n)"],
  ["r.concat(s.toRegex())", "r.concat(s)"],
  ["c.add(f(s, 1))", "c.add(f(n, s))"],
  ["f(s, n).not()", "f(s)"],
  ["c.check(p)", "c.check(s)"],
  ["c.minimize(n)", "c.minimize(s)"],
  ['c.distinct([s, "a"])', "c.distinct([s, n])"],
  ["c.forAll(0, n, (i) => i.lt(3))", "c.forAll(0, n, (i) => i)"],
  ['if (result.answer === "sat") result.value(s) satisfies string', "result.value(s)"],
  [
    'if (result.answer === "sat") result.value(n) satisfies bigint',
    'if (result.answer === "sat") result.value(n) satisfies string',
  ],
];

test("a wrong sort is a type error, and a right one is none", () => {
  const folder = mkdtempSync(join(tmpdir(), "reglang-types-"));
  try {
    const lines = [PRELUDE, ...PAIRS.flat().map((statement) => `${statement};`)];
    const compilerOptions = { noEmit: true, rootDir: "/", types: [], noUnusedLocals: false };
    const project = { extends: resolve("tsconfig.json"), compilerOptions, include: ["sorts.mts"] };
    writeFileSync(join(folder, "sorts.mts"), lines.join("\n"));
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(project));
    const { stdout } = spawnSync("npx", ["tsc", "--project", folder], { encoding: "utf8" });
    const failing = Array.from(stdout.matchAll(/sorts\.mts\((\d+),/g), ([, line]) => lines[Number(line) - 1]);
    expect([...new Set(failing)], stdout).toEqual(PAIRS.map(([, wrong]) => `${wrong};`));
  } finally {
    rmSync(folder, { recursive: true });
  }
});
