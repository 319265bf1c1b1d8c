// `compare` beside refa, from the text of two patterns to their relation, as whole-string matches.
import { jsPatterns } from "./support/corpus.mjs";
import {
  geometricMean,
  oneIn,
  requireAgreement,
  succeeds,
  sum,
  TIMEOUT_MS,
  timed,
  timedOrStopped,
  timeoutNote,
} from "./support/measure.mjs";
import { pairsOf } from "./support/pairs.mjs";
import { loadRefa, loadReglang } from "./support/relations.mjs";

const PAIRS_OF_EACH_KIND = 600;
/** A pattern whose NFA is larger, such as `a{4294967295}`, counts as one that refa cannot take. */
const MAX_NFA_NODES = 100_000;

const [refa, reglang] = [await loadRefa(), await loadReglang()];

function relationHere(left, right) {
  try {
    return timed(() => reglang.relationOf(left, right, { timeoutMs: TIMEOUT_MS }));
  } catch (error) {
    if (error.name !== "LimitError") throw error;
    return { timedOut: true, ms: TIMEOUT_MS };
  }
}

const bothCanTake = (pattern) => succeeds(() => [refa.nfaOf(pattern, MAX_NFA_NODES), reglang.read(pattern)]);

function rowsOf(work, runs) {
  const row = (label, some, total, note) => ({
    work: `${work}, ${label} (${some.length})`,
    peer: "refa",
    oursMs: total(some.map(({ ours }) => ours.ms)),
    peerMs: total(some.map(({ theirs }) => theirs.ms)),
    note,
  });
  const finished = runs.filter(({ theirs }) => !theirs.timedOut);
  const timeouts = timeoutNote(
    runs.map(({ ours }) => ours),
    runs.map(({ theirs }) => theirs),
  );
  return [
    row("total where refa finished", finished, sum),
    row("total with time-outs", runs, sum, timeouts),
    row("geometric mean with time-outs", runs, geometricMean, timeouts),
  ];
}

export async function run({ corpus }) {
  const patterns = jsPatterns(corpus).filter(bothCanTake);
  const chosen = oneIn(Math.ceil(patterns.length / PAIRS_OF_EACH_KIND), patterns);
  const { unrelated, edited } = pairsOf(chosen, patterns, bothCanTake, refa);
  const workloads = [
    ["Pairs of real patterns", unrelated],
    ["A pattern and a small edit", edited],
  ];

  // Each tool runs apart from the other's garbage.
  globalThis.gc();
  const ours = workloads.map(([, pairs]) => pairs.map(([left, right]) => relationHere(left, right)));
  return workloads.flatMap(([work, pairs], workload) => {
    const runs = pairs.map(([left, right], index) => {
      const run = { ours: ours[workload][index], theirs: timedOrStopped(() => refa.relationOf(left, right)) };
      if (!run.ours.timedOut && !run.theirs.timedOut)
        requireAgreement(`/${left.source}/ and /${right.source}/`, run.ours.result, run.theirs.result);
      return run;
    });
    return rowsOf(work, runs);
  });
}
