// `matches`, warm, on texts of a megabyte, beside re2js and the host's RegExp.
import { RE2JS } from "re2js";
import { fromJs } from "../dist/index.js";
import { jsPatterns } from "./support/corpus.mjs";
import {
  geometricMean,
  medianMs,
  oneIn,
  requireAgreement,
  seededDraws,
  succeeds,
  timedOrStopped,
} from "./support/measure.mjs";

const MEGABYTE = 2 ** 20;
const PATTERNS = 120;
const WORDS =
  "the of a request build value server window linux mobile version user time and to in is for page data cache".split(
    " ",
  );

/** Lines of prose, and lines as a web server logs them. */
function texts() {
  const draw = seededDraws(2);
  const word = () => WORDS[draw(WORDS.length)];
  const sentence = () =>
    `${word().replace(/^./, (first) => first.toUpperCase())} ${Array.from({ length: 4 + draw(12) }, word).join(" ")}.\n`;
  const logLine = () =>
    `10.${draw(256)}.${draw(256)}.${draw(256)} "GET /${word()}/${word()}?id=${draw(1e5)} HTTP/1.1" ${200 + draw(4)} "Mozilla/5.0 (X11; Linux x86_64) Gecko/2010 Firefox/${draw(130)}.0"\n`;
  return [sentence, logLine].map((line) =>
    Array.from({ length: MEGABYTE / 20 }, line)
      .join("")
      .slice(0, MEGABYTE),
  );
}

function compileWithRe2({ source, flags }) {
  const bits = { i: RE2JS.CASE_INSENSITIVE, m: RE2JS.MULTILINE, s: RE2JS.DOTALL };
  return RE2JS.compile(
    RE2JS.translateRegExp(source),
    [...flags].reduce((all, flag) => all | bits[flag], 0),
  );
}

/** The answer, and the time of one call once the matcher has seen the text. */
function warm(test) {
  const first = timedOrStopped(test);
  if (first.timedOut) return first;
  const calls = first.ms < 0.5 ? 50 : 1;
  const batch = () => Array.from({ length: calls }, test);
  return { result: first.result, ms: medianMs(first.ms > 100 ? 1 : 3, batch) / calls };
}

function measure(pattern, text) {
  const [language, re2, regExp] = [
    fromJs(pattern.source, pattern),
    compileWithRe2(pattern),
    new RegExp(pattern.source, pattern.flags),
  ];
  const run = {
    ours: warm(() => language.matches(text)),
    re2js: warm(() => re2.test(text)),
    RegExp: warm(() => regExp.test(text)),
  };
  for (const peer of [run.re2js, run.RegExp])
    if (!peer.timedOut) requireAgreement(`/${pattern.source}/`, run.ours.result, peer.result);
  return run;
}

export async function run({ corpus }) {
  const usable = jsPatterns(corpus).filter(
    (pattern) =>
      /^[ims]*$/.test(pattern.flags) && succeeds(() => [compileWithRe2(pattern), fromJs(pattern.source, pattern)]),
  );
  const patterns = oneIn(Math.ceil(usable.length / PATTERNS), usable);
  const runs = texts().flatMap((text) => patterns.map((pattern) => measure(pattern, text)));
  const rowOf = (work, peer, some) => ({
    work: `${work} (${some.length})`,
    peer,
    oursMs: geometricMean(some.map((run) => run.ours.ms)),
    peerMs: geometricMean(some.map((run) => run[peer].ms)),
  });
  const rows = ["re2js", "RegExp"].flatMap((peer) => [
    rowOf("Real patterns, geometric mean", peer, runs),
    rowOf(
      "Those that do not match, geometric mean",
      peer,
      runs.filter((run) => !run.ours.result),
    ),
  ]);

  const nested = { source: "(a+)+$", flags: "" };
  const [language, re2] = [fromJs(nested.source), compileWithRe2(nested)];
  for (const megabytes of [1, 10]) {
    const text = Buffer.from(`${"a".repeat(megabytes * MEGABYTE)}!`).toString("latin1");
    const [ours, theirs] = [warm(() => language.matches(text)), warm(() => re2.test(text))];
    requireAgreement(nested.source, ours.result, false);
    rows.push({
      work: `\`(a+)+$\` on ${megabytes} MB`,
      peer: "re2js",
      oursMs: ours.ms,
      peerMs: theirs.ms,
      note: theirs.timedOut ? "peer time-out" : "",
    });
  }
  return rows;
}
