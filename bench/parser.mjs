// Times the Rust parser beside regexpp, on the real patterns that both accept.
import { RegExpParser } from "@eslint-community/regexpp";
import { parse, parseAst } from "../dist/syntax/index.js";
import { readRecords } from "./support/corpus.mjs";

const BUILT_IN_PATTERNS = [
  String.raw`^[\w.+-]+@[a-zA-Z\d-]+(?:\.[a-zA-Z\d-]+)*$`,
  String.raw`^(\d{4})-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$`,
  String.raw`\b(?:break|case|catch|class|const|continue|default|else|finally|for|if|return|while)\b`,
  String.raw`"(?:\\.|[^"\\\r\n])*"`,
  String.raw`(Firefox|Chrome|Safari)/(\d+)\.(\d+)(?:\.(\d+))?`,
  String.raw`/\*[\s\S]*?\*/|//.*`,
  String.raw`\b0x[0-9a-fA-F]+\b|(?:\b\d+(?:\.\d*)?|\B\.\d+)(?:[eE][+-]?\d+)?`,
];

/** Few patterns are repeated up to this count, so that a pass is long enough to time. */
const LEAST_PATTERNS = 5000;
const PASSES = 9;

/** Returns one row for `parseAst` and one for `parse`. `corpus` is the corpus folder, or `undefined` for none. */
export async function run({ corpus }) {
  const regexpp = new RegExpParser();
  const peer = (pattern) => regexpp.parsePattern(pattern);
  const candidates = corpus === undefined ? BUILT_IN_PATTERNS : readPatterns(corpus);
  const distinct = candidates.filter((pattern) => accepts(parse, pattern) && accepts(peer, pattern));
  const repeats = Math.ceil(LEAST_PATTERNS / distinct.length);
  const patterns = Array.from({ length: repeats }, () => distinct).flat();
  const [peerMs, parseAstMs, parseMs] = medianTimes([peer, parseAst, parse], patterns);
  const note = `${distinct.length} patterns${repeats > 1 ? `, ${repeats} times each` : ""}; median of ${PASSES} passes`;
  return [
    { work: "parseAst", peer: "regexpp", oursMs: parseAstMs, peerMs, note },
    { work: "parse", peer: "regexpp", oursMs: parseMs, peerMs, note },
  ];
}

function readPatterns(folder) {
  const records = ["js-patterns.jsonl.gz", "rust-patterns.jsonl.gz"].flatMap((name) => readRecords(folder, name));
  return [...new Set(records.map(({ source }) => source))];
}

function accepts(parser, pattern) {
  try {
    parser(pattern);
    return true;
  } catch (error) {
    if (error.name === "PatternError" || error instanceof SyntaxError) return false;
    throw error;
  }
}

/** The parsers take turns, so that a slow spell of the machine falls on all of them. */
function medianTimes(parsers, patterns) {
  const times = parsers.map(() => []);
  for (let pass = 0; pass < PASSES; pass++) {
    for (const [index, parser] of parsers.entries()) {
      const start = performance.now();
      for (const pattern of patterns) parser(pattern);
      times[index].push(performance.now() - start);
    }
  }
  return times.map((list) => list.toSorted((a, b) => a - b)[PASSES >> 1]);
}
