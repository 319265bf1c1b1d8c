import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, it } from "vitest";

/** A folder imports only from itself and from earlier rows. */
const ROWS = [
  ["core"],
  ["unicode"],
  ["syntax", "engine"],
  ["smt", "pattern"],
  ["automata", "dialects", "matches"],
  ["backtracking", "solver", "transforms"],
  ["language"],
  ["explain", "input", "lint", "porting"],
  ["routes"],
  ["index.ts", "files"],
  ["configuration"],
  ["service"],
  ["cli", "eslint"],
];

/** The folders that the library's entries do not reach, and that may so bundle parsers of their own. */
const TOOLS = ["cli", "files", "configuration", "service", "eslint"];

const partsOf = (path) => relative("src", path).replace(/\.js$/, ".ts").split(sep);
const rowOf = (folder) => ROWS.findIndex((row) => row.includes(folder));
const files = readdirSync("src", { recursive: true })
  .filter((name) => name.endsWith(".ts"))
  .map((name) => join("src", name));
const imports = files.flatMap((file) =>
  Array.from(
    readFileSync(file, "utf8").matchAll(
      /^(?:import|export) (type )?[^;"]*?\bfrom "([^"\s]+)";|\bimport\("([^"\s]+)"\)/gm,
    ),
    ([, type, named, lazy]) => ({ file, target: named ?? lazy, isValue: !type }),
  ),
);
const local = imports
  .filter(({ target }) => target.startsWith("."))
  .map(({ file, target, isValue }) => ({ from: partsOf(file), to: partsOf(join(dirname(file), target)), isValue }));

it("gives every folder a row", () => {
  expect(readdirSync("src").sort()).toEqual(ROWS.flat().sort());
});

it("imports one way", () => {
  const upwards = local.filter(({ from, to }) => from[0] !== to[0] && rowOf(to[0]) >= rowOf(from[0]));
  expect(local.length).toBeGreaterThan(500);
  expect(upwards.map(({ from, to }) => `${join(...from)} -> ${join(...to)}`)).toEqual([]);
});

it("has no import cycle among the subfolders and files of any folder", () => {
  const uses = new Map();
  for (const { from, to } of local.filter(({ isValue }) => isValue)) {
    const depth = from.findIndex((part, i) => part !== to[i]) + 1;
    const [user, used] = [from, to].map((parts) => join(...parts.slice(0, depth)));
    uses.set(user, new Set(uses.get(user)).add(used));
  }
  const inCycle = [...uses.keys()].filter((start) => {
    const reached = new Set(uses.get(start));
    for (const each of reached) for (const next of uses.get(each) ?? []) reached.add(next);
    return reached.has(start);
  });
  expect(uses.size).toBeGreaterThan(100);
  expect(inCycle).toEqual([]);
});

it("describes each folder of more than a few files", () => {
  const isLarge = (folder) => files.filter((file) => partsOf(file)[0] === folder).length > 4;
  expect(ROWS.flat().filter((folder) => isLarge(folder) && !existsSync(join("src", folder, "README.md")))).toEqual([]);
});

it("needs only regexpp outside the tools, so that the library runs in a browser", () => {
  const external = imports.filter(({ file, target }) => !target.startsWith(".") && !TOOLS.includes(partsOf(file)[0]));
  expect(new Set(external.map(({ target }) => target.replace(/\/ast$/, "")))).toEqual(
    new Set(["@eslint-community/regexpp"]),
  );
});

it("leaves regexpp to the JavaScript dialect", () => {
  const users = imports.filter(({ target }) => target.includes("regexpp")).map(({ file }) => dirname(file));
  expect(new Set(users)).toEqual(new Set([join("src", "dialects", "js")]));
});

it("builds entries that import only what the package depends on", () => {
  const built = readdirSync("dist", { recursive: true }).filter(
    (name) => name.endsWith(".js") && !name.startsWith("cli"),
  );
  const packages = built.flatMap((name) =>
    Array.from(
      readFileSync(join("dist", name), "utf8").matchAll(/^(?:import .*|\}) from "([^."][^"]*)";$/gm),
      ([, target]) => target,
    ),
  );
  expect(new Set(packages)).toEqual(
    new Set(Object.keys(JSON.parse(readFileSync("package.json", "utf8")).dependencies)),
  );
});
