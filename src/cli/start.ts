// Runs the command in this process. It is the entry of the modules that `main.ts` loads.
import { run } from "./run.js";

// Ctrl-C keeps its default action: a handler could not run until a search had ended.
run(process.argv.slice(2), {
  // Node opens each standard stream on first use, which takes time.
  get stdin() {
    return process.stdin;
  },
  get stdout() {
    return process.stdout;
  },
  get stderr() {
    return process.stderr;
  },
  env: process.env,
  directory: ".",
  lspWorker: new URL("./lsp-worker.js", import.meta.url),
  solveWorker: new URL("./solve-worker.js", import.meta.url),
  lintWorker: new URL("./lint-worker.js", import.meta.url),
}).then((status) => {
  process.exitCode = status;
});
