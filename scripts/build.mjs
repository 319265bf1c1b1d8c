// Bundles the package into dist/. A few large files load much faster than a module for each source file.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { build } from "esbuild";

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
    mkdirSync(dirname(path), { recursive: true });
    // esbuild imports some chunks only for their side effects, and they have none.
    writeFileSync(path, text.replace(/^import "[./]+\/(?:chunks\/)?chunk-\w+\.js";\n/gm, ""));
  }
}

/** The command with its dependencies inside. Each `import()` gets a file of its own, which is read only when it runs. */
async function buildCommand() {
  const { metafile } = await build({
    ...COMMON,
    entryPoints: ["src/cli/start.ts", "src/cli/solve-worker.ts"],
    outdir: "dist/cli",
    chunkNames: "chunks/[name]-[hash]",
    splitting: true,
    format: "esm",
    platform: "node",
    mainFields: ["module", "main"],
    minify: true,
    metafile: true,
    // Dependencies that are written as CommonJS require Node's own modules.
    banner: { js: 'import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);' },
  });
  writeFileSync("dist/cli/LICENSES.txt", licencesOf(Object.keys(metafile.inputs)));
  await build({
    ...COMMON,
    entryPoints: ["src/cli/main.ts"],
    outfile: manifest.bin.reglang,
    platform: "node",
    external: ["./start.js"],
  });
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
