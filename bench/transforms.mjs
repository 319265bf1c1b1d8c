// Questions about chains of replacements: beside `compareMatches`, beside SMT solvers, and as a chain grows.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compareMatches, compareTransforms, fromJs, transform } from "../dist/index.js";
import { median, medianMs, oneIn, requireAgreement, sum, timed } from "./support/measure.mjs";
import { timedPeers } from "./support/solvers.mjs";

const RUNS = 5;
const SMT_QUESTIONS = 30;
const PEER_TIMEOUT_MS = 1000;
/** A JavaScript pattern without `u` replaces each half of an astral character, so the input is a string of code units. */
const IN_CODE_UNITS = String.raw`(assert (str.in_re x (re.* (re.range "\u{0}" "\u{FFFF}"))))`;
const ESCAPER_STEPS = [10, 100, 1000];

const replacing = (pattern, template) => ({
  method: "replace",
  source: pattern.source,
  flags: pattern.flags,
  template,
});
const BUILT_IN_CHAINS = [
  [replacing(/\.\.\//g, "")],
  [replacing(/[\\"]/g, "\\$&")],
  [replacing(/&/g, "&amp;"), replacing(/</g, "&lt;"), replacing(/>/g, "&gt;")],
  [replacing(/\+/g, "-"), replacing(/\//g, "_"), replacing(/=+$/, "")],
  [{ method: "toLowerCase" }, replacing(/[^a-z0-9]+/g, "-"), replacing(/^-|-$/g, "")],
];

function chainsOf(corpus) {
  if (!corpus) return BUILT_IN_CHAINS;
  const lines = readFileSync(join(corpus, "replacements.jsonl"), "utf8").trim().split("\n");
  return lines.map((line) => JSON.parse(line).steps);
}

const patternOf = ({ text, source, flags }) => text ?? new RegExp(source, flags);
const build = (steps) => steps.reduce((chain, step) => chain[step.method](patternOf(step), step.template), transform());

/** Can what the chain's first pattern matches be in its output? */
function goalOf(steps) {
  const { source, flags } = steps.find((step) => step.source);
  return new RegExp(source, flags.replace(/[gy]/g, ""));
}

/** Each pattern is compared with itself, which is the least that `compareMatches` can take. Both sides read their patterns. */
function besideCompareMatches(chains) {
  const times = chains.map((steps) => {
    const patterns = steps.filter((step) => step.source).map(patternOf);
    const ours = medianMs(RUNS, () => build(steps).findInput(goalOf(steps)));
    return { ours, theirs: medianMs(RUNS, () => patterns.map((pattern) => compareMatches(pattern, pattern))) };
  });
  return {
    Work: `\`findInput\` on real chains, medians (${chains.length})`,
    "`findInput` (ms)": median(times.map(({ ours }) => ours)),
    "`compareMatches` (ms)": median(times.map(({ theirs }) => theirs)),
    "Times as long": median(times.map(({ ours, theirs }) => ours / theirs)),
  };
}

const smtString = (text) => `"${text.replace(/[^ !#-[\]-~]/gu, (each) => `\\u{${each.codePointAt(0).toString(16)}}`)}"`;

/** SMT-LIB replaces shortest matches and has no assertions, so it can say only steps whose matches have one length. */
function smtTermOf(subject, { method, text, source, flags, template }) {
  if (subject === undefined || template === undefined || /\$[$&`'\d<]/.test(template)) return undefined;
  const all = method === "replaceAll" || flags?.includes("g") ? "_all" : "";
  if (text !== undefined) return `(str.replace${all} ${subject} ${smtString(text)} ${smtString(template)})`;
  const syntax = source.replace(/\\[^bB\d]|\[(?:\\.|[^\]\\])*\]/g, "x");
  if (/[\\^$*+?{|]/.test(syntax) || flags.includes("y")) return undefined;
  const language = fromJs(source, { flags: flags.replace("g", ""), whole: true });
  return `(str.replace_re${all} ${subject} ${language.toSmt()} ${smtString(template)})`;
}

function besideSolvers(chains) {
  const questions = chains.flatMap((steps) => {
    const output = steps.reduce(smtTermOf, "x");
    if (output === undefined) return [];
    const assertion = `(assert (str.in_re ${output} ${fromJs(goalOf(steps)).toSmt()}))`;
    return { steps, script: `(set-logic QF_SLIA) (declare-const x String) ${IN_CODE_UNITS} ${assertion} (check-sat)` };
  });
  const chosen = oneIn(Math.ceil(questions.length / SMT_QUESTIONS), questions);
  const ours = chosen.map(({ steps }) => timed(() => (build(steps).findInput(goalOf(steps)) ? "sat" : "unsat")));
  return timedPeers(PEER_TIMEOUT_MS).flatMap((peer) => {
    const theirs = chosen.map(({ script }) => peer.solve(script));
    const answered = chosen.map((_, at) => at).filter((at) => theirs[at].answer.endsWith("sat"));
    for (const at of answered) requireAgreement(chosen[at].script, ours[at].result, theirs[at].answer);
    const rowOf = (work, indexes, note) => {
      const [oursMs, peerMs] = [ours, theirs].map((runs) => sum(indexes.map((at) => runs[at].ms)));
      return { work: `${work}, total (${indexes.length})`, peer: peer.name, oursMs, peerMs, note };
    };
    const note = `the peer left ${chosen.length - answered.length} open, each after at most ${PEER_TIMEOUT_MS / 1000} s`;
    const all = rowOf("Real chains that SMT-LIB can say", [...chosen.keys()], note);
    return answered.length === 0 ? [all] : [all, rowOf("Those that the peer answers", answered, "")];
  });
}

/** Escapes the ampersand, and then other characters one at a time, as a numeric entity. */
function escaper(length, isReversed = false) {
  const others = Array.from({ length: length - 1 }, (_, at) => (at === 0 ? 0x3c : 0xa0 + at));
  const codes = [0x26, ...(isReversed ? others.toReversed() : others)];
  return codes.reduce((chain, code) => chain.replaceAll(String.fromCharCode(code), `&#${code};`), transform());
}

const ESCAPER_QUESTIONS = {
  findInput: (length) => escaper(length).findInput(/<|&(?!#\d+;)/),
  findCollision: (length) => escaper(length).findCollision(),
  compareTransforms: (length) => compareTransforms(escaper(length), escaper(length, true)).input,
};

function asChainsGrow() {
  return Object.entries(ESCAPER_QUESTIONS).map(([name, ask]) => {
    const times = ESCAPER_STEPS.map((length) => medianMs(RUNS, () => requireAgreement(name, ask(length), undefined)));
    return {
      Work: `\`${name}\` on an escaper of single characters`,
      ...Object.fromEntries(ESCAPER_STEPS.map((length, at) => [`${length} steps (ms)`, times[at]])),
      "Most growth for ten times the steps": Math.max(...times.slice(1).map((ms, at) => ms / times[at])),
    };
  });
}

export async function run({ corpus }) {
  const chains = chainsOf(corpus);
  return [besideCompareMatches(chains), ...besideSolvers(chains), ...asChainsGrow()];
}
