// `compareMatches` beside `compare` on real edits, and `findMatches` with groups beside re2js.
import { compare, compareMatches, findMatches } from "../dist/index.js";
import { jsPatterns, readRecords } from "./support/corpus.mjs";
import { oneIn, requireAgreement, succeeds, sum, timed } from "./support/measure.mjs";
import { compileWithRe2, texts } from "./support/texts.mjs";

const PATTERNS = 120;
const LONG_TEXT = 2 ** 17;
const LINES = 300;
const MODES = ["first", "all", "first", "sticky"];

const sourceOf = ({ source, flags }) => ({ dialect: "js", source, flags });

/** Real edits, or else each built-in pattern with its first greedy repeat made lazy. */
function editsOf(corpus) {
  if (corpus) return readRecords(corpus, "edits.jsonl.gz");
  return jsPatterns().map((before) => ({
    before,
    after: { ...before, source: before.source.replace(/(?<!\\)[*+}](?![?\]])/, "$&?") },
  }));
}

/** A refusal takes its time like an answer, and is counted. */
function timeEdits(edits, ask) {
  const runs = edits.map(({ before, after }, number) =>
    timed(() => succeeds(() => ask(sourceOf(before), sourceOf(after), { mode: MODES[number % MODES.length] }))),
  );
  return { ms: sum(runs.map(({ ms }) => ms)), decided: runs.filter(({ result }) => result).length };
}

function editRows(corpus) {
  const edits = editsOf(corpus);
  return ["first pass", "second pass"].map((pass) => {
    const [ours, peer] = [compareMatches, compare].map((ask) => timeEdits(edits, ask));
    const note = `decided: ${ours.decided} and ${peer.decided}`;
    return {
      work: `\`compareMatches\` on ${edits.length} edits, ${pass}, total`,
      peer: "`compare`",
      oursMs: ours.ms,
      peerMs: peer.ms,
      note,
    };
  });
}

function matchesByRe2(regex, text, mode) {
  const [matcher, matches] = [regex.matcher(text), []];
  const spanOf = (_, group) => (matcher.start(group) < 0 ? undefined : [matcher.start(group), matcher.end(group)]);
  while ((mode === "all" || matches.length === 0) && matcher.find())
    matches.push(Array.from({ length: matcher.groupCount() + 1 }, spanOf));
  return matches;
}

/** Each side's time includes reading the pattern. */
function searchRow(work, patterns, subjects, mode) {
  const runs = patterns.map((pattern) => {
    const ours = timed(() => {
      const source = sourceOf(pattern);
      return subjects.map((text) => findMatches(source, text, { mode }));
    });
    const peer = timed(() => {
      const regex = compileWithRe2(pattern);
      return subjects.map((text) => matchesByRe2(regex, text, mode));
    });
    // The two dialects have their own rules for the groups in a loop.
    const spans = ({ result }) => JSON.stringify(result.map((matches) => matches.map(([whole]) => whole)));
    requireAgreement(`/${pattern.source}/`, spans(ours), spans(peer));
    return [ours.ms, peer.ms];
  });
  const [oursMs, peerMs] = [0, 1].map((side) => sum(runs.map((run) => run[side])));
  return {
    work: `\`findMatches\`, ${patterns.length} patterns with groups, ${work}, total`,
    peer: "re2js",
    oursMs,
    peerMs,
  };
}

export async function run({ corpus }) {
  const usable = jsPatterns(corpus).filter(
    (pattern) =>
      /^[ims]*$/.test(pattern.flags) &&
      succeeds(() => findMatches(sourceOf(pattern), "")) &&
      succeeds(() => compileWithRe2(pattern)) &&
      compileWithRe2(pattern).groupCount() > 0,
  );
  const patterns = oneIn(Math.ceil(usable.length / PATTERNS), usable);
  const long = texts().map((text) => text.slice(0, LONG_TEXT));
  const lines = long.flatMap((text) => text.split("\n").slice(0, LINES));
  return [
    ...editRows(corpus),
    searchRow("first call on one line", patterns, lines.slice(-1), "first"),
    searchRow(`first match in each of ${lines.length} lines`, patterns, lines, "first"),
    searchRow("all matches in two texts of 128 KB", patterns, long, "all"),
  ];
}
