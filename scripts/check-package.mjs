// Proves that the package works outside this checkout: packed, and from its git URL, each in an empty project.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

const MAX_PACKED_BYTES = 3_000_000;

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.keys(manifest.exports)
  .filter((path) => path !== "./package.json")
  .map((path) => join(manifest.name, path));
const tool = (name) => resolve("node_modules/.bin", name);

function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    throw new Error(`${[command, ...args].join(" ")} failed:\n${error.stdout}${error.stderr}`);
  }
}

/** One pattern for each parser that the command bundles. */
const CLEAN_FILES = {
  "a.ts": ["/a/;"],
  "a.py": ["import re", "re.compile('a')"],
  "a.go": ["package a", 'import "regexp"', 'var a = regexp.MustCompile("a")'],
  "a.rs": ['fn a() { regex::Regex::new("a"); }'],
  "a.php": ["<?php preg_match('/a/', $a);"],
  "A.java": ['class A { Object a = java.util.regex.Pattern.compile("a"); }'],
  "A.cs": ['class A { object a = new System.Text.RegularExpressions.Regex("a"); }'],
  "a.json": ['["a"]'],
  "a.yaml": ["- a"],
  "a.toml": ["regex = 'a'"],
};

const PROGRAMS = {
  ...CLEAN_FILES,
  "eslint.config.mjs": ['import reglang from "reglang/eslint";', "export default [reglang.configs.recommended];"],
  "slow.js": ["/a+$/;"],
  "imports.mjs": entries.map((entry) => `if (Object.keys(await import("${entry}")).length === 0) process.exit(1);`),
  "requires.cjs": entries.map((entry) => `if (Object.keys(require("${entry}")).length === 0) process.exit(1);`),
  "typed.mts": [
    ...entries.map((entry, index) => `export * as entry${index} from "${entry}";`),
    'import { compare, fromRust, type Relation } from "reglang";',
    'export const relation: Relation = compare(/a/, fromRust("a")).relation;',
    "// @ts-expect-error A string is not a pattern.",
    'compare("a", /a/);',
  ],
  "tsconfig.json": [
    JSON.stringify({
      compilerOptions: {
        strict: true,
        noEmit: true,
        module: "nodenext",
        target: "es2022",
        lib: ["es2022"],
        types: [],
        skipLibCheck: false,
      },
      files: ["typed.mts"],
    }),
  ],
  "package.json": ['{ "private": true }'],
  "sat.smt2": ['(declare-const x String) (assert (str.in_re x (re.+ (str.to_re "a")))) (check-sat)'],
};

function checkInstall(project, specifier) {
  mkdirSync(project);
  for (const [name, lines] of Object.entries(PROGRAMS)) writeFileSync(join(project, name), lines.join("\n"));
  run(project, "npm", "install", specifier);
  const command = join(project, "node_modules/.bin/reglang");
  assert.equal(JSON.parse(run(project, command, "compare", "--json", "/^a+$/", "^aa*$")).relation, "equivalent");
  assert.equal(run(project, command, "--version").trim(), manifest.version);
  assert.match(run(project, command, "solve", "--jobs", "2", "sat.smt2", "sat.smt2"), /sat\.smt2.*\bsat\b/);
  assert.match(run(project, command, "lint", ...Object.keys(CLEAN_FILES)), /10 patterns in 10 files: no findings/);
  run(project, process.execPath, "imports.mjs");
  run(project, process.execPath, "requires.cjs");
  assert.ok(!existsSync(join(project, "node_modules/eslint")), "ESLint is installed, though it is optional");
  run(project, "npm", "install", `eslint@${manifest.devDependencies.eslint}`);
  assert.match(run(project, join(project, "node_modules/.bin/eslint"), "slow.js"), /reglang\/polynomial-backtracking/);
  run(project, tool("tsc"));
}

const scratch = mkdtempSync(join(tmpdir(), "reglang-package-"));
try {
  run(".", "npm", "pack", "--pack-destination", scratch);
  const tarball = join(scratch, `${manifest.name}-${manifest.version}.tgz`);
  const { size } = statSync(tarball);
  assert.ok(size < MAX_PACKED_BYTES, `the package takes ${size} bytes`);
  run(".", tool("publint"), "--strict", tarball);
  run(".", tool("attw"), "--profile", "esm-only", tarball);
  console.log(`The package takes ${size} bytes, and publint and attw find nothing wrong.`);
  checkInstall(join(scratch, "packed"), tarball);
  console.log("It installs and runs from the tarball.");
  checkInstall(join(scratch, "git"), `git+${pathToFileURL(resolve("."))}`);
  console.log("It installs and runs from the git URL of the last commit.");
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
