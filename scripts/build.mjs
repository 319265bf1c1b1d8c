// Bundles the package into dist/. A few large files load much faster than a module for each source file.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { build } from "esbuild";
import { buildCommand } from "./build-command.mjs";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/** The entries as ES modules that share chunks, so that a bundler can leave out what a program does not import. */
async function buildLibrary() {
  const entries = Object.values(manifest.exports).flatMap((target) => target.default ?? []);
  const { outputFiles } = await build({
    bundle: true,
    target: "es2023",
    logLevel: "warning",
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

/** The JSON Schema of `reglang.json`, from the object that checks that file. */
async function buildSchema() {
  const options = { entryPoints: ["src/configuration/schema.ts"], bundle: true, format: "esm", write: false };
  const [{ text }] = (await build(options)).outputFiles;
  const { CONFIGURATION_SCHEMA } = await import(`data:text/javascript,${encodeURIComponent(text)}`);
  const head = { $schema: "http://json-schema.org/draft-07/schema#" };
  writeFileSync("dist/schema.json", `${JSON.stringify({ ...head, ...CONFIGURATION_SCHEMA }, null, 2)}\n`);
}

rmSync("dist", { recursive: true, force: true });
await Promise.all([buildLibrary(), buildCommand(manifest.bin.reglang)]);
await buildSchema();
