// `checkBacktracking` on real patterns, beside recheck's native back end. With ONE_IN=N it takes one pattern in N.
import { checkBacktracking, LimitError, UnsupportedError } from "../dist/index.js";
import { jsPatterns, readRecords } from "./support/corpus.mjs";
import { geometricMean, oneIn, sum, timed } from "./support/measure.mjs";

/** What each tool may take for one pattern. */
const TIMEOUT_MS = 1000;

function ours({ source, flags }) {
  const { result, ms } = timed(() => {
    try {
      return checkBacktracking({ dialect: "js", source, flags }, { timeoutMs: TIMEOUT_MS }).growth;
    } catch (error) {
      if (error instanceof LimitError || error instanceof UnsupportedError) return undefined;
      throw error;
    }
  });
  return { ms, decides: result !== undefined, isSlow: result !== undefined && result !== "linear" };
}

async function recheck(check, { source, flags }) {
  const started = performance.now();
  const { status } = await check(source, flags, { timeout: TIMEOUT_MS });
  return { ms: performance.now() - started, decides: status !== "unknown", isSlow: status === "vulnerable" };
}

export async function run({ corpus }) {
  const all = corpus ? readRecords(corpus, "backtracking.jsonl.gz") : jsPatterns();
  const patterns = oneIn(Number(process.env.ONE_IN ?? 1), all);
  // Ours runs first, while the peer's process is not yet there to share the machine. Its first calls count.
  const runs = patterns.map((pattern) => ({ ours: ours(pattern) }));
  process.env.RECHECK_BACKEND = "native";
  const { check } = await import("recheck");
  await check("a", "");
  for (const [index, pattern] of patterns.entries()) runs[index].recheck = await recheck(check, pattern);

  const rowOf = (work, some, summarize) => {
    const [oursMs, peerMs] = ["ours", "recheck"].map((tool) => summarize(some.map((each) => each[tool].ms)));
    return { work: `${work} (${some.length})`, peer: "recheck, native", oursMs, peerMs };
  };
  const decided = runs.filter((each) => each.recheck.decides);
  const countsOf = (Tool, tool) => ({
    Tool,
    Patterns: runs.length,
    [`Decided in ${TIMEOUT_MS / 1000} s each`]: runs.filter((each) => each[tool].decides).length,
    "Found slow": runs.filter((each) => each[tool].isSlow).length,
  });
  return [
    rowOf("All patterns, total", runs, sum),
    rowOf("Those that recheck decides, total", decided, sum),
    rowOf("Those that recheck decides, geometric mean", decided, geometricMean),
    countsOf("reglang", "ours"),
    countsOf("recheck, native", "recheck"),
  ];
}
