// The input of the benchmarks: the corpus folder where one is given, and small built-in families where not.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";

const BUILT_IN_PATTERNS = [
  /[\w.+-]+@[a-z\d-]+(?:\.[a-z\d-]+)+/i,
  /(?:25[0-5]|2[0-4]\d|1?\d?\d)(?:\.(?:25[0-5]|2[0-4]\d|1?\d?\d)){3}/,
  /\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])/,
  /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/i,
  /"(?:\\.|[^"\\\n])*"/,
  /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/,
  /\/\*[\s\S]*?\*\//,
  /https?:\/\/[^\s/]+(?:\/\S*)?/,
  /(?:if|else|for|while|return|switch|case|break|continue)/,
  /(Edge|Chrome|Firefox)\/(\d+)\.(\d+)(?:\.(\d+)|)/,
  /; {0,2}([^;]{1,30}) Build/,
  /v?\d+\.\d+\.\d+(?:-[\w.]+)?/,
];

/** The records of a gzipped JSON Lines file of the corpus. */
export function readRecords(corpus, name) {
  const path = join(corpus, name);
  if (!existsSync(path))
    throw new Error(`the corpus has no ${name}; docs/performance.md lists the files that it needs`);
  const lines = gunzipSync(readFileSync(path)).toString("utf8").split("\n");
  return lines.filter(Boolean).map((line) => JSON.parse(line));
}

/** Valid JavaScript patterns, each as `{ source, flags }`. */
export function jsPatterns(corpus) {
  const patterns = corpus
    ? readRecords(corpus, "js-patterns.jsonl.gz").filter(({ invalid }) => !invalid)
    : BUILT_IN_PATTERNS;
  return patterns.map(({ source, flags }) => ({ source, flags }));
}

const word = (text) => `(str.to_re "${text}")`;
const containing = (term) => `(re.++ re.all ${term} re.all)`;
const fromEnd = (letter, n) => `(re.++ re.all ${word(letter)} ((_ re.^ ${n}) re.allchar))`;
const CLASSES = ['(re.range "a" "z")', '(re.range "A" "Z")', '(re.range "0" "9")', '(re.range "!" "/")'];

/** Each family gives the regexes that one string must be in, and the answer. */
const BUILT_IN_FAMILIES = {
  suffixes: (n) => [[fromEnd("a", n), fromEnd("b", n)], "unsat"],
  passwords: (n) => [[...CLASSES.map(containing), `((_ re.loop ${n} ${n}) re.allchar)`], n < 4 ? "unsat" : "sat"],
  loops: (n) => [
    [`((_ re.^ ${n}) (re.++ re.all ${word("a")}))`, `(re.* (re.union ${word("ab")} ${word("ba")}))`],
    "sat",
  ],
};

/** SMT-LIB problems, each as `{ name, family, expected, script }`. */
export function smtProblems(corpus) {
  if (corpus) return readRecords(corpus, "smtlib.jsonl.gz");
  return Object.entries(BUILT_IN_FAMILIES).flatMap(([family, make]) =>
    [2, 3, 5, 8, 12].map((n) => {
      const [regexes, expected] = make(n);
      const assertions = regexes.map((regex) => `(assert (str.in_re x ${regex}))`).join("\n");
      return {
        name: `${family}-${n}`,
        family,
        expected,
        script: `(set-logic QF_S)\n(declare-const x String)\n${assertions}\n(check-sat)\n`,
      };
    }),
  );
}
