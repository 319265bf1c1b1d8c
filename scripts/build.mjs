// Bundles the package into dist/. A few large files load much faster than a module for each source file.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { build } from "esbuild";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const COMMON = { bundle: true, target: "es2023", logLevel: "warning" };

/** The entries as ES modules that share chunks, so that a bundler can leave out what a program does not import. */
async function buildLibrary() {
  const entries = Object.values(manifest.exports).flatMap((target) => target.default ?? []);
  const { outputFiles } = await build({
    ...COMMON,
    entryPoints: [
      ...entries.map((path) => path.replace("./dist", "src").replace(/js$/, "ts")),
      "src/cli/solve-worker.ts",
    ],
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

/** The command as one function with its dependencies inside, which `src/cli/main.ts` compiles through its cache. */
async function buildCommand() {
  const licences = ["commander", "@eslint-community/regexpp"].map(
    (name) => `/* This file includes ${name}.\n\n${readFileSync(`node_modules/${name}/LICENSE`, "utf8")}*/`,
  );
  await build({
    ...COMMON,
    entryPoints: ["src/cli/start.ts"],
    outfile: "dist/cli/bundle.cjs",
    platform: "node",
    minify: true,
    define: { "import.meta.url": "bundleUrl" },
    banner: { js: "(function (require, bundleUrl) {" },
    footer: { js: ["})", ...licences].join("\n") },
  });
  const id = createHash("sha256").update(readFileSync("dist/cli/bundle.cjs")).digest("hex");
  await build({
    ...COMMON,
    entryPoints: ["src/cli/main.ts"],
    outfile: manifest.bin.reglang,
    platform: "node",
    define: { BUNDLE_ID: JSON.stringify(id) },
  });
}

rmSync("dist", { recursive: true, force: true });
await Promise.all([buildLibrary(), buildCommand()]);
