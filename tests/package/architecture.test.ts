import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, it } from "vitest";

/** A folder imports only from itself and from earlier rows. */
const ROWS = [
  ["core"],
  ["unicode"],
  ["syntax", "engine"],
  ["smt"],
  ["automata", "dialects"],
  ["language", "solver"],
  ["index.ts"],
  ["cli"],
];

const folderOf = (path) => relative("src", path).split(sep)[0].replace(/\.js$/, ".ts");
const rowOf = (folder) => ROWS.findIndex((row) => row.includes(folder));
const imports = readdirSync("src", { recursive: true })
  .filter((name) => name.endsWith(".ts"))
  .map((name) => join("src", name))
  .flatMap((file) =>
    [...readFileSync(file, "utf8").matchAll(/(?:\bfrom |\bimport\()"([^"\s]+)"[;)]/g)].map(([, target]) => ({
      file,
      target,
    })),
  );

it("gives every folder a row", () => {
  expect(readdirSync("src").sort()).toEqual(ROWS.flat().sort());
});

it("imports one way", () => {
  const local = imports.filter(({ target }) => target.startsWith("."));
  const upwards = local.filter(({ file, target }) => {
    const [from, to] = [folderOf(file), folderOf(join(dirname(file), target))];
    return from !== to && rowOf(to) >= rowOf(from);
  });
  expect(local.length).toBeGreaterThan(500);
  expect(upwards).toEqual([]);
});

it("needs only regexpp outside the command, so that it runs in a browser", () => {
  const external = imports.filter(({ file, target }) => !target.startsWith(".") && folderOf(file) !== "cli");
  expect(new Set(external.map(({ target }) => target.replace(/\/ast$/, "")))).toEqual(
    new Set(["@eslint-community/regexpp"]),
  );
});
