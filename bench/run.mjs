// Usage: npm run bench -- [CORPUS] [--only SUITE,SUITE] [--baseline DIST] [--rounds N] [--project FOLDER]... [--release DIST]
// Every other module of this folder is a suite, and exports `run({ corpus, projects, release })`, which gives its rows. Each runs in a
// process of its own. With --baseline, each runs again on the `dist` folder of another build, whose figures stand beside.
// With --rounds, each figure is the median of so many runs. The builds take turns, so that a slow spell falls on both.
// The suite `lint` also times the command on each --project, a git repository, beside the build that --release names.
import { existsSync, readdirSync } from "node:fs";
import { cpus } from "node:os";
import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { copyOfSuites, medianRows, rowsOfSuite } from "./support/suites.mjs";
import { tableOf } from "./support/table.mjs";

const HERE = fileURLToPath(new URL(".", import.meta.url));
const SUITES = readdirSync(HERE)
  .filter((name) => name.endsWith(".mjs") && name !== "run.mjs")
  .map((name) => basename(name, ".mjs"));

function fail(message) {
  console.error(message);
  process.exit(2);
}

const { values, positionals } = parseArgs({
  options: {
    only: { type: "string" },
    baseline: { type: "string" },
    rounds: { type: "string", default: "1" },
    project: { type: "string", multiple: true, default: [] },
    release: { type: "string" },
  },
  allowPositionals: true,
});
const [corpus, baseline, release, ...projects] = [
  positionals[0],
  values.baseline,
  values.release,
  ...values.project,
].map((path) => path && resolve(process.env.INIT_CWD ?? ".", path));
const chosen = values.only?.split(",") ?? SUITES;
const unknown = chosen.find((name) => !SUITES.includes(name));
if (unknown) fail(`no suite "${unknown}": choose from ${SUITES.join(", ")}`);
const rounds = Number(values.rounds);
if (!Number.isInteger(rounds) || rounds < 1) fail(`--rounds takes a whole number above 0, not "${values.rounds}"`);
if (corpus && !existsSync(corpus)) fail(`no corpus folder at ${corpus}`);
for (const dist of [baseline, release])
  if (dist && !existsSync(resolve(dist, "index.js"))) fail(`no build at ${dist}: name its dist folder`);
if (projects.length > 0 && !release) fail("--project goes with --release");

const input = corpus ? "the corpus" : "built-in input";
console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}, ${input}`);
const folders = baseline ? [HERE, copyOfSuites(HERE, baseline)] : [HERE];
for (const name of chosen) {
  const runs = Array.from({ length: rounds }, () =>
    folders.map((folder) => rowsOfSuite(folder, name, { corpus, projects, release })),
  );
  const [rows, baselineRows] = folders.map((_, side) => medianRows(runs.map((run) => run[side])));
  if (!rows) {
    process.exitCode = 1;
    continue;
  }
  console.log(`\n### ${name}\n\n${tableOf(rows, baselineRows)}`);
  if (baseline && !baselineRows) console.log("\nThe baseline could not run this suite.");
}
