// A dialect is one folder: code outside `src/dialects` asks the registry, and names none.
import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { expect, it } from "vitest";
import { DIALECTS } from "../../src/dialects/registry.js";

/** The files that are about one dialect by their nature. */
const EXCEPTIONS: Readonly<Record<string, RegExp>> = {
  "finders, which know the engine of a programming language":
    /^src\/files\/(?:javascript\/|nginx\/|source\/(?!analysis\/))/,
  "the tables of file formats and of well-known files": /^src\/files\/(?:formats|sniff|data\/known-files)\.ts$/,
  "nginx's order of locations": /^src\/routes\/nginx\.ts$/,
  "programming languages and formats that share a dialect's name":
    /^src\/cli\/commands\/(?:replace\/(?:code|command|report)|lsp\/worker\/(?:lint|source))\.ts$/,
  "released functions and types, such as fromGo and toGo": /^src\/language\/(?:sources|language|conversion)\.ts$/,
  "explain --ast and --hir, which print the trees of Rust's parser": /^src\/cli\/commands\/explain\/rust-trees\.ts$/,
  "SMT-LIB's re.from_ecma2020": /^src\/solver\/patterns\.ts$/,
  "the playground's examples": /^playground\/src\/views\/\w+\/examples\.ts$/,
};

const names = DIALECTS.join("|");
/** A dialect's name as a string or as a key, or an import from its folder. */
const NAMING = new RegExp(`"(?:${names})"|^\\s*(?:${names}):|/dialects/(?:${names})/`, "m");

const files = ["src", "playground/src"]
  .flatMap((root) => readdirSync(root, { recursive: true }).map((name) => join(root, name).replaceAll(sep, "/")))
  .filter((file) => file.endsWith(".ts"));
const naming = files.filter((file) => NAMING.test(readFileSync(file, "utf8").replace(/^\s*(?:\/\/|\/?\*).*/gm, "")));

it("names no dialect outside their folder, but in the exceptions", () => {
  const isExcepted = (file: string) => Object.values(EXCEPTIONS).some((paths) => paths.test(file));
  expect(naming.filter((file) => !file.startsWith("src/dialects/") && !isExcepted(file))).toEqual([]);
});

it("names no dialect in what the dialects share", () => {
  expect(naming.filter((file) => /^src\/dialects\/(?:reading|writing)\//.test(file))).toEqual([]);
  expect(naming).toContain("src/dialects/registry.ts");
});

it("has a folder with a definition for each dialect", () => {
  expect(files).toEqual(expect.arrayContaining(DIALECTS.map((name) => `src/dialects/${name}/definition.ts`)));
});
