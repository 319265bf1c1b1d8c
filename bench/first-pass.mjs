// `compare` beside refa before the JIT compiler has warmed up, which is all that a command or a linter sees. Each tool
// has fresh processes of its own. The time to load it is left out.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { jsPatterns } from "./support/corpus.mjs";
import { median, requireAgreement, succeeds } from "./support/measure.mjs";
import { pairsOf } from "./support/pairs.mjs";
import { loadRefa, loadReglang } from "./support/relations.mjs";

const PAIRS = 1000;
/** A pattern is small if it has at most so many characters, and each of refa's automata for it so many states. */
const MAX_LENGTH = 40;
const MAX_STATES = 100;
const PROCESSES = 7;
const PASSES = 5;
const PROCESS_FILE = fileURLToPath(new URL("support/first-pass-process.mjs", import.meta.url));

function passesOf(tool, pairs) {
  return JSON.parse(execFileSync(process.execPath, [PROCESS_FILE, tool, PASSES], { input: JSON.stringify(pairs) }));
}

function rowsOf(what, pairs) {
  const runs = Array.from({ length: PROCESSES }, () => ({
    ours: passesOf("reglang", pairs),
    theirs: passesOf("refa", pairs),
  }));
  const [{ ours, theirs }] = runs;
  for (const [index, [left, right]] of pairs.entries())
    requireAgreement(`/${left.source}/ and /${right.source}/`, ours[0].result[index], theirs[0].result[index]);
  const row = (work, pass) => ({
    work,
    peer: "refa",
    oursMs: median(runs.map((run) => run.ours[pass].ms)),
    peerMs: median(runs.map((run) => run.theirs[pass].ms)),
    note: `total; median of ${PROCESSES} processes`,
  });
  return [
    row(`First ${PAIRS.toLocaleString("en-US")} comparisons of ${what} in a fresh process`, 0),
    row(`The same, in pass ${PASSES}`, PASSES - 1),
  ];
}

export async function run({ corpus }) {
  const [refa, reglang] = [await loadRefa(), await loadReglang()];
  const isSmall = (pattern) =>
    pattern.source.length <= MAX_LENGTH &&
    succeeds(() => [refa.requireSmall(pattern, MAX_STATES), reglang.read(pattern)]);
  const patterns = jsPatterns(corpus).filter(isSmall);
  const chosen = Array.from({ length: PAIRS }, (_, index) => patterns[Math.floor((index * patterns.length) / PAIRS)]);
  const { unrelated, edited } = pairsOf(chosen, patterns, isSmall, refa);
  return [...rowsOf("small real patterns", unrelated), ...rowsOf("such a pattern and a small edit", edited)];
}
