// The peer solvers. `solve` gives `{ answer, ms }`, where the answer may also be "timeout" or "error".
import { fork, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { TIMEOUT_MS, timed } from "./measure.mjs";

/** Z3 in WebAssembly, in a child process that is ended when it takes too long. */
export class Z3Peer {
  name = "Z3";
  #child;
  #timeoutMs;
  #args;

  /** With `maxWork`, Z3 answers "unknown" once its own count of work passes that, which spares starting it again. */
  constructor(timeoutMs = TIMEOUT_MS, maxWork = 0) {
    this.#timeoutMs = timeoutMs;
    this.#args = [String(maxWork)];
  }

  async solve(script) {
    if (!this.#child) {
      this.#child = fork(new URL("./z3-process.mjs", import.meta.url), this.#args, { execArgv: [], stdio: "ignore" });
      const [message] = await Promise.race([once(this.#child, "message"), once(this.#child, "exit")]);
      if (message !== "ready") throw new Error("Z3 did not start: run npm install in bench/");
    }
    const child = this.#child;
    const outcome = await new Promise((resolve) => {
      const finish = (result) => {
        clearTimeout(timer);
        child.removeAllListeners("message").removeAllListeners("exit");
        resolve(result);
      };
      const timer = setTimeout(finish, this.#timeoutMs + 100, { answer: "timeout", ms: this.#timeoutMs });
      child
        .on("message", finish)
        .on("exit", () => finish({ answer: "error", ms: 0 }))
        .send(script);
    });
    if (outcome.answer === "timeout" || outcome.answer === "error") this.close();
    return outcome;
  }

  close() {
    this.#child?.kill("SIGKILL");
    this.#child = undefined;
  }
}

/** The native cvc5, a process for each script. The time that it takes on an empty script is not counted. */
export class Cvc5Peer {
  name = "cvc5";
  #timeoutMs;
  #startupMs;

  constructor(timeoutMs = TIMEOUT_MS) {
    this.#timeoutMs = timeoutMs;
    this.#startupMs = Math.min(...Array.from({ length: 10 }, () => this.#run("").ms));
  }

  static isInstalled() {
    return spawnSync("cvc5", ["--version"]).status === 0;
  }

  #run(input) {
    const options = { input, encoding: "utf8", timeout: this.#timeoutMs, killSignal: "SIGKILL" };
    return timed(() => spawnSync("cvc5", ["--lang=smt2", "--strings-exp"], options));
  }

  async solve(script) {
    const { result, ms } = this.#run(script);
    if (result.error?.code === "ETIMEDOUT") return { answer: "timeout", ms: this.#timeoutMs };
    return {
      answer: /^(?:sat|unsat|unknown)$/m.exec(result.stdout)?.[0] ?? "error",
      ms: Math.max(0, ms - this.#startupMs),
    };
  }

  close() {}
}

/** One cvc5 process for script after script, where only the answers matter. It is ended when it takes too long. */
export class Cvc5Session {
  name = "cvc5";
  #child;
  #lines;
  #timeoutMs;
  #maxWork;

  /** `maxWork` is as for `Z3Peer`. */
  constructor(timeoutMs, maxWork) {
    if (!Cvc5Peer.isInstalled()) throw new Error("cvc5 is not on the PATH");
    this.#timeoutMs = timeoutMs;
    this.#maxWork = maxWork;
  }

  async solve(script) {
    if (!this.#child) {
      const args = ["--lang=smt2", "--strings-exp", `--rlimit-per=${this.#maxWork}`];
      this.#child = spawn("cvc5", args, { stdio: ["pipe", "pipe", "ignore"] });
      // It exits on an error in a script, perhaps before it has read the rest.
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
