// `compare` beside refa, from the text of two patterns to their relation, as whole-string matches.
import { DFA, isDisjointWith, JS, NFA } from "refa";
import { compare, fromJs } from "../dist/index.js";
import { jsPatterns } from "./support/corpus.mjs";
import {
  geometricMean,
  oneIn,
  requireAgreement,
  seededDraws,
  succeeds,
  sum,
  TIMEOUT_MS,
  timed,
  timedOrStopped,
} from "./support/measure.mjs";

const PAIRS_OF_EACH_KIND = 600;
/** A pattern whose NFA is larger, such as `a{4294967295}`, counts as one that refa cannot take. */
const MAX_NFA_NODES = 100_000;

const parseWithRefa = (pattern) =>
  JS.Parser.fromLiteral(pattern).parse({ assertions: "throw", backreferences: "throw" });
const read = ({ source, flags }) => fromJs(source, { flags, whole: true });

function nfaOf(pattern, maxNodes = Infinity) {
  const { expression, maxCharacter } = parseWithRefa(pattern);
  return NFA.fromRegex(expression, { maxCharacter }, {}, new NFA.LimitedNodeFactory(maxNodes));
}

function complementOf(nfa) {
  const dfa = DFA.fromFA(nfa, new DFA.LimitedNodeFactory(Infinity));
  dfa.complement(new DFA.LimitedNodeFactory(Infinity));
  return dfa;
}

function relationByRefa(left, right) {
  const [a, b] = [nfaOf(left), nfaOf(right)];
  const [isSubset, isSuperset, isDisjoint] = [
    [a, complementOf(b)],
    [b, complementOf(a)],
    [a, b],
  ].map(([x, y]) => isDisjointWith(x, y, Infinity));
  if (isSubset) return isSuperset ? "equivalent" : "subset";
  if (isSuperset) return "superset";
  return isDisjoint ? "disjoint" : "overlap";
}

function relationHere(left, right) {
  try {
    return timed(() => compare(read(left), read(right), { timeoutMs: TIMEOUT_MS }).relation);
  } catch (error) {
    if (error.name !== "LimitError") throw error;
    return { timedOut: true, ms: TIMEOUT_MS };
  }
}

const bothCanTake = (pattern) => succeeds(() => nfaOf(pattern, MAX_NFA_NODES)) && succeeds(() => read(pattern));

/** The pattern with one character dropped, changed or given a quantifier. */
function smallEditOf({ source, flags }, draw) {
  for (let attempt = 0; attempt < 20; attempt++) {
    const at = draw(source.length);
    const replacement = ["", "x", `${source[at]}?`, `${source[at]}+`][draw(4)];
    const edited = { source: source.slice(0, at) + replacement + source.slice(at + 1), flags };
    if (edited.source !== source && bothCanTake(edited)) return edited;
  }
  return { source: `${source}x`, flags };
}

function rowsOf(work, runs) {
  const row = (label, some, total, note) => ({
    work: `${work}, ${label} (${some.length})`,
    peer: "refa",
    oursMs: total(some.map(({ ours }) => ours.ms)),
    peerMs: total(some.map(({ theirs }) => theirs.ms)),
    note,
  });
  const finished = runs.filter(({ theirs }) => !theirs.timedOut);
  const timeouts = `${runs.length - finished.length} peer time-outs, ${runs.filter(({ ours }) => ours.timedOut).length} here`;
  return [
    row("total", runs, sum, timeouts),
    row("total where refa finished", finished, sum),
    row("geometric mean", runs, geometricMean),
  ];
}

export async function run({ corpus }) {
  const draw = seededDraws(1);
  const patterns = jsPatterns(corpus).filter(bothCanTake);
  const chosen = oneIn(Math.ceil(patterns.length / PAIRS_OF_EACH_KIND), patterns);
  // refa compares only patterns over one alphabet.
  const alphabets = new Map(patterns.map((pattern) => [pattern, parseWithRefa(pattern).maxCharacter]));
  const partnerOf = (pattern) => {
    const candidates = patterns.filter((other) => alphabets.get(other) === alphabets.get(pattern));
    return candidates[draw(candidates.length)];
  };
  const workloads = [
    ["Pairs of real patterns", chosen.map((pattern) => [pattern, partnerOf(pattern)])],
    ["A pattern and a small edit", chosen.map((pattern) => [pattern, smallEditOf(pattern, draw)])],
  ];

  // Each tool runs apart from the other's garbage.
  globalThis.gc();
  const ours = workloads.map(([, pairs]) => pairs.map(([left, right]) => relationHere(left, right)));
  return workloads.flatMap(([work, pairs], workload) => {
    const runs = pairs.map(([left, right], index) => {
      const run = { ours: ours[workload][index], theirs: timedOrStopped(() => relationByRefa(left, right)) };
      if (!run.ours.timedOut && !run.theirs.timedOut)
        requireAgreement(`/${left.source}/ and /${right.source}/`, run.ours.result, run.theirs.result);
      return run;
    });
    return rowsOf(work, runs);
  });
}
