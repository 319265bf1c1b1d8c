// Python's `re` as an oracle.
import { spawnSync } from "node:child_process";

/** Runs a script that reads `given` and leaves its answer in `result`. */
export function runPython(script: string, given: unknown = null) {
  const program = `import json, re, sys, warnings\nwarnings.simplefilter("ignore")\ngiven = json.load(sys.stdin)\n${script}\nprint(json.dumps(result))`;
  const options = {
    input: JSON.stringify(given),
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    env: { ...process.env, PYTHONUTF8: "1" },
  } as const;
  const { stdout, stderr, status, error } = spawnSync("python3", ["-S", "-c", program], options);
  if (status !== 0) throw error ?? new Error(stderr);
  return JSON.parse(stdout);
}

/** Whether `python3` is installed, in a version that the dialect follows. */
export const hasPython: boolean =
  spawnSync("python3", ["-S", "-c", "import sys; sys.exit(sys.version_info < (3, 11))"]).status === 0;

const SEARCH = `
import signal
def give_up(*_): raise TimeoutError
alarm = lambda seconds: None
if sys.platform in ("linux", "darwin"):
    signal.signal(signal.SIGVTALRM, give_up)
    alarm = lambda seconds: signal.setitimer(signal.ITIMER_VIRTUAL, seconds)
def search(regex, text):
    unit = lambda at: at if isinstance(text, bytes) else at + sum(c > "\\uffff" for c in text[:at])
    spans = lambda match: [None if start < 0 else [unit(start), unit(end)] for start, end in match.regs]
    alarm(0.1)
    try: return {"all": [spans(match) for match in regex.finditer(text)], "whole": bool(regex.fullmatch(text))}
    except (SystemError, TimeoutError): return None
    finally: alarm(0)
def respell(source, old, new): return re.sub(r"(?s)\\\\(.)", lambda found: "\\\\" + new if found[1] == old else found[0], source)
def run(source, texts, flags="", newest=False):
    sources = [source, source]
    if newest and sys.version_info < (3, 14):
        sources = [respell(source, "z", "Z"), respell(respell(source, "z", "Z"), "B", "A")]
    if "b" in flags: sources, texts = ([each.encode("latin-1") for each in all] for all in (sources, texts))
    try: regex, on_empty = (re.compile(each, sum(getattr(re, flag.upper()) for flag in flags if flag != "b")) for each in sources)
    except (re.error, ValueError, OverflowError): return None
    return [search(regex if text else on_empty, text) for text in texts]
result = [run(**job) for job in given]
`;

/**
 * For each job, `null` if Python rejects the pattern. Otherwise, for each text, all matches and whether the pattern spans
 * it, or `null` if `re` backtracks for too long or reports a fault of its own. An unset group is `null`.
 * With `newest`, a Python before 3.14 is given `\Z` for `\z`, and `\A` for `\B` in the empty text, so that it answers as 3.14 does.
 */
export function searchInPython(
  jobs: readonly { source: string; flags?: string; newest?: boolean; texts: readonly string[] }[],
) {
  return runPython(SEARCH, jobs);
}
