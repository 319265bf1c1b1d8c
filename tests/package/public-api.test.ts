// Holds the built declarations against public-api.txt.
// After a deliberate addition, run `npx vitest run tests/package/public-api --update`.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { pages } from "../support/manual.js";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/** The top-level statements of a declaration file, without comments. Each starts with a word in the first column. */
function statementsOf(file) {
  const text = readFileSync(file, "utf8")
    .replace(/^\s*\/\*\*[\s\S]*?\*\/\n/gm, "")
    .replace(/^\s*#private;\n/gm, "");
  return text.split(/^(?=[a-z])/m).map((statement) => statement.trimEnd());
}

/** The names that a statement imports or exports in braces, as `[name here, name there, file]`. */
function linksOf(file, statement) {
  const [, names, path] = /^(?:import|export)(?: type)? \{([^}]*)\}(?: from "(\.[^"]+)\.js")?;/.exec(statement) ?? [];
  return (names?.split(",") ?? [])
    .map((item) =>
      item
        .trim()
        .replace(/^type /, "")
        .split(" as "),
    )
    .filter(([name]) => name !== "")
    .map(([there, here = there]) => [here, there, path && join(dirname(file), `${path}.d.ts`)]);
}

const declaredName = (statement) =>
  /^(?:export )?(?:declare )?(?:abstract )?(?:class|interface|type|function|const) (\w+)/.exec(statement)?.[1];

/** Adds the declarations of a name to `found`, with those of all the names that they mention. */
function collect(file, name, found) {
  for (const statement of statementsOf(file)) {
    for (const [here, there, source] of linksOf(file, statement))
      if (here === name && source) collect(source, there, found);
    const declaration = statement.replace(/^(?:export )?(?:declare )?/, "");
    if (declaredName(statement) !== name || found.has(declaration)) continue;
    found.add(declaration);
    for (const mentioned of new Set(declaration.match(/\b[A-Z]\w+/g))) collect(file, mentioned, found);
  }
}

function exportsOf(file) {
  return statementsOf(file)
    .filter((statement) => statement.startsWith("export"))
    .flatMap((statement) => {
      const everything = /^export (?:type )?\* from "(.+)\.js";/.exec(statement);
      if (everything) return exportsOf(join(dirname(file), `${everything[1]}.d.ts`));
      const byDefault = /^export default (\w+);/.exec(statement);
      if (byDefault) return { file, name: "default", declared: byDefault[1] };
      return [declaredName(statement) ?? linksOf(file, statement).map(([here]) => here)]
        .flat()
        .map((name) => ({ file, name }));
    });
}

it("exports what the committed list says, with the same types", async () => {
  const sections = [];
  const declarations = new Set();
  for (const [entry, { types, default: code }] of Object.entries(manifest.exports).filter(
    ([, target]) => target.types,
  )) {
    const exported = exportsOf(types);
    const names = [...new Set(exported.map(({ name }) => name))].sort();
    // Node gives the export "module.exports" to `require`, and no program names it.
    const values = Object.keys(await import(join(process.cwd(), code))).filter((name) => name !== "module.exports");
    expect(names).toEqual(expect.arrayContaining(values));
    sections.push(
      `# ${join(manifest.name, entry)}\n${names.map((name) => (values.includes(name) ? name : `type ${name}`)).join("\n")}`,
    );
    for (const { file, name, declared = name } of exported) collect(file, declared, declarations);
  }
  const sorted = [...declarations].sort((a, b) =>
    declaredName(a) < declaredName(b) ? -1 : +(declaredName(a) > declaredName(b)),
  );
  await expect(`${sections.join("\n\n")}\n\n# Declarations\n${sorted.join("\n")}\n`).toMatchFileSnapshot(
    "public-api.txt",
  );
});

it("names each export of the main entry in the manual", () => {
  const code = pages.flatMap((page) => readFileSync(page, "utf8").match(/`[^`\n]+`/g) ?? []);
  const named = new Set(code.join().match(/\w+/g));
  expect(exportsOf(manifest.types).filter(({ name }) => !named.has(name))).toEqual([]);
});
