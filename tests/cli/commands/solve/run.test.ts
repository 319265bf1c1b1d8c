import { describe, expect, test } from "vitest";
import { gatherOnThreads } from "../../../../src/cli/commands/solve/threads.js";
import { solve } from "../../../../src/solver/index.js";
import { reglang, reglangJson } from "../../../support/command.js";

const SAT = '(declare-const x String)\n(assert (= x "é"))\n(check-sat)\n';
const UNSAT = "(assert false)(check-sat)";
const UNKNOWN = "(declare-const x String)(declare-const y String)\n(assert (= (str.update x 0 x) y))(check-sat)";
const FAULTY = '(check-sat)\n(assert "x")';

describe("one script", () => {
  test.each([
    [`${SAT}(get-model)(push)${UNSAT}(pop)(check-sat-assuming (true))`, 0],
    ['(echo "(check-sat)") ; (check-sat)\n(check-sat)(exit)(oops)', 0],
    ["", 0],
    [UNKNOWN, 3],
    [FAULTY, 2],
    [`${UNKNOWN}(oops`, 2],
  ])("%j prints what the library does, and exits with %d", async (stdin, status) => {
    expect(await reglang(["solve", "--check-models"], { stdin })).toMatchObject({
      status,
      stdout: solve(stdin).output,
    });
    expect(await reglangJson(["solve", "a"], { files: { a: stdin } })).toStrictEqual(solve(stdin));
  });

  test("the reason for an unknown goes to standard error, with its place and flag", async () => {
    expect((await reglang(["solve", "a"], { files: { a: UNKNOWN } })).stderr).toMatch(/^a:2:\d+: .*str\.update/);
    const loop = (count: number) => `(assert (str.in_re x (re.+ ((_ re.^ ${count}) (str.to_re "a")))))`;
    const stdin = `(declare-const x String)${loop(37)}${loop(41)}(check-sat)`;
    expect((await reglang(["solve", "--max-states", "500"], { stdin })).stderr).toContain("raise it with --max-states");
  });

  test("an error that reports a limit gives status 3, and names the flag", async () => {
    const huge = "(declare-const x String)(assert (> (str.len x) 1000000000))(check-sat)(get-model)";
    expect((await reglang(["solve"], { stdin: huge })).status).toBe(3);
    expect((await reglang(["solve"], { stdin: `${huge}(oops)` })).status).toBe(2);
    const stdin = `(check-sat)(get-value ((str.in_re "a" (str.to_re "${"abc".repeat(100)}"))))`;
    expect(await reglang(["solve", "--max-states", "50"], { stdin })).toMatchObject({
      status: 3,
      stdout: 'sat\n(error "1:12: the limit of 50 states was reached; raise it with --max-states")\n',
    });
  });

  test("an empty script is pointed out", async () => {
    expect((await reglang(["solve"], { stdin: "\n" })).stderr).toBe("<stdin>:1:1: the script is empty\n");
  });

  test("commands before bad bytes are answered, and --encoding reads them all", async () => {
    const stdin = Buffer.from(`(check-sat)\n${SAT}(get-value (x))`, "latin1");
    expect(await reglang(["solve"], { stdin })).toMatchObject({
      status: 2,
      stdout: "sat\n",
      stderr: expect.stringContaining("<stdin>:3: this line is not valid UTF-8"),
    });
    expect((await reglang(["solve", "--encoding", "latin1"], { stdin })).stdout).toBe('sat\nsat\n((x "\\u{E9}"))\n');
  });
});

describe("many files", () => {
  const files = { a: SAT + UNSAT, b: UNKNOWN, c: FAULTY, d: "(exit)" };

  test("each has a line, and its troubles and the summary go to standard error", async () => {
    const { status, stdout, stderr } = await reglang(["solve", "a", "b", "absent", "c", "d"], { files });
    expect([status, stdout]).toEqual([2, "a: sat unsat\nb: unknown\nabsent: error\nc: sat error\nd: no check-sat\n"]);
    expect(stderr).toMatch(
      /^b:2:.*\nerror: absent: there is no such file\nerror: c:2:9: .*\n5 files: 2 sat, 1 unsat, 1 unknown, 2 files with errors\.\n$/,
    );
  });

  test.each([
    [["a", "d"], 0],
    [["b", "a"], 3],
    [["c", "b"], 2],
    [["a", "-"], 2],
  ])("%j exits with %d", async (names, status) => {
    expect((await reglang(["solve", ...names], { files })).status).toBe(status);
  });

  test("--json is an array of results", async () => {
    expect(await reglangJson(["solve", "a", "absent"], { files })).toMatchObject([
      { file: "a", ...solve(files.a) },
      { file: "absent", answers: [], error: { name: "FileError" } },
    ]);
  });

  test("a terminal gets progress", async () => {
    expect((await reglang(["solve", "a", "d"], { files, isTTY: true })).stderr).toContain("1 of 2 files: 1 sat");
  });

  test("a thread that dies costs only its own file", async () => {
    const script = `import { parentPort } from "node:worker_threads";
      parentPort.on("message", (path) => { if (path === "b") throw new Error("lost"); parentPort.postMessage({ output: path }); });`;
    const settings = { solver: {}, encoding: undefined, directory: "." };
    const outcomes: string[] = [];
    const url = new URL(`data:text/javascript,${encodeURIComponent(script)}`);
    for await (const { output, failure } of gatherOnThreads(["a", "b", "c"], settings, 1, url)) {
      outcomes.push(failure?.name ?? output);
    }
    expect(outcomes).toEqual(["a", "InternalError", "c"]);
  });
});

test("responses that a script sends to standard error go there, and stay in the JSON", async () => {
  const stdin = '(echo "a")(set-option :regular-output-channel "stderr")(check-sat)';
  expect(await reglang(["solve"], { stdin })).toMatchObject({ status: 0, stdout: '"a"\n', stderr: "sat\n" });
  expect(await reglangJson(["solve"], { stdin })).toEqual({ answers: ["sat"], output: '"a"\nsat\n' });
});
