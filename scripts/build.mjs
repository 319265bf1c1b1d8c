// Bundles the package into dist/. A few large files load much faster than a module for each source file.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { build, transform } from "esbuild";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const COMMON = { bundle: true, target: "es2023", logLevel: "warning" };

/** The entries as ES modules that share chunks, so that a bundler can leave out what a program does not import. */
async function buildLibrary() {
  const entries = Object.values(manifest.exports).flatMap((target) => target.default ?? []);
  const { outputFiles } = await build({
    ...COMMON,
    entryPoints: entries.map((path) => path.replace("./dist", "src").replace(/js$/, "ts")),
    outbase: "src",
    outdir: "dist",
    chunkNames: "chunks/[name]-[hash]",
    splitting: true,
    packages: "external",
    format: "esm",
    write: false,
  });
  for (const { path, text } of outputFiles.filter((file) => file.text !== "")) {
    // esbuild imports some chunks only for their side effects, and they have none.
    write(path, text.replace(/^import "[./]+\/(?:chunks\/)?chunk-\w+\.js";\n/gm, ""));
  }
}

/** The command with its dependencies inside. Each `import()` gets a file of its own, which is read only when it runs. */
async function buildCommand() {
  const { metafile, outputFiles } = await build({
    ...COMMON,
    entryPoints: ["src/cli/start.ts", "src/cli/solve-worker.ts"],
    outdir: "dist/cli",
    chunkNames: "chunks/[name]-[hash]",
    splitting: true,
    format: "esm",
    platform: "node",
    mainFields: ["module", "main"],
    metafile: true,
    write: false,
  });
  for (const { path, text } of outputFiles) write(path, await asCommonJs(text));
  write("dist/cli/package.json", '{ "type": "commonjs" }\n');
  write("dist/cli/LICENSES.txt", licencesOf(Object.keys(metafile.inputs)));
  await build({
    ...COMMON,
    entryPoints: ["src/cli/main.ts"],
    outfile: manifest.bin.reglang,
    platform: "node",
    supported: { "dynamic-import": false },
    external: ["./start.js"],
  });
}

/** esbuild can split only ES modules, whose loader would add a tenth to the command's start. */
async function asCommonJs(module) {
  const { code } = await transform(module, {
    target: COMMON.target,
    format: "cjs",
    minify: true,
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "moduleUrl" },
    banner: module.includes("import.meta") ? 'const moduleUrl=require("node:url").pathToFileURL(__filename).href;' : "",
    // The exports are getters, which are slow in hot loops. No module assigns to one after it has loaded.
    footer: "module.exports={__esModule:true,...module.exports};",
  });
  return code;
}

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** The licence of each package that one of the files belongs to. */
function licencesOf(files) {
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const licences = [...folders].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (file === undefined) throw new Error(`${folder} has no licence file`);
    return `The command includes ${folder.split("node_modules/").at(-1)}.\n\n${readFileSync(`${folder}/${file}`, "utf8")}`;
  });
  return licences.join("\n\n");
}

rmSync("dist", { recursive: true, force: true });
await Promise.all([buildLibrary(), buildCommand()]);
