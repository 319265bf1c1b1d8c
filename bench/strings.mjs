// The string families of SMT-LIB beside Z3 and cvc5: how many scripts each decides, and in what total time.
// EVERY=N in the environment takes one script in N of each family, and FAMILIES=A,B takes only those.
// A run on all the families of a corpus also draws docs/cactus.svg.
import { existsSync, writeFileSync } from "node:fs";
import { solve } from "../dist/solver/index.js";
import { cactusPlot } from "./support/cactus.mjs";
import { readRecords } from "./support/corpus.mjs";
import { oneIn, requireAgreement, sum, timed } from "./support/measure.mjs";
import { Cvc5Peer, Z3Peer } from "./support/solvers.mjs";

/** What a script may take, and what it counts as if it is not decided. */
const LIMIT_MS = 2000;
const CORE = ["kaluza", "leetcode", "norn", "matching", "pyex", "full_str_int", "str_small_rw", "woorpje"];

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
  const all = corpus ? readRecords(corpus, "strings.jsonl.gz").filter(({ expected }) => expected) : builtInProblems();
  const every = Number(process.env.EVERY ?? 1);
  const known = [...new Set(all.map(({ family }) => family))];
  const families = process.env.FAMILIES?.split(",") ?? known;
  if (!Number.isInteger(every) || every < 1) throw new Error(`EVERY must be a whole number above 0`);
  if (!families.every((name) => known.includes(name))) throw new Error(`FAMILIES must be among ${known.join(",")}`);
  return families.flatMap((name) =>
    oneIn(
      every,
      all.filter(({ family }) => family === name),
    ),
  );
}

const OURS = {
  name: "reglang",
  solve(script) {
    const { result, ms } = timed(() => solve(script, { timeoutMs: LIMIT_MS }).answers[0]);
    return { answer: result, ms };
  },
  close() {},
};

/** For each solver's name, a `{ family, isDecided, ms }` for each script. reglang's times include warming up. */
export async function measure(corpus) {
  const problems = problemsOf(corpus);
  const runs = {};
  for (const solver of [OURS, new Z3Peer(LIMIT_MS), ...(Cvc5Peer.isInstalled() ? [new Cvc5Peer(LIMIT_MS)] : [])]) {
    runs[solver.name] = [];
    for (const { name, family, script, expected } of problems) {
      const { answer, ms } = await solver.solve(script);
      if (solver === OURS && answer !== "unknown") requireAgreement(name, answer, expected);
      const isDecided = answer === expected && ms <= LIMIT_MS;
      runs[solver.name].push({ family, isDecided, ms: isDecided ? ms : LIMIT_MS });
    }
    solver.close();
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

export async function run({ corpus }) {
  const runs = await measure(corpus);
  if (corpus && process.env.FAMILIES === undefined) drawPlot(runs);
  const families = [...new Set(runs[OURS.name].map(({ family }) => family))];
  const core = families.filter((name) => CORE.includes(name));
  return [
    ...families.map((name) => rowOf(name, runs, [name])),
    ...(core.length > 1 && core.length < families.length ? [rowOf("**core**", runs, core)] : []),
    rowOf("**all**", runs, families),
  ];
}
