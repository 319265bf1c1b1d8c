// The string families of SMT-LIB beside native Z3 and cvc5: how many scripts each decides, and in what total time.
// It takes 5 scripts of each family, evenly spread, since the peers spend the whole limit on many. In the environment,
// SCRIPTS=N takes N of each, and FAMILIES=A,B takes only those families.
// A run on all the families of a corpus also draws docs/cactus.svg.
import { existsSync, writeFileSync } from "node:fs";
import { solve } from "../dist/solver/index.js";
import { cactusPlot } from "./support/cactus.mjs";
import { readRecords } from "./support/corpus.mjs";
import { oneIn, requireAgreement, sum, timed } from "./support/measure.mjs";
import { timedPeers } from "./support/solvers.mjs";

/** What a script may take, and what it counts as if it is not decided. */
const LIMIT_MS = 2000;
const CORE = ["kaluza", "leetcode", "norn", "matching", "pyex", "full_str_int", "str_small_rw", "woorpje"];
const WIDER = ["elster", "omark", "ostrich", "transducer_plus"];

/** Without a corpus: a text that is cut at each of its commas, and whose last field must be a number in a range. */
function builtInProblems() {
  return [1, 2, 4, 8].flatMap((commas) =>
    [99, 999].map((least) => {
      const cuts = Array.from({ length: commas }, (_, i) => {
        const comma = `(str.indexof s${i} "," 0)`;
        return `(assert (> ${comma} 0)) (define-fun s${i + 1} () String (str.substr s${i} (+ ${comma} 1) (str.len s${i})))`;
      });
      const script = `(set-logic QF_SLIA) (declare-const s0 String) ${cuts.join("\n")}
        (assert (< (str.len s0) ${2 * commas + 4})) (assert (> (str.to_int s${commas}) ${least})) (check-sat)`;
      return { name: `fields-${commas}-${least}`, family: "fields", expected: least < 999 ? "sat" : "unsat", script };
    }),
  );
}

/** The scripts whose answer is known. */
function problemsOf(corpus) {
  const read = (file) => readRecords(corpus, file).filter(({ expected }) => expected);
  const all = corpus ? ["strings.jsonl.gz", "strings-wider.jsonl.gz"].flatMap(read) : builtInProblems();
  const most = Number(process.env.SCRIPTS ?? (corpus ? 5 : all.length));
  const known = [...new Set(all.map(({ family }) => family))];
  const families = process.env.FAMILIES?.split(",") ?? known;
  if (!Number.isInteger(most) || most < 1) throw new Error(`SCRIPTS must be a whole number above 0`);
  if (!families.every((name) => known.includes(name))) throw new Error(`FAMILIES must be among ${known.join(",")}`);
  return families.flatMap((name) => {
    const scripts = all.filter(({ family }) => family === name);
    return oneIn(Math.ceil(scripts.length / most), scripts);
  });
}

const OURS = {
  name: "reglang",
  solve(script) {
    const { result, ms } = timed(() => solve(script, { timeoutMs: LIMIT_MS }).answers[0]);
    return { answer: result, ms };
  },
};

/** For each solver's name, a `{ family, isDecided, ms }` for each script. reglang's times include warming up. */
export function measure(corpus) {
  const problems = problemsOf(corpus);
  const runs = {};
  for (const solver of [OURS, ...timedPeers(LIMIT_MS)]) {
    runs[solver.name] = [];
    for (const { name, family, script, expected } of problems) {
      const { answer, ms } = solver.solve(script);
      if (solver === OURS && answer !== "unknown") requireAgreement(name, answer, expected);
      const isDecided = answer === expected && ms <= LIMIT_MS;
      runs[solver.name].push({ family, isDecided, ms: isDecided ? ms : LIMIT_MS });
    }
  }
  return runs;
}

function rowOf(title, runs, families) {
  const row = { Family: title };
  for (const [name, all] of Object.entries(runs)) {
    const chosen = all.filter(({ family }) => families.includes(family));
    row.Scripts = chosen.length;
    row[`${name} decides`] = chosen.filter(({ isDecided }) => isDecided).length;
    row[`${name} (ms)`] = sum(chosen.map(({ ms }) => ms));
    if (name !== OURS.name) row[`Times as fast as ${name}`] = row[`${name} (ms)`] / row[`${OURS.name} (ms)`];
  }
  return row;
}

/** The copy of the suites that runs a baseline has no docs beside it, and draws nothing. */
function drawPlot(runs) {
  const docs = new URL("../docs/", import.meta.url);
  const series = Object.entries(runs).map(([name, all]) => ({
    name,
    times: all.filter(({ isDecided }) => isDecided).map(({ ms }) => ms),
  }));
  if (existsSync(docs))
    writeFileSync(new URL("cactus.svg", docs), cactusPlot(series, runs[OURS.name].length, LIMIT_MS));
}

export function run({ corpus }) {
  const runs = measure(corpus);
  if (corpus && process.env.FAMILIES === undefined) drawPlot(runs);
  const families = [...new Set(runs[OURS.name].map(({ family }) => family))];
  const groupRows = Object.entries({ core: CORE, wider: WIDER }).flatMap(([title, group]) => {
    const members = families.filter((name) => group.includes(name));
    return members.length > 1 && members.length < families.length ? [rowOf(`**${title}**`, runs, members)] : [];
  });
  return [...families.map((name) => rowOf(name, runs, [name])), ...groupRows, rowOf("**all**", runs, families)];
}
