// Usage: npm run bench -- [CORPUS] [--only SUITE,SUITE]
// Runs each suite in a process of its own, and prints its rows as a Markdown table.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { cpus } from "node:os";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const SUITES = [
  "solve",
  "corpus",
  "compare",
  "matches",
  "sample",
  "parser",
  "automata",
  "startup",
  "growth",
  "timeouts",
];

const { values, positionals } = parseArgs({
  options: { only: { type: "string" }, suite: { type: "string" } },
  allowPositionals: true,
});
const corpus = positionals[0] && resolve(process.env.INIT_CWD ?? ".", positionals[0]);

function fail(message) {
  console.error(message);
  process.exit(2);
}

const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en-US", { maximumFractionDigits: 6 });

/** A row that compares with a peer has `oursMs` and `peerMs`. Any other row is printed as it is. */
function cellsOf(row) {
  if (!("peerMs" in row)) {
    return Object.fromEntries(
      Object.entries(row).map(([name, value]) => [name, typeof value === "number" ? figure(value) : value]),
    );
  }
  const { work, peer, oursMs, peerMs, note = "" } = row;
  return {
    Work: work,
    Peer: peer,
    "reglang (ms)": figure(oursMs),
    "Peer (ms)": figure(peerMs),
    "Times as fast": figure(peerMs / oursMs),
    Note: note,
  };
}

async function runSuite(name) {
  const { run } = await import(`./${name}.mjs`);
  const rows = (await run({ corpus })).map(cellsOf);
  const line = (cells) => `| ${cells.map((cell) => String(cell).replaceAll("|", "\\|")).join(" | ")} |`;
  const headings = Object.keys(rows[0]);
  console.log(
    [
      `\n### ${name}\n`,
      line(headings),
      line(headings.map(() => "---")),
      ...rows.map((row) => line(Object.values(row))),
    ].join("\n"),
  );
}

// Left uncaught, an error in a minified peer would print all of its source.
if (values.suite) await runSuite(values.suite).catch((error) => fail(error.stack));
else {
  const chosen = values.only?.split(",") ?? SUITES;
  const unknown = chosen.find((name) => !SUITES.includes(name));
  if (unknown) fail(`no suite "${unknown}": choose from ${SUITES.join(", ")}`);
  if (corpus && !existsSync(corpus)) fail(`no corpus folder at ${corpus}`);
  console.log(
    `Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}, ${corpus ? "the corpus" : "built-in input"}`,
  );
  for (const name of chosen) {
    const args = ["--expose-gc", fileURLToPath(import.meta.url), "--suite", name, ...(corpus ? [corpus] : [])];
    if (spawnSync(process.execPath, args, { stdio: "inherit" }).status !== 0) process.exitCode = 1;
  }
}
