// The peer solvers. `solve` gives `{ answer, ms }`, where the answer may also be "timeout" or "error".
import { fork, spawnSync } from "node:child_process";
import { once } from "node:events";
import { TIMEOUT_MS, timed } from "./measure.mjs";

/** Z3 in WebAssembly, in a child process that is ended when it takes too long. */
export class Z3Peer {
  name = "Z3";
  #child;

  async solve(script) {
    if (!this.#child) {
      this.#child = fork(new URL("./z3-process.mjs", import.meta.url), { execArgv: [], stdio: "ignore" });
      await once(this.#child, "message");
    }
    const child = this.#child;
    const outcome = await new Promise((resolve) => {
      const finish = (result) => {
        clearTimeout(timer);
        child.removeAllListeners("message").removeAllListeners("exit");
        resolve(result);
      };
      const timer = setTimeout(finish, TIMEOUT_MS + 100, { answer: "timeout", ms: TIMEOUT_MS });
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
  #startupMs = Math.min(...Array.from({ length: 10 }, () => Cvc5Peer.#run("").ms));

  static isInstalled() {
    return spawnSync("cvc5", ["--version"]).status === 0;
  }

  static #run(input) {
    const options = { input, encoding: "utf8", timeout: TIMEOUT_MS, killSignal: "SIGKILL" };
    return timed(() => spawnSync("cvc5", ["--lang=smt2", "--strings-exp"], options));
  }

  async solve(script) {
    const { result, ms } = Cvc5Peer.#run(script);
    if (result.error?.code === "ETIMEDOUT") return { answer: "timeout", ms: TIMEOUT_MS };
    return {
      answer: /^(?:sat|unsat|unknown)$/m.exec(result.stdout)?.[0] ?? "error",
      ms: Math.max(0, ms - this.#startupMs),
    };
  }

  close() {}
}
