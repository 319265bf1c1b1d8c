// `solve` beside native Z3 and cvc5. Each script is read and solved from nothing, and reglang's times include warming up.
import { solve } from "../dist/solver/index.js";
import { smtProblems } from "./support/corpus.mjs";
import { oneIn, requireAgreement, sum, TIMEOUT_MS, timed } from "./support/measure.mjs";
import { timedPeers } from "./support/solvers.mjs";

/** The large families are thinned. All the others run whole. */
const THINNING = { automatark: 50, denghang: 10, regexlib_membership: 10, sygus_qgen: 10 };

function solveHere({ script }) {
  const { result, ms } = timed(() => solve(script, { timeoutMs: TIMEOUT_MS }).answers[0]);
  return result === "unknown" ? { answer: "timeout", ms: TIMEOUT_MS } : { answer: result, ms };
}

function rowOf(work, peer, runs) {
  const count = (side, ...answers) => runs.filter((run) => answers.includes(run[side].answer)).length;
  const notes = [
    [count("ours", "timeout"), "time-outs here"],
    [count("theirs", "timeout"), "peer time-outs"],
    [count("theirs", "error", "unknown"), "not answered by the peer"],
  ];
  return {
    work: `${work} (${runs.length})`,
    peer,
    oursMs: sum(runs.map((run) => run.ours.ms)),
    peerMs: sum(runs.map((run) => run.theirs.ms)),
    note: notes
      .filter(([number]) => number > 0)
      .map((note) => note.join(" "))
      .join(", "),
  };
}

export function run({ corpus }) {
  const all = smtProblems(corpus);
  const families = [...new Set(all.map(({ family }) => family))];
  const problems = families.flatMap((name) =>
    oneIn(
      THINNING[name] ?? 1,
      all.filter(({ family }) => family === name),
    ),
  );
  globalThis.gc();
  const ours = problems.map(solveHere);

  const rows = [];
  for (const peer of timedPeers()) {
    const runs = [];
    for (const [index, { name, family, script, expected }] of problems.entries()) {
      const run = { family, ours: ours[index], theirs: peer.solve(script) };
      for (const { answer } of [run.ours, run.theirs])
        if (answer.endsWith("sat")) requireAgreement(name, answer, expected);
      runs.push(run);
    }
    rows.push(
      ...families.map((name) =>
        rowOf(
          name,
          peer.name,
          runs.filter(({ family }) => family === name),
        ),
      ),
      rowOf("**all**", peer.name, runs),
      rowOf(
        "all that the peer solved",
        peer.name,
        runs.filter(({ theirs }) => theirs.answer.endsWith("sat")),
      ),
    );
  }
  return rows;
}
