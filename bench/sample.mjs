// `sample` beside randexp, on whole-string matches. A first call includes reading and preparing the pattern.
import RandExp from "randexp";
import { fromJs } from "../dist/index.js";
import { jsPatterns } from "./support/corpus.mjs";
import {
  geometricMean,
  medianMs,
  oneIn,
  requireAgreement,
  succeeds,
  sum,
  timed,
  timedOrStopped,
} from "./support/measure.mjs";

const PATTERNS = 600;
const SAMPLES = 100;

const read = ({ source, flags }) => fromJs(source, { flags, whole: true });

function randexpOf({ source, flags }) {
  const generator = new RandExp(new RegExp(source, flags));
  // randexp repeats up to 100 times by default. This gives strings about as long as reglang's.
  generator.max = 10;
  return () => Array.from({ length: SAMPLES }, () => generator.gen());
}

/** Nested loops make randexp's strings exponentially long. Those patterns are left out, which favours it. */
function bothCanSample(pattern) {
  if (!succeeds(() => [randexpOf(pattern), read(pattern)])) return false;
  const trial = timedOrStopped(() => succeeds(randexpOf(pattern)), 20);
  return trial.result === true && !read(pattern).isEmpty();
}

function measure({ source, flags }) {
  const firstOurs = timed(() => read({ source, flags }).sample(SAMPLES)).ms;
  const firstTheirs = timed(() => randexpOf({ source, flags })()).ms;
  const language = read({ source, flags });
  const whole = new RegExp(`(?:${source})(?![^])`, `${flags.replace(/[gy]/g, "")}y`);
  const matches = (text) => {
    whole.lastIndex = 0;
    return whole.test(text);
  };
  const [ours, theirs] = [() => language.sample(SAMPLES), randexpOf({ source, flags })].map((draw) => ({
    samples: draw(),
    ms: medianMs(3, draw),
  }));
  const verdict = timedOrStopped(() => ours.samples.every(matches), 200);
  if (!verdict.timedOut) requireAgreement(`samples of /${source}/`, verdict.result, true);
  return {
    ours: { ...ours, firstMs: firstOurs },
    theirs: { ...theirs, firstMs: firstTheirs },
    isPeerRight: theirs.samples.every((text) => language.matches(text)),
  };
}

export async function run({ corpus }) {
  const all = jsPatterns(corpus);
  const runs = oneIn(Math.ceil(all.length / PATTERNS), all)
    .filter(bothCanSample)
    .map(measure);
  const meanLength = (side) =>
    Math.round(sum(runs.map((run) => run[side].samples.join("").length)) / runs.length / SAMPLES);
  const row = (label, time, total, note) => ({
    work: `${SAMPLES} samples of each real pattern, ${label} (${runs.length})`,
    peer: "randexp",
    oursMs: total(runs.map(({ ours }) => ours[time])),
    peerMs: total(runs.map(({ theirs }) => theirs[time])),
    note,
  });
  return [
    row("first calls, total", "firstMs", sum),
    row("first calls, geometric mean", "firstMs", geometricMean),
    row("repeat calls, total", "ms", sum, `mean length ${meanLength("ours")} here, ${meanLength("theirs")} there`),
    row(
      "repeat calls, geometric mean",
      "ms",
      geometricMean,
      `some of randexp's did not match for ${runs.filter((run) => !run.isPeerRight).length} patterns`,
    ),
  ];
}
