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

rmSync("dist", { recursive: true, force: true });
await Promise.all([buildLibrary(), buildCommand(manifest.bin.reglang)]);
