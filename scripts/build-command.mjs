// Bundles the command, with its dependencies inside, into dist/cli/. Node parses all of a file that it loads, and that is
// most of the command's start. So each folder of the library becomes a file that is loaded when one of its exports is
// first used. The files are CommonJS, which can be loaded in the middle of a call, and whose loader starts sooner.
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename } from "node:path";
import { build } from "rolldown";

/** The file of a module is named by the first of these that its path matches, or else by its folder. */
const FILES = {
  // With the registry, which every run loads.
  dialects: /^dialects\/\w+\/(?:definition|literal)\./,
  parser: /^dialects\/reading\/(?:(?:perl-)?parser|groups|classes|errors|constructs|foreign-syntax)\./,
  conversion: /^language\/(?:seams|writing-job|safe-form|natural-form|explosions)\./,
  writing: /^dialects\/(?:writing|portable|\w+\/write)/,
  replacing: /^(?:dialects\/(?:\w+\/)?replacing|unicode\/case-mapping)\./,
  "unicode-14": /^unicode\/tables\/properties-14/,
  "unicode-16": /^unicode\/(?:tables\/(?!case).*16|rust|python|full|index)/,
  "unicode-17": /^unicode\/tables\/(?:properties|emoji)/,
  "unicode-js": /^unicode\/(?:tables\/case-17|js)/,
};
const FOLDER = /^(?:dialects\/\w+(?=\/)|engine\/generation|\w+)/;

/** Each of these packages has a WebAssembly file of its own name, which the command reads from beside its chunks. */
const { devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const WASM_FILES = Object.keys(devDependencies)
  .filter((name) => name.includes("tree-sitter"))
  .map((name) => createRequire(import.meta.url).resolve(`${name}/${name.replace("c-sharp", "c_sharp")}.wasm`));

const packageFolderOf = (id) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0];

function fileOf(id) {
  const packageFolder = packageFolderOf(id);
  if (packageFolder !== undefined) return packageFolder.endsWith("regexpp") ? "regexpp" : null;
  const path = /.*\/src\/(.*)/.exec(id.replaceAll("\\", "/"))?.[1];
  // These load their parts with `import()`, which the bundler splits by itself.
  if (path === undefined || /^(?:cli|files|configuration|service)\//.test(path)) return null;
  return Object.keys(FILES).find((name) => FILES[name].test(path)) ?? FOLDER.exec(path)[0].replace("/", "-");
}

/** Each import is a proxy that loads the file and steps aside. No module has a side effect, or assigns to an export. */
const loadOnFirstUse = {
  name: "load-on-first-use",
  renderChunk: (code) =>
    code.replace(
      /^const (\w+) = (require\("\.[^"]+"\));$/gm,
      "let $1 = new Proxy({}, { get: (_, name) => ($1 = $2)[name] });",
    ),
};

/**
 * Babel hides one member of each node's positions with `defineProperty`, so that they print as ESTree's do. That is a third
 * of its time, and nothing here prints them.
 */
const keepBabelPositions = {
  name: "keep-babel-positions",
  transform: {
    filter: { id: /@babel[\\/]parser[\\/]lib[\\/]index\.js$/ },
    handler(code) {
      const edited = code.replace(/^ *toUnenumerable\(node\.loc\.(?:start|end), "index"\);\n/gm, "");
      if (edited === code)
        throw new Error("Babel no longer hides positions in this way: see if the edit is still needed");
      return edited;
    },
  },
};

/** In an import cycle, a file could be asked for an export while it is still loading. */
function checkForCycles(chunks) {
  let left = chunks;
  while (left.length > 0) {
    const names = left.map(({ fileName }) => fileName);
    left = left.filter(({ imports }) => imports.some((name) => names.includes(name)));
    if (left.length === names.length) throw new Error(`some of these files import each other: ${names.join(", ")}`);
  }
}

/** The licence of each package that one of the modules belongs to. */
function licencesOf(ids) {
  const folders = new Set(ids.flatMap((id) => packageFolderOf(id) ?? []));
  const licences = [...folders].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (file === undefined) throw new Error(`${folder} has no licence file`);
    const { name } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
    return `The command includes ${name}.\n\n${readFileSync(`${folder}/${file}`, "utf8")}`;
  });
  return licences.join("\n\n");
}

/** Writes the executable to `bin`, and the files that it loads beside it. */
export async function buildCommand(bin) {
  const common = { platform: "node", resolve: { mainFields: ["module", "main"] }, transform: { target: "es2023" } };
  const format = { format: "cjs", dynamicImportInCjs: false, strict: true, minify: true };
  const { output } = await build({
    ...common,
    input: ["src/cli/start.ts", "src/cli/solve-worker.ts", "src/cli/lint-worker.ts", "src/cli/lsp-worker.ts"],
    preserveEntrySignatures: false,
    plugins: [loadOnFirstUse, keepBabelPositions],
    // web-tree-sitter has an `eval` for a kind of WebAssembly module that no grammar is.
    checks: { ineffectiveDynamicImport: false, eval: false },
    output: {
      ...format,
      dir: "dist/cli",
      chunkFileNames: "chunks/[name]-[hash].js",
      codeSplitting: { includeDependenciesRecursively: false, groups: [{ name: fileOf, debugName: "folders" }] },
      // The exports are getters, which are slow in hot loops.
      footer: "module.exports = { ...module.exports };",
    },
  });
  checkForCycles(output);
  await build({ ...common, input: "src/cli/main.ts", external: ["./start.js"], output: { ...format, file: bin } });
  writeFileSync("dist/cli/package.json", '{ "type": "commonjs" }\n');
  writeFileSync("dist/cli/LICENSES.txt", licencesOf([...output.flatMap(({ moduleIds }) => moduleIds), ...WASM_FILES]));
  for (const path of WASM_FILES) copyFileSync(path, `dist/cli/chunks/${basename(path)}`);
}
