// Bundles each entry of the package. A few shared chunks load much faster than a module for each source file.
import { existsSync, readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const outputs = [
  ...Object.values(manifest.exports).flatMap((target) => target.default ?? []),
  manifest.bin.reglang,
  "dist/cli/solve-worker.js",
];

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: outputs.map((path) => path.replace(/^(\.\/)?dist/, "src").replace(/js$/, "ts")).filter(existsSync),
  outbase: "src",
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  packages: "external",
  format: "esm",
  target: "es2023",
  logLevel: "warning",
});
