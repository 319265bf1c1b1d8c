// Builds the site into dist/. Every address in it is relative, so that it works under any path.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { listDialects } from "reglang";

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: { page: "src/page/main.ts", worker: "src/worker/main.ts", styles: "src/styles/index.css" },
  outdir: "dist",
  chunkNames: "[name]-[hash]",
  define: { DIALECT_LIST: JSON.stringify(listDialects()) },
  bundle: true,
  splitting: true,
  minify: true,
  format: "esm",
  target: "es2023",
  charset: "utf8",
  logLevel: "warning",
  // The library's entries import chunks that they take nothing from. Leaving those out is right, and no cause to warn.
  logOverride: { "ignored-bare-import": "silent" },
});
cpSync("static", "dist", { recursive: true });

const licences = ["../LICENSE", "../NOTICE", "NOTICE", "../node_modules/@eslint-community/regexpp/LICENSE"];
writeFileSync("dist/licences.txt", licences.map((path) => readFileSync(path, "utf8")).join("\n\n"));
