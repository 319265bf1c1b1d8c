// The command on real projects, beside an earlier release and oxlint. Each figure is one run, from its start to its exit.
// All work is done in copies, with a cache folder of their own.
import { execFileSync, spawnSync } from "node:child_process";
import { appendFileSync, cpSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

const OURS = fileURLToPath(new URL("../../dist", import.meta.url));
const OXLINT = fileURLToPath(new URL("../node_modules/oxlint/bin/oxlint", import.meta.url));
const REPORT_MEMORY = fileURLToPath(new URL("report-memory.cjs", import.meta.url));
const SCRIPT = /\.[cm]?[jt]s$/;
const CHANGED_FILES = 300;
const COPIES = 10;

const git = (cwd, ...args) => execFileSync("git", args, { cwd, encoding: "utf8", maxBuffer: 2 ** 28 });

/** The rows for some git repositories. The first also gives those for a second run, for `diff` and for ten times the files. */
export function commandRows(projects, release) {
  if (projects.length === 0) return [];
  const scratch = mkdtempSync(join(tmpdir(), "reglang-bench-"));
  const env = { ...process.env, XDG_CACHE_HOME: join(scratch, "cache") };
  const timed = (cwd, script, ...args) => {
    const started = performance.now();
    const options = { cwd, env, encoding: "utf8", maxBuffer: 2 ** 28, stdio: ["ignore", "pipe", "pipe", "pipe"] };
    const { output, status } = spawnSync(process.execPath, ["--require", REPORT_MEMORY, script, ...args], options);
    const seconds = (performance.now() - started) / 1000;
    if (status === null || /^error: /m.test(output[2])) throw new Error(`${args.join(" ")} failed: ${output[2]}`);
    return { seconds, megabytes: Math.round(output[3] / 1024), text: output[1] };
  };
  const [ours, released] = [OURS, release].map((dist) => join(dist, "cli/main.cjs"));
  try {
    const copies = projects.map((project, index) => copyOf(project, join(scratch, String(index))));
    const firstRuns = copies.map((cwd) => timed(cwd, ours, "lint", ".", "--no-cache"));
    const rows = copies.map((cwd, index) => {
      const [now, then] = [firstRuns[index], timed(cwd, released, "lint", ".")];
      const hasScripts = filesOf(cwd).some((path) => SCRIPT.test(path));
      return {
        Project: basename(projects[index]),
        "reglang (s)": now.seconds,
        "Release (s)": then.seconds,
        "Times as fast": then.seconds / now.seconds,
        "Memory (MB)": `${now.megabytes}, was ${then.megabytes}`,
        Patterns: `${countIn(now, "patterns? in")}, was ${countIn(then, "patterns? in")}`,
        Undecided: `${countIn(now, "undecided")}, was ${countIn(then, "undecided")}`,
        "oxlint, on the scripts (s)": hasScripts
          ? timed(cwd, OXLINT, "--silent", "--disable-nested-config").seconds
          : "",
      };
    });

    const [[cwd], [first]] = [copies, firstRuns];
    const many = join(scratch, "many");
    mkdirSync(many);
    for (let copy = 0; copy < COPIES; copy++) copyOf(cwd, join(many, String(copy)));
    const tenfold = timed(many, ours, "lint", ".", "--no-cache");

    const scripts = filesOf(cwd).filter((path) => SCRIPT.test(path));
    const touch = (path) => appendFileSync(join(cwd, path), "\n// edited\n");
    const [faulty] = /^[^:\n]+/.exec(first.text);
    timed(cwd, ours, "lint", ".");
    touch(SCRIPT.test(faulty) ? faulty : scripts[0]);
    const second = timed(cwd, ours, "lint", ".");

    const step = Math.max(1, Math.floor(scripts.length / CHANGED_FILES));
    const changed = scripts.filter((_, index) => index % step === 0).slice(0, CHANGED_FILES);
    changed.forEach(touch);
    const [diff, releasedDiff] = [ours, released].map((script) => timed(cwd, script, "diff", "--git"));
    return [
      ...rows,
      comparison("A second run, after the file with the worst finding has changed", second, "The first run", first),
      comparison(`diff --git, with a comment added to ${changed.length} scripts`, diff, "The release", releasedDiff),
      comparison(`${COPIES} copies side by side, whose patterns are the same`, tenfold, "One copy", first),
    ];
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function copyOf(project, target) {
  cpSync(project, target, { recursive: true, verbatimSymlinks: true });
  // This brings the index up to date, which the first timed run of git would otherwise pay for.
  git(target, "status", "--short");
  return target;
}

function filesOf(cwd) {
  const entries = git(cwd, "ls-files", "-z", "--stage").split("\0");
  return entries.filter((entry) => entry.startsWith("100")).map((entry) => entry.slice(entry.indexOf("\t") + 1));
}

/** A number of the summary, which is the last line that has such words. */
function countIn({ text }, words) {
  const summary = text.match(/^[\d,]+ patterns? in .*/gm).at(-1);
  return new RegExp(`([\\d,]+) ${words}`).exec(summary)?.[1] ?? "0";
}

function comparison(work, run, against, other) {
  return {
    Work: work,
    "Time (s)": run.seconds,
    "Memory (MB)": run.megabytes,
    Against: against,
    "Its time (s)": other.seconds,
    "Its memory (MB)": other.megabytes,
    "Times as fast": other.seconds / run.seconds,
  };
}
