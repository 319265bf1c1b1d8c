// Holds the built solver against Z3 or cvc5 on seeded random scripts, and prints each script on which they differ.
// Usage: node scripts/crosscheck-solver.mjs [--peer z3|cvc5] [--seed N] [--count N] [--timeout MILLISECONDS]
// Z3 is the z3-solver package of bench/, and cvc5 is the program on the PATH.
import { fork, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { solve } from "../dist/solver/index.js";
import { randomScript } from "../tests/support/random-scripts.mjs";

const { values: options } = parseArgs({
  options: {
    peer: { type: "string", default: "z3" },
    seed: { type: "string", default: "1" },
    count: { type: "string", default: "1000" },
    timeout: { type: "string", default: "2000" },
    serve: { type: "boolean" },
  },
});
const timeoutMs = Number(options.timeout);

/** Answers the parent's scripts. Z3 runs in a process of its own, because nothing else can stop it. */
async function serveZ3() {
  const { Z3 } = await createRequire(new URL("../bench/", import.meta.url))("z3-solver").init();
  process.on("message", async (script) => {
    const context = Z3.mk_context(Z3.mk_config());
    const solver = Z3.mk_simple_solver(context);
    Z3.solver_inc_ref(context, solver);
    Z3.solver_from_string(context, solver, script);
    const isRead = Z3.get_error_code(context) === 0;
    const answer = isRead ? ["unsat", "unknown", "sat"][(await Z3.solver_check(context, solver)) + 1] : "unknown";
    Z3.solver_dec_ref(context, solver);
    Z3.del_context(context);
    process.send(answer);
  });
  process.on("disconnect", () => process.exit());
  process.send("ready");
}

/** The child's next message, or `undefined` if it ends first. */
function nextMessage(child) {
  return new Promise((resolve) => {
    child.removeAllListeners("exit").once("exit", () => resolve(undefined));
    once(child, "message").then(([message]) => resolve(message));
  });
}

let z3;
async function askZ3(script) {
  if (z3 === undefined) {
    z3 = fork(fileURLToPath(import.meta.url), ["--serve"], { stdio: ["ignore", "ignore", "ignore", "ipc"] });
    if ((await nextMessage(z3)) !== "ready") throw new Error("Z3 did not start: run npm install in bench/");
  }
  const timer = setTimeout(() => z3.kill("SIGKILL"), timeoutMs);
  z3.send(script);
  const answer = await nextMessage(z3);
  clearTimeout(timer);
  if (answer === undefined || z3.killed) z3 = undefined;
  return answer ?? "unknown";
}

function askCvc5(script) {
  const run = spawnSync("cvc5", ["--lang=smt2", "--strings-exp"], {
    input: script,
    timeout: timeoutMs,
    killSignal: "SIGKILL",
  });
  if (run.error?.code === "ENOENT") throw new Error("cvc5 is not on the PATH");
  return /^(un)?sat$/m.exec(run.stdout)?.[0] ?? "unknown";
}

async function crosscheck() {
  const askPeer = { z3: askZ3, cvc5: askCvc5 }[options.peer];
  if (askPeer === undefined) throw new Error(`--peer must be z3 or cvc5, not ${options.peer}`);
  const tally = { sat: 0, unsat: 0, peerUndecided: 0, different: 0 };
  for (let i = 0; i < Number(options.count); i++) {
    const seed = Number(options.seed) + i;
    const { text } = randomScript(seed);
    const ours = solve(text, { checkModels: true }).output.trim();
    const theirs = await askPeer(text);
    if (theirs === "unknown" && /^(un)?sat$/.test(ours)) tally.peerUndecided++;
    else if (ours === theirs && ours !== "unknown") tally[ours]++;
    else {
      tally.different++;
      console.log(`; seed ${seed}: reglang says ${ours}, and ${options.peer} says ${theirs}\n${text}`);
    }
  }
  z3?.kill("SIGKILL");
  console.log(tally);
  if (tally.different > 0 || tally.sat + tally.unsat === 0) process.exitCode = 1;
}

await (options.serve ? serveZ3() : crosscheck());
