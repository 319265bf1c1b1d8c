import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { failureOf, statusOf } from "../../src/cli/failure.js";
import { reglang, reglangJson } from "../support/command.js";

const COMMANDS = ["compare", "check", "sample", "count", "convert", "explain", "solve"];

describe("usage", () => {
  test("--version is that of the package", async () => {
    const { version } = JSON.parse(readFileSync("package.json", "utf8"));
    expect(await reglang(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
  });

  test.each(COMMANDS)("%s --help lists the common options", async (command) => {
    const { status, stdout } = await reglang([command, "--help"]);
    expect(status).toBe(0);
    for (const flag of ["--json", "--timeout", "--max-states"]) expect(stdout).toContain(flag);
    expect(stdout.includes("  --whole ")).toBe(command !== "solve");
  });

  test.each([
    [[], "name one of the commands"],
    [["comprae"], "Did you mean compare?"],
    [["compare", "a"], "missing required argument 'B'"],
    [["compare", "a", "b", "c"], "too many arguments"],
    [["compare", "a", "b", "--hole"], "Did you mean --whole?"],
    [["compare", "a", "b", "--expect", "same"], "equivalent, subset"],
    [["compare", "a", "b", "--timeout", "0"], "seconds above 0"],
    [["compare", "a", "b", "--timeout", "2s"], "seconds above 0"],
    [["compare", "a", "b", "--max-states", "1.5"], "whole number from 1 up"],
    [["compare", "a", "b", "--dialect", "perl"], "js, rust, go, python, pcre, java, dotnet"],
    [["sample", "a", "b", "c", "--dialect", "js", "--dialect", "js"], "given 2 times for 3 patterns"],
    [["sample", "a", "-n", ""], "whole number"],
    [["sample", "a", "--min-length", "-1"], "whole number from 0 up"],
    [["solve", "--encoding", "klingon"], "not a known encoding"],
  ])("%j is refused", async (args, message) => {
    expect(await reglang(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });

  test("a pattern may start with a dash, and needs -- only if it looks like an option", async () => {
    expect((await reglangJson(["compare", "-?\\d", "--whole", "--?\\d"])).relation).toBe("overlap");
    expect((await reglangJson(["compare", "-\\w", "--whole", "--", "-a"])).relation).toBe("superset");
    expect(await reglangJson(["count", "--list", "--whole", "--not", "-b", "-[ab]"])).toEqual(["-a"]);
    expect((await reglang(["compare", "--", "--json", "--help"])).stdout).toContain("A  --json");
    expect((await reglang(["compare", "-a", "b"])).stderr).toContain("goes after --");
  });
});

describe("failures", () => {
  test("a limit names its flag", async () => {
    const hard = ["count", "--whole", "[ab]*a[ab]{40}", "--max-length", "99"];
    expect(await reglang([...hard, "--max-states", "100"])).toMatchObject({
      status: 3,
      stderr: expect.stringContaining("the limit of 100 states was reached; raise it with --max-states\n"),
    });
    expect((await reglang([...hard, "--timeout", "0.0011"])).stderr).toContain(
      "1.1 ms was reached; raise it with --timeout",
    );
    expect((await reglang(["explain", "((a))", "--nest-limit", "1"])).stderr).toContain("--nest-limit raises it");
  });

  test("under --json, an error is the one document on standard output", async () => {
    expect((await reglangJson(["compare", "a(", "b"])).error).toMatchObject({
      name: "PatternError",
      kind: "GroupUnclosed",
      span: { start: { offset: 1 }, end: { offset: 2 } },
    });
    expect((await reglangJson(["compare", "a"])).error.name).toBe("UsageError");
    expect((await reglangJson(["check", "absent"])).error.name).toBe("FileError");
    expect((await reglangJson(["count", "^a{999}$", "--max-states", "9"])).error).toMatchObject({
      limit: "maxStates",
      value: 9,
    });
  });

  test("an unforeseen error is one line, and is no answer", () => {
    const failure = failureOf(new TypeError("x is\nundefined"));
    expect(failure.message).toBe("a fault in reglang itself: TypeError: x is\\nundefined");
    expect(statusOf(failure)).toBe(3);
  });

  test("a closed pipe is silent and keeps the status, but a full disk is an error", async () => {
    expect(await reglang(["compare", "a", "b"], { writeError: "EPIPE" })).toMatchObject({ status: 1, stderr: "" });
    expect(await reglang(["compare", "--json", "a", "a"], { writeError: "ENOSPC" })).toMatchObject({
      status: 2,
      stderr: "error: standard output: ENOSPC\n",
    });
  });
});

describe("the terminal", () => {
  test.each([
    [{ isTTY: true }, true],
    [{ isTTY: true, env: { NO_COLOR: "" } }, true],
    [{ isTTY: true, env: { NO_COLOR: "1" } }, false],
    [{ isTTY: true, env: { TERM: "dumb" } }, false],
    [{ isTTY: false }, false],
  ])("colour with %j: %s", async (surroundings, hasColour) => {
    expect((await reglang(["compare", "a", "b"], surroundings)).stdout.includes("\x1b[")).toBe(hasColour);
  });

  const hostile = "\x1b\u009b\u202e\x07\x7f";
  const script = `(echo "${hostile}")(assert |${hostile}|)(declare-const |${hostile}| String)(check-sat)(get-model)`;
  const files = { [`r${hostile}`]: `${hostile}\n${hostile}\n${hostile}(\n`, [`s${hostile}`]: script };
  test.each([
    ["compare", hostile, `/${hostile}x/`],
    ["compare", `${hostile}(`, "a"],
    ["compare", "a", "b", "--expect", hostile],
    ["sample", hostile],
    ["sample", `^${hostile}$x`],
    ["count", "--list", "--whole", hostile],
    ["explain", `[${hostile}]${hostile}`],
    ["explain", "--ast", `\\p{${hostile}}${hostile}`],
    ["explain", "--hir", `[${hostile}]${hostile}`],
    ...["js", "rust", "smt", "dot", "mermaid"].map((target) => ["convert", hostile, "--to", target]),
    ["check", "--overlaps", `r${hostile}`],
    ["check", hostile],
    ["solve", `s${hostile}`],
    ["solve", `s${hostile}`, hostile],
    [hostile],
  ])("no control character reaches it from %j %j", async (...args) => {
    for (const json of [[], ["--json"]]) {
      const { screen, stdout } = await reglang([...args, ...json], { files });
      expect(screen).not.toBe("");
      expect([...hostile].filter((character) => screen.includes(character))).toEqual([]);
      if (json.length > 0) JSON.parse(stdout);
    }
  });
});

test("an option before the command is told where to go", async () => {
  const { status, stderr } = await reglang(["--whole", "compare", "a", "b"]);
  expect(status).toBe(2);
  expect(stderr).toContain("Options go after the name of the command.");
});
