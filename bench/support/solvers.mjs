// The peer solvers, which are native programs: `z3` and `cvc5` on the PATH, or where Z3 and CVC5 in the environment say.
// `solve` gives `{ answer, ms }`, where the answer may also be "timeout" or "error".
import { spawn, spawnSync } from "node:child_process";
import { createInterface } from "node:readline";
import { TIMEOUT_MS, timed } from "./measure.mjs";

/** How each peer is run. With `maxWork`, it answers "unknown" once its own count of work passes that. */
const PROGRAMS = {
  z3: { name: "Z3", path: process.env.Z3 ?? "z3", args: ["-in"], limit: (maxWork) => `rlimit=${maxWork}` },
  cvc5: {
    name: "cvc5",
    path: process.env.CVC5 ?? "cvc5",
    args: ["--lang=smt2", "--strings-exp"],
    limit: (maxWork) => `--rlimit-per=${maxWork}`,
  },
};

/** It makes a peer set up its theory of strings, which counts as starting. */
const TRIVIAL_SCRIPT = '(set-logic QF_SLIA) (declare-const x String) (assert (str.prefixof "a" x)) (check-sat)';

const isInstalled = ({ path }) => spawnSync(path, ["--version"]).status === 0;

function requireInstalled(program) {
  if (isInstalled(program)) return program;
  throw new Error(`${program.path} cannot be run. Put it on the PATH; conda-forge has z3-solver, and Debian has cvc5.`);
}

/** A process for each script. The time that it takes on a trivial script is not counted. */
class TimedPeer {
  #program;
  #timeoutMs;
  #startupMs;

  constructor(program, timeoutMs) {
    this.name = program.name;
    this.#program = program;
    this.#timeoutMs = timeoutMs;
    this.#startupMs = Math.min(...Array.from({ length: 10 }, () => this.#run(TRIVIAL_SCRIPT).ms));
  }

  #run(input) {
    const options = { input, encoding: "utf8", timeout: this.#timeoutMs, killSignal: "SIGKILL" };
    return timed(() => spawnSync(this.#program.path, this.#program.args, options));
  }

  solve(script) {
    const { result, ms } = this.#run(script);
    if (result.error?.code === "ETIMEDOUT") return { answer: "timeout", ms: this.#timeoutMs };
    // Z3 goes on after an error, and then answers for the assertions that it could read.
    const answer = /^(?:sat$|unsat$|unknown$|(?=\(error))/m.exec(result.stdout)?.[0] || "error";
    return { answer, ms: Math.max(0, ms - this.#startupMs) };
  }
}

/** Z3, and cvc5 if it is installed. */
export function timedPeers(timeoutMs = TIMEOUT_MS) {
  const programs = [requireInstalled(PROGRAMS.z3), ...[PROGRAMS.cvc5].filter(isInstalled)];
  return programs.map((program) => new TimedPeer(program, timeoutMs));
}

/** One process for script after script, where only the answers matter. It is ended when it takes too long. */
export class PeerSession {
  #program;
  #child;
  #lines;
  #timeoutMs;
  #maxWork;

  /** `program` is "z3" or "cvc5". */
  constructor(program, timeoutMs, maxWork) {
    this.#program = requireInstalled(PROGRAMS[program]);
    this.name = this.#program.name;
    this.#timeoutMs = timeoutMs;
    this.#maxWork = maxWork;
  }

  async solve(script) {
    if (!this.#child) {
      const { path, args, limit } = this.#program;
      this.#child = spawn(path, [...args, limit(this.#maxWork)], { stdio: ["pipe", "pipe", "ignore"] });
      // cvc5 exits on an error in a script, perhaps before it has read the rest.
      this.#child.stdin.on("error", () => {});
      this.#lines = createInterface({ input: this.#child.stdout })[Symbol.asyncIterator]();
    }
    const timer = setTimeout(() => this.close(), this.#timeoutMs);
    this.#child.stdin.write(`${script}\n(reset)\n`);
    const { value: line = "timeout" } = await this.#lines.next();
    clearTimeout(timer);
    const answer = /^(sat|unsat|unknown|timeout)$/.test(line) ? line : "error";
    if (answer === "timeout" || answer === "error") this.close();
    return { answer };
  }

  close() {
    this.#child?.kill("SIGKILL");
    this.#child = undefined;
  }
}
