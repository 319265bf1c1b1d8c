// `matches` on texts of a megabyte, beside re2js and the host's RegExp.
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
  timeoutNote,
} from "./support/measure.mjs";
import { compileWithRe2, MEGABYTE, texts } from "./support/texts.mjs";

const PATTERNS = 120;
const PEERS = ["re2js", "RegExp"];

/** A first call, which includes reading the pattern, and a repeat call on the same text. */
function calls(prepare, text) {
  let test;
  const first = timedOrStopped(() => {
    test = prepare();
    return test(text);
  });
  if (first.timedOut) return { first, repeat: first };
  const second = timed(() => test(text));
  const count = second.ms < 0.5 ? 50 : 1;
  const batch = () => Array.from({ length: count }, () => test(text));
  return { first, repeat: { ms: second.ms > 100 ? second.ms : medianMs(3, batch) / count } };
}

const MATCHERS = {
  ours(pattern) {
    const language = fromJs(pattern.source, pattern);
    return (text) => language.matches(text);
  },
  re2js(pattern) {
    const compiled = compileWithRe2(pattern);
    return (text) => compiled.test(text);
  },
  RegExp({ source, flags }) {
    const compiled = new RegExp(source, flags);
    return (text) => compiled.test(text);
  },
};

function measure(pattern, text, peers) {
  const run = Object.fromEntries(["ours", ...peers].map((name) => [name, calls(() => MATCHERS[name](pattern), text)]));
  for (const { first } of Object.values(run))
    if (!first.timedOut) requireAgreement(`/${pattern.source}/`, run.ours.first.result, first.result);
  return run;
}

function rowOf(work, peer, runs, call, summarize) {
  const [ours, theirs] = ["ours", peer].map((name) => runs.map((run) => run[name][call]));
  const [oursMs, peerMs] = [ours, theirs].map((side) => summarize(side.map(({ ms }) => ms)));
  return { work, peer, oursMs, peerMs, note: timeoutNote(ours, theirs) };
}

export async function run({ corpus }) {
  const usable = jsPatterns(corpus).filter(
    (pattern) =>
      /^[ims]*$/.test(pattern.flags) && succeeds(() => [compileWithRe2(pattern), fromJs(pattern.source, pattern)]),
  );
  const patterns = oneIn(Math.ceil(usable.length / PATTERNS), usable);
  const runs = texts().flatMap((text) => patterns.map((pattern) => measure(pattern, text, PEERS)));
  const rows = PEERS.flatMap((peer) =>
    ["first", "repeat"].flatMap((call) => [
      rowOf(`Real patterns, ${call} calls, total (${runs.length})`, peer, runs, call, sum),
      rowOf(`Real patterns, ${call} calls, geometric mean (${runs.length})`, peer, runs, call, geometricMean),
    ]),
  );
  for (const megabytes of [1, 10]) {
    const text = Buffer.from(`${"a".repeat(megabytes * MEGABYTE)}!`).toString("latin1");
    const nested = measure({ source: "(a+)+$", flags: "" }, text, ["re2js"]);
    rows.push(rowOf(`\`(a+)+$\` on ${megabytes} MB, a repeat call`, "re2js", [nested], "repeat", sum));
  }
  return rows;
}
